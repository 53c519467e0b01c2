import { ARRIVED, LOST, UNDECIDED } from '../flow'
import { LOSS, NOT_UNDERSTOOD, OTHER, PENDING, REPLY, type Meaning } from '../meaning'
import type { FlowBuilder } from './flow-builder'
import { ADDRESS, isAside, isLoneNumber, Stamps, type LogReader } from './log-lines'
import { noPackets, type Format, type Reading } from './reading'
import { Rounds } from './rounds'
import { FAILURE, NO_START, TIMEOUT } from './windows-messages'

/** In any language a reply holds a time: =16ms, <1ms, =6 ms, =37мс. Neither TTL nor any word can be relied on. */
const TIME = /[:：].*?[=<] ?(\d+) ?(?!TTL|bytes)[^\d\s,=(."']{1,8}(?: TTL=\d|[",]*$| +[^\s=]+=\d+$)/
const TOTALS = /= *(\d+)[^=]*= *(\d+)[^=]*= *(\d+)/
/** The closing line of times has three numbers too, but each has a unit. */
const TIMES = /= *\d+ ?[^\s\d,，、(]{1,4}[,，、]/
const SENTENCE = /[.。]$/
/** The question after an interruption, and the routes of `-r`. */
const NO_PACKET = /\(\w\/\w\)\?|->$|^Route:|^[\d.: ]+$/

const delayIn = (text: string): string | undefined => (ADDRESS.test(text) ? TIME.exec(text)?.[1] : undefined)
const isFromRouter = (text: string): boolean =>
  ADDRESS.test(text) && /[:：]/.test(text.replace(ADDRESS, '')) && SENTENCE.test(text)
/** The first line of a measurement and that of its statistics end alike; only the first has a size in it. */
const isHeading = (text: string): boolean => /[:：]$/.test(text) && ADDRESS.test(text)
const hasSize = (text: string): boolean =>
  /(?:^|[\s)])\d+ ?[^\s\d.:]/.test(text.replace(/\S+ \[.*?\]/, ' ').replace(ADDRESS, ' '))

/** Windows prints no sequence numbers, so each packet has a line. A line of unknown wording is a loss only if the summary needs it. */
class WindowsPingReader implements LogReader {
  private readonly rounds: Rounds
  private readonly byAddress = new Map<string, FlowBuilder>()
  private flow: FlowBuilder | undefined
  /** The words before the address in a reply, which a router's answer shares. */
  private replyWords = 'Reply from '
  private isLanguageKnown = false
  private isInStatistics = false
  private hasHeadings = false
  private hasTotals = false
  private measurement = { hasHeading: false, line: 0, pending: 0, errors: 0, example: '' }

  constructor(
    private readonly reading: Reading,
    private readonly stamps: Stamps,
  ) {
    this.rounds = new Rounds(reading)
    reading.needsLossLines = true
  }

  read(text: string): Meaning {
    const delay = delayIn(text)
    if (delay !== undefined) return this.readReply(text, Number(delay))
    const isTimeout = TIMEOUT.test(text)
    this.isLanguageKnown ||= isTimeout
    const isError = text.startsWith(this.replyWords) && isFromRouter(text)
    if (isTimeout || isError || FAILURE.test(text) || this.reading.options.lostValues?.includes(text)) {
      this.add(LOST)
      if (!isTimeout) this.measurement.errors++
      return LOSS
    }
    if (isHeading(text)) return this.readHeading(text)
    const host = NO_START.exec(text)?.[1]
    if (host !== undefined) {
      this.close()
      return this.rounds.fail(this.reading.flow(host), this.stamps.take())
    }
    const totals = TOTALS.exec(text)
    const isTotals =
      totals && !TIMES.test(text) && Number(totals[1]) === Number(totals[2]) + Number(totals[3])
    if (isTotals) this.readTotals(Number(totals[1]), Number(totals[2]), Number(totals[3]))
    if (isLoneNumber(text)) return NOT_UNDERSTOOD
    if (totals || NO_PACKET.test(text) || isAside(text) || (this.isInStatistics && /%|[:：]$/.test(text)))
      return OTHER
    if (this.isInStatistics || !(this.measurement.hasHeading || SENTENCE.test(text))) return NOT_UNDERSTOOD
    this.add(UNDECIDED)
    this.measurement.pending++
    if (ADDRESS.test(text)) this.measurement.errors++
    this.measurement.example ||= text
    return PENDING
  }

  finish(): void {
    this.close()
    this.rounds.finish()
    if (this.reading.hasSinglePings || (!this.hasHeadings && !this.reading.meanings.view().includes(LOSS)))
      this.stamps.checkRounds()
    const [first] = this.reading.flows
    if (first && (first.name === '' || (!this.hasHeadings && this.reading.flows.length === 1)))
      first.name = 'ping'
    if (this.reading.packets === 0 && this.hasTotals)
      noPackets('This output of ping has only totals, and no per-packet information.')
    if (!this.hasHeadings && !this.hasTotals)
      this.reading.notes.push(
        'There is no heading or summary. If lines were filtered out, as by find "Reply", their losses are not seen.',
      )
  }

