/** The container formats pcap and pcapng. */
import { refuse } from '../../../scenario/error'
import { chunksOf, type Source } from '../../input/source'

/** Enough of a frame for all its headers. */
const KEPT = 256
const SECTION = 0x0a0d0d0a
const BYTE_ORDER = 0x1a2b3c4d
/** By the mark at the start of a pcap file, its ticks in a second. */
const PCAP_TICKS = new Map([
  [0xa1b2c3d4, 1e6],
  [0xa1b23c4d, 1e9],
])

export interface Frame {
  link: number
  time: number
  data: DataView
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length)

export function captureKind(start: Uint8Array): 'pcap' | 'pcapng' | undefined {
  if (start.length < 8) return undefined
  const view = viewOf(start)
  const marks = (at: number): number[] => [view.getUint32(at), view.getUint32(at, true)]
  if (marks(0).some((mark) => PCAP_TICKS.has(mark))) return 'pcap'
  return start.length >= 12 && marks(0)[0] === SECTION && marks(8).includes(BYTE_ORDER) ? 'pcapng' : undefined
}

class Bytes {
  /** Whether the file ended within something that was asked for. */
  isCut = false
  private chunk: Uint8Array = new Uint8Array()
  private at = 0

  constructor(private readonly chunks: Iterator<Uint8Array>) {}

  /** Passes `length` bytes, and gives the first `kept` of them. Undefined at the end of the file. */
  take(length: number, kept = length): DataView | undefined {
    const size = Math.min(length, kept)
    if (this.at + length <= this.chunk.length)
      return viewOf(this.chunk.subarray(this.at, (this.at += length) - length + size))
    const bytes = new Uint8Array(size)
    for (let done = 0; done < length;) {
      if (this.at === this.chunk.length) {
        const next = this.chunks.next()
        if (next.done) return void (this.isCut ||= done > 0)
        this.chunk = next.value
        this.at = 0
      }
      const part = this.chunk.subarray(this.at, this.at + length - done)
      if (done < size) bytes.set(part.subarray(0, size - done), done)
      done += part.length
      this.at += part.length
    }
    return viewOf(bytes)
  }

  /** The same, for bytes that must follow. */
  need(length: number, kept = length): DataView | undefined {
    const view = this.take(length, kept)
    this.isCut ||= !view
    return view
  }
}

const damaged = (): never =>
  refuse('trace', 'The capture is damaged: one of its records has an impossible length.')

function readPcap(bytes: Bytes, visit: (frame: Frame) => void): void {
  const header = bytes.need(24)
  if (!header) return
  const isLittle = PCAP_TICKS.has(header.getUint32(0, true))
  const ticks = PCAP_TICKS.get(header.getUint32(0, isLittle))!
  const link = header.getUint32(20, isLittle) & 0xffff
  for (let record = bytes.take(16); record; record = bytes.take(16)) {
    const length = record.getUint32(8, isLittle)
    if (length > 1 << 24) damaged()
    const data = bytes.need(length, KEPT)
    if (data)
      visit({ link, time: record.getUint32(0, isLittle) + record.getUint32(4, isLittle) / ticks, data })
  }
}

/** The ticks in a second, from the option if_tsresol of an interface's block. */
function ticksOf(body: DataView, isLittle: boolean): number {
  for (let at = 8; at + 5 <= body.byteLength; at += 4 + 4 * Math.ceil(body.getUint16(at + 2, isLittle) / 4)) {
    if (body.getUint16(at, isLittle) !== 9) continue
    const resolution = body.getUint8(at + 4)
    return resolution & 0x80 ? 2 ** (resolution & 0x7f) : 10 ** resolution
  }
  return 1e6
}

function readPcapng(bytes: Bytes, visit: (frame: Frame) => void): void {
  let isLittle = true
  let interfaces: { link: number; ticks: number }[] = []
  for (let head = bytes.take(8); head; head = bytes.take(8)) {
    const isSection = head.getUint32(0) === SECTION
    if (isSection) {
      isLittle = bytes.need(4)?.getUint32(0, true) === BYTE_ORDER
      interfaces = []
    }
    const type = head.getUint32(0, isLittle)
    const length = head.getUint32(4, isLittle) - (isSection ? 12 : 8)
    if (bytes.isCut) return
    if (length < 4 || length % 4 !== 0 || interfaces.length > 10_000) damaged()
    const body = bytes.need(length, type === 1 ? 4096 : KEPT + 20)
    if (!body || body.byteLength < 12) continue
    const frame = (from: number, size: number): DataView =>
      new DataView(body.buffer, body.byteOffset + from, Math.min(size, body.byteLength - from))
    if (type === 1) interfaces.push({ link: body.getUint16(0, isLittle), ticks: ticksOf(body, isLittle) })
    // A simple packet block has no time; the enhanced block and its forerunner have one.
    else if (type === 3) visit({ link: (interfaces[0] ?? damaged()).link, time: NaN, data: frame(4, KEPT) })
    else if ((type === 6 || type === 2) && body.byteLength >= 20) {
      const { link, ticks } =
        interfaces[type === 6 ? body.getUint32(0, isLittle) : body.getUint16(0, isLittle)] ?? damaged()
      const time = (body.getUint32(4, isLittle) * 2 ** 32 + body.getUint32(8, isLittle)) / ticks
      visit({ link, time, data: frame(20, body.getUint32(12, isLittle)) })
    }
  }
}

/** Visits the start of each frame, and says whether the file ends within one. */
export function eachFrame(
  source: Source,
  kind: 'pcap' | 'pcapng',
  visit: (frame: Frame) => void,
): { isCut: boolean } {
  const bytes = new Bytes(chunksOf(source))
  ;(kind === 'pcap' ? readPcap : readPcapng)(bytes, visit)
  return bytes
}
