import { indexOfLeast } from '../../../core/arrays'
import { scvOf } from '../../../core/distributions/shapes'
import { queueMemory } from '../../../core/simulation/batch-means'
import { timeSampler } from '../../../core/simulation/samplers'
import type { Simulation, SimulationContext } from '../../../schema/simulator'
import { LossTallies } from '../simulation-tallies'
import type { model, OverflowContinuous } from './model'

export function simulator(
  p: OverflowContinuous,
  context: SimulationContext,
): Simulation<typeof model.outputs> {
  const { random, tally, recorder, start } = context
  const { capacity, servers } = p
  const drawGap = timeSampler(p.arrivals, 1 / (p.load * servers * p.serviceRate), random)
  const drawService = timeSampler(p.service, 1 / p.serviceRate, random)
  const tallies = new LossTallies(context, p.horizon)
  const found = tally.counts(0, capacity)
  // When each server finishes its packet; never, if it has none.
  const doneAt = new Float64Array(servers).fill(Infinity)
  // In an array, since a non-integer held by a closure would be allocated again at each step.
  const clock = new Float64Array(1)
  let present = Math.min(start?.streams.length ?? 0, capacity)
  if (start) {
    for (let server = 0; server < Math.min(present, servers); server++) doneAt[server] = drawService()
    tallies.period(0, present === capacity)
    recorder?.occupancy(0, present)
  }

  function step(): number {
    const now = (clock[0]! += drawGap())
    for (let server = indexOfLeast(doneAt); doneAt[server]! <= now; server = indexOfLeast(doneAt)) {
      const time = doneAt[server]!
      if (present-- === capacity) tallies.period(time, false)
      doneAt[server] = present >= servers ? time + drawService() : Infinity
      recorder?.occupancy(time, present)
    }
    found.add(present)
    tallies.packet(now, present === capacity)
    if (present < capacity) {
      if (present < servers) doneAt[servers === 1 ? 0 : doneAt.indexOf(Infinity)] = now + drawService()
      if (++present === capacity) tallies.period(now, true)
    }
    recorder?.occupancy(now, present)
    return 1
  }

  return {
    step,
    statistics: {
      ...tallies.statistics(),
      lossPeriodPacketsPmf: tallies.periods.onPackets.pmf(),
      occupancyPmf: found.pmf(),
      successRunPmf: tallies.losses.missRuns.pmf(),
    },
    memory: servers * p.load + queueMemory(p.load, 1 + scvOf(p.arrivals), capacity),
  }
}
