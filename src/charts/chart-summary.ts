/** The sentence and the headline numbers under a chart, read from the chart itself. */
import { dot, runningSums } from '../core/arrays'
import { capitalise, formatNumber, formatProbability, listed } from '../core/format'
import { SMALLEST_PROBABILITY } from '../core/underflow'
import { formatOutput, type Output, type SeriesOutput } from '../schema/outputs'
import {
  ABOUT_ZERO,
  isTooSmall,
  mostLikelyPair,
  outputOf,
  pointsOf,
  TOO_SMALL,
  type ChartData,
  type Line,
  type Point,
} from './chart-data'
import type { Plan, PlannedCurve } from './plan'

export interface HeadlineNumber {
  label: string
  help: string
  value: string
  unit?: string
}

export interface ChartSummary {
  sentence: string
  numbers: HeadlineNumber[]
}

/** A computed value for reading. */
export const formatComputed = (output: Output, y: number | undefined): string =>
  y !== undefined && isTooSmall(output, y) ? ABOUT_ZERO : formatOutput(output, y)

/** A curve that has values, with what is needed to speak of it. */
interface Curve {
  line: Line
  planned: PlannedCurve
  output: Output
  points: Point[]
  /** The quantity, in quotes. */
  name: string
  /** Starts a sentence by saying which curve it is about, where the name does not. */
  which: string
  number(label: string, y: number): HeadlineNumber
  show(y: number): string
}

function curvesOf(plan: Plan, chart: ChartData): Curve[] {
  const own = plan.curves.filter(({ curve }) => !curve.params)
  return own.flatMap(({ curve: planned, points: [first] }, i): Curve[] => {
    const line = chart.lines[i]
    const points = line ? pointsOf(line) : []
    if (!line || points.length === 0) return []
    const output = outputOf(plan, planned, first!.output)
    const isRatio = planned.relativeTo !== undefined
    const value = (y: number): string => (isRatio ? formatNumber(y) : formatComputed(output, y))
    const unit = (y: number): string | undefined =>
      isRatio ? undefined : value(y) === '1' ? output.unit?.replace(/^(packet|slot)s$/, '$1') : output.unit
    const isNamedByOutput = !isRatio && (output.type === 'metric' || plan.plot.x.kind === 'series')
    const name = isNamedByOutput ? output.label : plan.plot.label
    const hasSiblings = own.length > 1 && planned.label !== name
    const isNamed =
      isNamedByOutput && !planned.set && own.every(({ curve }) => curve === planned || curve.output)
    const label = planned.label.includes(' = ') ? planned.label : `“${planned.label}”`
    return [
      {
        line,
        planned,
        output,
        points,
        name: `“${name}”`,
        which: hasSiblings && !isNamed ? `For ${label}, ` : '',
        number: (text, y) => ({ label: text, help: output.help, value: value(y), unit: unit(y) }),
        show: (y) => [value(y), unit(y)].filter(Boolean).join(' '),
      },
    ]
  })
}

const highest = (points: Point[]): Point => points.reduce((a, b) => (b.y > a.y ? b : a))
const lowest = (points: Point[]): Point => points.reduce((a, b) => (b.y < a.y ? b : a))

/** A headline has room for four numbers. Of more curves, the first three matter most. */
const fewOf = <T>(all: T[]): T[] => (all.length > 4 ? all.slice(0, 3) : all)

/** What a curve does from left to right, to follow its name. Differences that the digits do not show are ignored. */
function shapeOf({ points, show, output }: Curve, place: (x: number) => string): string {
  const at = ({ x, y }: Point): string => `${show(y)} at ${place(x)}`
  const first = points[0]!
  const last = points.at(-1)!
  if (points.length === 1) return `is ${at(first)}`
  const extremes = [highest(points), lowest(points)]
  const range = `from ${place(first.x)} to ${place(last.x)}`
  if (extremes.every(({ y }) => isTooSmall(output, y))) return `is ${TOO_SMALL} at every point ${range}`
  if (show(extremes[0]!.y) === show(extremes[1]!.y)) return `stays at ${show(first.y)} ${range}`
  const turns = extremes.flatMap((point, i) =>
    [first, last].some(({ y }) => show(y) === show(point.y))
      ? []
      : `${i ? 'lowest' : 'highest'} value is ${isTooSmall(output, point.y) ? TOO_SMALL : at(point)}`,
  )
  const verb = turns.length > 0 ? 'goes' : last.y > first.y ? 'rises' : 'falls'
  return `${verb} from ${at(first)} to ${at(last)}${turns.length > 0 ? `, and its ${turns.join(', and its ')}` : ''}`
}

