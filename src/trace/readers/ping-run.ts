import { LOST } from '../flow'
import { SEQUENCE_SPACE, unwrap, type FlowBuilder } from './flow-builder'
import type { Reading } from './reading'

/** No reply is overtaken by this many later ones, so a longer step back is really a step forward. */
const MOST_OVERTAKING = 1000

export interface Totals {
  sent: number
  received: number
  /** The first number, by the wording of the summary. */
  first?: number
  seconds?: number
}

/** One invocation of ping on Linux, macOS, BSD or BusyBox. */
export class PingRun {
  /** Whether the address in the header has answered. A broadcast address never does. */
  hasOwnReply = false
  wasInterrupted = false
  private readonly hasHeader: boolean
  /** The numbers that would fit reply lines whose own is unreadable. */
  private readonly guesses = new Set<number>()
  private repeats = 0
  private isWrapGuessed = false
  /** The first and the latest reply that had a time stamp. */
  private earliest?: { number: number; time: number }
  private latest = { number: NaN, time: NaN }

  /** @param time when it began */
  constructor(
    private readonly reading: Reading,
    readonly flow: FlowBuilder,
    public address?: string,
    private readonly first?: number,
    public time = NaN,
  ) {
    this.hasHeader = first !== undefined
    flow.begin(first)
  }

  /** Whether there is nothing but its header. */
  get isBare(): boolean {
    return this.hasHeader && this.flow.sent === 0
  }

  /** Whether this number can only be from a new invocation, whose header is missing. */
  isRestart(number: number, time: number): boolean {
    if (number > 3) return false
    const { flow } = this
    const place = this.place(number, time)
    if (place > flow.highest) return this.isGuess(number, place, this.hasHeader ? time : NaN)
    return place <= 3 && (flow.highest - place > 20 || (!this.hasHeader && flow.isAnswered(place)))
  }

  answer(number: number, delay: number, time: number, isMarked: boolean): void {
    let place = this.place(number, time)
    // A duplicate would be marked, or would at least come soon.
    if (!isMarked && this.flow.isAnswered(place) && this.flow.highest - place > 20) place += SEQUENCE_SPACE
    this.isWrapGuessed ||= this.isGuess(number, place, time)
    if (!isMarked && this.flow.isAnswered(place)) this.repeats++
    this.flow.answer(place, delay, time)
    if (Number.isNaN(time) || place <= this.latest.number) return
    this.latest = { number: place, time }
    this.earliest ??= this.latest
  }

  /** A line says that this number has no answer, which a later line may still give. */
  miss(number: number): void {
    this.flow.send(this.place(number, NaN))
  }

  brokenReply(): void {
    if (this.guesses.size < 1000)
      this.guesses.add(this.flow.sent > 0 ? this.flow.highest + 1 : (this.first ?? 1))
  }

  close(totals?: Totals): void {
    const { flow, reading } = this
    if (totals) this.applyTotals(totals)
    if (flow.sent === 0) return
    if (this.earliest?.number !== flow.first) flow.send(flow.first, this.time)
    if (!this.hasHeader) flow.note('There is no header line, so losses at the very start may not be seen.')
    if (!totals)
      flow.note(
        'There is no summary, so the trace stops at the highest number seen; losses after it are not seen.',
      )
    if (this.wasInterrupted && flow.fates.get(flow.length - 1) === LOST)
      flow.note(
        'Ping was interrupted, so the last packet may not be lost: its reply may still have been on the way.',
      )
    if (this.repeats > Math.max(2, flow.received / 4))
      reading.ask(
        'trustLines',
        'Many numbers are answered twice by the same host, but are not marked as duplicates. The file seems to mix two pings to one host, which cannot be told apart.',
      )
    if (this.isWrapGuessed && !totals && !this.hasHeader)
      reading.ask(
        'trustLines',
        'The sequence numbers jump far back. That is either a very long outage or the start of another ping, and the file has no header, summary or time stamps to tell which.',
      )
    flow.begin()
  }

