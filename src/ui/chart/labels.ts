import type { Annotations, Shape } from 'plotly.js'
import type { ChartData, Line } from '../../charts/chart-data'
import { clamp } from '../../core/arrays'
import type { Mark } from '../../papers/figure'
import { colourOf, type Theme } from '../components/theme'
import { fraction, position, type Scale } from './scales'
import { escapeMarkup } from './traces'

export interface Frame {
  x: Scale
  y: Scale
  /** Of the plotting area, in pixels. */
  height: number
  theme: Theme
}

export function wrap(text: string, width: number): string[] {
  // "ρ = 0.8" stays on one line.
  const words = text.replace(/ = /g, '\u00a0=\u00a0').split(' ')
  return words.reduce<string[]>((lines, word) => {
    const joined = `${lines.at(-1)} ${word}`
    return lines.length > 0 && joined.length <= width ? [...lines.slice(0, -1), joined] : [...lines, word]
  }, [])
}

export const labelLines = (line: Line): string[] => wrap(line.label, 18)

/** The last point of a curve that is within the chart, as fractions of the axes. */
function endOf(line: Line, frame: Frame): { x: number; y: number } | undefined {
  const [xs, ys] = line.y.some((y) => y !== null)
    ? [line.x, line.y]
    : [
        line.dots?.x ?? line.printed.map(({ x }) => x),
        line.dots?.mean ?? line.printed.map(({ value }) => Number(value)),
      ]
  const i = ys.findLastIndex((y) => y !== null && fraction(frame.y, y) >= 0)
  return i < 0 ? undefined : { x: fraction(frame.x, xs[i]!), y: fraction(frame.y, ys[i]!) }
}

/** Each curve's name at its end, moved just far enough not to touch its neighbours'. */
export function curveLabels(chart: ChartData, frame: Frame): Partial<Annotations>[] {
  const lineHeight = (1.3 * frame.theme.fontSize) / frame.height
  const labels = chart.lines
    .flatMap((line) => {
      const end = endOf(line, frame)
      if (!end) return []
      const lines = end.x > 0.8 ? labelLines(line) : [line.label]
      return {
        line,
        lines,
        x: end.x > 0.8 ? 1 : end.x,
        y: end.y,
        half: ((lines.length + 0.1) * lineHeight) / 2,
      }
    })
    .sort((a, b) => a.y - b.y)
  const clash = (a: { x: number }, b: { x: number }): boolean => Math.abs(a.x - b.x) < 0.2
  for (let round = 0; round < 40; round++) {
    labels.forEach((label, i) => {
      for (const above of labels.slice(i + 1).filter((other) => clash(label, other))) {
        const overlap = Math.max(0, label.y + label.half - (above.y - above.half))
        label.y -= overlap / 2
        above.y += overlap / 2
      }
      label.y = clamp(label.y, label.half, 1 - label.half / 2)
    })
  }
  return labels.map(({ line, lines, x, y }) => ({
    text: lines.map(escapeMarkup).join('<br>'),
    xref: 'paper',
    yref: 'paper',
    x,
    y,
    xanchor: 'left',
    yanchor: 'middle',
    xshift: x === 1 ? 2 : 8,
    align: 'left',
    showarrow: false,
    font: { color: colourOf(frame.theme, line.colour) },
  }))
}

export function markShapes(marks: Mark[], { theme }: Pick<Frame, 'theme'>): Partial<Shape>[] {
  const upright = { yref: 'paper', y0: 0, y1: 1, layer: 'below' } as const
  return marks.flatMap((mark): Partial<Shape>[] => {
    const line = { color: theme.muted, width: theme.lineWidth > 3 ? 3 : 1 }
    if (mark.kind === 'level')
      return [
        {
          type: 'line',
          xref: 'paper',
          x0: 0,
          x1: 1,
          y0: mark.y,
          y1: mark.y,
          line: { ...line, color: theme.ink },
        },
      ]
    if (mark.kind === 'band')
      return [
        {
          ...upright,
          type: 'rect',
          x0: mark.from,
          x1: mark.to,
          fillcolor: colourOf(theme, 2),
          opacity: 0.13,
          line: { width: 0 },
        },
      ]
    return mark.kind === 'line'
      ? [
          {
            ...upright,
            type: 'line',
            x0: mark.x,
            x1: mark.x,
            opacity: 0.55,
            line,
          },
        ]
      : []
  })
}

