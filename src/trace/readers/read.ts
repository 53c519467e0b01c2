import { formatNumber, plural } from '../../core/format'
import type { Flow } from '../flow'
import { withoutStamp, type ClockKind } from '../input/clock'
import { eachLine } from '../input/lines'
import { firstChunk, type Source } from '../input/source'
import type { ReadingOptions } from '../options'
import { LOSS, NOT_UNDERSTOOD, OTHER, PENDING, REPLY } from '../meaning'
import { readCapture } from './capture/capture'
import { captureKind } from './capture/frames'
import { recognise } from './formats'
import { LONGEST_LINE } from './log-lines'
import { noPackets, Reading, type FateValue, type LineReader, type Question } from './reading'
import { refuseArchive } from './unreadable'
import { saysLost } from './words'

/** What a line has that tells of a packet, in any tool's words. */
const ABOUT_A_PACKET =
  /(?:time|rtt)[=<]\d|seq[= ]\d|\d bytes from |Request timed out|^Reply from |\[\d+\], |^[xp] \d|Echo \(ping\)|SSRC=/

export interface Trace extends Pick<Reading, 'lostDigit' | 'table' | 'fateValues' | 'notes'> {
  format: string
  flows: Flow[]
  clock: ClockKind
  /** Set if there can be no verdict until the user has answered it. */
  question?: Question
  /** How each line was read. */
  meanings: Uint8Array
  /** Lines with text that was not understood: how many, and the first few. */
  ignored: { lines: number; examples: string[] }
}

export interface MarkedLine {
  /** From 1. */
  number: number
  text: string
  meaning: number
}

/** Up to `most` lines with text, from index `from` on. */
export function markedLines(
  source: Source,
  meanings: Uint8Array,
  from: number,
  most: number,
  wanted?: number,
): MarkedLine[] {
  const lines: MarkedLine[] = []
  eachLine(source, (text, index, isRest) => {
    const meaning = meanings[index] ?? OTHER
    if (index >= from && !isRest && (wanted ?? meaning) === meaning && text.trim() !== '')
      lines.push({ number: index + 1, text: text.slice(0, 200).trimEnd(), meaning })
    return lines.length === most
  })
  return lines
}

/** The lines that were not understood: those that look like a packet's, and the short ones, which may tell of a loss. */
interface Suspects {
  packets: { line: number; text: string }[]
  short: Map<string, FateValue>
  lastLine: number
}

const MOST_SHORT_LINES = 1000

function readLines(reading: Reading, reader: LineReader): Suspects {
  const suspects: Suspects = { packets: [], short: new Map(), lastLine: 0 }
  eachLine(reading.source, (line, index, isRest) => {
    if (isRest) return reader.readRest?.(line)
    if (line.trim() === '') return
    reading.line = suspects.lastLine = index
    const meaning = reader.read(line)
    reading.meanings.set(index, meaning)
    if (meaning !== NOT_UNDERSTOOD && meaning !== PENDING) return
    const text = withoutStamp(line.slice(0, LONGEST_LINE).trim())
    if (ABOUT_A_PACKET.test(text)) {
      if (suspects.packets.length < 10) suspects.packets.push({ line: index, text })
    } else if (text.length < 80) {
      const value = suspects.short.get(text) ?? { text, count: 0 }
      value.count++
      if (suspects.short.size < MOST_SHORT_LINES) suspects.short.set(text, value)
    }
  })
  reader.finish()
  return suspects
}

/** A remark is written once, but a program repeats its message, in whatever language. */
function possibleLosses({ short }: Suspects, showsLosses: boolean): FateValue[] {
  return [...short.values()]
    .filter(
      ({ text, count }) =>
        (count > 1 && /[^.][.。]$/.test(text)) || (saysLost(text) ?? (count > 1 && !showsLosses)),
    )
    .slice(0, 20)
}

/** Asks if the lines that were not understood could change the result. A summary that agrees shows that they do not. */
function checkUnderstanding(reading: Reading, suspects: Suspects): void {
  const meanings = reading.meanings.view()
  const isFate = (meaning: number): boolean => meaning === REPLY || meaning === LOSS
  const count = (lines: Uint8Array, test: (meaning: number) => boolean): number =>
    lines.reduce((n, meaning) => n + Number(test(meaning)), 0)
  const isUnknown = (meaning: number): boolean => meaning === NOT_UNDERSTOOD
  const fates = count(meanings, isFate)
  const all = count(meanings, isUnknown)
  const among = count(
    meanings.subarray(meanings.findIndex(isFate), meanings.findLastIndex(isFate)),
    isUnknown,
  )
  const isConfirmed = reading.confirmed > 0.9 * reading.packets
  // The last line may have been cut off as it was written.
  const [suspect, ...more] = suspects.packets.filter(({ line }) => line < suspects.lastLine)
  if (suspect && (!isConfirmed || more.length >= 5))
    reading.ask(
      'trustLines',
      `Line ${formatNumber(suspect.line + 1)} seems to be about a packet, but is not understood: “${suspect.text.slice(0, 80)}”.`,
      suspect.line,
    )
  if (isConfirmed) return
  const { lostValues, trustLines } = reading.options
  const showsLosses = meanings.includes(LOSS)
  const losses = possibleLosses(suspects, showsLosses)
  if (reading.needsLossLines && losses.length > 0 && !reading.question && !lostValues && !trustLines) {
    reading.fateValues = losses
    reading.ask('lostValues', `It is not clear whether the line “${losses[0]!.text}” is a lost packet.`)
  }
  if (reading.blindSpot && !showsLosses)
    reading.ask('trustLines', `No line shows a loss, but ${reading.blindSpot}`)
  if (among > Math.max(5, fates / 4) || all > Math.max(40, fates))
    reading.ask(
      'trustLines',
      `${plural(all, 'line')} of the file are not understood, and ${formatNumber(fates)} tell of a packet.`,
    )
}

/** Finds out what a file is, and reads the fate of each packet from it. Time is linear in its size, and memory in its packets. */
export function readTrace(source: Source, options: ReadingOptions = {}): Trace {
  const reading = new Reading(source, options)
  const start = firstChunk(source)
  refuseArchive(start)
  const kind = captureKind(start)
  const text = kind ? undefined : recognise(source)
  if (text) checkUnderstanding(reading, readLines(reading, text.format.open(reading, text.sample)))
  else readCapture(reading, kind!)

  const flows = reading.flows.map((flow) => flow.build()).filter(({ fates }) => fates.length > 0)
  const { lostDigit, table, fateValues, notes, question } = reading
  if (flows.length === 0 && (!question || question.option === 'trustLines'))
    noPackets(question?.cause ?? 'No per-packet information was found in this file.')
  const meanings = reading.meanings.view()
  const ignored = meanings.reduce((count, meaning) => count + Number(meaning === NOT_UNDERSTOOD), 0)
  const examples = ignored > 0 ? markedLines(source, meanings, 0, Math.min(3, ignored), NOT_UNDERSTOOD) : []
  return {
    ...{ lostDigit, table, fateValues, notes, question, flows, meanings },
    format: text?.format.name ?? `a packet capture (${kind})`,
    clock: reading.clock.kind,
    ignored: { lines: ignored, examples: examples.map((line) => line.text.trim().slice(0, 100)) },
  }
}
