import { formatDuration, formatNumber, superscript } from '../core/format'
import type { Job } from '../engine/jobs'
import type { SimulationResult } from '../engine/simulation-run-set'
import { indexOfX } from '../schema/output-values'
import type { SeriesOutput } from '../schema/outputs'
import { outputOf, pointsOf, type ChartData, type Line, type Point } from './chart-data'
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

export const describeTooRare = (packets: number): string =>
  `too rare to see in ${formatNumber(packets)} packets`

/** Losses come in clusters, so an interval needs about so many of a rare event. */
const EVENTS_NEEDED = 100
/** About what a simulator gets through, on one core. */
const PACKETS_PER_SECOND = 1e7

/** A point with no dot: its exact value, and roughly the run that would show it, if that can be told. */
interface Unseen {
  value?: number
  packets?: number
}

/**
 * The rarest point of a series that has no dot.
 *
 * @param isOfEveryPacket each packet gives an observation; otherwise only a run or a period does
 */
function unseenTail(
  points: Point[],
  { estimates, packets }: SimulationResult,
  output: string,
  isOfEveryPacket: boolean,
): Unseen[] {
  const seen = estimates!.series[output]?.x ?? []
  const needed = estimates!.tooRare[output]?.packetsNeeded
  const [dotted, unseen] = [true, false].map((hasDot) =>
    points.filter(({ x }) => indexOfX(seen, x) >= 0 === hasDot).map(({ y }) => y),
  ) as [number[], number[]]
  if (unseen.length === 0) return seen.length === 0 ? [{ packets: needed }] : []
  const value = Math.min(...unseen)
  // A point needs as many more packets than the last dot as it is less likely.
  const atCertainty = dotted.length > 0 ? packets * Math.min(...dotted) : (needed ?? 0) * Math.max(...unseen)
  return [{ value, packets: (isOfEveryPacket ? EVENTS_NEEDED : Math.max(atCertainty, 1)) / value }]
}

function describeUnseen(unseen: Unseen[], packets: number, hasDots: boolean): string {
  const opening = `${hasDots ? 'Points with no dot are' : 'This is'} ${describeTooRare(packets)}.`
  const known = unseen.filter((one) => one.packets! > packets && one.packets! < Infinity)
  if (known.length === 0) return opening
  const rarest = known.reduce((a, b) => (b.packets! > a.packets! ? b : a))
  const power = Math.ceil(Math.log10(rarest.packets!) - 0.5)
  const subject = rarest.value === undefined ? 'The rarest' : `The rarest, ${formatNumber(rarest.value, 1)},`
  const seconds = 10 ** power / PACKETS_PER_SECOND
  const time = seconds > 60 ? `, or ${formatDuration(seconds)} at 10⁷ packets a second` : ''
  const size = 10 ** power > packets ? `about 10${superscript(power)}` : 'a few times as many'
  return `${opening} ${subject} needs ${size} packets${time}.`
}

function dotsOf(
  plan: Plan,
  { curve, points }: Plan['curves'][number],
  line: Line,
  results: Map<number, SimulationResult>,
  unseen: Unseen[],
): Line['dots'] {
  const dots: NonNullable<Line['dots']> = { x: [], mean: [], low: [], high: [] }
  for (const { job, output, at, x } of simulatedPoints(points)) {
    const result = results.get(job)
    if (!result?.estimates || !result.outputs.includes(output)) continue
    const { estimates } = result
    const series = estimates.series[output]
    const { isProbability, log, isPmf, complete } = outputOf(plan, curve, output) as SeriesOutput
    // Only a rare event is seen as seldom as its value says.
    const isRareEvent = isProbability && log
    if (x === undefined) {
      const inView = pointsOf(line).filter(({ y }) => y > (plan.plot.floor ?? 0))
      const isOfEveryPacket = !isPmf || complete === true || output === 'blockLossPmf'
      if (isRareEvent) unseen.push(...unseenTail(inView, result, output, isOfEveryPacket))
      else if (!series) unseen.push({ packets: estimates.tooRare[output]?.packetsNeeded })
      return series ?? dots
    }
    const i = series ? indexOfX(series.x, at!) : -1
    const interval =
      i >= 0
        ? { mean: series!.mean[i]!, low: series!.low[i]!, high: series!.high[i]! }
        : estimates.metrics[output]
    const value = (isRareEvent && line.y[line.x.indexOf(x)]) || undefined
    const needed = estimates.tooRare[output]?.packetsNeeded
    if (!interval)
      unseen.push({ value, packets: value ? Math.max(needed ?? 0, EVENTS_NEEDED / value) : needed })
    else
      for (const [key, value] of Object.entries({ x, ...interval }))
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
  const unseen: Unseen[] = []
  const lines = chart.lines.map((line, i): Line => {
    const planned = plan.curves[i]
    return planned && line.role !== 'printed'
      ? { ...line, dots: dotsOf(plan, planned, line, results, unseen) }
      : line
  })
  const all = [...results.values()]
  const packets = Math.max(0, ...all.map((result) => result.packets))
  const hasDots = lines.some(({ dots }) => dots?.x.length)
  let note = all.find((result) => result.refused)?.refused
  if (unseen.length > 0) note = describeUnseen(unseen, packets, hasDots)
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
