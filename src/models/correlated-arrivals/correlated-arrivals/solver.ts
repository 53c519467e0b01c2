/**
 * Takine, Suda and Hasegawa (1992). This file gives the occupancy and the wait, and joins the other outputs.
 *
 *   capacity            N       the most packets present
 *   distribution.at(k)  x_k     Eq. 7: k packets are present, by the source's state
 *   occupancy           x_k e
 *   stateDistribution   π       the source's stationary distribution
 *   utilization         ρ′
 *   wait                W
 */
import { integers, scaled } from '../../../core/arrays'
import { lazy } from '../../../core/memo'
import { seriesFrom, type LazyResult } from '../../../schema/lazy-result'
import { busyOutputs } from './busy-solver'
import { departureOutputs, departuresOf } from './departure-solver'
import { idleOutputs } from './idle-solver'
import { lossOutputs } from './loss-solver'
import type { CorrelatedOutputs } from './outputs'
import { stateNumbers, type CorrelatedArrivals } from './params'
import { Queue } from './queue-solver'
import { arrivalOutputs, arrivalsOf } from './source-solver'

export function solver(p: CorrelatedArrivals, sharedSweep?: string): LazyResult<CorrelatedOutputs> {
  const arrivals = arrivalsOf(p.source)
  const queue = new Queue(arrivals, p.capacity, sharedSweep && p.source)
  const distribution = queue.solve()
  const states = stateNumbers(p.source)
  const occupancy = lazy(() => distribution.marginal())
  // Eq. 22, summed over the levels k ≥ 1.
  const { empty, busy: utilization, waiting } = distribution.totals
  const departures = departuresOf(queue, distribution)

  return {
    ...arrivalOutputs(arrivals, p.horizon),
    ...lossOutputs(queue, distribution, states, p.horizon),
    ...departureOutputs(queue, departures, p),
    ...idleOutputs(departures, p.horizon),
    ...busyOutputs(queue, departures, p.horizon),
    statePmf: () => ({ x: [...states], y: Array.from(arrivals.stateDistribution) }),
    utilization: () => utilization,
    emptyProbability: () => empty,
    meanOccupancy: () => utilization + waiting,
    occupancyPmf: () => seriesFrom(0, occupancy()),
    meanWait: () => waiting / utilization,
    // Eq. 94
    waitPmf: () => seriesFrom(0, scaled(occupancy().subarray(1), 1 / utilization)),
    occupancyStatePmf() {
      const levels = integers(0, p.capacity)
      return { x: levels, y: [...states], z: levels.map((level) => Array.from(distribution.at(level))) }
    },
  }
}
