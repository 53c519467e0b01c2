import type { Layout, LayoutAxis } from 'plotly.js'
import type { ChartData } from '../../charts/chart-data'
import { integers } from '../../core/arrays'
import { formatNumber, withUnit } from '../../core/format'
import type { Mark } from '../../papers/figure'
import { FONT, type Theme } from '../components/theme'
import type { Size } from '../components/use-size'
import { curveLabels, labelLines, markLabels, markShapes, wrap } from './labels'
import type { PlotlyFigure } from './Plot'
import { fraction, hasBars, xScaleOf, yScaleOf, type Scale } from './scales'
import { escapeMarkup, powerOfTen, tracesOf } from './traces'

const labelMargin = ({ lines }: ChartData, fontSize: number): number =>
  fontSize * (1 + 0.56 * Math.max(0, ...lines.flatMap(labelLines).map(({ length }) => length)))

/** Curves are named at their ends where there is room; otherwise a legend stands under the chart. */
function hasDirectLabels(chart: ChartData, { width, height }: Size, { fontSize }: Theme): boolean {
  const lines = chart.lines.reduce((total, line) => total + labelLines(line).length, 0)
  return (
    !hasBars(chart) &&
    !chart.grid &&
    chart.lines.length > 1 &&
    labelMargin(chart, fontSize) < 0.28 * width &&
    lines * 1.5 * fontSize < height - 6 * fontSize
  )
}

export const needsLegend = (chart: ChartData, size: Size, theme: Theme): boolean =>
  chart.lines.length > 1 && !chart.grid && !hasDirectLabels(chart, size, theme)

/** Powers of ten. A short range gets 1, 2 and 5. */
function logTicks({ range: [low, high] }: Scale, most: number, theme: Theme): Partial<LayoutAxis> {
  const step = Math.ceil((high - low) / most)
  const powers = integers(Math.floor(low), Math.ceil(high))
  if (high - low > 2.2) {
    const shown = powers.filter((power) => power % step === 0)
    return {
      tickvals: shown.map((power) => 10 ** power),
      ticktext: shown.map(powerOfTen),
      tickfont: { color: theme.muted, size: theme.powerSize },
    }
  }
  const values = powers.flatMap((power) =>
    (high - low > 0.8 ? [1, 2, 5] : [1, 1.5, 2, 3, 4, 5, 7]).map((digit) => Number(`${digit}e${power}`)),
  )
  return { tickvals: values, ticktext: values.map((value) => formatNumber(value).replace(/^1 × /, '')) }
}

export function axisOf(title: string, theme: Theme, scale?: Scale, mostTicks = 8): Partial<LayoutAxis> {
  return {
    title: {
      text: escapeMarkup(title).replaceAll('\n', '<br>'),
      standoff: 0.6 * theme.fontSize,
      font: { size: theme.fontSize, color: theme.muted },
    },
    ...(scale && { type: scale.isLog ? 'log' : 'linear', range: [...scale.range] }),

    exponentformat: 'power',
    hoverformat: '.6~g',
    fixedrange: true,
    zeroline: false,
    showline: true,
    ticks: 'outside',
    ticklen: 4,
    tickcolor: theme.muted,
    linecolor: theme.muted,
    gridcolor: theme.grid,
    tickfont: { color: theme.muted },
    ...(scale?.isLog ? logTicks(scale, mostTicks, theme) : { nticks: mostTicks + 1 }),
  }
}

/** What every chart's layout has. */
export function layoutOf(size: Size, { fontSize, ink, paper, grid }: Theme): Partial<Layout> {
  return {
    ...size,
    font: { family: FONT, size: fontSize, color: ink },
    paper_bgcolor: paper,
    plot_bgcolor: paper,
    showlegend: false,
    hoverlabel: { bgcolor: paper, bordercolor: grid, namelength: -1, font: { color: ink, size: fontSize } },
  }
}

/** The names of a bar chart's groups, upright if they fit and slanted if not; and the height that they need. */
function nameTicks(
  names: string[],
  width: number,
  fontSize: number,
): { axis: Partial<LayoutAxis>; height: number } {
  const room = width / names.length / (0.56 * fontSize)
  const wrapped = names.map((name) => wrap(name, room))
  const fits = wrapped.flat().every((line) => line.length <= room)
  const longest = Math.max(...names.map(({ length }) => length))
  return {
    axis: {
      tickvals: [...names.keys()],
      ticktext: fits ? wrapped.map((lines) => lines.map(escapeMarkup).join('<br>')) : names.map(escapeMarkup),
      tickangle: fits ? 0 : -50,
      title: { text: '' },
    },
    height:
      fontSize * (fits ? 1 + 1.3 * Math.max(...wrapped.map(({ length }) => length)) : 1.5 + 0.42 * longest),
  }
}

