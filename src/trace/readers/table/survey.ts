import { eachLine } from '../../input/lines'
import { delayOf } from '../../input/quantities'
import type { Reading } from '../reading'
import { chosenColumn, findColumns, wholeReader, type Column, type Columns } from './columns'
import { fateRule, isSummaryTable, type FateRule } from './fate'
import { unitOf } from './headings'
import { rowReader, type Layout } from './layout'
import { Tally } from './tally'
import { timeReader } from './times'

/** What the columns of a table mean, and how a row gives each quantity. A quantity without a column is NaN. */
export interface Table {
  all: Column[]
  columns: Columns
  /** For the delay, and for each column that has no other use. */
  tallies: Tally[]
  rule?: FateRule
  isRow(cells: string[]): boolean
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

/** Chooses the columns from the first rows, and the fate from a pass over all of them. */
export function survey(reading: Reading, layout: Layout, sample: string[]): Table {
  const all = columnsOf(layout, sample)
  const columns = findColumns(all, reading.options)
  const { order, time, host, delay } = columns
  const chosen = chosenColumn(layout.headings, reading.options, 'fate')
  const wholeOf = wholeReader(all[order ?? -1]?.cells ?? [])
  const unit = unitOf(layout.headings[delay ?? -1] ?? '')
  const table: Table = {
    all,
    columns,
    tallies: all
      .filter(({ index }) => index === chosen || index === delay || ![order, time, host].includes(index))
      .map(({ index, name }) => new Tally(index, name, index === delay)),
    isRow(cells) {
      if (order !== undefined) return !Number.isNaN(table.numberOf(cells))
      if (time !== undefined)
        return /\d:\d\d|^[\d.,\s]+(?:e\+?\d+)?$/i.test(cells[time] ?? '') && cells.length > 1
      return (
        cells.filter(Boolean).length > 1 ||
        all.length === 1 ||
        (cells.length === all.length && !/\s/.test(cells[0]!))
      )
    },
    numberOf: (cells) => (order === undefined ? NaN : wholeOf(cells[order] ?? '')),
    timeOf: time === undefined ? () => NaN : timeReader(all, time, reading.clock),
    delayOf: (cells) => (delay === undefined ? NaN : delayOf(cells[delay] ?? '', unit)),
  }

  const { tallies } = table
  const nextRow = rowReader(layout)
  if (tallies.length > 0)
    eachLine(reading.source, (line, _, isRest) => {
      const cells = isRest || line.trim() === '' ? undefined : nextRow(line)
      if (!cells || !table.isRow(cells)) return
      const hasDelay = table.delayOf(cells) >= 0
      for (const tally of tallies) tally.add(cells[tally.index] ?? '', hasDelay)
    })
  if (chosen === undefined && isSummaryTable(tallies))
    reading.ask(
      'columns.fate',
      'Each row seems to sum up several packets, and such totals cannot show which ones were lost.',
    )
  const delays = tallies.find(({ index }) => index === delay)
  return { ...table, rule: fateRule(reading, tallies, delays, chosen) }
}
