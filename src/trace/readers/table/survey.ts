import { findStamp } from '../../input/clock'
import { eachLine } from '../../input/lines'
import { delayOf, numberOf } from '../../input/quantities'
import type { Reading } from '../reading'
import { looksLikeSequence } from '../sequence'
import { saysLost } from '../words'
import { splitProse } from './cells'
import { isMissing, isPartClock, numbersIn, wholeReader, type Column } from './column'
import { chosenColumn, findColumns, type Columns } from './columns'
import { DelayTally } from './delay-tally'
import { fateRule, isSummaryTable } from './fate'
import type { FateRule } from './fate-rules'
import { isDelayHeading, unitOf } from './headings'
import { rowReader, type Layout } from './layout'
import { Tally } from './tally'
import { differenceReader, timeReader } from './times'

/** What the columns of a table mean, and how a row gives each quantity. A quantity without a column is NaN. */
export interface Table {
  all: Column[]
  columns: Columns
  /** For the delay, and for each column that has no other use. */
  tallies: Tally[]
  delays?: DelayTally
  /** Whether the column of delays holds times of arrival, from which they are worked out. */
  holdsArrivals: boolean
  rule?: FateRule
  /** @param number from `numberOf` */
  isRow(cells: string[], number: number): boolean
  numberOf(cells: string[]): number
  timeOf(cells: string[]): number
  delayOf(cells: string[]): number
}

export function columnsOf(layout: Layout, sample: string[]): Column[] {
  const rows = sample.map(rowReader(layout)).filter((cells) => cells !== undefined)
  return layout.headings.map((name, index) => ({
    index,
    name,
    cells: rows.map((cells) => cells[index] ?? ''),
  }))
}

function rowTest({ headings, split }: Layout, { order, time, delay }: Columns): Table['isRow'] {
  // Where spaces part a time from a delay, a lost packet leaves its time alone.
  const fewestCells = headings.length === 2 && split === splitProse ? 1 : 2
  const hasTime = (cells: string[]): boolean =>
    /\d:\d\d|^[\d.,\s]+(?:e\+?\d+)?$/i.test(cells[time ?? -1] ?? '') && cells.length >= fewestCells
  // A logger that takes the number from the reply has none for a lost packet.
  const isLossWithoutNumber = (cells: string[]): boolean =>
    cells.length > order! &&
    isMissing(cells[order!]!) &&
    (cells.some(saysLost) || (hasTime(cells) && delay !== undefined && isMissing(cells[delay] ?? '')))
  if (order !== undefined) return (cells, number) => !Number.isNaN(number) || isLossWithoutNumber(cells)
  if (time !== undefined) return hasTime
  return (cells) =>
    cells.filter(Boolean).length > 1 ||
    headings.length === 1 ||
    (cells.length === headings.length && !/\s/.test(cells[0]!))
}

/** Of a time of arrival, the tally needs to know only that there is one. */
const arrivalIn = (cell: string): number => (findStamp(cell) || numberOf(cell) > 0 ? 100 : numberOf(cell))

/** Chooses the columns from the first rows, and the fate from a pass over all of them. */
export function survey(reading: Reading, layout: Layout, sample: string[]): Table {
  const all = columnsOf(layout, sample)
  const columns = findColumns(all, reading.options)
  const { order, time, host, delay } = columns
  const chosen = chosenColumn(layout.headings, reading.options, 'fate')
  const wholeOf = wholeReader(all[order ?? -1]?.cells ?? [])
  const numberIn = (cells: string[]): number => (order === undefined ? NaN : wholeOf(cells[order] ?? ''))
  const column = all[delay ?? -1]
  const unit = unitOf(column?.name ?? '')
  const holdsArrivals =
    time !== undefined && column !== undefined && !isDelayHeading(column.name) && isPartClock(column)
  const delays = column && new DelayTally(column.index, column.name, holdsArrivals ? arrivalIn : delayOf)
  const hasTotal = all.some(
    ({ name, cells }) => /sent|transmitted/i.test(name) && looksLikeSequence(numbersIn(cells)),
  )
  const tallies = all
    .filter(({ index }) => index === chosen || index === delay || ![order, time, host].includes(index))
    .map(({ index, name }) => (index === delay ? delays! : new Tally(index, name, hasTotal)))
  const isRow = rowTest(layout, columns)

  const nextRow = rowReader(layout)
  let lastNumber = NaN
  if (tallies.length > 0)
    eachLine(reading.source, (line, _, isRest) => {
      const cells = isRest || line.trim() === '' ? undefined : nextRow(line)
      if (!cells) return
      const number = numberIn(cells)
      if (!isRow(cells, number)) return
      if (number <= 1 && lastNumber > number + 1) for (const tally of tallies) tally.restart()
      lastNumber = number
      const hasDelay = delays !== undefined && delays.read(cells[delays.index] ?? '') >= 0
      for (const tally of tallies) tally.add(cells[tally.index] ?? '', hasDelay)
    })
  if (chosen === undefined && isSummaryTable(tallies))
    reading.ask(
      'columns.fate',
      'Each row seems to sum up several packets, and such totals cannot show which ones were lost.',
    )
  return {
    ...{ all, columns, tallies, delays, holdsArrivals, isRow },
    rule: fateRule(reading, tallies, delays, chosen),
    numberOf: numberIn,
    timeOf: time === undefined ? () => NaN : timeReader(all, time, reading.clock),
    delayOf: holdsArrivals
      ? differenceReader(all, time, column.index)
      : (cells) => delayOf(cells[delay ?? -1] ?? '', unit),
  }
}
