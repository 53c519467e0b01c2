import { EARLIEST_DATE, findStamp } from '../../input/clock'
import { numberOf } from '../../input/quantities'
import { LOSS, NOT_UNDERSTOOD, OTHER, REPLY, type Meaning } from '../../meaning'
import { addressesIn, isAside, LONGEST_LINE } from '../log-lines'
import { countMatches, type Format } from '../reading'
import { endsWithinQuotes } from '../table/cells'
import { Echoes } from './echoes'
import { RtpStreams } from './rtp-streams'

const ECHO =
  /(?:Echo \(ping\)|ICMP6?,? echo) (request|reply),? +id[= ](0x[\da-f]+|\d+)[,;] seq(?:\(be\/le\))?[= ](\d+)/i
const RTP = /SSRC=(0x[\da-f]+)[,;]? +Seq=(\d+)(?:[,;]? +Time=(\d+))?/i
const KEY_PRESS = /RTP ?Event/i
/** A frame number and a time, or the time with which tcpdump begins. */
const ROW =
  /^\W*(?:\d+["\s,;]+(\d+(?:\.\d+|,\d{3,}(?=[";\s])))|\d\d:\d\d:\d\d|\d+["\s,;]+\d[\d/.-]+[ T]\d\d:|\d+\.\d+ IP)/
/** The first ping or call may come after many other packets. */
const ANY_PACKET =
  /^ *\d+ +[\d.]+ +\S+ +→ \S+ |^[\d:.]+ IP6? \S+ > |^"\d+"(?:,"[^"]*"){3},"[A-Z][\w ./]+","\d+","/
const HEADING =
  /No\.\W+Time|^reading from file|^listening on|^tcpdump:|^Capturing on|^Running as user|^\d+ packets? /

/** The two ends of a packet, as addresses or as the names that they were resolved to. */
function endsOf(text: string): [string, string] {
  const [, from, to] =
    /([^\s",;]+) +(?:→|->|>|â†’) +(\S+?):?(?: |$)/.exec(text) ??
    /"([^"]*[a-z][^"]*|[\d.]+\.\d+\.\d+)"[,;\t]"([^"]+)"[,;\t]"(?:ICMP|RTP)/i.exec(text) ??
    []
  if (from && to) return [from, to]
  const [source = '', destination = ''] = addressesIn(text)
  return [source, destination]
}

/** The rows that Wireshark, tshark and tcpdump print for a capture. */
export const packetList: Format = {
  name: 'a packet list',
  evidence: (sample) =>
    countMatches(sample, ECHO) + countMatches(sample, RTP) + countMatches(sample, ANY_PACKET),
  open(reading) {
    const echoes = new Echoes(reading)
    const streams = new RtpStreams(reading, true)
    const timeOf = (text: string, seconds: string | undefined): number => {
      if (seconds !== undefined) return numberOf(seconds)
      const stamp = findStamp(text.replace(/"/g, ' ').trim())
      return stamp ? reading.clock.secondsOf(stamp) : NaN
    }
    /** The start of a row of CSV, one of whose cells holds a line break. */
    let open = ''
    const read = (whole: string): Meaning => {
      const line = (open + whole).slice(0, LONGEST_LINE).trim()
      open = line.length < LONGEST_LINE && endsWithinQuotes(line) ? `${line} ` : ''
      if (open) return OTHER
      const row = ROW.exec(line)
      const echo = ECHO.exec(line)
      const found = echo ?? RTP.exec(line) ?? KEY_PRESS.exec(line)
      if (!found && /Echo \(ping\)|SSRC=.*Seq/.test(line)) return NOT_UNDERSTOOD
      // A router's error quotes the packet that caused it.
      if (!found || (!echo && /\bICMP/.test(line)))
        return row || HEADING.test(line) || isAside(line) || /^\s/.test(whole) ? OTHER : NOT_UNDERSTOOD
      const before = line.slice(0, found.index + 4)
      const time = timeOf(before, row?.[1])
      if (row?.[1] && time > EARLIEST_DATE) reading.clock.kind = 'utc'
      const [from, to] = endsOf(before)
      if (echo) {
        const isRequest = echo[1] === 'request'
        const isAnswered = line.includes('(reply in')
        const [client, target] = isRequest ? [from, to] : [to, from]
        echoes.add(
          {
            isRequest,
            client,
            target: target || 'ping',
            id: Number(echo[2]) & 0xffff,
            number: Number(echo[3]) & 0xffff,
            time,
          },
          isAnswered,
        )
        return !isRequest ? REPLY : isAnswered ? OTHER : LOSS
      }
      const path = `${from} → ${to}`
      if (found.length === 1) return streams.addKeyPress(path, time) ? REPLY : OTHER
      streams.add({ ssrc: found[1]!, path, number: Number(found[2]) & 0xffff, time, ticks: Number(found[3]) })
      return REPLY
    }
    return {
      read,
      finish() {
        streams.finish()
        echoes.finish()
      },
    }
  },
}
