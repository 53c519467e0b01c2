import { ARRIVED, LOST } from '../flow'
import { withoutStamp } from '../input/clock'
import { numberOf } from '../input/quantities'
import { LOSS, NOT_UNDERSTOOD, OTHER, REPLY, type Meaning } from '../meaning'
import type { FlowBuilder } from './flow-builder'
import { Stamps, type LogReader } from './log-lines'
import { noPackets, type Format, type Reading } from './reading'

const HOST = String.raw`^(\S+)(?: +\(\S+\))?`
const TIMES = new RegExp(String.raw`${HOST} +: +([-\d][-\d., \t]*)$`)
const PROGRESS = new RegExp(
  String.raw`${HOST} +: (duplicate for )?\[(\d+)\], (?:\d+ bytes, ([\d.,]+) ms|timed out)(?: \(.* (\d+)% loss)?`,
)
const TOTALS = new RegExp(String.raw`${HOST} +: xmt/rcv/%\w+ = (\d+)/(\d+)`)
const SINGLE = new RegExp(String.raw`${HOST} is (alive|unreachable)(?: \(([\d.]+) ms\))?$`)
/** Errors from routers, which "timed out" follows, and the statistics of -s. */
const NEITHER =
  /^ICMP |error while sending|^[\d.]+ (?:targets|alive|unreachable|unknown|timeouts|ICMP|other|ms \(|sec \()/

/** The closing line of `fping -C` holds every packet. A plain `>` misses it and keeps only the progress lines. */
class FpingReader implements LogReader {
  /** The line of times that is being read, which may come in parts. */
  private row: { flow: FlowBuilder; next: number } | undefined
  private hasTotals = false

  constructor(
    private readonly reading: Reading,
    private readonly stamps: Stamps,
  ) {}

  read(text: string): Meaning {
    this.endRow()
    const times = TIMES.exec(text)
    if (times) {
      this.row = { flow: this.reading.flow(times[1]), next: 0 }
      this.readRest(times[2]!)
      return /\d/.test(times[2]!) ? REPLY : LOSS
    }
    const progress = PROGRESS.exec(text)
    if (progress) return this.readProgress(progress)
    const totals = TOTALS.exec(text)
    if (totals) return this.readTotals(this.reading.flow(totals[1]), Number(totals[2]), Number(totals[3]))
    const single = SINGLE.exec(text)
    if (single) return this.addSingle(this.reading.flow(single[1]), single[2] === 'alive', Number(single[3]))
    return NEITHER.test(text) ? OTHER : NOT_UNDERSTOOD
  }

  readRest(part: string): void {
    const { row, reading } = this
    if (!row) return
    const { flow } = row
    for (const word of part.match(/\S+/g) ?? []) {
      const delay = numberOf(word)
      if (word !== '-' && !(delay >= 0)) {
        reading.ask(
          'trustLines',
          `Line ${reading.line + 1} holds “${word.slice(0, 20)}”, which is neither a time nor a dash.`,
          reading.line,
        )
        continue
      }
      const time = row.next === 0 && flow.sent === 0 ? this.stamps.take() : NaN
      if (word === '-') flow.send(row.next, time)
      else if (!flow.isAnswered(row.next)) flow.answer(row.next, delay, time)
      row.next++
    }
  }

  finish(): void {
    this.endRow()
    const { flows, packets, notes } = this.reading
    if (packets === 0 && this.hasTotals)
      noPackets('This output of fping has only totals. Use -C in place of -c.')
    for (const flow of flows)
      if (flow.sent > 1)
        flow.note('Only progress lines were found, so losses at the very end may not be seen.')
    notes.push(
      'fping drops a reply that takes longer than its timeout -t, which is the period -p unless you set it.',
    )
  }

  private endRow(): void {
    this.row?.flow.begin()
    this.row = undefined
  }

  private readProgress([, host, isDuplicate, index, delayText, percent]: RegExpExecArray): Meaning {
    const flow = this.reading.flow(host)
    const number = Number(index)
    const delay = numberOf(delayText ?? '')
    const time = this.stamps.take(delay)
    if (isDuplicate) {
      flow.duplicates++
      return REPLY
    }
    // A timeout is printed late, so a low number restarts the count only if it was printed before.
    const isRepeat = flow.isAnswered(number) || (number === 0 && flow.highest === 0)
    if (isRepeat || (number === 0 && flow.highest > 20)) flow.begin()
    // Old versions print nothing for a loss. The running loss tells lost first packets from an excerpt.
    if (flow.sent === 0 && number > 0) {
      if (delayText && Math.abs(Number(percent) - (100 * number) / (number + 1)) < 1) flow.begin(0)
      else flow.note(`The lines begin at number ${number}, so they are read as an excerpt.`)
    }
    if (delayText) flow.answer(number, delay, time)
    else flow.send(number, number === 0 ? time : NaN)
    return delayText ? REPLY : LOSS
  }

  private readTotals(flow: FlowBuilder, sent: number, received: number): Meaning {
    this.hasTotals = true
    if (flow.sent === 0 && sent === 1) return this.addSingle(flow, received === 1, NaN)
    if (flow.first === 0 || flow.sent === 0) {
      if (flow.sent > 0 && flow.sent < sent) flow.send(sent - 1)
      this.reading.checkTotals(flow, sent, Math.min(sent, received))
    }
    flow.begin()
    return OTHER
  }

  private addSingle(flow: FlowBuilder, hasArrived: boolean, delay: number): Meaning {
    flow.begin()
    flow.add(hasArrived ? ARRIVED : LOST, delay, this.stamps.take(delay))
    flow.begin()
    return hasArrived ? REPLY : LOSS
  }
}

export const fping: Format = {
  name: 'fping -C',
  evidence: (sample) =>
    sample
      .map((line) => withoutStamp(line))
      .filter(
        (text) =>
          /^(?:-|\d+[.,]\d+|\d+ +[-\d])/.test(TIMES.exec(text)?.[2] ?? '') ||
          [PROGRESS, TOTALS, SINGLE].some((pattern) => pattern.test(text)),
      ).length,
  open(reading) {
    const stamps = new Stamps(reading)
    return stamps.around(new FpingReader(reading, stamps), Infinity)
  },
}
