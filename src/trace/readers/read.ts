import { Gunzip } from 'fflate'
import { refuse, ScenarioError } from '../../scenario/error'
import { decodeText } from '../../sharing/text'
import { readBinary } from './binary'
import { unusedLines, type Flow, type Reader } from './flow'
import { readFping } from './fping'
import { readIrtt } from './irtt'
import { readRtpAnalysis } from './rtp-analysis'
import { readSequenceColumn } from './sequence-column'
import { readUnixPing } from './unix-ping'
import { readWindowsPing } from './windows-ping'

export const LARGEST_TRACE = 200_000_000
const MOST_LINES = 12_000_000
const MOST_FLOWS = 1000
/** Longer lines can only be rows of digits or of fping's times, so the other readers' patterns never meet them. */
const LONGEST_LINE = 400

export interface Trace {
  format: string
  flows: Flow[]
  isBinary: boolean
  /** Lines with text that was not understood: how many, and the first few. */
  ignored: { lines: number; examples: string[] }
}

export const tooLarge = (): never =>
  refuse('trace', 'A trace must be at most 200 MB, also after decompression.')

function noPackets(why: string): never {
  return refuse(
    'trace',
    `${why} Run "ping -c 1000 HOST > trace.txt" (on Windows, "ping -n 1000 HOST > trace.txt") without -q. Output of fping -C, irtt, Wireshark’s RTP analysis, a column of sequence numbers and 0/1 text are read too.`,
  )
}

/** In small bites, so that a bomb is refused before it has grown. */
function gunzip(bytes: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = []
  let length = 0
  const stream = new Gunzip((chunk) =>
    (length += chunk.length) > LARGEST_TRACE ? tooLarge() : chunks.push(chunk),
  )
  try {
    for (let i = 0; i < bytes.length; i += 16_384)
      stream.push(bytes.subarray(i, i + 16_384), i + 16_384 >= bytes.length)
  } catch (error) {
    if (error instanceof ScenarioError) throw error
    refuse('trace', 'The gzip file is damaged or cut short.')
  }
  const whole = new Uint8Array(length)
  chunks.reduce((offset, chunk) => (whole.set(chunk, offset), offset + chunk.length), 0)
  return whole
}

function linesOf(text: string): string[] {
  // eslint-disable-next-line no-control-regex -- terminal colours
  const lines = text.replace(/\x1b\[[\d;?]{0,20}[a-z]|\ufeff/gi, '').split(/\r{0,2}\n|\r/, MOST_LINES + 1)
  if (lines.length > MOST_LINES) refuse('trace', 'A trace must have at most 12,000,000 lines.')
  return lines.map((line) => line.trim())
}

/** Finds out what a file is, and reads the fate of each packet from it. Time and memory are linear in its size. */
export function readTrace(bytes: Uint8Array, onProgress: (share: number) => void = () => {}): Trace {
  if (bytes.length > LARGEST_TRACE) tooLarge()
  if (
    /^(d4c3b2a1|a1b2c3d4|4d3cb2a1|0a0d0d0a)$/.test(
      Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join(''),
    ) &&
    bytes.includes(0)
  ) {
    refuse(
      'trace',
      'This is a packet capture. Export its sequence numbers first: tshark -r FILE -Y rtp -T fields -e rtp.ssrc -e rtp.seq',
    )
  }
  const text = decodeText(bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzip(bytes) : bytes)
  if (text.includes('"round_trips"')) {
    const { format, flows } = readIrtt(text)
    if (flows.length === 0) noPackets('This irtt file has no round trips.')
    return { format, flows, isBinary: false, ignored: { lines: 0, examples: [] } }
  }

  const whole = linesOf(text)
  const short = whole.map((line) => (line.length > LONGEST_LINE ? line.slice(0, LONGEST_LINE) : line))
  const onLine = (index: number): void => void (index % 20_000 === 0 && onProgress(index / whole.length))
  const readers: [Reader, string[]][] = [
    [readUnixPing, short],
    [readFping, whole],
    [readWindowsPing, short],
    [readBinary, whole],
    [readRtpAnalysis, short],
    [readSequenceColumn, short],
  ]
  for (const [reader, lines] of readers) {
    const found = reader(lines, onLine)
    if (!found) continue
    if (found.flows.length === 0)
      noPackets('This output of ping has only totals, and no per-packet information.')
    if (found.flows.length > MOST_FLOWS)
      refuse('trace', `A trace must have at most ${MOST_FLOWS} hosts or streams; got ${found.flows.length}.`)
    const ignored = unusedLines(short, found.used)
    const examples = ignored.slice(0, 3).map((line) => line.slice(0, 100))
    return {
      format: found.format,
      flows: found.flows,
      isBinary: found.isBinary ?? false,
      ignored: { lines: ignored.length, examples },
    }
  }
  return noPackets(
    text.trim() === '' ? 'The file is empty.' : 'No per-packet information was found in this file.',
  )
}
