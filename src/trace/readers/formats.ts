import { findStamp, withoutStamp } from '../input/clock'
import { eachLine } from '../input/lines'
import type { Source } from '../input/source'
import { binary } from './binary'
import { packetList } from './capture/packet-list'
import { rtpAnalysis } from './capture/rtp-analysis'
import { cisco } from './cisco'
import { fping } from './fping'
import { irtt } from './irtt'
import { isAside, LONGEST_LINE } from './log-lines'
import { mtr } from './mtr'
import { otherProbers } from './other-probers'
import { noPackets, type Format } from './reading'
import { tableFormat } from './table/table'
import { NO_START } from './unix-messages'
import { unixPing } from './unix-ping'
import { refuseLookAlike } from './unreadable'
import { TIMEOUT } from './windows-messages'
import { windowsPing } from './windows-ping'
import { saysLost } from './words'

const SAMPLE_LINES = 1000
const SAMPLE_LENGTH = 2_000_000
/** How far into a file the first line about a packet is looked for. */
const MOST_SAMPLES = 200

/** Where two have the same evidence, the earlier wins. */
const TOOLS = [irtt, ...otherProbers, packetList, cisco, unixPing, fping, windowsPing, mtr]

interface Recognised {
  format: Omit<Format, 'evidence'>
  sample: string[]
}

function bestOf(formats: Format[], sample: string[]): { format?: Format; evidence: number } {
  return formats
    .map((format) => ({ format, evidence: format.evidence(sample) }))
    .reduce<{ format?: Format; evidence: number }>(
      (best, one) => (one.evidence > best.evidence ? one : best),
      { evidence: 0 },
    )
}

function mayBeRow(line: string): boolean {
  const stamp = findStamp(line)
  const text = withoutStamp(line, stamp)
  return /\d[,;|\t]\d/.test(text) || !isAside(text, stamp !== null)
}

/** Whether the tool shows only by its messages of failure, which a home-made table may have in its cells. */
function isOnlyQuoted(tool: Format, sample: string[]): boolean {
  if (tool !== unixPing && tool !== windowsPing) return false
  const others = sample.filter((line) => !saysLost(line) && !TIMEOUT.test(line) && !NO_START.test(line))
  return tool.evidence(others) === 0 && others.filter(mayBeRow).length > 1
}

/** Tools are known by their own lines. A few such lines may be the title of a table, though. */
function formatOf(sample: string[], isStart: boolean): Recognised['format'] | undefined {
  const short = sample.map((line) => line.slice(0, LONGEST_LINE))
  const tool = irtt.evidence(sample) > 0 ? { format: irtt, evidence: Infinity } : bestOf(TOOLS, short)
  if (!isStart) return tool.format
  refuseLookAlike(short, tool.format !== undefined)
  const table = tool.format && isOnlyQuoted(tool.format, short) ? tableFormat(sample) : undefined
  if (table) return table
  if (tool.evidence > 2 || tool.evidence >= sample.length / 5) return tool.format
  return (
    bestOf([binary, rtpAnalysis], sample).format ??
    (tool.format && sample.length < 30 ? tool.format : (tableFormat(sample) ?? tool.format))
  )
}

/** Finds out what a text is, from its first lines that show it. */
export function recognise(source: Source): Recognised {
  let sample: string[] = []
  let length = 0
  let samples = 0
  let format: Recognised['format'] | undefined
  const isFound = (): boolean => {
    format = formatOf(sample, samples++ === 0)
    if (format) return true
    sample = []
    length = 0
    return false
  }
  eachLine(source, (line, _, isRest) => {
    if (samples >= MOST_SAMPLES) return false
    length += line.length
    if (!isRest && line.trim() !== '') sample.push(line)
    return (sample.length === SAMPLE_LINES || length > SAMPLE_LENGTH) && isFound()
  })
  if (samples === 0 && sample.length === 0) noPackets('The file is empty.')
  if (!format && !isFound()) noPackets('No per-packet information was found in this file.')
  return { format: format!, sample }
}
