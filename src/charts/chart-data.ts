import { formatNumber } from '../core/format'
import { SMALLEST_PROBABILITY } from '../core/underflow'
import { valueOf, type JobResult } from '../engine/jobs'
import { models } from '../models/registry'
import type { Mark } from '../papers/figure'
import type { Printed } from '../papers/paper'
import { writeChanges } from '../scenario/change'
import { orError, ScenarioError } from '../scenario/error'
import type { ResolvedScenario } from '../scenario/scenario'
import type { Jumps } from '../schema/model'
import { indexOfX, type Grid } from '../schema/output-values'
import type { Axis, Output, Role } from '../schema/outputs'
import type { Plan, PlannedCurve, PlannedPoint } from './plan'
import { printedAt } from './printed'
import { presentCurves } from './provenance'

export interface Line {
  label: string
  role: Role
  colour: number
  x: number[]
  /** Null where there is no value. */
  y: (number | null)[]
  isDiscrete: boolean
  /** Its output spans many powers of ten, whichever scale the chart has. */
  log?: boolean
  jumps?: Jumps
  isPinned?: boolean
  /** The present value of the swept parameter, on the curves where it is marked. */
  now?: number
  /** What the paper prints at these very parameters. */
  printed: (Printed & { x: number })[]
  /** Simulated points with their 95% intervals. */
  dots?: { x: number[]; mean: number[]; low: number[]; high: number[] }
}

/** The numbers of a chart, free of how they are drawn. */
export interface ChartData {
  /** With `names`, each x is an index into them. */
  x: Axis & {
    log?: boolean
    names?: string[]
    /** The ends of a sweep, which the axis shows before they are solved. */
    ends?: number[]
    /** A second quantity that grows in proportion to x, and is shown beside it. */
    cost?: { label: string; unit: string; perStep: number }
  }
  /** With `isInHeadings`, a table's columns name the quantity too, because the curves' labels do not. The axis also covers the values in `spans`, which holds it still through a series of charts. */
  y: {
    label: string
    log?: boolean
    floor?: number
    isProbability?: boolean
    spans?: number[]
    /** The ends of the axis, whatever the curves are. */
    ends?: [number, number]
    isInHeadings?: boolean
  }
  lines: Line[]
  /** A joint distribution, in place of lines. */
  grid?: Grid & { yAxis: Axis }
  /** The present value of the swept parameter. */
  now?: number
  marks?: Mark[]
  /** Why values are missing. */
  gaps: string[]
}

/** Whether a value may have lost its digits. So may a 0, if its output spans many decades. */
export const isTooSmall = ({ log }: { log?: boolean }, y: number): boolean =>
  Math.abs(y) < SMALLEST_PROBABILITY && (y !== 0 || log === true)

export const ABOUT_ZERO = 'about 0'
export const TOO_SMALL = '0 or too small to compute'

export interface Point {
  x: number
  y: number
}

/** The points that have a value, without a first one that stands apart from the curve. */
export function pointsOf({ x, y, jumps }: Line): Point[] {
  const isApart = (i: number): boolean =>
    i === 0 && x.length > 1 && !!jumps?.firstPoint && x[0] === jumps.after[0]
  return x.flatMap((at, i) => (y[i] === null || isApart(i) ? [] : { x: at, y: y[i]! }))
}

/** The points of a line, with a gap at each jump. */
export function withBreaks({ x, y, jumps }: Line, isLog: boolean): { x: number[]; y: (number | null)[] } {
  const points = x.flatMap((at, i) => {
    const point = { x: at, y: isLog && y[i]! <= 0 ? null : y[i]! }
    const next = x[i + 1]
    if (!jumps || next === undefined) return [point]
    if (jumps.isStaircase) return [point, { ...point, x: next }, { x: next, y: null }]
    return jumps.after.some((jump) => at <= jump && jump < next) ? [point, { x: at, y: null }] : [point]
  })
  return { x: points.map((point) => point.x), y: points.map((point) => point.y) }
}

export function mostLikelyPair({ x, y, z }: Grid): Point & { p: number } {
  const cells = z.flatMap((row, i) => row.map((p, j) => ({ p, x: x[i]!, y: y[j]! })))
  return cells.reduce((a, b) => (b.p > a.p ? b : a))
}

function jumpsOf(plan: Plan, curve: PlannedCurve, output: string): Jumps | undefined {
  const { scenario, parameter } = plan
  const model = models[scenario.model]
  if (!model.jumps || curve.model || plan.plot.x.kind === 'cases') return undefined
  const params = orError(() =>
    writeChanges({ ...scenario, params: curve.params ?? scenario.params }, curve.set ?? {}),
  )
  return params instanceof ScenarioError ? undefined : model.jumps(params, output, parameter?.path)
}

export function outputOf({ scenario }: Plan, curve: PlannedCurve, key: string): Output {
  return models[curve.model ?? scenario.model].outputs[key]!
}

