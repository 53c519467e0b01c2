import { sum } from '../arrays'
import { exp, ln } from './portable-math'
import type { Statistic, Totals } from './tally'

export interface Interval {
  mean: number
  low: number
  high: number
}

/** Too little was seen for an interval. A run `shortfall` times as long should do, if that can be told. */
export interface Shortage {
  seen: number
  shortfall?: number
}

export const BATCHES = 32

/** Losses come in clusters, so evidence is counted in batches with an event, not in events. */
const BATCHES_WITH_EVENTS = 12
/** At this many independent clusters, enough batches hold one nine times in ten. */
export const CLUSTERS_NEEDED = 20

/** The 97.5% point of Student's t for the mean of so many groups. */
const STUDENT_T: Record<number, number> = { 8: 2.3646, 16: 2.1314, 32: 2.0395 }

/** Skewed estimates are near normal on these scales, and their intervals then stay inside their domain. */
const SCALES: Record<Statistic['domain'], { to(x: number): number; from(y: number): number }> = {
  probability: { to: (p) => ln(p / (1 - p)), from: (y) => 1 / (1 + exp(-y)) },
  positive: { to: ln, from: exp },
  real: { to: (x) => x, from: (y) => y },
}

/** Joins neighbouring batches into `count` groups. */
export function regroup(batches: Totals[], count: number): Totals[] {
  const groups = Array.from({ length: count }, () => new Float64Array(batches[0]!.length))
  batches.forEach((batch, b) => {
    const group = groups[Math.floor((b * count) / batches.length)]!
    for (let i = 0; i < batch.length; i++) group[i]! += batch[i]!
  })
  return groups
}

/**
 * 95% intervals from `BATCHES` consecutive batches of one run, by the jackknife. Batches are joined until each
 * group is ten times the system's memory; a run under 24 times that memory gives no interval at all.
 *
 * @param memories the length of the run over the time in which the system forgets its state
 */
export function estimator(
  batches: Totals[],
  memories: number,
): (statistic: Statistic) => Interval | Shortage {
  const count = [32, 16].find((groups) => memories >= 10 * groups) ?? 8
  const groups = regroup(batches, count)
  const totals = regroup(groups, 1)[0]!
  const allBut = groups.map((left) =>
    regroup(
      groups.filter((group) => group !== left),
      1,
    ),
  )

  return ({ value, events, domain }) => {
    const seen = Math.round(events(totals))
    const withEvents = batches.filter((batch) => events(batch) > 0).length
    // A probability near 1 rests on the rare cases in which the event fails.
    const withFailures =
      domain === 'probability' ? batches.filter((batch) => value(batch) < 1 - 1e-12).length : BATCHES
    const evidence = Math.min(withEvents, withFailures)
    if (evidence === 0) return { seen }
    const clusters = -BATCHES * ln(1 - evidence / BATCHES)
    if (evidence < BATCHES_WITH_EVENTS || memories < 3 * count) {
      return { seen, shortfall: Math.max(CLUSTERS_NEEDED / clusters, (4 * count) / memories) }
    }

    const { to, from } = SCALES[domain]
    const mean = value(totals)
    const replicates = allBut.map(([rest]) => to(value(rest!)))
    const centre = sum(replicates) / count
    const squares = sum(replicates.map((replicate) => (replicate - centre) * (replicate - centre)))
    const margin = STUDENT_T[count]! * Math.sqrt((squares * (count - 1)) / count)
    // No spread beyond rounding means that no variation was seen, which is not the same as certainty.
    if (!(margin > 1e-10 && margin < Infinity)) return { seen }
    return { mean, low: from(to(mean) - margin), high: from(to(mean) + margin) }
  }
}

/**
 * Roughly how many packets a queue takes to forget its state, from its diffusion approximation.
 *
 * @param variability the squared coefficients of variation of arrivals and service, added (2 for M/M/1)
 */
export function queueMemory(load: number, variability = 2, capacity = Infinity): number {
  const spread = Math.max(variability, 0.1)
  const byDrift = (2 * spread * load * Math.max(1, load)) / ((1 - load) * (1 - load))
  const byDiffusion = (capacity * capacity * Math.max(1, load)) / (4 * Math.min(spread, 2))
  const filling = load > 1 ? (capacity * load) / (load - 1) / 5 : 0
  return 1 + Math.min(Math.max(byDrift, filling), byDiffusion)
}
