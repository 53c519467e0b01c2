import type { Dash, Data } from 'plotly.js'
import { withBreaks, type ChartData, type Line } from '../../charts/chart-data'
import { integers } from '../../core/arrays'
import { SMALLEST_PROBABILITY } from '../../core/underflow'
import type { Role } from '../../schema/outputs'
import { colourOf, type Theme } from '../components/theme'
import { barWidthOf, hasBars, type Scale } from './scales'

/** Plotly reads labels as markup. */
export const escapeMarkup = (text: string): string =>
  text.replace(/&/g, '&amp;').replace(/</g, '&lt;').replace(/>/g, '&gt;')

const DASHES: Record<Role, Dash> = {
  exact: 'solid',
  independent: 'dash',
  approximate: 'dot',
  fitted: 'dashdot',
  printed: 'solid',
}
export const HATCHES = ['', '/', '.', '\\', 'x', '-'] as const

/** All that is drawn for one line. Plotly keeps and changes what it is given, so every array here is new. */
function tracesOfLine(chart: ChartData, line: Line, index: number, scale: Scale, theme: Theme): Data[] {
  const color = colourOf(theme, line.colour)
  const { lineWidth, paper } = theme
  const barWidth = barWidthOf(chart)
  const offset = hasBars(chart) ? (index - (chart.lines.length - 1) / 2) * barWidth : 0
  const name = escapeMarkup(line.label)
  const { x, y } = withBreaks(line, scale.isLog)
  const markers = (
    meta: string,
    xs: number[],
    ys: (number | null)[],
    marker: object,
    more: object = { hoverinfo: 'skip' },
  ): Data[] =>
    xs.length > 0
      ? [
          {
            type: 'scatter',
            mode: 'markers',
            name,
            meta,
            x: xs.map((at) => at + offset),
            y: ys,
            marker,
            cliponaxis: false,
            ...more,
          } as Data,
        ]
      : []
  const atPoints = (meta: string, wanted: (i: number) => boolean, marker: object): Data[] => {
    const points = [...x.keys()].filter((i) => y[i] !== null && wanted(i))
    return markers(
      meta,
      points.map((i) => x[i]!),
      points.map((i) => y[i]!),
      marker,
    )
  }
  const hollow = (size: number, outline = color): object => ({
    symbol: 'circle-open',
    size: size * lineWidth,
    color: outline,
    line: { width: 0.75 * lineWidth },
  })
  const curve = { name, meta: 'curve', hovertemplate: '%{y:.6~g}', x, y }
  const { dots, printed } = line

  const body = (): Data[] => {
    if (hasBars(chart)) {
      const pattern = {
        shape: HATCHES[index % HATCHES.length],
        bgcolor: color,
        fgcolor: paper,
        solidity: 0.15,
      }
      return [
        {
          ...curve,
          type: 'bar',
          width: barWidth * 0.92,
          offset: offset - barWidth * 0.46,
          marker: { color, pattern, opacity: 0.75 },
        } as Data,
      ]
    }
    const isPrinted = line.role === 'printed'
    const hasPoints =
      line.isDiscrete && x.length <= 60 && !line.jumps?.isStaircase && !dots?.x.length && !isPrinted
    const stroke = {
      color,
      dash: DASHES[line.role],
      width: isPrinted || line.isPinned ? 0.75 * lineWidth : lineWidth,
    }
    const spacing = Math.ceil(x.length / 20)
    return [
      {
        ...curve,
        type: 'scatter',
        mode: hasPoints ? 'lines+markers' : 'lines',
        line: stroke,
        // A point at probability 1 lies on the edge.
        cliponaxis: false,
        marker: { color, size: 2.2 * lineWidth },
      },
      ...(isPrinted ? atPoints('formula', (i) => i % spacing === 0, hollow(3.4)) : []),
      ...atPoints('alone', (i) => !isPrinted && (y[i - 1] ?? null) === null && (y[i + 1] ?? null) === null, {
        color,
        size: 3 * lineWidth,
      }),
      ...atPoints('now', (i) => x[i] === line.now, {
        color,
        symbol: 'diamond',
        size: 4.6 * lineWidth,
        line: { color: paper, width: 1 },
      }),
    ]
  }

  const ink = hasBars(chart) ? theme.ink : color
  return [
    ...body(),
    ...markers(
      'printed',
      printed.map((one) => one.x),
      printed.map(({ value }) => Number(value)),
      hollow(4.6, ink),
      { hovertemplate: 'printed %{y}' },
    ),
    ...markers(
      'simulated',
      dots?.x ?? [],
      [...(dots?.mean ?? [])],
      { color: ink, size: 3.2 * lineWidth, line: { color: paper, width: 0.75 } },
      {
        hovertemplate: 'simulated %{y:.4~g}',
        error_y: dots && {
          type: 'data',
          symmetric: false,
          array: dots.high.map((high, i) => high - dots.mean[i]!),
          arrayminus: dots.low.map((low, i) => dots.mean[i]! - low),
          color: ink,
          thickness: 0.75 * lineWidth,
          width: 1.8 * lineWidth,
        },
      },
    ),
  ]
}

const HEAT_DECADES = 12

function heatMap({ x, y, z }: NonNullable<ChartData['grid']>, isLog: boolean, theme: Theme): Data {
  const rows = y.map((_, j) => x.map((_, i) => z[i]![j]!))
  const largest = rows.flat().reduce((a, b) => Math.max(a, b), SMALLEST_PROBABILITY)
  const top = Math.ceil(Math.log10(largest))
  const powers = integers(0, HEAT_DECADES / 3).map((step) => top - 3 * step)
  return {
    type: 'heatmap',
    meta: 'grid',
    x: [...x],
    y: [...y],
    z: isLog ? rows.map((row) => row.map((p) => (p > 0 ? Math.log10(p) : null))) : rows,
    customdata: rows,
    hovertemplate: '%{x}, %{y}: %{customdata:.6~g}<extra></extra>',
    hoverongaps: false,
    colorscale: 'Cividis',
    ...(isLog && { zmin: top - HEAT_DECADES, zmax: top }),
    colorbar: {
      title: { text: 'Probability', side: 'right' },
      thickness: theme.fontSize,
      tickfont: { size: theme.powerSize },
      outlinewidth: 0,
      exponentformat: 'power',
      ...(isLog && {
        tickvals: powers,
        ticktext: powers.map((power, i) => `${i === powers.length - 1 ? '≤ ' : ''}${powerOfTen(power)}`),
      }),
    },
  } as Data
}

export const powerOfTen = (power: number): string =>
  power === 0 ? '1' : power === 1 ? '10' : `10<sup>${String(power).replace('-', '−')}</sup>`

export function tracesOf(chart: ChartData, scale: Scale, theme: Theme): Data[] {
  if (chart.grid) return [heatMap(chart.grid, chart.y.log === true, theme)]
  return chart.lines.flatMap((line, index) => tracesOfLine(chart, line, index, scale, theme))
}
