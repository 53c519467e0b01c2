import { ARRIVED, LOST } from '../flow'
import { withoutStamp } from '../input/clock'
import { LOSS, NOT_UNDERSTOOD, OTHER, REPLY, type Meaning } from '../meaning'
import { Stamps } from './log-lines'
import { countMatches, type Format } from './reading'

/** The second form is that of Junos, whose rapid ping prints the same marks. */
const HEADER = /Sending \d+, .*Echos to ([^\s,]+)|^PING (\S+) /
const TOTALS = /Success rate is \d+ percent \((?<received>\d+)\/(?<sent>\d+)\)/
const JUNOS_TOTALS = /(?<sent>\d+) packets transmitted, (?<received>\d+) /
/** A dot is a timeout, and each letter is an error from a router. */
const MARKS = /^[!.UQMNHAPXC?&@]+$/
const NEITHER = /^(?:Type escape|Packet sent with|Packet has data|--- |round-trip)|%\w+-\d-\w+:/

export const cisco: Format = {
  name: 'ping (Cisco)',
  evidence(sample) {
    const texts = sample.map((line) => withoutStamp(line))
    const rows = texts.filter((text) => MARKS.test(text) && text.includes('!') && text.length >= 5).length
    // A row stands for many packets, so it outweighs the header and summary that Junos shares with BSD.
    return 3 * rows + countMatches(texts, /byte ICMP Echos to |^Success rate is \d/)
  },
  open(reading) {
    const stamps = new Stamps(reading)
    let flow = reading.flow()
    let hasHeader = false
    let isRow = false
    const readRest = (marks: string): void => {
      if (isRow) for (const mark of marks.trim()) flow.add(mark === '!' ? ARRIVED : LOST, NaN, stamps.take())
    }
    const read = (text: string): Meaning => {
      // Outside a measurement, dots alone may be anything.
      isRow = MARKS.test(text) && (hasHeader || text.includes('!') || (flow.sent > 0 && text.length > 3))
      readRest(text)
      if (isRow) return text.includes('!') ? REPLY : LOSS
      const header = HEADER.exec(text)
      const totals = (TOTALS.exec(text) ?? JUNOS_TOTALS.exec(text))?.groups
      if (header) flow = reading.flow(header[1] ?? header[2])
      else if (totals) reading.checkTotals(flow, Number(totals.sent), Number(totals.received))
      else return NEITHER.test(text) ? OTHER : NOT_UNDERSTOOD
      flow.begin()
      hasHeader = header !== null
      return OTHER
    }
    return stamps.around({ read, readRest, finish: () => void (flow.name ||= 'ping') }, Infinity)
  },
}
