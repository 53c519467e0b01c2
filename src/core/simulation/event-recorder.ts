/** A packet in a queue with a deadline. Its work is how much longer it makes the wait of those behind it. */
export interface QueuedPacket {
  work: number
  isLate: boolean
}

/** An animated queue at one moment, from which a run with other parameters can go on. */
export interface QueueState {
  /** In slotted time this is the end of a slot, and the packet that leaves then is still present. */
  time: number
  nextIndex: number
  level: number
  /** The stream of each packet present, oldest first. */
  streams: number[]
  /** The same packets, where there is a deadline. */
  line: QueuedPacket[]
  source?: { label: string; intensity: number }
}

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
      /** Where there is a deadline, the packets present end at `end`. Events share the list, so none has to copy it. */
      line?: { packets: QueuedPacket[]; end: number }
    }
  | {
      /** A packet or burst arrives. One that is pushed out or overflows later is recorded again, as lost, under the same index. */
      type: 'packet'
      index: number
      stream: number
      fate: 'kept' | 'lost' | 'refused'
      /** Its row of the interleaver, if it belongs to a block of a fixed size. */
      row?: number
      /** Its fate if losses were independent, where that is asked for. */
      isLostIndependently?: boolean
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
  private line: QueuedPacket[] | undefined

  /**
   * @param variant which of the animation's variants is shown
   * @param start where an earlier run stopped; the simulator's clock starts at 0 all the same
   */
  constructor(
    private readonly onEvent: (event: SimulationEvent) => void,
    readonly variant = 0,
    private readonly start?: QueueState,
  ) {
    if (!start) return
    this.level = start.level
    this.packets = start.nextIndex
    if (start.line.length > 0) this.line = [...start.line]
    this.record({ type: 'period', time: 0, isLossy: false })
  }

  record(event: SimulationEvent): void {
    const offset = this.start?.time ?? 0
    event.time += offset
    if (event.type === 'block' && event.start !== undefined) event.start += offset
    this.onEvent(event)
  }

  /** A packet joins the end of a queue with a deadline. */
  join(packet: QueuedPacket): void {
    ;(this.line ??= []).push(packet)
  }

  /** The path runs straight from its last corner to this one. */
  lineTo(time: number, level: number): void {
    this.level = level
    this.record({ type: 'level', time, level })
  }

  /** The system now holds so many packets, or packets of these streams. */
  holds(time: number, packets: number | readonly number[]): void {
    const streams = typeof packets === 'number' ? [] : [...packets]
    const count = typeof packets === 'number' ? packets : packets.length
    if (this.line && this.line.length > 2 * count + 100) this.line = this.line.slice(-count - 1)
    const line = this.line && { packets: this.line, end: this.line.length }
    this.record({ type: 'queue', time, count, streams, line })
  }

  /** `holds`, for a sample path that is the number of packets and so moves in steps. */
  occupancy(time: number, packets: number | readonly number[]): void {
    this.lineTo(time, this.level)
    this.lineTo(time, typeof packets === 'number' ? packets : packets.length)
    this.holds(time, packets)
  }

  /** Returns the packet's index, for `loseLater`. */
  packet(time: number, fate: Fate, stream = 0, row?: number): number {
    this.record({ type: 'packet', time, index: this.packets, stream, fate, row })
    return this.packets++
  }

  /** A batch whose first packets are kept and whose last are lost. */
  batch(time: number, kept: number, lost: number): void {
    for (let i = 0; i < kept + lost; i++) this.packet(time, i < kept ? 'kept' : 'lost')
  }

  loseLater(time: number, index: number): void {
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
