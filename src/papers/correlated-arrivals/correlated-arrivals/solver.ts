import { integers, meanIndex, scaled, sum } from '../../../core/arrays'
import { lazy } from '../../../core/memo'
import { seriesFrom, type Solution } from '../../../description/outputs'
import { lossSolution } from './loss-solver'
import { outputSolution } from './output-solver'
import { stateNumbers, type CorrelatedArrivals } from './params'
import { Queue } from './queue-solver'
import { arrivalSolution, arrivalsOf } from './source-solver'

export function solver(p: CorrelatedArrivals): Solution {
  const arrivals = arrivalsOf(p.source)
  const queue = new Queue(arrivals, p.capacity)
  const law = queue.solve()
  const states = stateNumbers(p.source)
  const occupancy = lazy(() => law.marginal())
  const utilization = lazy(() => sum(occupancy(), 1))
  // Eq. 94
  const waitPmf = (): Float64Array => scaled(occupancy().subarray(1), 1 / utilization())

  return {
    ...arrivalSolution(arrivals, p.horizon),
    ...lossSolution(queue, law, states, p.horizon),
    ...outputSolution(p, queue, law, utilization),
    statePmf: () => ({ x: [...states], y: Array.from(arrivals.stateLaw) }),
    utilization,
    emptyProbability: () => occupancy()[0]!,
    meanOccupancy: () => meanIndex(occupancy()),
    occupancyPmf: () => seriesFrom(0, occupancy()),
    meanWait: () => meanIndex(waitPmf()),
    waitPmf: () => seriesFrom(0, waitPmf()),
    occupancyStatePmf() {
      const levels = integers(0, p.capacity)
      return { x: levels, y: [...states], z: levels.map((level) => Array.from(law.at(level))) }
    },
  }
}
