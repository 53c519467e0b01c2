import { integers, meanIndex, scaled, sum } from '../../../core/arrays'
import { lazy } from '../../../core/memo'
import { seriesFrom, type LazyResult } from '../../../schema/lazy-result'
import { departureOutputs } from './departure-solver'
import { lossOutputs } from './loss-solver'
import { stateNumbers, type CorrelatedArrivals } from './params'
import { Queue } from './queue-solver'
import { arrivalOutputs, arrivalsOf } from './source-solver'

export function solver(p: CorrelatedArrivals): LazyResult {
  const arrivals = arrivalsOf(p.source)
  const queue = new Queue(arrivals, p.capacity)
  const distribution = queue.solve()
  const states = stateNumbers(p.source)
  const occupancy = lazy(() => distribution.marginal())
  const utilization = lazy(() => sum(occupancy(), 1))
  // Eq. 94
  const waitPmf = (): Float64Array => scaled(occupancy().subarray(1), 1 / utilization())

  return {
    ...arrivalOutputs(arrivals, p.horizon),
    ...lossOutputs(queue, distribution, states, p.horizon),
    ...departureOutputs(p, queue, distribution, utilization),
    statePmf: () => ({ x: [...states], y: Array.from(arrivals.stateDistribution) }),
    utilization,
    emptyProbability: () => occupancy()[0]!,
    meanOccupancy: () => meanIndex(occupancy()),
    occupancyPmf: () => seriesFrom(0, occupancy()),
    meanWait: () => meanIndex(waitPmf()),
    waitPmf: () => seriesFrom(0, waitPmf()),
    occupancyStatePmf() {
      const levels = integers(0, p.capacity)
      return { x: levels, y: [...states], z: levels.map((level) => Array.from(distribution.at(level))) }
    },
  }
}
