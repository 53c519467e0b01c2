import { integers, sum } from '../../core/arrays'
import { queueMemory } from '../../core/simulation/batch-means'
import type { EventRecorder } from '../../core/simulation/event-recorder'
import type { Random } from '../../core/simulation/random'
import { share, type Counter, type Histogram, type Statistic, type Tally } from '../../core/simulation/tally'
import type { Simulation, SimulationContext } from '../../schema/simulator'
import { activeShare, amongItsOwn, isModulated, totalRate, type Stream, type Streams } from './params'

/** One source, followed on its own: the simulators lump nothing. */
export class Source {
  isInState2: boolean

  constructor(
    readonly stream: Stream,
    readonly index: number,
    random: Random,
  ) {
    this.isInState2 = random.chance(activeShare(stream))
  }

  get sendRate(): number {
    return this.isInState2 ? this.stream.arrivalRate2 : this.stream.arrivalRate1
  }

  /** 0 where a switch could change nothing. */
  get switchRate(): number {
    if (!isModulated(this.stream)) return 0
    return this.isInState2 ? this.stream.switchRate21 : this.stream.switchRate12
  }
}

export function sourcesOf(p: Streams, random: Random): Source[] {
  return p.streams.flatMap((stream, index) =>
    integers(1, stream.count).map(() => new Source(stream, index, random)),
  )
}

export function showSources(recorder: EventRecorder, time: number, sources: Source[]): void {
  const bursty = sources.filter(({ stream }) => isModulated(stream))
  if (bursty.length === 0) return
  const active = bursty.filter(
    ({ stream, sendRate }) => sendRate === Math.max(stream.arrivalRate1, stream.arrivalRate2),
  ).length
  if (bursty.length > 1) return recorder.source(time, `${active} busy`, active / bursty.length)
  const state = active ? 'busy' : 'quiet'
  recorder.source(time, `stream ${bursty[0]!.index + 1} ${state}`, active, state)
}

/** What is counted of one shared buffer. */
export class StreamLog {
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
    for (const log of [this.streams[0]!, this.streams[stream + 1]!]) {
      log.offered.add()
      log.found.add(found)
      if (isLost) log.lost.add()
    }
  }

  loss(stream: number): Statistic {
    return share(this.streams[stream]!.lost, this.streams[stream]!.offered)
  }
}

export interface SharedBuffer {
  step(): number
  log: StreamLog
  /** Events or draws per unit of time. */
  pace: number
}

function memoryOf(p: Streams): number {
  const cycles = p.streams
    .filter(isModulated)
    .map(({ switchRate12: up, switchRate21: down, count }) => (1 / up + 1 / down) / count + 1 / (up + down))
  const packets = totalRate(p) * Math.max(0, ...cycles)
  return packets + queueMemory(totalRate(p) / p.serviceRate, 2 + packets, p.capacity)
}

/** Runs the mix and, unwatched beside it, each stream among copies of itself, packet for packet. */
export function mixtureSimulation(
  p: Streams,
  context: SimulationContext,
  build: (p: Streams, context: SimulationContext) => SharedBuffer,
): Simulation {
  const mix = build(p, context)
  const systems =
    p.streams.length === 1 || context.recorder ? [] : p.streams.map((stream) => amongItsOwn(p, stream))
  const alone = systems.map((system) => ({ ...build(system, context), lead: 0 }))
  const { log } = mix
  const x = integers(1, p.streams.length)
  const selfLoss = (stream: number): Statistic => alone[stream - 1]?.log.loss(0) ?? log.loss(stream)
  const penalty = (stream: number): Statistic => {
    const mixed = log.loss(stream)
    const own = selfLoss(stream)
    return {
      value: (t) => mixed.value(t) / own.value(t),
      events: (t) => Math.min(mixed.events(t), own.events(t)),
      domain: 'positive',
    }
  }

  return {
    step() {
      const packets = mix.step()
      for (const other of alone) for (other.lead -= packets; other.lead < 0;) other.lead += other.step()
      return packets
    },
    statistics: {
      lossProbability: log.loss(0),
      utilization: share(log.busy, log.time),
      meanOccupancy: log.occupancy.mean(),
      occupancyPmf: log.occupancy.pmf(),
      lossByStream: { x, points: x.map((stream) => log.loss(stream)) },
      selfLossByStream: { x, points: x.map(selfLoss) },
      penaltyRatioByStream: { x, points: x.map(penalty) },
      ...Object.fromEntries(
        log.streams.map(({ found }, stream) => [`arrivalOccupancyPmf${stream || ''}`, found.pmf()]),
      ),
    },
    memory: Math.max(...[p, ...systems].map(memoryOf)),
    effort: mix.pace / totalRate(p) + sum(alone.map(({ pace }, i) => pace / totalRate(systems[i]!))),
  }
}
