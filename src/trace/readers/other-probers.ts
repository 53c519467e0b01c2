/** Tools whose output is simple enough to be described: a line for each probe, and perhaps a summary. */
import { ARRIVED, LOST } from '../flow'
import { delayOf } from '../input/quantities'
import { LOSS, NOT_UNDERSTOOD, OTHER, REPLY, type Meaning } from '../meaning'
import { unwrap } from './flow-builder'
import { Stamps } from './log-lines'
import type { Format, LineReader, Reading } from './reading'

/** The patterns may name the groups `host`, `number`, `delay`, `sent`, `received` and `warmUp`. */
interface Prober {
  name: string
  /** A line that no other tool prints. */
  signature: RegExp
  /** The first number, if it numbers its probes. */
  first?: number
  radix?: number
  header?: RegExp
  reply: RegExp
  loss?: RegExp
  /** Whether every probe has its line, in order, so that a missing number is a line that was cut. */
  listsInOrder?: boolean
  totals?: RegExp
  /** Whether the totals are printed again and again as the measurement goes on. */
  hasRunningTotals?: boolean
  other: RegExp
  /** Why a file without a loss may still hide some. */
  blindSpot?: string
}

const PROBERS: Prober[] = [
  {
    name: 'Test-Connection',
    signature: /^ *Ping +Source +Address +Latency|^ *\d+ \S+ +\S+ +(?:\d+ +\d+ Success|\* +\* +TimedOut)$/,
    first: 1,
    header: /^Destination: (?<host>\S+)/,
    reply: /^(?<number>\d+) +\S.* (?<delay>\d+) +\d+ +Success$/,
    loss: /^(?<number>\d+) +\S.* [\d*]+ +[\d*]+ +(?!Suc)[A-Z]\S*$/,
    listsInOrder: true,
    other: /^Ping +Source|^\(ms\)/,
  },
  {
    name: 'Test-Connection (Windows PowerShell)',
    signature: /Source +Destination +IPV4Address/,
    reply: /^\S+ +(?<host>\S+)(?: +[\da-f.:%]*[.:][\da-f.:%]*){0,2} +\d+ +(?<delay>\d+)$/,
    loss: /Testing connection to computer '(?<host>[^']+)' failed/,
    other: /^Source +Dest|^At |^\+ |Exception|TestConnectionCommand|^(?:due to |lack of |of )?resources$/,
    blindSpot:
      'Windows PowerShell prints a failed ping as an error, which ">" does not save unless you add "2>&1".',
  },
  {
    name: 'irtt’s text',
    signature: /^seq=\d+ rtt=\S+ .*ipdv=|\[Connected\] connection established/,
    first: 0,
    header: /^\[Connecting\] connecting to (?<host>\S+)/,
    reply: /^(?:DUP! )?seq=(?<number>\d+)(?: rtt=(?<delay>\S+)|$)/,
    totals: /^packets sent\/received: (?<sent>\d+)\/(?<received>\d+)/,
    other: /^\[\S+\] |^Min +Mean|^[\w.() /]+(?:: | +-?[\d.]+\S{0,3}s )/,
  },
  {
    name: 'hping3',
    signature: /^HPING |^len=\d+ ip=\S+ ttl=/,
    first: 0,
    header: /^HPING (?<host>\S+)/,
    reply: /len=\d+ ip=.*seq=(?<number>\d+) .*rtt=(?<delay>[\d.]+)/,
    totals: /^(?<sent>\d+) packets trans?mitted, (?<received>\d+) /,
    other: /^--- |^round-trip|^ICMP /,
  },
  {
    name: 'hrPING',
    signature: /using ICMP echo-request, ID=|From \S+ bytes=\d+ seq=[\da-f]{4} TTL/i,
    first: 1,
    radix: 16,
    header: /^Pinging (?<host>\S+)/,
    reply: /^From \S+ bytes=\d+ seq=(?<number>[\da-f]{4}) TTL.* time=(?<delay>[\d.]+)ms/i,
    loss: /^Timeout waiting for seq=(?<number>[\da-f]{4})/i,
    totals: /^Packets: sent=(?<sent>\d+), rcvd=(?<received>\d+)/,
    other: /^(?:This is hrPING|Source address|with \d+ bytes|RTTs in ms|Bandwidth in|\[Aborting)/,
  },
  {
    name: 'ping (Huawei)',
    signature: /Reply from \S+ bytes=\d+ Sequence=\d|data bytes, press CTRL_C to break/,
    header: /^PING (?<host>[^\s(]+?):? /,
    reply: /^(?:Reply from \S+ )?bytes=\d+ Sequence=\d+ .*time ?= ?(?<delay>\d+) ms/,
    loss: /^Request time out/,
    totals: /^(?:(?<sent>\d+) packet\(s\) transmitted|(?<received>\d+) packet\(s\) received)/,
    other: /^--- |packet loss$|^round-trip|^Reply from \S+$/,
  },
  {
    name: 'ping (MikroTik)',
    signature: /SEQ HOST +SIZE TTL TIME/,
    first: 0,
    reply: /^(?<number>\d+) \S+ +\d+ +\d+ (?<delay>\d\S*s)(?: +echo reply)?$/,
    loss: /^(?<number>\d+) .*(?:timeout|unreach|exceeded|no route|could not|rejected|admin)/,
    totals: /^sent=(?<sent>\d+) received=(?<received>\d+)/,
    listsInOrder: true,
    hasRunningTotals: true,
    other: /^SEQ HOST|-rtt=/,
  },
  {
    name: 'PsPing',
    signature: /^PsPing v|\(warmup \d+\) \w+ test|Reply from \S+: [\d.,]+ms$/,
    header: /^(?:Pinging|TCP connect to) (?<host>\S+?)(?: with|:$)|\(warmup (?<warmUp>\d+)\)/,
    reply: /^(?:Reply from|Connecting to) .*: (?<delay>[\d.,]+)ms$/,
    loss: /^Request timed out|unreachable\.$|timeout period expired|refused the network connection/,
    totals: /Sent = (?<sent>\d+), Received = (?<received>\d+)/,
    other: /^(?:PsPing v|Copyright|Sysinternals|Minimum =)|statistics for|^Connecting to .*:$/,
  },
  {
    name: 'tcping',
    signature: /Probing \S+\/tcp - /,
    reply: /^Probing (?<host>\S+)\/tcp - (?:Port|HTTP) is open.* time=(?<delay>[\d.,]+)ms/,
    loss: /^Probing (?<host>\S+)\/tcp - (?:No response|Socket is not connected|.*(?:refused|unreachable))/,
    totals: /^(?:(?<sent>\d+) probes sent|(?<received>\d+) successful)/,
    other: /^(?:Ping statistics|Approximate|Minimum =|Was unable|\*\* )/,
  },
]

function openProber(prober: Prober, reading: Reading): LineReader {
  const { first, radix = 10 } = prober
  const stamps = new Stamps(reading)
  let flow = reading.flow()
  let warmUp = 0
  let sent = NaN
  reading.needsLossLines = first === undefined
  reading.blindSpot = prober.blindSpot

  const readProbe = (
    { host, number: digits, delay: text }: Record<string, string | undefined>,
    isLost: boolean,
  ): Meaning => {
    if (warmUp-- > 0) return OTHER
    if (host) flow = reading.flow(host)
    const delay = delayOf(text ?? '')
    const time = stamps.take(delay)
    if (digits === undefined) flow.add(isLost ? LOST : ARRIVED, delay, time)
    else {
      const number = parseInt(digits, radix)
      // A tool that lists its losses repeats its first number only when it starts again.
      if (prober.loss && number === first && flow.highest < 65_000) flow.begin()
      const place = Math.max(number, unwrap(number, flow.highest))
      if (prober.listsInOrder && place > flow.highest + 1) flow.begin()
      if (isLost) flow.send(place, time)
      else flow.answer(place, delay, time)
    }
    return isLost ? LOSS : REPLY
  }

  const readTotals = (totals: Record<string, string | undefined>): void => {
    if (totals.sent) sent = Number(totals.sent)
    if (!totals.received) return
    const isExcerpt = flow.first > (first ?? 0)
    if (!prober.loss && !isExcerpt && flow.sent < sent) flow.send(first! + sent - 1)
    if (!isExcerpt) reading.checkTotals(flow, sent, Number(totals.received))
    if (!prober.hasRunningTotals) flow.begin()
  }

  const read = (text: string): Meaning => {
    const reply = prober.reply.exec(text)
    const probe = reply ?? prober.loss?.exec(text)
    if (probe) return readProbe(probe.groups ?? {}, !reply)
    const header = prober.header?.exec(text)?.groups
    const totals = prober.totals?.exec(text)?.groups
    if (header) {
      if (header.host) flow = reading.flow(header.host)
      flow.begin(prober.loss ? undefined : first)
      warmUp = Number(header.warmUp ?? 0)
    } else if (totals) readTotals(totals)
    else if (reading.options.lostValues?.includes(text) && first === undefined) return readProbe({}, true)
    else if (!prober.other.test(text)) return NOT_UNDERSTOOD
    return OTHER
  }
  const finish = (): void => {
    reading.flow().name ||= 'ping'

    if (!prober.loss && Number.isNaN(sent))
      flow.note(
        'There is no summary, so the trace stops at the highest number seen; losses after it are not seen.',
      )
  }
  return stamps.around({ read, finish })
}

export const otherProbers: Format[] = PROBERS.map((prober) => ({
  name: prober.name,
  evidence: (sample) => (sample.some((line) => prober.signature.test(line.trimEnd())) ? Infinity : 0),
  open: (reading) => openProber(prober, reading),
}))
