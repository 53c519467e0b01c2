import { formatNumber } from '../description/format'
import type { Setting } from '../description/model'
import { indexOfX, read, type Axis, type Grid, type Output, type Role } from '../description/outputs'
import type { Printed } from '../description/paper'
import { modelOf } from '../scenario/resolve'
import type { Outcome } from './jobs'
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
  jumpsAtZero?: string
  /** The present value of the swept parameter, on the curves where it is marked. */
  now?: number
  /** What the paper prints at these very parameters. */
  printed: (Printed & { x: number })[]
  /** Simulated points with their 95% intervals. */
  dots?: { x: number[]; mean: number[]; low: number[]; high: number[] }
}

/** The numbers of a chart, free of how they are drawn. */
export interface Drawing {
  /** With `names`, each x is an index into them. */
  x: Axis & { log?: boolean; names?: string[] }
  y: { label: string; log?: boolean; floor?: number }
  lines: Line[]
  /** A joint law, in place of lines. */
  grid?: Grid & { yAxis: Axis }
  /** The present value of the swept parameter. */
  now?: number
  /** Why values are missing. */
  gaps: string[]
}

function outputOf({ setting }: Plan, curve: PlannedCurve, key: string): Output {
  return modelOf(curve.model ?? setting.model).outputs[key]!
}

function xAxisOf(plan: Plan): Drawing['x'] {
  const { plot, dial, curves } = plan
  if (plot.x.kind === 'cases') return { label: plot.x.label, names: plot.x.cases.map(({ label }) => label) }
  if (plot.x.kind === 'sweep') {
    const label = [dial?.name, dial?.symbol].filter(Boolean).join(' ')
    return {
      label,
      unit: dial?.unit,
      discrete: dial?.integer,
      log: plot.x.log ?? (!Array.isArray(plot.x.over) && plot.x.over.log),
    }
  }
  const output = outputOf(plan, curves[0]!.curve, curves[0]!.points[0]!.output)
  return { ...(output as Output & { x: Axis }).x, ...(plot.x.label && { label: plot.x.label }) }
}

const printedFor = (setting: Setting, output: string): Printed[] =>
  printedAt(setting).filter((printed) => printed.output === output)

/** The value at a point, or why there is none. */
export function valueOf(outcome: Outcome, point: Pick<PlannedPoint, 'output' | 'at'>): number | string {
  if ('invalid' in outcome) return outcome.invalid
  return (
    read(outcome.answer, point) ??
    outcome.answer.absent[point.output] ??
    `The output has no value at ${point.at}.`
  )
}

function addSeries(
  plan: Plan,
  drawing: Drawing,
  line: Line,
  point: PlannedPoint,
  outcome: Outcome,
  output: Output,
): void {
  const reason = 'invalid' in outcome ? outcome.invalid : outcome.answer.absent[point.output]
  if (reason) drawing.gaps.push(`${line.label}: ${reason}`)
  if ('invalid' in outcome) return
  const grid = outcome.answer.grids?.[point.output]
  if (grid && output.type === 'grid') drawing.grid = { ...grid, yAxis: output.y }
  const series = outcome.answer.series[point.output]
  const end = (plan.plot.x.kind === 'series' ? plan.plot.x.to : undefined) ?? Infinity
  // Points that a user chose come in any order.
  const order = [...(series?.x.keys() ?? [])]
    .filter((i) => series!.x[i]! <= end)
    .sort((i, j) => series!.x[i]! - series!.x[j]!)
  line.x = order.map((i) => series!.x[i]!)
  line.y = order.map((i) => series!.y[i]!)
  line.printed = printedFor(outcome.setting, point.output)
    .filter(({ at }) => !series || indexOfX(line.x, at!) >= 0)
    .map((printed) => ({ ...printed, x: printed.at! }))
}

function addPoints(
  drawing: Drawing,
  line: Line,
  points: PlannedPoint[],
  outcomes: (Outcome | undefined)[],
): void {
  const missing: { from: number; to: number; reason: string }[] = []
  for (const point of points) {
    const [outcome, divisor] = [outcomes[point.job], outcomes[point.divisor ?? point.job]]
    if (!outcome || !divisor) continue
    const x = point.x!
    const [value, scale] = [
      valueOf(outcome, point),
      point.divisor === undefined ? 1 : valueOf(divisor, point),
    ]
    const reason = [value, scale].find((part) => typeof part === 'string')
    if (reason && line.y.at(-1) === null) missing.at(-1)!.to = x
    else if (reason) missing.push({ from: x, to: x, reason })
    line.x.push(x)
    line.y.push(reason ? null : (value as number) / (scale as number))
    if ('invalid' in outcome || point.divisor !== undefined) continue
    for (const printed of printedFor(outcome.setting, point.output))
      if (printed.at === point.at) line.printed.push({ ...printed, x })
  }
  const name = (x: number): string => drawing.x.names?.[x] ?? formatNumber(x)
  for (const { from, to, reason } of missing) {
    drawing.gaps.push(
      `No value ${from === to ? `at ${name(from)}` : `from ${name(from)} to ${name(to)}`}. ${reason}`,
    )
  }
}

/** Draws what has been solved so far. */
export function draw(plan: Plan, outcomes: (Outcome | undefined)[]): Drawing {
  const { plot, dial } = plan
  const drawing: Drawing = {
    x: xAxisOf(plan),
    y: { label: plot.label, log: plot.log, floor: plot.floor },
    lines: [],
    now: dial?.value,
    gaps: [],
  }
  if (plot.x.kind === 'sweep' && !dial)
    drawing.gaps.push(
      'This figure varies a parameter that the present setting does not have. Reset it, or go on in Explore.',
    )
  const present = presentCurves(plot, plan.setting)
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
      jumpsAtZero: isSeries && output.type === 'series' ? output.jumpsAtZero : undefined,
      now: present.includes(curve) ? dial?.value : undefined,
      printed: [],
    }
    if (!isSeries) addPoints(drawing, line, points, outcomes)
    else if (outcomes[first.job]) addSeries(plan, drawing, line, first, outcomes[first.job]!, output)
    drawing.lines.push(line)
  })
  drawing.gaps = [...new Set(drawing.gaps)]
  return drawing
}
