import { checkLimit } from '../../limits'
import { SEQUENCE_SPACE } from '../flow-builder'
import type { Reading } from '../reading'
import { addSequence, ENDS, looksLikeSequence, Rows } from '../sequence'

/** How many first packets of possible streams are kept. Other traffic over UDP yields one such for every packet. */
const MOST_CANDIDATES = 20_000

export interface RtpPacket {
  ssrc: string
  /** From where to where. */
  path: string
  number: number
  time: number
  ticks: number
}

interface Stream {
  ssrc: string
  path: string
  rows: Rows
  /** The times of the key presses since the last packet with a number. */
  presses: number[]
}

/** Gathers the RTP streams of a capture or a packet list. */
export class RtpStreams {
  private readonly streams = new Map<string, Stream>()
  private readonly candidates = new Map<string, RtpPacket>()
  private readonly latest = new Map<string, Stream>()
  private count = 0

  /** @param isCertain whether the packets are known to be RTP. If not, a stream must show two numbers in order. */
  constructor(
    private readonly reading: Reading,
    private readonly isCertain: boolean,
  ) {}

  add(packet: RtpPacket): void {
    checkLimit('packets', ++this.count)
    const { ssrc, path, number } = packet
    const key = `${ssrc} ${path}`
    const stream = this.streams.get(key) ?? this.admit(key, packet)
    if (!stream) return
    const { rows, presses } = stream
    // Key presses (RFC 4733) use up numbers, and their last packet may be sent three times with the same one.
    const gap = (number - rows.numbers.get(rows.length - 1) - 1 + SEQUENCE_SPACE) % SEQUENCE_SPACE
    if (presses.length > 0 && gap < SEQUENCE_SPACE / 2) this.number(stream, gap)
    rows.add(number, packet.time, undefined, NaN, packet.ticks)
    this.latest.set(path, stream)
  }

  /** A packet for which the list shows no number. False if it has no stream. */
  addKeyPress(path: string, time: number): boolean {
    const presses = this.latest.get(path)?.presses
    return presses !== undefined && presses.length < 1000 && presses.push(time) > 0
  }

  finish(): void {
    const streams = [...this.streams.values()].filter(
      ({ rows }) => this.isCertain || (rows.length >= 5 && looksLikeSequence(rows.numbers.view())),
    )
    for (const stream of streams) {
      const { ssrc, path, rows } = stream
      this.number(stream, Infinity)
      const flow = this.reading.flow(
        streams.filter((other) => other.ssrc === ssrc).length > 1 ? `${ssrc}, ${path}` : ssrc,
      )
      addSequence(flow, rows, true)
      flow.note(ENDS)
    }
  }

  /** Gives the waiting key presses the next numbers, but no more than `most`. */
  private number({ rows, presses }: Stream, most: number): void {
    for (const time of presses.splice(0).slice(0, most))
      rows.add((rows.numbers.get(rows.length - 1) + 1) % SEQUENCE_SPACE, time)
  }

  private admit(key: string, packet: RtpPacket): Stream | undefined {
    const first = this.candidates.get(key)
    const step = (packet.number - (first?.number ?? NaN) + SEQUENCE_SPACE) % SEQUENCE_SPACE
    if (!this.isCertain && !(step > 0 && step < 3000) && !(step > SEQUENCE_SPACE - 10)) {
      if (this.candidates.size === MOST_CANDIDATES) this.candidates.clear()
      this.candidates.set(key, packet)
      return undefined
    }
    checkLimit('flows', this.streams.size + 1)
    const stream = { ssrc: packet.ssrc, path: packet.path, rows: new Rows(), presses: [] }
    if (first) stream.rows.add(first.number, first.time, undefined, NaN, first.ticks)
    this.streams.set(key, stream)
    return stream
  }
}
