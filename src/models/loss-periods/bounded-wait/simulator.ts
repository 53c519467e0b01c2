import { indexOfLeast } from '../../../core/arrays'
import { scvOf } from '../../../core/distributions/shapes'
import { queueMemory } from '../../../core/simulation/batch-means'
import { timeSampler } from '../../../core/simulation/samplers'
import type { Simulation, SimulationContext } from '../../../schema/simulator'
import { WaitingLine } from '../simulated-line'
import { LossTallies } from '../simulation-tallies'
import type { BoundedWait, model } from './model'

export function simulator(p: BoundedWait, context: SimulationContext): Simulation<typeof model.outputs> {
  const { random, recorder, start: state } = context
  const drawGap = timeSampler(p.arrivals, 1 / (p.load * p.servers * p.serviceRate), random)
  const tallies = new LossTallies(context, p.horizon)
  const line = recorder && new WaitingLine(recorder)
  const freeAt = new Float64Array(p.servers)
  if (state) {
    // Service has no memory, so the servers that are still busy when the first is free need a new service time.
    const busy = state.level > 0 ? p.servers : Math.min(state.streams.length, p.servers)
    for (let i = 0; i < busy; i++)
      freeAt[i] = state.level + (i === 0 && state.level > 0 ? 0 : random.exponential(1 / p.serviceRate))
    line?.resume(state, [...freeAt])
    tallies.period(0, Math.min(...freeAt) > p.deadline)
  }
  let next = indexOfLeast(freeAt)
  let now = 0

  function step(): number {
    now += drawGap()
    const start = Math.max(now, freeAt[next]!)
    const isLost = start - now > p.deadline
    if (tallies.periods.isOn && !isLost) {
      line?.runTo(freeAt[next]! - p.deadline, freeAt[next]!)
      tallies.period(freeAt[next]! - p.deadline, false)
    }
    line?.runTo(now, freeAt[next]!)
    tallies.packet(now, isLost)
    if (isLost) return 1
    const departure = (freeAt[next] = start + random.exponential(1 / p.serviceRate))
    next = indexOfLeast(freeAt)
    line?.join(departure, freeAt[next]!)
    tallies.period(now, freeAt[next]! - now > p.deadline)
    return 1
  }

  const places = p.servers * (1 + p.serviceRate * p.deadline)
  return {
    step,
    statistics: { ...tallies.statistics(), lossPeriodPacketsPmf: tallies.periods.onPackets.pmf() },
    memory: p.servers * p.load + queueMemory(p.load, 1 + scvOf(p.arrivals), places),
  }
}
