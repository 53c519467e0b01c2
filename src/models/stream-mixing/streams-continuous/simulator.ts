import { indexOfLeast, sum } from '../../../core/arrays'
import type { Simulation, SimulationContext } from '../../../schema/simulator'
import { SimulatedBuffer } from '../../shared/simulated-buffer'
import type { StreamOutputs } from '../outputs'
import { isModulated, state2Fraction, totalRate, type Streams } from '../params'
import {
  BufferCounts,
  recordSources,
  sourcesOf,
  streamsSimulation,
  type SharedBuffer,
  type Source,
} from '../simulated-streams'

function sharedBuffer(p: Streams, context: SimulationContext): SharedBuffer {
  const { random, tally, recorder } = context
  const sources = sourcesOf(p, context)
  const buffer = new SimulatedBuffer(p.capacity, 1 / p.serviceRate, context)
  const counts = new BufferCounts(p, tally)
  const nextEvent = (source: Source): number => random.exponential(1 / (source.sendRate + source.switchRate))
  const eventAt = Float64Array.from(sources, nextEvent)
  let now = 0
  if (recorder) recordSources(recorder, 0, sources)

  function runTo(time: number): void {
    while (now < time) {
      const until = Math.min(time, buffer.nextDeparture)
      counts.stay(buffer.packets.length, until - now, buffer.packets.length > 0)
      buffer.serveUntil((now = until))
    }
  }

  function step(): number {
    const next = indexOfLeast(eventAt)
    const source = sources[next]!
    runTo(eventAt[next]!)
    const switches =
      source.switchRate > 0 && random.chance(source.switchRate / (source.sendRate + source.switchRate))
    if (switches) source.isInState2 = !source.isInState2
    eventAt[next] = now + nextEvent(source)
    if (recorder) recordSources(recorder, now, sources)
    if (switches) return 0

    const found = buffer.packets.length
    const isKept =
      (source.stream.priority === 'high' || found < p.threshold) && buffer.offer(now, source.index)
    counts.packet(source.index, found, !isKept)
    recorder?.packet(now, isKept ? 'kept' : 'lost', source.index)
    return 1
  }

  const switchesPerTime = sum(
    p.streams
      .filter(isModulated)
      .map((stream) => 2 * stream.count * state2Fraction(stream) * stream.switchRate21),
  )
  return { step, counts, costPerTime: (totalRate(p) + switchesPerTime) * (1 + sources.length / 20) }
}

export const simulator = (p: Streams, context: SimulationContext): Simulation<StreamOutputs> =>
  streamsSimulation(p, context, sharedBuffer)
