/** Where the heading and the rows of a table are, from its first lines. */
import { groupBy } from '../../../core/arrays'
import { findStamp, isDate } from '../../input/clock'
import { delayOf } from '../../input/quantities'
import { isComment, isFurniture } from '../log-lines'
import { saysLost } from '../words'
import {
  endsWithinQuotes,
  fieldSplitter,
  separatorOf,
  splitCells,
  splitProse,
  splitUnder,
  splitWords,
  type Splitter,
} from './cells'
import { isKnownHeading, isSequenceHeading } from './headings'

const LONGEST_ROW = 4000
const MOST_COLUMNS = 200
const LONGEST_PREAMBLE = 50
/** The first cell of a row that sums up the others. */
const TOTAL = /^(?:(?:grand |sub)?totals?|sum(?:me|mary)?|average|avg|mean|min|max|gesamt)\W*$/i

export interface Layout {
  /** Empty for a column without one. */
  headings: string[]
  /** How many lines with text come before the first row. */
  preamble: number
  split: Splitter
}

/** Full-width digits, no-break spaces and the like become plain ones. */
const plain = (line: string): string =>
  /[^\0-\x7f]/.test(line) ? line.normalize('NFKC').replace(/[\u200b-\u200f]/g, '') : line
const isValue = (cell: string): boolean =>
  !Number.isNaN(delayOf(cell)) || findStamp(cell) !== null || isDate(cell)
const widthOf = (cells: string[]): number => cells.findLastIndex(Boolean) + 1
const uncommented = (line: string): string =>
  line.replace(/^\s*(?:#+|\/\/)(?![\t;,|]) ?/, (mark) => ' '.repeat(mark.length))

/** The index of the heading among the lines, or −1. */
function headingIndex(lines: string[][], width: number): number {
  const hasValue = lines.map((cells) => cells.some(isValue))
  const firstRow = hasValue.findIndex((is, i) => is && hasValue[i + 1] !== false && hasValue[i + 2] !== false)
  let best = { index: -1, score: -1 }
  lines.slice(0, LONGEST_PREAMBLE).forEach((cells, index) => {
    const named = cells.filter((cell) => cell.length < 40 && isKnownHeading(cell))
    const score = named.length + Number(named.some(isSequenceHeading))
    const isRepeated = lines.filter((other) => other.at(-1) === cells.at(-1)).length > 1
    // "timeout" is a heading in one table and a value in the next.
    const isRow = hasValue[index] || (isRepeated && saysLost(cells.join(' ')) !== undefined && score < 2)
    const isPlaced = firstRow < 0 ? index === 0 || score > 0 : index < firstRow || score >= 2
    if (
      isRow ||
      !isPlaced ||
      widthOf(cells) < Math.max(Math.min(2, width), width - 1) ||
      (score === 0 && cells.length > width + 1)
    )
      return
    if (score > best.score || (score === best.score && index < firstRow)) best = { index, score }
  })
  return best.index
}

function commonWidth(rows: string[][]): number {
  const groups = [...groupBy(rows, widthOf)].filter(
    ([, { length }]) => length >= Math.max(2, rows.length / 10),
  )
  return Math.max(0, ...groups.map(([width]) => width))
}

export function layoutOf(sample: string[]): Layout | undefined {
  const lines = sample.map((line) => plain(line.slice(0, LONGEST_ROW)))
  const content = lines.filter((line) => !isFurniture(line.trim()) && !endsWithinQuotes(line))
  const fields = fieldSplitter(content)
  if (fields) return { ...fields, preamble: 0 }

  const separator = separatorOf(content)
  const split: Splitter = separator ? (line) => splitCells(line, separator) : splitWords
  const width = commonWidth(content.map(separator ? split : splitProse))
  if (width === 0 || width > MOST_COLUMNS) return undefined
  const index = headingIndex(
    lines.map((line) => split(uncommented(line))),
    width,
  )
  if (index < 0) {
    const own = separator ? split : splitProse
    return { headings: new Array<string>(commonWidth(content.map(own))).fill(''), preamble: 0, split: own }
  }
  const line = uncommented(lines[index]!)
  const preamble = index + 1
  const words = split(line)
  // One column may have a heading of several words.
  if (!separator && width === 1 && (words.length === 1 || commonWidth(content.map(split)) !== words.length))
    return { headings: [words.join(' ')], preamble, split: (row) => [splitWords(row).join(' ')] }
  if (!separator) return { headings: words, preamble, split: splitUnder(line) }
  const headings = words.slice(0, Math.min(MOST_COLUMNS, Math.max(width, widthOf(words))))
  // R writes no heading over the names of its rows.
  const hasRowNames = words.length === width - 1 && /^"1"/.test(lines[preamble] ?? '')
  return { headings: hasRowNames ? ['', ...headings] : headings, preamble, split }
}

/** Gives the cells of each line in turn, and undefined for a line that is no row. */
export function rowReader({ headings, preamble, split }: Layout): (line: string) => string[] | undefined {
  let seen = 0
  let open = ''
  const named = headings.findIndex(Boolean)
  return (part) => {
    if (seen++ < preamble) return undefined
    const line = open + plain(part.slice(0, LONGEST_ROW))
    open = line.length < LONGEST_ROW && endsWithinQuotes(line) ? `${line} ` : ''
    if (open || isComment(line.trimStart())) return undefined
    const cells = split(line)
    // pandas writes a missing value in a single column as "".
    const isEmpty = headings.length > 1 && !/[\p{L}\d]/u.test(line)
    const isHeading =
      named >= 0 &&
      cells[named] === headings[named] &&
      (headings.length > 1 || saysLost(cells[0]!) === undefined)
    return isEmpty || isHeading || TOTAL.test(cells.find(Boolean) ?? '') ? undefined : cells
  }
}
