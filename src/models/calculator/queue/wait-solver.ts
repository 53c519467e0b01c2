/**
 * The tail of the wait of an accepted packet. Times are in mean service times, until `waitTailSeries`.
 *
 *   here         symbol
 *   accepted[k]  the fraction of the accepted packets that find k present
 *   servers      c
 */
import { dot, integers, tailSums, tidy } from '../../../core/arrays'
import { poisson } from '../../../core/distributions/count'
import { bisect } from '../../../core/roots'
import { SMALLEST_CONDITION } from '../../../core/underflow'
import { tabulate } from '../../../schema/lazy-result'
import type { Series } from '../../../schema/output-values'
import type { Queue } from './params'

export type WaitTail = (time: number) => number

export const ONLY_SIMULATED =
  'The distribution of the wait is exact only for exponential service, and for fixed service with a limited buffer. A simulation can estimate it here.'

/** The automatic times go on until this fraction of the packets that wait are still waiting. */
const TAIL_SHOWN = 1e-6
const MOST_STEPS = 100

/** A packet that finds k ≥ c present waits for k − c + 1 departures, which come at the rate c. */
export function exponentialWaitTail(accepted: Float64Array, servers: number): WaitTail {
  const needsMore = tailSums(accepted).subarray(servers)
  // With a larger mean, the probability of so few departures underflows.
  const largestMean = 2 * needsMore.length + 2000
  return (time) => (servers * time > largestMean ? 0 : dot(poisson(servers * time).pmf, needsMore))
}

/**
 * A packet that finds k present, one of which has been served for a time u, waits k − u.
 *
 * @param acceptedBefore the fraction of the accepted packets that find this level, and u below this time
 */
export function fixedWaitTail(
  accepted: Float64Array,
  acceptedBefore: (level: number, served: number) => number,
): WaitTail {
  const atLeast = tailSums(accepted)
  return (exact) => {
    // Rounding must not leave a sliver of the last service at the longest wait.
    const time = Math.abs(exact - Math.round(exact)) < 1e-15 * exact ? Math.round(exact) : exact
    const level = Math.floor(time) + 1
    return level < accepted.length ? (atLeast[level + 1] ?? 0) + acceptedBefore(level, level - time) : 0
  }
}

/** Round times in seconds, from 0 to where the tail no longer matters. */
function automaticTimes(tail: WaitTail, { serviceRate, servers }: Queue): number[] {
  const floor = Math.max(TAIL_SHOWN * tail(0), SMALLEST_CONDITION)
  const isPast = (time: number): boolean => tail(time) <= floor
  let high = 1 / servers
  while (!isPast(high)) high *= 2
  const end = (isPast(0) ? 1 : bisect(isPast, 0, high, 8)) / serviceRate
  const power = 10 ** Math.floor(Math.log10(end / MOST_STEPS))
  const step =
    [1, 2, 5, 10].map((digit) => digit * power).find((size) => size * MOST_STEPS >= end) ?? 10 * power
  return integers(0, Math.ceil(tidy(end / step))).map((i) => tidy(i * step))
}

export function waitTailSeries(tail: WaitTail, p: Queue): Series {
  return tabulate(p.at ?? automaticTimes(tail, p), (seconds) => Math.min(1, tail(seconds * p.serviceRate)))
}
