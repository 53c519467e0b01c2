/**
 * The state just after a departure, and the times between departures (Secs. 5.1 and 5.2).
 *
 *   distribution.at(k)  x_k                 Eq. 7
 *   utilization         ρ′                  Eq. 22
 *   leftBehind          d_k                 Eq. 51
 *   leavesEmpty         d_0 e
 *   leavesBusy          1 − d_0 e           summed over the levels k ≥ 1
 *   gap                 V                   the interdeparture time: 1, or 1 + Q if the system is left empty
 *   idle                Q                   the idle period
 *   afterGap            θ_k^(m)(n_1..n_m)   Eq. 70, from θ^(m−1); θ^(0) is d
 */
import { dot, integers, normalised, sum, timesPowerOf2 } from '../../../core/arrays'
import { addScaled, rowTimes, timesColumn } from '../../../core/linalg/matrix'
import type { StationaryDistribution } from '../../../core/markov/stationary-distribution'
import { lazy } from '../../../core/memo'
import { arrayOf, zeros } from '../../../core/scratch'
import { tabulate, unless, type LazyResult } from '../../../schema/lazy-result'
import { IdlePeriod } from './idle-solver'
import type { CorrelatedOutputs } from './outputs'
import type { CorrelatedArrivals } from './params'
import { Queue, totalProbability, type Levels } from './queue-solver'

type DepartureKey =
  | 'departureOccupancyPmf'
  | 'meanInterdeparture'
  | 'interdepartureCv'
  | 'interdepartureCorrelation'
  | 'interdeparturePmf'
  | 'interdepartureFactorialMoment'
  | 'interdepartureJointPmf'
  | 'patternProbability'

/** The lengths on each axis of a joint distribution. */
export const jointLengths = (horizon: number): number[] => integers(1, Math.min(horizon, 30))

/** What an arbitrary departure leaves behind. */
export interface Departures {
  utilization: number
  leftBehind: () => Levels
  leavesEmpty: () => number
  leavesBusy: () => number
  /** The square root of `leavesEmpty`, also where that underflows. */
  rootOfLeavesEmpty: () => number
  isEverEmpty: () => boolean
  /** Only if the system is ever empty. */
  idle: () => IdlePeriod
}

export function departuresOf(queue: Queue, distribution: StationaryDistribution): Departures {
  const utilization = distribution.totals.busy
  // The sum in Eq. 53, and in Eq. 54 for the top level.
  const leftBehind = lazy(() => {
    const states = zeros(queue.arrivals.states)
    const givenBusy = integers(1, queue.capacity).map((k) => {
      distribution.at(k, 0, states)
      return arrayOf(states.length, (i) => states[i]! / utilization)
    })
    return queue.advance([undefined, ...givenBusy])
  })
  /** x_1 T(1, 0) = ρ′ d_0, divided by 2^scale. */
  const emptying = (scale: number): Float64Array => rowTimes(distribution.at(1, scale), queue.block(1, 0))
  return {
    utilization,
    leftBehind,
    leavesEmpty: lazy(() => sum(emptying(0)) / utilization),
    leavesBusy: lazy(() => totalProbability(leftBehind().slice(1))),
    rootOfLeavesEmpty() {
      const half = Math.round(distribution.scaleOf(1) / 2)
      return timesPowerOf2(Math.sqrt(sum(emptying(2 * half)) / utilization), half)
    },
    isEverEmpty: () => distribution.scaleOf(0) > -Infinity,
    // In the scale of level 1, so that it survives underflow in overload.
    idle: lazy(() => new IdlePeriod(queue.arrivals, normalised(emptying(distribution.scaleOf(1))))),
  }
}

/** From the state just after one departure to that after the next, on the event that it comes `gap` slots later. */
function afterGap(queue: Queue, levels: Levels, gap: number): Levels {
  // Eq. 71, and Eq. 72 for the top level.
  if (gap === 1) return queue.advance([undefined, ...levels.slice(1)])
  // Eq. 73, and Eq. 74 for the top level: gap − 2 slots with no batch, a slot with one, and a slot of service.
  let empty = levels[0]
  for (let slot = 2; empty && slot < gap; slot++) empty = rowTimes(empty, queue.arrivals.exactly(0))
  return afterGap(queue, queue.advance([empty]), 1)
}