/** For curves over a parameter, or over a quantity that is no distribution. */
function ofCurves(curves: Curve[], { parameter }: Plan, chart: ChartData): ChartSummary {
  // A curve that is divided by itself says nothing.
  const telling = curves.filter(({ planned: { set, relativeTo } }) => !relativeTo || relativeTo !== set)
  const main = telling.find(({ line }) => line.now !== undefined) ?? telling[0] ?? curves[0]!
  const symbol = parameter?.symbol ?? / ([A-Za-z])$/.exec(chart.x.label)?.[1]
  const place = (x: number): string => (symbol ? `${symbol} = ${formatNumber(x)}` : formatNumber(x))
  const now = main.points.find(({ x }) => x === chart.now)
  const shape = shapeOf(main, place)
  const axis = `“${parameter?.name ?? chart.x.label}”`
  const where = now && (symbol ? `at ${place(now.x)}` : `where ${axis} is ${place(now.x)}`)
  const sentence =
    now && main.points.length > 1
      ? `${main.which}${main.name} is ${main.show(now.y)} ${where}. It ${shape}.`
      : `${main.which}${main.name}${symbol ? '' : ` against ${axis}`} ${shape}.`
  const { x } = now ?? main.points.at(-1)!
  if (curves.length > 1) {
    const numbers = curves.flatMap((curve) =>
      curve.points
        .filter((point) => point.x === x)
        .map(({ y }) =>
          curve.number(now ? curve.planned.label : `${curve.planned.label}, at ${place(x)}`, y),
        ),
    )
    return { sentence, numbers: fewOf(numbers) }
  }
  const numbers = [
    ...(now ? [main.number(`At ${place(x)}`, now.y)] : []),
    main.number('Lowest on the chart', lowest(main.points).y),
    main.number('Highest on the chart', highest(main.points).y),
  ]
  return { sentence, numbers }
}

/** Compares values that stand side by side under these names. */
function comparison(
  curve: Curve,
  values: { name: string; y: number }[],
  opening = curve.which,
): ChartSummary {
  const { name, show } = curve
  const [least, most] = [Math.min, Math.max].map((extreme) => show(extreme(...values.map(({ y }) => y))))
  const holders = (text?: string): string =>
    listed(values.filter(({ y }) => show(y) === text).map((one) => `“${one.name}”`))
  const common = values.every(({ y }) => isTooSmall(curve.output, y)) ? TOO_SMALL : least
  const cases = values.length > 1 ? 'in every case' : `for “${values[0]!.name}”`
  const sentence =
    least === most
      ? `${opening}${name} is ${common} ${cases}.`
      : `${opening}${name} is lowest for ${holders(least)}, at ${least}. It is highest for ${holders(most)}, at ${most}.`
  return { sentence, numbers: fewOf(values).map((one) => curve.number(one.name, one.y)) }
}

function ofCases(curves: Curve[], plan: Plan, { x: axis }: ChartData): ChartSummary {
  const { x } = plan.plot
  const [main] = curves as [Curve]
  if (x.kind !== 'cases' || !x.lead) {
    const values = main.points.map(({ x: at, y }) => ({ name: axis.names?.[at] ?? `${axis.label} ${at}`, y }))
    return comparison(main, values)
  }
  const row = x.cases.findIndex(({ output }) => output === x.lead)
  const output = outputOf(plan, main.planned, x.lead)
  const values = curves.flatMap(({ planned, points }) =>
    points.filter((point) => point.x === row).map(({ y }) => ({ name: planned.label, y })),
  )
  const lead: Curve = {
    ...main,
    output,
    name: `“${output.label}”`,
    show: (y) => `${formatNumber(y)} ${output.unit}`,
    number: (label, y) => ({ label, help: output.help, value: formatNumber(y), unit: output.unit }),
  }
  return values.length > 0 ? comparison(lead, values, '') : NOTHING
}

/** The first point at which the probabilities so far add up to this share. */
function quantile({ points }: Curve, share: number): Point | undefined {
  return points[runningSums(points.map(({ y }) => y)).findIndex((total) => total >= share)]
}

