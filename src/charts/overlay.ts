import { formatNumber } from '../core/format'
import type { Job } from '../engine/jobs'
import type { TooRare } from '../engine/result'
import type { SimulationResult } from '../engine/simulation-run-set'
import { indexOfX } from '../schema/output-values'
import type { ChartData, Line } from './chart-data'
import type { Plan, PlannedPoint } from './plan'

const simulatedPoints = (points: PlannedPoint[]): PlannedPoint[] =>
  points.filter(({ isSimulated, divisor }) => isSimulated && divisor === undefined)

/** The jobs to simulate, by their index in the plan. The paper's own formula is no system, so it is not simulated. */
export function overlayJobs(plan: Plan): Map<number, Job> {
  const points = plan.curves
    .filter(({ curve }) => curve.role !== 'printed')
    .flatMap((curve) => simulatedPoints(curve.points))
  return new Map(points.map(({ job }) => [job, plan.jobs[job]!]))
}

export function describeTooRare(packets: number, { packetsNeeded }: Pick<TooRare, 'packetsNeeded'>): string {
  return `too rare to see in ${formatNumber(packets)} packets${packetsNeeded ? `; about ${formatNumber(packetsNeeded)} packets are needed` : ''}`
}

function dotsOf(
  points: PlannedPoint[],
  results: Map<number, SimulationResult>,
  rare: (number | undefined)[],
): Line['dots'] {
  const dots: NonNullable<Line['dots']> = { x: [], mean: [], low: [], high: [] }
  for (const { job, output, at, x } of simulatedPoints(points)) {
    const { estimates, outputs } = results.get(job) ?? {}
    if (!estimates || !outputs!.includes(output)) continue
    const series = estimates.series[output]
    if (x === undefined && series) return series
    const i = series ? indexOfX(series.x, at!) : -1
    const interval =
      i >= 0
        ? { mean: series!.mean[i]!, low: series!.low[i]!, high: series!.high[i]! }
        : estimates.metrics[output]
    if (!interval) rare.push(estimates.tooRare[output]?.packetsNeeded)
    else
      for (const [key, value] of Object.entries({ x: x!, ...interval }))
        dots[key as keyof typeof dots].push(value)
  }
  return dots
}

/** The chart with simulated points on each curve that has them, and a note on those that could not be seen. */
export function withDots(
  chart: ChartData,
  plan: Plan,
  results: Map<number, SimulationResult>,
): { chart: ChartData; note?: string } {
  const rare: (number | undefined)[] = []
  const lines = chart.lines.map((line, i): Line => {
    const planned = plan.curves[i]
    return planned && line.role !== 'printed'
      ? { ...line, dots: dotsOf(planned.points, results, rare) }
      : line
  })
  const all = [...results.values()]
  const packets = Math.max(0, ...all.map((result) => result.packets))
  const needs = rare.filter((needed) => needed !== undefined)
  const hasDots = lines.some(({ dots }) => dots?.x.length)
  const hasUnseenTail = lines.some(
    ({ dots, x }) =>
      plan.plot.x.kind === 'series' && chart.x.discrete && dots?.x.length && dots.x.length < x.length,
  )

  let note = all.find((result) => result.refused)?.refused
  if (rare.length > 0) {
    const words = describeTooRare(packets, {
      packetsNeeded: needs.length > 0 ? Math.min(...needs) : undefined,
    })
    note = hasDots
      ? `Points with no dot are ${words}${needs.length > 1 ? ' or more' : ''}.`
      : `This is ${words}.`
  } else if (hasUnseenTail) note = `Points with no dot are ${describeTooRare(packets, {})}.`
  else if (
    !note &&
    all.length > 0 &&
    !plan.curves.some(({ points }) =>
      points.some(({ job, output }) => results.get(job)?.outputs.includes(output)),
    )
  ) {
    note = 'The simulation does not estimate these outputs.'
  }
  return { chart: { ...chart, lines }, note }
}
