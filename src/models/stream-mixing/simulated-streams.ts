import { integers, recordOf, sum } from '../../core/arrays'
import { queueMemory } from '../../core/simulation/batch-means'
import type { EventRecorder } from '../../core/simulation/event-recorder'
import type { Random } from '../../core/simulation/random'
import { share, type Counter, type Histogram, type Statistic, type Tally } from '../../core/simulation/tally'
import type { Simulation, SimulationContext } from '../../schema/simulator'
import { STREAM_OCCUPANCY_KEYS, streamOf, type StreamOutputs } from './outputs'
import { isModulated, selfLossSystem, state2Fraction, totalRate, type Stream, type Streams } from './params'

/** One source. Unlike the solvers, the simulators follow each source separately. */
export class Source {
  isInState2: boolean

  constructor(
    readonly stream: Stream,
    readonly index: number,
    random: Random,
  ) {
    this.isInState2 = random.chance(state2Fraction(stream))
  }

  get sendRate(): number {
    return this.isInState2 ? this.stream.arrivalRate2 : this.stream.arrivalRate1
  }

  /** It is in the state with the higher rate. */
  get isBusy(): boolean {
    return this.sendRate === Math.max(this.stream.arrivalRate1, this.stream.arrivalRate2)
  }

  /** 0 where a switch could change nothing. */
  get switchRate(): number {
    if (!isModulated(this.stream)) return 0
    return this.isInState2 ? this.stream.switchRate21 : this.stream.switchRate12
  }
}

export function sourcesOf(p: Streams, { random, start }: SimulationContext): Source[] {
  const sources = p.streams.flatMap((stream, index) =>
    integers(1, stream.count).map(() => new Source(stream, index, random)),
  )
  if (!start?.source) return sources
  // The state tells only how many were busy, so those that have just been drawn as busy come first.
  const bursty = sources
    .filter(({ stream }) => isModulated(stream))
    .sort((a, b) => Number(b.isBusy) - Number(a.isBusy))
  const busy = Math.round(start.source.intensity * bursty.length)
  for (const [i, source] of bursty.entries())
    if (source.isBusy !== i < busy) source.isInState2 = !source.isInState2
  return sources
}

export function recordSources(recorder: EventRecorder, time: number, sources: Source[]): void {
  const bursty = sources.filter(({ stream }) => isModulated(stream))
  if (bursty.length === 0) return
  const active = bursty.filter(({ isBusy }) => isBusy).length
  if (bursty.length > 1) return recorder.source(time, `${active} busy`, active / bursty.length)
  const state = active ? 'busy' : 'quiet'
  recorder.source(time, `stream ${bursty[0]!.index + 1} ${state}`, active, state)
}

/** What is counted of one shared buffer. */
export class BufferCounts {
  readonly occupancy: Histogram
  readonly busy: Counter
  readonly time: Counter
  /** Entry 0 is for all streams together, entry i for stream i. */
  readonly streams: { offered: Counter; lost: Counter; found: Histogram }[]

  constructor(p: Streams, tally: Tally) {
    this.occupancy = tally.counts(0, p.capacity)
    this.busy = tally.counter()
    this.time = tally.counter()
    this.streams = integers(0, p.streams.length).map(() => ({
      offered: tally.counter(),
      lost: tally.counter(),
      found: tally.counts(0, p.capacity),
    }))
  }

  stay(present: number, duration: number, isBusy: boolean): void {
    this.occupancy.add(present, duration)
    this.time.add(duration)
    if (isBusy) this.busy.add(duration)
  }

  packet(stream: number, found: number, isLost: boolean): void {
    for (const counts of [this.streams[0]!, this.streams[stream + 1]!]) {
      counts.offered.add()
      counts.found.add(found)
      if (isLost) counts.lost.add()
    }
  }

  loss(stream: number): Statistic {
    return share(this.streams[stream]!.lost, this.streams[stream]!.offered)
  }
}

export interface SharedBuffer {
  step(): number
  counts: BufferCounts
  /** Roughly how many events or random draws a unit of time costs. */
  costPerTime: number
}

function memoryOf(p: Streams): number {
  const cycles = p.streams
    .filter(isModulated)
    .map(({ switchRate12: up, switchRate21: down, count }) => (1 / up + 1 / down) / count + 1 / (up + down))
  const packets = totalRate(p) * Math.max(0, ...cycles)
  return packets + queueMemory(totalRate(p) / p.serviceRate, 2 + packets, p.capacity)
}

/** Runs the scenario and, for the self-losses, each stream among copies of itself, for as many packets. */
export function streamsSimulation(
  p: Streams,
  context: SimulationContext,
  bufferOf: (p: Streams, context: SimulationContext) => SharedBuffer,
): Simulation<StreamOutputs> {
  const buffer = bufferOf(p, context)
  const selfLossSystems =
    p.streams.length === 1 || context.recorder ? [] : p.streams.map((stream) => selfLossSystem(p, stream))
  const selfLossBuffers = selfLossSystems.map((system) => ({ ...bufferOf(system, context), packetsAhead: 0 }))
  const { counts } = buffer
  const x = integers(1, p.streams.length)
  const selfLoss = (stream: number): Statistic =>
    selfLossBuffers[stream - 1]?.counts.loss(0) ?? counts.loss(stream)
  const penaltyRatio = (stream: number): Statistic => {
    const mixed = counts.loss(stream)
    const own = selfLoss(stream)
    return {
      value: (t) => mixed.value(t) / own.value(t),
      events: (t) => Math.min(mixed.events(t), own.events(t)),
      domain: 'positive',
    }
  }

  return {
    step() {
      const packets = buffer.step()
      for (const other of selfLossBuffers) {
        other.packetsAhead -= packets
        while (other.packetsAhead < 0) other.packetsAhead += other.step()
      }
      return packets
    },
    statistics: {
      lossProbability: counts.loss(0),
      utilization: share(counts.busy, counts.time),
      meanOccupancy: counts.occupancy.mean(),
      occupancyPmf: counts.occupancy.pmf(),
      lossByStream: { x, points: x.map((stream) => counts.loss(stream)) },
      selfLossByStream: { x, points: x.map(selfLoss) },
      penaltyRatioByStream: { x, points: x.map(penaltyRatio) },
      arrivalOccupancyPmf: counts.streams[0]!.found.pmf(),
      ...recordOf(STREAM_OCCUPANCY_KEYS.slice(0, p.streams.length), (key) =>
        counts.streams[streamOf(key)]!.found.pmf(),
      ),
    },
    memory: Math.max(...[p, ...selfLossSystems].map(memoryOf)),
    effort:
      buffer.costPerTime / totalRate(p) +
      sum(selfLossBuffers.map(({ costPerTime }, i) => costPerTime / totalRate(selfLossSystems[i]!))),
  }
}
