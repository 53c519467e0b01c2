/** What happens in a simulation, in order of time. */
export type SimulationEvent = { time: number } & (
  | {
      /** A corner of the sample path; the path is straight between corners. */
      type: 'level'
      level: number
    }
  | {
      /** The packets present and, where there are several streams, the stream of each, oldest first. */
      type: 'queue'
      count: number
      streams: number[]
    }
  | {
      /** A packet or burst arrives. A packet pushed out later is recorded again, as lost, under the same index. */
      type: 'packet'
      index: number
      stream: number
      fate: 'kept' | 'lost' | 'refused'
      /** Its row of the interleaver, if it belongs to a block of a fixed size. */
      row?: number
    }
  | { type: 'period'; isLossy: boolean }
  | {
      /** The state of the source, or of that of the cross traffic, with how hard it sends there, from 0 to 1. */
      type: 'source' | 'crossSource'
      label: string
      /** For where the label does not fit. */
      shortLabel: string
      intensity: number
    }
  | {
      /** A block ends. One of a fixed size has a row of the interleaver, and the time of its first packet. */
      type: 'block'
      size: number
      lost: number
      failed: boolean
      row?: number
      start?: number
    }
)

type Fate = Extract<SimulationEvent, { type: 'packet' }>['fate']

/** Turns what a simulator does into events for the animation. */
export class EventRecorder {
  private level = 0
  private isLossy = false
  private sourceLabel = ''
  private packets = 0

  /** @param variant which of the animation's variants is shown */
  constructor(
    readonly record: (event: SimulationEvent) => void,
    readonly variant = 0,
  ) {}

  /** The path runs straight from its last corner to this one. */
  lineTo(time: number, level: number): void {
    this.level = level
    this.record({ type: 'level', time, level })
  }

  /** The system now holds so many packets, or packets of these streams. */
  holds(time: number, packets: number | readonly number[]): void {
    const streams = typeof packets === 'number' ? [] : [...packets]
    this.record({
      type: 'queue',
      time,
      count: typeof packets === 'number' ? packets : packets.length,
      streams,
    })
  }

  /** `holds`, for a sample path that is the number of packets and so moves in steps. */
  occupancy(time: number, packets: number | readonly number[]): void {
    this.lineTo(time, this.level)
    this.lineTo(time, typeof packets === 'number' ? packets : packets.length)
    this.holds(time, packets)
  }

  /** Returns the packet's index, for `pushOut`. */
  packet(time: number, fate: Fate, stream = 0, row?: number): number {
    this.record({ type: 'packet', time, index: this.packets, stream, fate, row })
    return this.packets++
  }

  /** A batch whose first packets are kept and whose last are lost. */
  batch(time: number, kept: number, lost: number): void {
    for (let i = 0; i < kept + lost; i++) this.packet(time, i < kept ? 'kept' : 'lost')
  }

  pushOut(time: number, index: number): void {
    this.record({ type: 'packet', time, index, stream: 0, fate: 'lost' })
  }

  period(time: number, isLossy: boolean): void {
    if (isLossy !== this.isLossy) this.record({ type: 'period', time, isLossy })
    this.isLossy = isLossy
  }

  source(time: number, label: string, intensity: number, shortLabel = label): void {
    if (label !== this.sourceLabel) this.record({ type: 'source', time, label, shortLabel, intensity })
    this.sourceLabel = label
  }
}
