import type { SimulationEvent } from '../../core/simulation/event-recorder'
import type { RecordedStep } from '../../engine/recorded-simulation'

type Of<T extends SimulationEvent['type']> = SimulationEvent & { type: T }

/** A packet, with the time at which it is lost, if it is: a pushed-out packet is lost later than it arrives. */
export type Packet = Of<'packet'> & { lostAt?: number }

const LISTS = {
  level: 'levels',
  queue: 'queues',
  period: 'periods',
  source: 'sources',
  crossSource: 'crossSources',
  block: 'blocks',
} as const

/** The part of a run around the present moment. What has scrolled out of view is forgotten. */
export class Timeline {
  now = 0
  /** The run is known up to here. */
  end = 0
  readonly levels: Of<'level'>[] = [{ type: 'level', time: 0, level: 0 }]
  readonly queues: Of<'queue'>[] = []
  readonly packets: Packet[] = []
  readonly periods: Of<'period'>[] = []
  readonly sources: Of<'source'>[] = []
  readonly crossSources: Of<'crossSource'>[] = []
  readonly blocks: Of<'block'>[] = []
  private readonly steps: (Omit<RecordedStep, 'events'> & { time: number })[] = []

  add({ events, ...tallies }: RecordedStep): void {
    for (const event of events) {
      this.end = Math.max(this.end, event.time)
      if (event.type === 'packet') this.addPacket(event)
      else (this[LISTS[event.type]] as SimulationEvent[]).push(event)
    }
    this.steps.push({
      ...tallies,
      time: events.findLast(({ type }) => type === 'packet')?.time ?? this.end,
    })
  }

  /** Keeps the last event of each kind before `time`, since it still holds then. */
  forgetBefore(time: number): void {
    for (const list of [
      this.levels,
      this.queues,
      this.packets,
      this.periods,
      this.sources,
      this.crossSources,
      this.blocks,
      this.steps,
    ]) {
      list.splice(
        0,
        list.findLastIndex((event) => event.time < time),
      )
    }
  }

  latest<T extends { time: number }>(list: T[]): T | undefined {
    return list.findLast(({ time }) => time <= this.now)
  }

  get tallies(): Omit<RecordedStep, 'events'> | undefined {
    return this.latest(this.steps)
  }

  get level(): number {
    const i = this.levels.findLastIndex(({ time }) => time <= this.now)
    const from = this.levels[i]
    const to = this.levels[i + 1]
    if (!from || !to) return from?.level ?? 0
    return from.level + ((to.level - from.level) * (this.now - from.time)) / (to.time - from.time)
  }

  get nextArrival(): number | undefined {
    return this.packets.find(({ time }) => time > this.now)?.time
  }

  get nextLoss(): number | undefined {
    const times = this.packets.flatMap(({ lostAt }) => (lostAt! > this.now ? lostAt! : []))
    return times.length > 0 ? times.reduce((a, b) => Math.min(a, b)) : undefined
  }

  private addPacket(packet: Of<'packet'>): void {
    const lostAt = packet.fate === 'lost' ? packet.time : undefined
    if (packet.index > (this.packets.at(-1)?.index ?? -1)) this.packets.push({ ...packet, lostAt })
    else Object.assign(this.packets.findLast(({ index }) => index === packet.index) ?? {}, { lostAt })
  }
}