/** A level's label stands above it, at the end where the first curve leaves more room. */
function levelLabel(
  { y, label }: Extract<Mark, { kind: 'level' }>,
  [line]: Line[],
  frame: Frame,
): Partial<Annotations> {
  const values = line?.y.filter((value) => value !== null) ?? []
  const roomAt = (value = 0): number => (value <= y ? 1 : fraction(frame.y, value) - fraction(frame.y, y))
  const isLeft = roomAt(values[0]) > roomAt(values.at(-1))
  return {
    text: escapeMarkup(label),
    font: { color: frame.theme.muted },
    xref: 'paper',
    x: isLeft ? 0.03 : 1,
    y: position(frame.y, y),
    xanchor: isLeft ? 'left' : 'right',
    yanchor: 'bottom',
    showarrow: false,
  }
}

/** The height of a row of labels, in font sizes. */
const ROW = 1.4

/** The labels of lines begin at the foot of the chart, in the lowest row along which no level or flat curve runs. */
function firstClearRow(marks: Mark[], curves: Line[], { y, height, theme }: Frame): number {
  const levels = marks.flatMap((mark) => (mark.kind === 'level' ? mark.y : []))
  const flat = curves.flatMap((curve) => (curve.y[0] && curve.y[0] === curve.y.at(-1) ? curve.y[0] : []))
  const taken = [...levels, ...flat].map((value) => (fraction(y, value) * height) / (ROW * theme.fontSize))
  let row = 0
  // The row above a level is that of its own label.
  while (taken.some((at) => at > row - 1 && at < row + 1.2)) row += 0.25
  return row
}

/** Over the point, or under it if it is the lower of a pair. One of a pair stands aside where the axis ends. */
function pointLabel(
  { x, y, isBelow }: Extract<Mark, { kind: 'point' }>,
  hasLevel: boolean,
  frame: Frame,
): Partial<Annotations> {
  const { fontSize, ink, paper, lineWidth } = frame.theme
  const isPaired = isBelow !== undefined
  const side = fraction(frame.x, x)
  const room = frame.height * (isBelow ? fraction(frame.y, y) : 1 - fraction(frame.y, y))
  const edge = isPaired ? 0.35 : 0.15
  const place: Partial<Annotations> =
    isPaired && room < 2 * fontSize
      ? { ax: (side < 0.5 ? 2 : -2) * fontSize, ay: 0, xanchor: side < 0.5 ? 'left' : 'right' }
      : {
          ax: 0,
          ay: (isBelow ? 2 : -2) * fontSize,
          xanchor: side < edge ? 'left' : side > 1 - edge ? 'right' : 'center',
        }
  return {
    ...place,
    y: position(frame.y, y),
    arrowcolor: ink,
    arrowhead: 6,
    arrowwidth: 0.6 * lineWidth,
    font: { color: ink },
    ...((hasLevel || isPaired) && { bgcolor: `${paper}${isPaired ? 'f0' : 'b0'}` }),
  }
}

export function markLabels(marks: Mark[], curves: Line[], frame: Frame): Partial<Annotations>[] {
  const { theme } = frame
  const hasLevel = marks.some(({ kind }) => kind === 'level')
  let lines = firstClearRow(marks, curves, frame)
  return marks
    .filter(({ label }) => label !== '')
    .map((mark): Partial<Annotations> => {
      if (mark.kind === 'level') return levelLabel(mark, curves, frame)
      const x = mark.kind === 'band' ? mark.from : mark.x
      const common = { text: escapeMarkup(mark.label), x: position(frame.x, x), font: { color: theme.muted } }
      const side = fraction(frame.x, x)
      if (mark.kind === 'point') return { ...common, ...pointLabel(mark, hasLevel, frame) }
      const row = mark.kind === 'line' ? lines++ : 0
      return {
        ...common,
        yref: 'paper',
        y: 0,
        yanchor: 'bottom',
        yshift: 2 + ROW * row * theme.fontSize,
        xanchor: side > 0.6 ? 'right' : 'left',
        showarrow: false,
      }
    })
}