function xAxisOf(plan: Plan): ChartData['x'] {
  const { plot, parameter, curves } = plan
  if (plot.x.kind === 'cases') return { label: plot.x.label, names: plot.x.cases.map(({ label }) => label) }
  if (plot.x.kind === 'sweep') {
    const label = [parameter?.name, parameter?.symbol].filter(Boolean).join(' ')
    return {
      label,
      unit: parameter?.unit,
      discrete: parameter?.integer,
      ends: parameter?.isCostly ? [0, -1].map((end) => curves[0]!.points.at(end)!.x!) : undefined,
      log: plot.x.log ?? (!Array.isArray(plot.x.over) && plot.x.over.log),
    }
  }
  const output = outputOf(plan, curves[0]!.curve, curves[0]!.points[0]!.output)
  return { ...(output as Output & { x: Axis }).x, ...(plot.x.label && { label: plot.x.label }) }
}

const printedFor = (scenario: ResolvedScenario, output: string): Printed[] =>
  printedAt(scenario).filter((printed) => printed.output === output)

function addSeries(
  plan: Plan,
  chart: ChartData,
  line: Line,
  point: PlannedPoint,
  jobResult: JobResult,
  output: Output,
): void {
  const reason = 'invalid' in jobResult ? jobResult.invalid : jobResult.result.absent?.[point.output]
  if (reason) chart.gaps.push(`${line.label}: ${reason}`)
  if ('invalid' in jobResult) return
  const grid = jobResult.result.grids?.[point.output]
  if (grid && output.type === 'grid') chart.grid = { ...grid, yAxis: output.y }
  const series = jobResult.result.series[point.output]
  const end = (plan.plot.x.kind === 'series' ? plan.plot.x.to : undefined) ?? Infinity
  // Points that a user chose come in any order.
  const order = [...(series?.x.keys() ?? [])]
    .filter((i) => series!.x[i]! <= end)
    .sort((i, j) => series!.x[i]! - series!.x[j]!)
  line.x = order.map((i) => series!.x[i]!)
  line.y = order.map((i) => series!.y[i]!)
  line.printed = printedFor(jobResult.scenario, point.output)
    .filter(({ at }) => !series || indexOfX(line.x, at!) >= 0)
    .map((printed) => ({ ...printed, x: printed.at! }))
}

function addPoints(
  chart: ChartData,
  line: Line,
  points: PlannedPoint[],
  jobResults: (JobResult | undefined)[],
  showX: (x: number) => string,
  owner: string,
): void {
  const missing: { from: number; to: number; reason: string }[] = []
  for (const point of points) {
    const jobResult = jobResults[point.job]
    const divisor = jobResults[point.divisor ?? point.job]
    if (!jobResult || !divisor) continue
    const x = point.x!
    const value = valueOf(jobResult, point)
    const scale = point.divisor === undefined ? 1 : valueOf(divisor, point)
    const reason = [value, scale].find((part) => typeof part === 'string')
    if (reason && line.y.at(-1) === null) missing.at(-1)!.to = x
    else if (reason) missing.push({ from: x, to: x, reason })
    line.x.push(x)
    line.y.push(reason ? null : (value as number) / (scale as number))
    if ('invalid' in jobResult || point.divisor !== undefined) continue
    for (const printed of printedFor(jobResult.scenario, point.output))
      if (printed.at === point.at) line.printed.push({ ...printed, x })
  }
  const name = (x: number): string => chart.x.names?.[x] ?? showX(x)
  for (const { from, to, reason } of missing) {
    chart.gaps.push(
      `${owner}There is no value ${from === to ? `at ${name(from)}` : `from ${name(from)} to ${name(to)}`}. ${reason}`,
    )
  }
}

/** Draws what has been solved so far. */
export function buildChart(
  plan: Plan,
  jobResults: (JobResult | undefined)[],
  showX: (x: number) => string = formatNumber,
): ChartData {
  const { plot, parameter } = plan
  const chart: ChartData = {
    x: xAxisOf(plan),
    y: {
      label: plot.label,
      log: plot.log,
      floor: plot.floor,
      isProbability: plan.curves.every(
        ({ curve, points }) =>
          !curve.relativeTo && points.every(({ output }) => outputOf(plan, curve, output).isProbability),
      ),
    },
    lines: [],
    now: parameter?.value,
    gaps: [],
  }
  if (plot.x.kind === 'sweep' && !parameter)
    chart.gaps.push(
      'This figure varies a parameter that does not apply to your choices. Press Reset, or continue in Explore.',
    )
  const present = presentCurves(plot, plan.scenario)
  plan.curves.forEach(({ curve, points }, index) => {
    const [first] = points
    if (!first) return
    const output = outputOf(plan, curve, first.output)
    const isSeries = first.x === undefined
    const line: Line = {
      label: curve.label,
      role: curve.role ?? output.role ?? 'exact',
      colour: curve.colour ?? index,
      x: [],
      y: [],
      isDiscrete: isSeries ? output.type !== 'metric' && output.x.discrete === true : points.length <= 20,
      log: output.log,
      jumps: jumpsOf(plan, curve, first.output),
      isPinned: curve.params !== undefined,
      now: present.includes(curve) ? parameter?.value : undefined,
      printed: [],
    }
    if (!isSeries)
      addPoints(
        chart,
        line,
        points,
        jobResults,
        showX,
        plan.curves.length > 1 && (curve.set ?? curve.params) ? `${curve.label}: ` : '',
      )
    else if (jobResults[first.job]) addSeries(plan, chart, line, first, jobResults[first.job]!, output)
    chart.lines.push(line)
  })
  chart.gaps = [...new Set(chart.gaps)]
  return chart
}
