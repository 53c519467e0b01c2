import { numberOf } from '../input/quantities'
import { LOSS, NOT_UNDERSTOOD, OTHER, REPLY, type Meaning } from '../meaning'
import type { FlowBuilder } from './flow-builder'
import { addressesIn, Stamps, type LogReader } from './log-lines'
import { PingRun, type Totals } from './ping-run'
import { noPackets, type Format, type Reading } from './reading'
import { Rounds } from './rounds'
import {
  BAD_CHECKSUM,
  CUT,
  DELAY,
  headerOf,
  ICMP_ERROR,
  NEITHER,
  NO_START,
  REPLY_LINE,
  STATISTICS,
  totalsIn,
  unansweredIn,
} from './unix-messages'
import { saysLost } from './words'

/** Every number sent that no echo reply carries is lost, whatever the error lines say. */
class UnixPingReader implements LogReader {
  /** By host. Several are open when pings write to one file at the same time. */
  private readonly open = new Map<string, PingRun>()
  private readonly byAddress = new Map<string, PingRun>()
  private readonly rounds: Rounds
  private current: PingRun | undefined
  private hasHeaders = false
  private hasTotals = false
  /** Whether the last message was that a packet could not be sent, after which BusyBox exits. */
  private hasFailed = false
  private statistics: string | undefined
  private source = { text: '', address: '' }

  constructor(
    private readonly reading: Reading,
    private readonly stamps: Stamps,
  ) {
    this.rounds = new Rounds(reading)
  }

  read(text: string): Meaning {
    const reply = REPLY_LINE.exec(text)
    // A home-made log may give a lost packet a time too.
    if (reply)
      return /ttl=|hlim=/i.test(text) || !saysLost(text) ? this.readReply(text, reply) : NOT_UNDERSTOOD
    if (this.current && text.includes('^C')) this.current.wasInterrupted = true
    const header = headerOf(text)
    const totals = totalsIn(text, this.statistics !== undefined)
    if (header) {
      this.hasHeaders = true
      this.rounds.start(this.begin(header.host, header.address, header.first, this.stamps.take()).flow)
    } else if (STATISTICS.test(text)) this.statistics = text
    else if (totals) return this.readTotals(text, totals)
    else if (CUT.test(text)) this.cut()
    else return this.readFailure(text)
    return OTHER
  }

  finish(): void {
    const { reading } = this
    if (this.hasFailed && this.ifOpen(this.current)?.isBare) this.fail(this.current!.flow)
    for (const run of this.open.values()) run.close()
    this.rounds.finish()
    if (reading.packets === 0 && this.hasTotals)
      noPackets('This output of ping has only totals, and no per-packet information.')
    const [flow] = reading.flows
    if (flow && !this.hasHeaders && (reading.flows.length === 1 || flow.name === '')) flow.name = 'ping'
    const isLoop = reading.packets > 1 && reading.hasSinglePings
    if (isLoop) this.stamps.checkRounds()
    reading.needsLossLines = isLoop && !this.hasTotals
    if (isLoop && !this.hasTotals && !this.hasHeaders)
      reading.blindSpot =
        'this is a loop of single pings of which only the replies were kept, so a loss would leave no line.'
  }

  private begin(host: string, address?: string, first?: number, time?: number): PingRun {
    const flow = this.reading.flow(host)
    // A header with nothing under it is a ping that failed or was killed.
    if (this.open.get(flow.name)?.isBare && first !== undefined) this.fail(flow)
    this.end(flow.name)
    this.end('')
    const run = new PingRun(this.reading, flow, address, first, time)
    this.open.set(flow.name, run)
    if (address && this.byAddress.size < 10_000) this.byAddress.set(address, run)
    this.statistics = undefined
    return (this.current = run)
  }

  private end(host: string): void {
    this.open.get(host)?.close()
    this.open.delete(host)
  }

  private fail(flow: FlowBuilder): Meaning {
    const run = this.open.get(flow.name)
    const time = run?.isBare ? run.time : this.stamps.take()
    this.end(flow.name)
    return this.rounds.fail(flow, time)
  }

  private ifOpen(run: PingRun | undefined): PingRun | undefined {
    return run && this.open.get(run.flow.name) === run ? run : undefined
  }

  /** The run that a line without an address belongs to. */
  private present(): PingRun {
    return this.ifOpen(this.current) ?? this.begin(this.current?.flow.name ?? '', this.current?.address)
  }