  private add(fate: number, delay = NaN): void {
    this.isInStatistics = false
    ;(this.flow ??= this.reading.flow()).add(fate, delay, this.stamps.take(delay))
  }

  private readReply(text: string, delay: number): Meaning {
    const { 0: address, index } = ADDRESS.exec(text)!
    if (index > 0) this.replyWords = text.slice(0, index)
    this.isLanguageKnown ||= text.includes('Reply from ')
    const { flow, reading } = this
    const own = this.byAddress.get(address)
    // Without a heading, the first address names the flow.
    if (!own && (!flow || (flow.name === '' && !this.measurement.hasHeading)))
      this.byAddress.set(address, (this.flow = reading.flow(address)))
    else if (own ? own !== flow : !this.measurement.hasHeading) {
      if (flow && flow.sent > 0)
        reading.ask(
          'trustLines',
          `On line ${reading.line + 1}, replies from several hosts are mixed. Windows does not say to which host a timeout belongs.`,
          reading.line,
        )
      this.byAddress.set(address, (this.flow = own ?? reading.flow(address)))
    }
    this.add(ARRIVED, delay)
    return REPLY
  }

  private readHeading(text: string): Meaning {
    if (!hasSize(text)) {
      this.isInStatistics = true
      return OTHER
    }
    this.close()
    const address = (/\[(.+?)\]/.exec(text)?.[1] ?? ADDRESS.exec(text)![0]).replace(/%.*/, '')
    this.flow = this.reading.flow(/(\S+) \[/.exec(text)?.[1] ?? address)
    this.flow.begin()
    if (this.byAddress.size < 10_000) this.byAddress.set(address, this.flow)
    this.rounds.start(this.flow)
    this.isInStatistics = false
    this.measurement.hasHeading = this.hasHeadings = true
    return OTHER
  }

  private readTotals(sent: number, received: number, lost: number): void {
    this.hasTotals = this.isInStatistics = true
    const { measurement, reading } = this
    const flow = (this.flow ??= reading.flow())
    if (flow.sent === 0 && sent === 1 && received === 0) flow.add(LOST, NaN, this.stamps.take())
    const known = flow.sent - measurement.pending
    const isExcerpt = !measurement.hasHeading && flow.sent < sent
    if (!isExcerpt && flow.sent === sent) {
      flow.fates.replace(UNDECIDED, LOST, flow.start)
      reading.meanings.replace(PENDING, LOSS, measurement.line)
    }
    const lines = { sent: flow.sent === sent ? sent : known, received: flow.received }
    // Windows counts a router's "unreachable" as received.
    const excess = received - flow.received
    const isException = excess > 0 && excess <= measurement.errors
    if (isException)
      flow.note(
        'Windows counts an answer such as “Destination host unreachable” as received. Here it is a loss.',
      )
    if (
      isExcerpt &&
      known > 0 &&
      flow.received <= received &&
      known - flow.received <= lost + measurement.errors
    )
      flow.note(
        `The file is an excerpt: the summary covers ${sent} packets, and only those with lines are analysed.`,
      )
    else reading.checkTotals(lines, sent, isException && lines.sent === sent ? flow.received : received)
    if (!isExcerpt) measurement.pending = 0
    this.close()
  }

  private close(): void {
    const { reading, measurement } = this
    if (
      measurement.pending > 0 &&
      !this.isLanguageKnown &&
      !reading.options.lostValues &&
      !reading.options.trustLines
    ) {
      reading.ask(
        'lostValues',
        `There is no summary to show whether the line “${measurement.example.slice(0, 60)}” is a lost packet.`,
      )
      reading.fateValues = [{ text: measurement.example, count: measurement.pending }]
    }
    reading.meanings.replace(PENDING, NOT_UNDERSTOOD, measurement.line)
    this.flow?.begin()
    this.measurement = { hasHeading: false, line: reading.line, pending: 0, errors: 0, example: '' }
  }
}

export const windowsPing: Format = {
  name: 'ping (Windows)',
  evidence: (sample) =>
    sample.filter(
      (line) =>
        (delayIn(line) !== undefined && !/seq/i.test(line)) ||
        TIMEOUT.test(line) ||
        /Reply from \S+ \D+\.$|Packets: Sent = /.test(line) ||
        (isHeading(line) && hasSize(line) && / (?:32|bytes) /.test(line)),
    ).length,
  open(reading) {
    const stamps = new Stamps(reading)
    return stamps.around(new WindowsPingReader(reading, stamps))
  },
}