  /** The packets that the clock says were sent since the latest reply; NaN if it cannot say. */
  private due(time: number): number {
    const { earliest, latest } = this
    return earliest
      ? ((time - latest.time) * (latest.number - earliest.number)) / (latest.time - earliest.time)
      : NaN
  }

  private isGuess(number: number, place: number, time: number): boolean {
    const step = place - this.flow.highest
    return place > number && step > SEQUENCE_SPACE / 2 && !(this.due(time) > step / 2)
  }

  /** The number with its wraps put back. After a long outage only the clock can count them. */
  private place(number: number, time: number): number {
    const highest = this.flow.highest
    if (Number.isNaN(highest) || number >= SEQUENCE_SPACE) return number
    const ahead = unwrap(number, highest + SEQUENCE_SPACE / 2 - MOST_OVERTAKING)
    const due = this.due(time)
    // Numbers that go on in order after a long time show a pause, such as a computer's sleep.
    const isPause = ahead > highest && ahead - highest <= 10
    const byClock = due > SEQUENCE_SPACE / 2 && !isPause ? unwrap(number, this.latest.number + due) : ahead
    const isOnTime = Math.abs((byClock - this.latest.number) / due - 1) < 0.25
    return Math.max(number, isOnTime ? byClock : ahead)
  }

  private applyTotals({ sent, received, first, seconds }: Totals): void {
    const { flow, reading } = this
    if (flow.sent === 0 && received > 0 && sent > 1)
      return reading.ask(
        'trustLines',
        `The ping that ends on line ${reading.line + 1} has only totals, and no line for each packet.`,
        reading.line,
      )
    if (sent === 0) return
    const base = this.first ?? (flow.first === 0 ? 0 : (first ?? 1))
    if (flow.sent === 0 && received === 1) flow.answer(base)
    // Without a header, more replies in the summary than in the lines mean that the start was cut off.
    if (!this.hasHeader && received > flow.received + this.guesses.size)
      return this.closeExcerpt(base, sent, received)
    flow.send(base)
    this.restoreWraps(sent)
    if (flow.sent < sent) flow.send(flow.first + sent - 1)

    const repairs = [...this.guesses].filter((number) => number <= flow.highest && !flow.isAnswered(number))
    if (repairs.length > 0 && received === flow.received + repairs.length) {
      const { reordered } = flow
      for (const number of repairs) flow.answer(number)
      flow.reordered = reordered
      flow.note(
        'The lines and the summary disagree, because some reply lines have no readable number. They are counted as replies, which makes the two agree.',
      )
    }
    reading.checkTotals(flow, sent, received)
    // Some versions of ping print only the last three digits of the time.
    if (seconds !== undefined && seconds >= 1) flow.interval = seconds / (sent - 1)
  }

  /** If the summary counts whole wraps more than the lines, an outage has hidden them. */
  private restoreWraps(sent: number): void {
    const { flow } = this
    const hidden = sent - flow.sent - ((sent - flow.sent) % SEQUENCE_SPACE)
    if (hidden <= 0 || sent - flow.sent - hidden > MOST_OVERTAKING) return
    let longest = { end: 0, length: 0 }
    for (let i = flow.start, length = 0; i < flow.length; i++) {
      length = flow.fates.get(i) === LOST ? length + 1 : 0
      if (length > longest.length) longest = { end: i, length }
    }
    if (longest.length === 0) return
    flow.insertLosses(longest.end, hidden)
    flow.note(
      'An outage was longer than the 65,536 sequence numbers. It is taken to be the longest gap; time stamps from ping -D would make this certain.',
    )
  }

  private closeExcerpt(base: number, sent: number, received: number): void {
    const { flow, reading } = this
    const room = sent - received - (flow.sent - flow.received)
    const after = (base + sent - 1 - flow.highest) % SEQUENCE_SPACE
    if (room < 0 || after < 0) return reading.checkTotals(flow, sent, received)
    if (after <= room) flow.send(flow.highest + after)
    flow.note(
      `The file is an excerpt: the summary covers ${sent} packets, and only those with lines are analysed.`,
    )
  }
}
