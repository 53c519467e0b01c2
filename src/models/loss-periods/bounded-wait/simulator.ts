import { indexOfLeast } from '../../../core/arrays'
import { scvOf } from '../../../core/distributions/shapes'
import { queueMemory } from '../../../core/simulation/batch-means'
import { timeSampler } from '../../../core/simulation/samplers'
import type { Simulation, SimulationContext } from '../../../schema/simulator'
import { WaitingLine } from '../simulated-line'
import { LossLog } from '../simulation-tallies'
import type { BoundedWait } from './model'

export function simulator(p: BoundedWait, context: SimulationContext): Simulation {
  const { random, recorder } = context
  const drawGap = timeSampler(p.arrivals, 1 / (p.load * p.servers * p.serviceRate), random)
  const log = new LossLog(context, p.horizon)
  const line = recorder && new WaitingLine(recorder)
  const freeAt = new Float64Array(p.servers)
  let next = 0
  let now = 0

  function step(): number {
    now += drawGap()
    const start = Math.max(now, freeAt[next]!)
    const isLost = start - now > p.deadline
    if (log.periods.isOn && !isLost) {
      line?.runTo(freeAt[next]! - p.deadline, freeAt[next]!)
      log.period(freeAt[next]! - p.deadline, false)
    }
    line?.runTo(now, freeAt[next]!)
    log.packet(now, isLost)
    if (isLost) return 1
    const departure = (freeAt[next] = start + random.exponential(1 / p.serviceRate))
    next = indexOfLeast(freeAt)
    line?.join(departure, freeAt[next]!)
    log.period(now, freeAt[next]! - now > p.deadline)
    return 1
  }

  const places = p.servers * (1 + p.serviceRate * p.deadline)
  return {
    step,
    statistics: log.statistics(),
    memory: p.servers * p.load + queueMemory(p.load, 1 + scvOf(p.arrivals), places),
  }
}
