import type { Happening } from './simulator'

type Fate = Extract<Happening, { type: 'packet' }>['fate']

/** Turns what a simulator does into happenings for the animation. */
export class Narrator {
  private level = 0
  private isLossy = false
  private sourceLabel = ''
  private packets = 0

  /** @param variant which of the scene's variants is shown */
  constructor(
    readonly tell: (happening: Happening) => void,
    readonly variant = 0,
  ) {}

  /** The path runs straight from its last corner to this one. */
  lineTo(time: number, level: number): void {
    this.level = level
    this.tell({ type: 'level', time, level })
  }

  /** The system now holds so many packets, or packets of these streams. */
  holds(time: number, packets: number | readonly number[]): void {
    const streams = typeof packets === 'number' ? [] : [...packets]
    this.tell({ type: 'queue', time, count: typeof packets === 'number' ? packets : packets.length, streams })
  }

  /** `holds`, for a sample path that is the number of packets and so moves in steps. */
  occupancy(time: number, packets: number | readonly number[]): void {
    this.lineTo(time, this.level)
    this.lineTo(time, typeof packets === 'number' ? packets : packets.length)
    this.holds(time, packets)
  }

  /** Returns the packet's index, for `pushOut`. */
  packet(time: number, fate: Fate, stream = 0): number {
    this.tell({ type: 'packet', time, index: this.packets, stream, fate })
    return this.packets++
  }

  /** A batch whose first packets are kept and whose last are lost. */
  batch(time: number, kept: number, lost: number): void {
    for (let i = 0; i < kept + lost; i++) this.packet(time, i < kept ? 'kept' : 'lost')
  }

  pushOut(time: number, index: number): void {
    this.tell({ type: 'packet', time, index, stream: 0, fate: 'lost' })
  }

  period(time: number, isLossy: boolean): void {
    if (isLossy !== this.isLossy) this.tell({ type: 'period', time, isLossy })
    this.isLossy = isLossy
  }

  source(time: number, label: string, intensity: number): void {
    if (label !== this.sourceLabel) this.tell({ type: 'source', time, label, intensity })
    this.sourceLabel = label
  }
}
