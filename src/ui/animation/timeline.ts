import type { QueuedPacket, QueueState, SimulationEvent } from '../../core/simulation/event-recorder'
import type { RecordedStep } from '../../engine/recorded-simulation'
import type { AnimationSpec } from '../../schema/animation'

type Of<T extends SimulationEvent['type']> = SimulationEvent & { type: T }

/** A packet, with the time at which it is lost, if it is: one that is pushed out or overflows is lost later than it arrives. */
export type Packet = Of<'packet'> & { lostAt?: number }

export type Counted = Omit<RecordedStep, 'events'>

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
  private readonly steps: (Counted & { time: number })[] = []
  /** The guides that hold from each change of the parameters on. */
  readonly changes: { time: number; guides: AnimationSpec['guides'] }[] = []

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
    for (const list of this.lists)
      list.splice(
        0,
        list.findLastIndex((event) => event.time < time),
      )
  }

  /**
   * Drops what was to come and what was counted, and returns the state from which a run with other parameters goes
   * on; none if nothing has happened yet. A slot or a burst that has begun is finished first.
   */
  changeTo({ guides, isSlotted, buffer }: AnimationSpec): QueueState | undefined {
    const { now, levels, packets, sources } = this
    const isSending = buffer === 'fluid' && this.latest(sources)?.intensity
    const burstEnd = isSending ? sources.find((source) => source.time > now)?.time : undefined
    const time = now === 0 ? 0 : isSlotted ? Math.floor(now) + 1 : (burstEnd ?? now)
    const isPast = (at: number): boolean => at < time || (at === time && !isSlotted && time > 0)
    const level = isSlotted ? undefined : this.levelAt(time)
    for (const list of this.lists) list.length = list.findLastIndex((event) => isPast(event.time)) + 1
    for (const packet of packets) if (!isPast(packet.lostAt ?? 0)) packet.lostAt = undefined
    levels.push({ type: 'level', time, level: level ?? levels.at(-1)?.level ?? 0 })
    this.steps.length = 0
    this.changes.push({ time, guides })
    this.end = time
    if (time === 0) return undefined

    const source = sources.findLast(({ label }) => label)
    // The new run may have no source to show.
    for (const list of [sources, this.crossSources] as Of<'source' | 'crossSource'>[][])
      if (list.length > 0) list.push({ ...list[0]!, time, label: '', shortLabel: '', intensity: 0 })
    const { count = 0, streams = [] } = this.queues.at(-1) ?? {}
    return {
      time,
      nextIndex: (packets.at(-1)?.index ?? -1) + 1,
      level: levels.at(-1)!.level,
      streams: Array.from({ length: count }, (_, i) => streams[i] ?? 0),
      line: this.lineAt(time),
      source,
    }
  }

  /** The packets in a queue with a deadline, oldest first. */
  lineAt(time: number): QueuedPacket[] {
    const { line, count = 0 } = this.latest(this.queues, time) ?? {}
    return line?.packets.slice(Math.max(0, line.end - count), line.end) ?? []
  }

  latest<T extends { time: number }>(list: T[], at = this.now): T | undefined {
    return list.findLast(({ time }) => time <= at)
  }

  get tallies(): Counted | undefined {
    return this.latest(this.steps)
  }

  get level(): number {
    return this.levelAt(this.now)
  }

  get nextArrival(): number | undefined {
    return this.packets.find(({ time }) => time > this.now)?.time
  }

  get nextLoss(): number | undefined {
    const times = this.packets.flatMap(({ lostAt }) => (lostAt! > this.now ? lostAt! : []))
    return times.length > 0 ? times.reduce((a, b) => Math.min(a, b)) : undefined
  }

  private get lists(): { time: number }[][] {
    return [...Object.values(LISTS).map((name) => this[name]), this.packets, this.steps, this.changes]
  }

  private levelAt(at: number): number {
    const i = this.levels.findLastIndex(({ time }) => time <= at)
    const from = this.levels[i]
    const to = this.levels[i + 1]
    if (!from || !to) return from?.level ?? 0
    return from.level + ((to.level - from.level) * (at - from.time)) / (to.time - from.time)
  }

  private addPacket(packet: Of<'packet'>): void {
    const lostAt = packet.fate === 'lost' ? packet.time : undefined
    if (packet.index > (this.packets.at(-1)?.index ?? -1)) this.packets.push({ ...packet, lostAt })
    else Object.assign(this.packets.findLast(({ index }) => index === packet.index) ?? {}, { lostAt })
  }
}