/** Whole values of x, each with its cost on a second line. */
function costTicks(
  { cost }: ChartData['x'],
  { range: [low, high], isLog }: Scale,
  most: number,
): Partial<LayoutAxis> {
  if (!cost || isLog) return {}
  const step = Math.ceil((high - low) / most)
  const values = integers(Math.ceil(low), Math.floor(high)).filter((x) => x % step === 0)
  return {
    tickvals: values,
    ticktext: values.map((x) => `${x}<br>${formatNumber(x * cost.perStep)} ${cost.unit}`),
    tickangle: 0,
  }
}

/** The width of the widest label on the y axis, in characters. */
function tickWidth(scale: Scale, axis: Partial<LayoutAxis>): number {
  if (axis.ticktext)
    return Math.max(...(axis.ticktext as string[]).map((text) => text.replace(/<.*?>/g, '').length))
  const largest = Math.max(...scale.range.map(Math.abs))
  const span = scale.range[1] - scale.range[0]
  const decimals = Math.max(0, Math.ceil(-Math.log10(span / 10)))
  return largest >= 1e4 || largest < 1e-3
    ? 8
    : Math.max(1, Math.ceil(Math.log10(largest))) + decimals + Number(scale.range[0] < 0) + 0.5
}

/**
 * Margins are worked out here: Plotly's own fitting draws the chart twice.
 *
 * @param isHidden only the axes are shown, for a class to predict the rest
 */
export function plotlyFigure(chart: ChartData, size: Size, theme: Theme, isHidden = false): PlotlyFigure {
  const { fontSize } = theme
  const { grid, now, marks = [] } = chart
  const x = xScaleOf(
    chart,
    marks.flatMap((mark) => (mark.kind === 'band' ? mark.from : [])),
  )
  const y = yScaleOf(chart)
  const isLabelled = hasDirectLabels(chart, size, theme)

  const yTitle = wrap(chart.y.label, (size.height - 2 * fontSize) / (0.52 * fontSize))
  const yaxis = grid
    ? axisOf(withUnit(grid.yAxis), theme)
    : axisOf(yTitle.join('\n'), theme, y, Math.min(8, Math.floor(size.height / (3.5 * fontSize))))
  const left = fontSize * (1.3 + (grid ? 3.2 : 1.3 * yTitle.length + 0.62 * tickWidth(y, yaxis)))
  const right = isLabelled ? labelMargin(chart, fontSize) : 1.2 * fontSize
  const width = size.width - left - right
  const names = chart.x.names && nameTicks(chart.x.names, width, fontSize)
  const margin = {
    l: left,
    r: right,
    t: fontSize,
    b: names?.height ?? (chart.x.cost ? 5 : 3.7) * fontSize,
    pad: 0,
    autoexpand: grid !== undefined,
  }
  const xaxis = {
    ...axisOf(
      withUnit(chart.x) + (chart.x.cost && !x.isLog ? `, and ${chart.x.cost.label.toLowerCase()}` : ''),
      theme,
      grid ? undefined : x,
      Math.min(10, Math.floor(width / (4 * fontSize))),
    ),
    showgrid: false,
    // Otherwise 1,000 is written 0.1 × 10⁴ on an axis that runs to 10,000.
    ...(x.range[1] >= 1e4 && { minexponent: 6 }),
    ...names?.axis,
    ...costTicks(chart.x, x, Math.floor(width / (5 * fontSize))),
  }
  const wholeTicks = (span: number): Partial<LayoutAxis> => (span < 12 ? { dtick: 1 } : {})
  if (chart.x.discrete && !x.isLog && !chart.x.cost)
    Object.assign(xaxis, wholeTicks(grid ? grid.x.length : x.range[1] - x.range[0]))
  const listed = chart.lines[0]?.isDiscrete && x.isLog ? chart.lines[0].x : undefined
  if (listed && listed.length < 9)
    Object.assign(xaxis, { tickvals: [...listed], ticktext: listed.map((at) => formatNumber(at)) })
  if (grid) Object.assign(yaxis, wholeTicks(grid.y.length), { showgrid: false })

  const frame = { x, y, height: size.height - margin.t - margin.b, theme }
  const isMarked = chart.lines.some((line) => line.now !== undefined && line.x.includes(now!))
  const isWithin = (share: number): boolean => share >= 0 && share <= 1
  const isInView = (mark: Mark): boolean =>
    mark.kind === 'level'
      ? isWithin(fraction(y, mark.y))
      : mark.kind !== 'point' || Number.isFinite(fraction(y, mark.y))
  const shown: Mark[] = isHidden
    ? marks.filter((mark) => mark.isAlwaysShown && isInView(mark))
    : [...marks.filter(isInView), ...(isMarked ? [{ kind: 'line' as const, x: now!, label: '' }] : [])]
  return {
    data: isHidden ? [] : tracesOf(chart, y, theme),
    layout: {
      ...layoutOf(size, theme),
      margin,
      xaxis,
      yaxis,
      barmode: 'overlay',
      dragmode: false,
      hovermode: grid || hasBars(chart) ? 'closest' : 'x unified',
      shapes: markShapes(shown, frame),
      annotations: [
        ...(isLabelled && !isHidden ? curveLabels(chart, frame) : []),
        ...markLabels(shown, chart.lines, frame),
      ],
    },
  }
}