  private runOf(address: string, isMarked: boolean): PingRun {
    const own = this.byAddress.get(address)
    if (own) return this.ifOpen(own) ?? this.begin(own.flow.name, address)
    const current = this.ifOpen(this.current)
    // A ping to a broadcast or anycast address is answered by others.
    if (current && (isMarked || !current.hasOwnReply)) {
      if (current.address !== undefined) return current
      this.open.delete(current.flow.name)
      this.open.set(this.reading.flow(current.flow.name || address).name, current)
      this.byAddress.set((current.address = address), current)
      return current
    }
    return this.begin(address, address)
  }

  private readReply(text: string, reply: RegExpExecArray): Meaning {
    const number = Number(reply[1] ?? reply[2])
    const before = text.slice(0, reply.index)
    if (before !== this.source.text)
      this.source = {
        text: before,
        address: addressesIn(before).at(-1) ?? /from ([^\s:]+)/.exec(before)?.[1] ?? 'ping',
      }
    const { address } = this.source
    const isMarked = text.includes('!)')
    let run = this.runOf(address, isMarked)
    if (isMarked && BAD_CHECKSUM.test(text)) {
      run.miss(number)
      return LOSS
    }
    const delay = numberOf(DELAY.exec(text)?.[1] ?? '')
    const time = this.stamps.take(delay)
    const isOwn = address === run.address
    if (isOwn && !isMarked && run.isRestart(number, time)) run = this.begin(run.flow.name, address)
    run.hasOwnReply ||= isOwn
    run.answer(number, delay, time, isMarked || !isOwn)
    return REPLY
  }

  private readTotals(text: string, { sent, received }: Totals): Meaning {
    const words = this.statistics?.split(/[\s-]{2,}|\s/) ?? []
    const named = words
      .map((word) => this.open.get(word) ?? this.byAddress.get(word))
      .find((run) => this.ifOpen(run))
    const host = /-- ?(\S+) ping/i.exec(this.statistics ?? '')?.[1]
    const run =
      named ??
      this.ifOpen(this.current) ??
      (host ? this.begin(this.byAddress.get(host)?.flow.name ?? host) : this.present())

    const isOnlyLine = run.flow.sent === 0
    const milliseconds = /(\d+) ?(?:ms|ミリ秒)$/.exec(text)?.[1]
    run.wasInterrupted ||= this.current?.wasInterrupted === true
    if (isOnlyLine && sent === 1) run.time ||= this.stamps.take()
    run.close({
      sent,
      received,
      first: /packets? ?(?:\(s\) )?received/.test(text) ? 0 : undefined,
      seconds: milliseconds === undefined ? undefined : Number(milliseconds) / 1000,
    })
    this.open.delete(run.flow.name)
    this.statistics = undefined
    this.hasTotals = true
    return !isOnlyLine || sent === 0 ? OTHER : received === 0 ? LOSS : sent === 1 ? REPLY : OTHER
  }

  /** Someone has left lines out, and their numbers are not losses. */
  private cut(): void {
    const flow = this.ifOpen(this.current)?.flow
    if (!flow?.sent) return
    this.reading.ask(
      'trustLines',
      `Line ${this.reading.line + 1} shows that lines were left out, so the missing numbers need not be losses.`,
      this.reading.line,
    )
    this.end(flow.name)
  }

  private readFailure(text: string): Meaning {
    const isError = ICMP_ERROR.test(text)
    if (!isError && /\b\d+ bytes from /.test(text) && !/redirect/i.test(text)) {
      this.ifOpen(this.current)?.brokenReply()
      return NOT_UNDERSTOOD
    }
    const unanswered = unansweredIn(text)
    if (unanswered !== undefined) {
      this.present().miss(unanswered)
      return LOSS
    }
    const noStart = NO_START.exec(text)
    if (noStart || this.reading.options.lostValues?.includes(text)) {
      const name = noStart?.[1] ?? noStart?.[2]
      return this.fail(this.rounds.flowOf(name === 'connect' ? undefined : name))
    }
    this.hasFailed = text.includes('sendto')
    if (isError && /^(?:ping6?: |\d+ bytes from |From |Request )/.test(text)) return LOSS
    return NEITHER.test(text) ? OTHER : NOT_UNDERSTOOD
  }
}

export const unixPing: Format = {
  name: 'ping (Linux, macOS or BusyBox)',
  evidence: (sample) =>
    sample.filter(
      (line) =>
        REPLY_LINE.test(line) ||
        /icmp_seq[= ]\d|\d packets transmitted, \d/.test(line) ||
        headerOf(line) ||
        NO_START.test(line),
    ).length,
  open(reading) {
    const stamps = new Stamps(reading)
    return stamps.around(new UnixPingReader(reading, stamps))
  },
}