/** Levels too high to empty within `gaps` departures all act alike, so a shorter queue can hold them as one. */
function shortened(queue: Queue, levels: Levels, gaps: number): { short: Queue; start: Levels } {
  const short = new Queue(queue.arrivals, Math.min(queue.capacity, gaps + 3))
  const start = integers(0, short.capacity).map(() => new Float64Array(queue.arrivals.states))
  levels.forEach((states, level) => states && addScaled(start[Math.min(level, short.capacity - 1)]!, states))
  return { short, start }
}

/**
 * Cov(V_1, V_2) / d_0 e. Ours: the paper has no formula for its Fig. 10. With h = (I − A_0)⁻¹ e,
 * Cov = d_0 (I − A_0)⁻² T(0, 1) T(1, 0) h − (d_0 h)².
 */
function scaledCovariance(queue: Queue, idle: IdlePeriod, leavesEmpty: number): number {
  // With one place every gap holds an idle slot. Leaving it out of both gaps keeps the two terms from cancelling.
  const skipsSlot = queue.capacity === 1
  const noBatch = queue.arrivals.exactly(0)
  const start = skipsSlot ? rowTimes(idle.start, noBatch) : idle.start
  const h = skipsSlot ? timesColumn(noBatch, idle.meanByState) : idle.meanByState

  const secondIdleMean = timesColumn(queue.block(0, 1), timesColumn(queue.block(1, 0), h))
  const meanProduct = dot(idle.visits(idle.visits(start)), secondIdleMean)
  return meanProduct - leavesEmpty * dot(idle.start, h) ** 2
}

export function departureOutputs(
  queue: Queue,
  { utilization, leftBehind, leavesEmpty, leavesBusy, rootOfLeavesEmpty, isEverEmpty, idle }: Departures,
  { horizon, pattern }: CorrelatedArrivals,
): LazyResult<CorrelatedOutputs, DepartureKey> {
  // Eq. 63
  const meanInterdeparture = (): number => 1 / utilization
  /** Var V / d_0 e = Var Q + (1 − d_0 e) E[Q]². Ours: the variance from the moments of Eq. 64 would cancel. */
  const scaledVariance = (): number => (isEverEmpty() ? idle().variance + leavesBusy() * idle().mean ** 2 : 0)

  return {
    departureOccupancyPmf: () =>
      tabulate(integers(0, queue.capacity - 1), (k) => totalProbability([leftBehind()[k]])),
    meanInterdeparture,
    interdepartureCv: () =>
      isEverEmpty() ? rootOfLeavesEmpty() * Math.sqrt(scaledVariance()) * utilization : 0,
    interdeparturePmf() {
      const idlePmf = isEverEmpty() ? idle().pmf(horizon) : []
      return tabulate(integers(1, horizon), (n) => {
        // Eq. 59
        if (n === 1) return leavesBusy()
        // Eq. 60, as d_0 e · Pr{Q = n − 1}.
        return leavesEmpty() * (idlePmf[n - 2] ?? 0)
      })
    },
    interdepartureFactorialMoment: () =>
      tabulate(integers(1, 4), (m) => {
        if (m === 1) return meanInterdeparture()
        // Eq. 64
        return isEverEmpty() ? leavesEmpty() * idle().shiftedFactorialMoment(m) : 0
      }),
    patternProbability() {
      const { short, start } = shortened(queue, leftBehind(), pattern.length)
      // Eq. 75
      return totalProbability(pattern.reduce((levels, gap) => afterGap(short, levels, gap), start))
    },
    interdepartureJointPmf() {
      const { short, start } = shortened(queue, leftBehind(), 2)
      const gaps = jointLengths(horizon)
      // Eq. 75 with m = 2.
      const z = gaps
        .map((first) => afterGap(short, start, first))
        .map((levels) => gaps.map((second) => totalProbability(afterGap(short, levels, second))))
      return { x: [...gaps], y: [...gaps], z }
    },
    ...unless(() => scaledVariance() === 0 && 'Every interdeparture time is the same.', {
      interdepartureCorrelation: () => scaledCovariance(queue, idle(), leavesEmpty()) / scaledVariance(),
    }),
  }
}