function ofPmfs(curves: Curve[]): ChartSummary {
  const [main] = curves as [Curve]
  const { x: axis, complete } = main.output as SeriesOutput
  const { unit } = axis
  const mode = highest(main.points)
  const end = main.points.at(-1)!.x
  const most = quantile(main, 0.9)
  const tail = most
    ? `At least 90% of the values are ${most.x} or less.`
    : `More than 10% of the values are above ${end}, beyond the chart.`
  const likeliest =
    mode.y < SMALLEST_PROBABILITY
      ? `${main.which}every probability of ${main.name} on the chart is ${TOO_SMALL}`
      : `${main.which ? `${main.which}the most likely value of ${main.name}` : `In the distribution ${main.name}, the most likely value`} is ${mode.x}, with probability ${formatProbability(mode.y)}`
  const sentence = `${capitalise(likeliest)}. ${tail}`

  const mean = (label: string, { points }: Curve): HeadlineNumber => ({
    label,
    help: 'The mean of the distribution.',
    value: formatNumber(
      dot(
        points.map(({ x }) => x),
        points.map(({ y }) => y),
      ),
    ),
    unit,
  })
  const percentile = (label: string, curve: Curve, share: number): HeadlineNumber => ({
    label,
    help: `The least value that ${100 * share}% of all values do not exceed.`,
    value: String(quantile(curve, share)?.x ?? `above ${curve.points.at(-1)!.x}`),
    unit,
  })
  if (curves.length === 1) {
    const centre = complete ? mean('Mean', main) : percentile('Median', main, 0.5)
    return {
      sentence,
      numbers: [centre, ...[90, 99].map((p) => percentile(`${p}th percentile`, main, p / 100))],
    }
  }
  const numbers = curves.map((curve) =>
    complete
      ? mean(`${curve.planned.label}, mean`, curve)
      : percentile(`${curve.planned.label}, 90th percentile`, curve, 0.9),
  )
  return { sentence, numbers: fewOf(numbers) }
}

function ofCdfs(curves: Curve[], quantity: string): ChartSummary {
  const [main] = curves as [Curve]
  const last = main.points.at(-1)!
  const middle = main.points.find(({ y }) => y >= 0.5) ?? last
  const parts = [...new Set([middle, last])].map(
    ({ x, y }) => `at most ${formatNumber(x)} with probability ${formatProbability(y)}`,
  )
  const isShared = curves.some((curve) => curve !== main && (curve.output as SeriesOutput).cdfOf === quantity)
  const which = isShared ? main.which || `For “${main.planned.label}”, ` : ''
  const numbers = curves.map((curve) => {
    const { x, y } = curve.points.findLast((point) => point.x <= middle.x) ?? curve.points[0]!
    return curve.number(`${curve.planned.label}, at most ${formatNumber(x)}`, y)
  })
  return { sentence: capitalise(`${which}${quantity} is ${parts.join(', and ')}.`), numbers: fewOf(numbers) }
}

function ofGrid(grid: NonNullable<ChartData['grid']>, xLabel: string): ChartSummary {
  const best = mostLikelyPair(grid)
  if (best.p < SMALLEST_PROBABILITY)
    return { sentence: `Every probability on the chart is ${TOO_SMALL}.`, numbers: [] }
  const probability = formatProbability(best.p)
  return {
    sentence: `The most likely pair on the chart is ${best.x} for “${xLabel}” and ${best.y} for “${grid.yAxis.label}”, with probability ${probability}.`,
    numbers: [
      { label: 'Highest probability', help: 'The probability of the most likely pair.', value: probability },
    ],
  }
}

const NOTHING: ChartSummary = { sentence: 'This chart has no exact values at these parameters.', numbers: [] }

/** It speaks of the present parameters, and not of the pins. */
export function chartSummary(plan: Plan, chart: ChartData): ChartSummary {
  if (chart.grid) return ofGrid(chart.grid, chart.x.label)
  const curves = curvesOf(plan, chart)
  if (curves.length === 0) return NOTHING
  if (chart.x.names || chart.x.nominal) return ofCases(curves, plan, chart)
  const { output } = curves[0]!
  if (plan.plot.x.kind === 'series' && output.type === 'series') {
    if (output.cdfOf) return ofCdfs(curves, output.cdfOf)
    if (output.isPmf) return ofPmfs(curves)
  }
  return ofCurves(curves, plan, chart)
}
