import type { Simulation, SimulationContext } from '../../../schema/simulator'
import type { StreamOutputs } from '../outputs'
import { hasTieRule, type Streams } from '../params'
import {
  BufferCounts,
  recordSources,
  sourcesOf,
  streamsSimulation,
  type SharedBuffer,
} from '../simulated-streams'

function sharedBuffer(p: Streams, context: SimulationContext): SharedBuffer {
  const { random, tally, recorder, start } = context
  const sources = sourcesOf(p, context)
  const counts = new BufferCounts(p, tally)
  const queue = start?.streams.slice(Number(random.chance(p.serviceRate)), p.capacity) ?? []
  let slot = 0

  function arrive(stream: number, found: number, isLost: boolean): void {
    counts.packet(stream, found, isLost)
    recorder?.packet(slot, isLost ? 'lost' : 'kept', stream)
    if (!isLost) queue.push(stream)
  }

  function step(): number {
    const found = queue.length
    const eligible: number[] = []
    let sent = 0
    for (const source of sources) {
      if (!random.chance(source.sendRate)) continue
      sent++
      if (source.stream.priority === 'high' || found < p.threshold) eligible.push(source.index)
      else arrive(source.index, found, true)
    }
    const isTie = eligible.length === 2 && found === p.capacity - 1 && hasTieRule(p)
    while (eligible.length > 0) {
      // The packets take the free places in random order.
      const next =
        isTie && eligible.length === 2
          ? Number(random.chance(p.tieLossProbability!))
          : random.below(eligible.length)
      arrive(eligible.splice(next, 1)[0]!, found, queue.length === p.capacity)
    }
    counts.stay(found, 1, queue.length > 0)
    if (recorder) {
      recordSources(recorder, slot, sources)
      recorder.occupancy(slot, queue)
      recorder.period(slot, found + sent > queue.length)
    }
    if (queue.length > 0 && random.chance(p.serviceRate)) queue.shift()
    for (const source of sources)
      if (source.switchRate > 0 && random.chance(source.switchRate)) source.isInState2 = !source.isInState2
    slot++
    return sent
  }

  return { step, counts, costPerTime: 1 + sources.length / 4 }
}

export const simulator = (p: Streams, context: SimulationContext): Simulation<StreamOutputs> =>
  streamsSimulation(p, context, sharedBuffer)
