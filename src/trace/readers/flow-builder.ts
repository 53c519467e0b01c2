import { formatNumber } from '../../core/format'
import { refuse } from '../../scenario/error'
import { ARRIVED, LOST, UNDECIDED, without, type Flow } from '../flow'
import { fillTimes } from './fill-times'
import { GrowingArray, newNumbers } from './growing-array'

export const SEQUENCE_SPACE = 0x10000
/** Larger values can only come from a damaged line. In seconds and in milliseconds. */
const LATEST_TIME = 1e10
const LONGEST_DELAY = 1e9
const MOST_NOTES = 6
/** How many entries may be moved to make room for lower numbers, which keeps reading linear. */
const MOST_MOVES = 5e7

/** Takes a 16-bit sequence number, which goes from 65535 to 0, to the value nearest to `near`. */
export function unwrap(number: number, near: number): number {
  return number >= SEQUENCE_SPACE || Number.isNaN(near)
    ? number
    : number + SEQUENCE_SPACE * Math.round((near - number) / SEQUENCE_SPACE)
}

/** Gathers the packets of one flow. Within a measurement, every number between two that were seen is lost until it is answered. */
export class FlowBuilder {
  readonly fates = new GrowingArray(Uint8Array, LOST)
  length = 0
  duplicates = 0
  reordered = 0
  /** The seconds from one packet to the next, if the file states them. */
  interval = NaN
  /** The present measurement: its first index, its first number, and how many of its packets arrived. */
  start = 0
  first = NaN
  received = 0
  private readonly times = newNumbers()
  private readonly delays = newNumbers()
  private readonly starts = newNumbers()
  private readonly notes = new Set<string>()
  private highestAnswered = -Infinity
  private moves = 0

  /** @param onGrowth told of the packets that are about to be added */
  constructor(
    public name: string,
    private readonly onGrowth: (packets: number) => void,
  ) {}

  get sent(): number {
    return this.length - this.start
  }

  /** NaN before the first packet of a measurement. */
  get highest(): number {
    return this.sent > 0 ? this.first + this.sent - 1 : NaN
  }

  get measurements(): number {
    return this.starts.length
  }

  /** Starts a measurement, whose numbers count from `first` if that is known. */
  begin(first = NaN): void {
    this.start = this.length
    this.first = first
    this.received = 0
    this.highestAnswered = -Infinity
  }

  /** Records that a packet was sent, and gives its index. */
  send(number: number, time = NaN): number {
    if (Number.isNaN(this.first)) this.first = number
    if (number < this.first) {
      this.insertLosses(this.start, this.first - number)
      this.first = number
    }
    const index = this.start + number - this.first
    if (index >= this.length) this.grow(index + 1 - this.length)
    if (Math.abs(time) < LATEST_TIME) this.times.set(index, time)
    return index
  }

  isAnswered(number: number): boolean {
    return number >= this.first && this.fates.get(this.start + number - this.first) === ARRIVED
  }

  answer(number: number, delay = NaN, time = NaN): void {
    if (this.isAnswered(number)) return void this.duplicates++
    const index = this.send(number, time)
    this.fates.set(index, ARRIVED)
    if (delay >= 0 && delay < LONGEST_DELAY) this.delays.set(index, delay)
    this.received++
    if (number < this.highestAnswered) this.reordered++
    else this.highestAnswered = number
  }

  /** The next packet, for files that give no numbers. */
  add(fate: number, delay = NaN, time = NaN): void {
    const number = this.sent > 0 ? this.highest + 1 : this.first || 0
    if (fate === ARRIVED) this.answer(number, delay, time)
    else this.fates.set(this.send(number, time), fate)
  }

  insertLosses(index: number, count: number): void {
    if ((this.moves += this.length - index) > MOST_MOVES)
      refuse('trace', 'The sequence numbers run backwards. Save the lines in the order of sending.')
    this.grow(count)
    for (const column of [this.fates, this.times, this.delays]) column.insert(index, count)
  }

  note(text: string): void {
    if (this.notes.size < MOST_NOTES) this.notes.add(text)
  }

  build(): Flow {
    const { name, length, duplicates, reordered } = this
    const flow = without(
      {
        name,
        fates: this.fates.view(0, length),
        times: this.times.length > 0 ? this.times.view(0, length) : undefined,
        delays: this.delays.length > 0 ? this.delays.view(0, length) : undefined,
        starts: new Uint32Array(this.starts.view()),
        duplicates,
        reordered,
        notes: [...this.notes],
      },
      (fate) => fate === UNDECIDED,
    )
    const count = flow.starts.length
    if (count > 1)
      flow.notes.unshift(`${formatNumber(count)} separate measurements are joined in the order of the file.`)
    // A loop of single pings is one measurement for every later purpose.
    if (count === flow.fates.length) flow.starts = Uint32Array.of(0)
    return { ...flow, times: fillTimes(flow, this.interval) }
  }

  private grow(packets: number): void {
    this.onGrowth(packets)
    if (this.sent === 0) this.starts.push(this.start)
    this.length += packets
  }
}
