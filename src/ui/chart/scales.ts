import { pointsOf, type ChartData } from '../../charts/chart-data'
import { clamp } from '../../core/arrays'
import { SMALLEST_DIVISOR } from '../../core/underflow'

/** An axis with its range, which on a logarithmic one is in powers of ten. */
export interface Scale {
  isLog: boolean
  range: [number, number]
}

/** One value of 1e-300 would stretch an axis over 300 decades. A sweep gets more, since all its points matter alike. */
const MOST_DECADES = { distribution: 24, sweep: 60 }

export const position = ({ isLog }: Scale, value: number): number => (isLog ? Math.log10(value) : value)

export const fraction = (scale: Scale, value: number): number =>
  (position(scale, value) - scale.range[0]) / (scale.range[1] - scale.range[0])

export const hasBars = ({ x }: ChartData): boolean => x.names !== undefined || x.nominal === true

/** The bars of all lines share one step of the x axis. */
export const barWidthOf = ({ lines }: ChartData): number => Math.min(0.5, 0.8 / lines.length)

function extent(values: number[]): [number, number] {
  return values.reduce<[number, number]>(
    ([low, high], value) => [Math.min(low, value), Math.max(high, value)],
    [Infinity, -Infinity],
  )
}

function padded([low, high]: [number, number], share: number): [number, number] {
  const margin = high - low > 1e-9 * Math.abs(high) ? share * (high - low) : Math.abs(high) / 2 || 0.5
  return [low - margin, high + margin]
}

export function xScaleOf(chart: ChartData, more: number[] = []): Scale {
  const values = chart.x.names
    ? [...chart.x.names.keys()]
    : chart.lines.flatMap(({ x, dots }) => [...x, ...(dots?.x ?? [])])
  const [low, high] = values.length > 0 ? extent([...values, ...more, ...(chart.x.ends ?? [])]) : [0, 1]
  if (hasBars(chart)) return { isLog: false, range: [low - 0.6, high + 0.6] }
  const isLog = chart.x.log === true && low > 0
  return { isLog, range: padded(isLog ? [Math.log10(low), Math.log10(high)] : [low, high], 0.015) }
}

/** The least power of ten to show: the usual floor, lowered until every curve is seen and the first has a slope. */
function floorOf({ y, lines, now }: ChartData, top: number): number {
  const usual = y.floor
    ? Math.min(Math.log10(y.floor), top - 4)
    : top - MOST_DECADES[now === undefined ? 'distribution' : 'sweep']
  const needed = lines.map((line, i) => {
    const highest = line.y.filter((value) => value! > 0).sort((a, b) => b! - a!)
    return Math.log10(highest[i === 0 ? 1 : 0] ?? Infinity) - (i === 0 ? 4 : 1)
  })
  return Math.min(usual, ...needed)
}

/**
 * Powers of ten, moved out to round values, by at most two decades. The axis then stands still through small
 * moves of a slider, and Plotly need not measure its labels again.
 */
function roundedOutwards([low, high]: [number, number]): [number, number] {
  const step = 2 ** Math.floor(Math.log2(clamp(high - low, 1.3, 10) / 5))
  return [Math.floor(low / step) * step, Math.ceil(high / step) * step]
}

function fittedScale(chart: ChartData): Scale {
  const values = chart.lines.flatMap((line) => [
    ...pointsOf(line).map(({ y }) => y),
    ...(line.dots?.low ?? []),
    ...(line.dots?.high ?? []),
    ...line.printed.map(({ value }) => Number(value)),
  ])
  values.push(...(chart.y.spans ?? []))
  const levels = (chart.marks ?? []).flatMap((mark) => (mark.kind === 'level' && mark.y > 0 ? mark.y : []))
  if (values.some((y) => y > 0)) values.push(...levels)
  const positive = values.filter((y) => y > 0)
  if (chart.y.log && positive.length > 0) {
    const [least, top] = roundedOutwards(extent(positive).map(Math.log10) as [number, number])
    // What lies far below a target matters little, and would squeeze the part that does.
    const lowest = Math.log10(Math.min(...levels))
    const floor =
      levels.length > 0 ? clamp(floorOf(chart, top), lowest - 16, lowest - 2) : floorOf(chart, top)
    const bottom = Math.max(least, floor)
    const margin = Math.max((levels.length > 0 ? 0.07 : 0.04) * (top - bottom), (1.3 - (top - bottom)) / 2)
    return {
      isLog: true,
      range: [least < floor ? floor : bottom - (hasBars(chart) ? margin + 0.7 : margin), top + margin],
    }
  }
  const [low, high] = values.length > 0 ? extent(values) : [0, 1]
  // A first point that stands apart at 0 must not take much of the axis.
  const nearZero = chart.lines.some(({ jumps }) => jumps?.firstPoint) ? 0.2 : 0.6
  // From zero, unless that would flatten what the chart is there to show.
  if (low >= 0 && (hasBars(chart) || low < nearZero * high || high - low <= 1e-6 * high))
    return { isLog: false, range: [0, high === 0 ? 1 : Math.max(high * 1.08, SMALLEST_DIVISOR)] }
  return { isLog: false, range: padded([low, high], 0.08) }
}

/** An axis of probabilities ends at 1, unless a wrong formula or a printed value goes beyond it. */
export function yScaleOf(chart: ChartData): Scale {
  const { ends, log = false } = chart.y
  if (ends) return { isLog: log, range: log ? [Math.log10(ends[0]), Math.log10(ends[1])] : ends }
  const { isLog, range } = fittedScale(chart)
  const [low] = range
  const hasLabelAbove = !isLog && chart.marks?.some(({ kind }) => kind === 'point')
  const high = range[1] + (hasLabelAbove ? 0.08 * (range[1] - low) : 0)
  const isBounded =
    chart.y.isProbability &&
    chart.lines.every(({ y, printed }) =>
      [...y, ...printed.map(({ value }) => Number(value))].every((p) => p! < 1 + 1e-9),
    )
  return { isLog, range: [low, isBounded ? Math.min(high, isLog ? 0 : 1) : high] }
}

/** What the axis cannot show. */
export function scaleNotes(chart: ChartData): string[] {
  const values = chart.lines.flatMap(pointsOf).map(({ y }) => y)
  const scale = yScaleOf(chart)
  if (!scale.isLog)
    return values.length > 0 && values.every((y) => y === 0)
      ? ['Every value is 0, or too small to compute.']
      : []
  return [
    ...(values.some((y) => y <= 0)
      ? ['A logarithmic axis cannot show 0, so the curve has a gap where the value is 0 or below 10⁻³⁰⁰.']
      : []),
    ...(!chart.y.floor && values.some((y) => y > 0 && fraction(scale, y) < 0)
      ? ['The smallest values are below the axis. The table shows them.']
      : []),
  ]
}
