import { formatNumber } from '../../../core/format'
import { ARRIVED, LOST, UNDECIDED } from '../../flow'
import { numberOf } from '../../input/quantities'
import { checkLimit } from '../../limits'
import { LOSS, NOT_UNDERSTOOD, OTHER, REPLY, type Meaning } from '../../meaning'
import type { FlowBuilder } from '../flow-builder'
import { isAside } from '../log-lines'
import type { Format, LineReader, Reading } from '../reading'
import { addSequence, ENDS, looksLikeSequence } from '../sequence'
import { checkEvidence, checkHosts, checkValues, noteDelays } from './checks'
import { isMissing } from './column'
import { findColumns } from './columns'
import { HostRows } from './host-rows'
import { layoutOf, rowReader, type Layout } from './layout'
import { nameOf } from './phrases'
import { isTable } from './regularity'
import { columnsOf, survey, type Table } from './survey'

/** A table with a row for each packet, or for each that arrived. */
class TableReader implements LineReader {
  private readonly table: Table
  private readonly nextRow: ReturnType<typeof rowReader>
  private readonly hosts = new Map<string, HostRows>()
  private rows = 0
  /** How often the order steps by 1 from one row to the next, whatever their hosts. */
  private steps = 0
  private lastNumber = NaN
  /** A line since the last row that has the shape of one, but no number. */
  private garbledLine: number | undefined
  private host = ''

  constructor(
    private readonly reading: Reading,
    layout: Layout,
    sample: string[],
  ) {
    const { columns, rule } = (this.table = survey(reading, layout, sample))
    this.nextRow = rowReader(layout)
    reading.table = { headings: layout.headings, columns: { ...columns, fate: rule?.column } }
    reading.fateValues = rule?.counts?.isTotal ? [] : (rule?.values ?? [])
  }

  read(line: string): Meaning {
    const cells = this.nextRow(line)
    if (!cells) return OTHER
    const number = this.table.numberOf(cells)
    if (!this.table.isRow(cells, number)) {
      if (isAside(line.trim())) return OTHER
      if (cells.length === this.table.all.length && /\d/.test(line)) this.garbledLine = this.reading.line
      return NOT_UNDERSTOOD
    }
    checkLimit('packets', ++this.rows)
    const { rule, columns } = this.table
    const cell = cells[rule?.column ?? -1] ?? ''
    const isLost =
      rule && !rule.counts?.isTotal ? rule.isLost(cell) : columns.order !== undefined && Number.isNaN(number)
    this.steps += Number(Math.abs(number - this.lastNumber) === 1)
    if (this.garbledLine !== undefined && number - this.lastNumber > 1)
      this.reading.askAboutRow(this.garbledLine)
    this.garbledLine = undefined
    this.lastNumber = number
    const rows = this.rowsOf(cells[columns.host ?? -1] ?? '')
    rows.add(
      number,
      this.table.timeOf(cells),
      isLost === undefined ? UNDECIDED : isLost ? LOST : ARRIVED,
      this.table.delayOf(cells),
    )
    if (rule?.counts) {
      rows.counts.push(numberOf(cell.replace(/ ?%$/, '')))
      rows.lines.push(this.reading.line)
    }
    return isLost === undefined ? NOT_UNDERSTOOD : isLost ? LOSS : REPLY
  }

  finish(): void {
    const { reading, hosts, table } = this
    if (this.rows < 2) return
    // One counter for all hosts leaves gaps in each, which are no losses.
    const isShared =
      hosts.size > 1 &&
      this.steps === this.rows - 1 &&
      [...hosts.values()].some(
        ({ numbers, length }) => Math.abs(numbers.get(length - 1) - numbers.get(0)) >= length,
      )
    const hasOrder = table.columns.order !== undefined && !isShared
    let wasSorted = false
    for (const [name, rows] of hosts) {
      if (rows.putInOrder()) wasSorted = true
      this.applyCounts(rows)
      const flow = reading.flow(name || (hasOrder ? 'Sequence numbers' : 'Table'))
      if (hasOrder) this.addNumbered(flow, rows)
      else
        for (let row = 0; row < rows.length; row++)
          flow.add(rows.fates.get(row), rows.delays.get(row), rows.times.get(row))
    }
    if (wasSorted) reading.notes.push('The rows were not in the order of sending, and have been sorted.')
    checkHosts(reading, table, [...hosts.values()])
    checkValues(reading, table)
    noteDelays(reading, table)
    checkEvidence(reading, table, hasOrder, [...hosts.values()])
  }

  /** A lost packet may have no address, since none answered. */
  private rowsOf(name: string): HostRows {
    const { hosts, reading } = this
    if (!isMissing(name)) this.host = name.slice(0, 100)
    else if (hosts.size > 1)
      reading.ask(
        'columns.host',
        `The row on line ${formatNumber(reading.line + 1)} does not say which host it is for.`,
        reading.line,
      )
    if (!hosts.has(this.host)) {
      checkLimit('flows', hosts.size + 1)
      hosts.set(this.host, hosts.get('') ?? new HostRows())
      if (this.host) hosts.delete('')
    }
    return hosts.get(this.host)!
  }

  private applyCounts(rows: HostRows): void {
    const { reading } = this
    const { rule } = this.table
    if (!rule?.counts) return
    if (rule.counts.areLosses && this.table.columns.order !== undefined && rows.countsGaps())
      rows.fates.view().fill(ARRIVED)
    else if (rule.counts.isTotal && !rows.applyTotals(rule.counts))
      reading.ask(
        'columns.fate',
        `The numbers in ${nameOf(this.table.all[rule.column]!)} count several packets in one row, and such totals cannot show which ones were lost.`,
      )
    rows.fates
      .view()
      .forEach((fate, row) =>
        reading.meanings.set(rows.lines.get(row), fate === LOST ? LOSS : fate === ARRIVED ? REPLY : OTHER),
      )
  }

  private addNumbered(flow: FlowBuilder, rows: HostRows): void {
    const { reading } = this
    const { rule } = this.table
    const column = this.table.all[this.table.columns.order!]!
    if (!rows.fillNumbers() && reading.options.columns?.order === undefined)
      reading.ask(
        'columns.order',
        `Some rows have no number, and the numbers in ${nameOf(column)} leave no gap for them.`,
      )
    const numbers = rows.numbers.view()
    if (rows.length > 10 && !looksLikeSequence(numbers))
      reading.ask(
        'trustLines',
        `The numbers in ${nameOf(column)} do not go up one by one, so their gaps may not be losses.`,
      )
    // RTP starts at a random number, and knows neither delays nor lost packets.
    addSequence(flow, rows, !rule && numbers[0]! > 1 && numbers.every((number) => number <= 0xffff))
    const listed = rows.fates.view().reduce((count, fate) => count + Number(fate !== ARRIVED), 0)
    const unlisted = flow.length + flow.duplicates - rows.length
    if (listed === 0 && (!rule || unlisted > 0)) flow.note(ENDS)
    else if (unlisted > 0)
      flow.note(`Numbers that have no row count as lost too (${formatNumber(unlisted)} in all).`)
    if (rule && flow.duplicates > Math.max(2, rows.length / 5))
      reading.ask(
        this.table.columns.host === undefined &&
          reading.options.columns?.host !== null &&
          this.table.tallies.length > 2
          ? 'columns.host'
          : 'trustLines',
        'Many numbers are answered twice, so the table may mix several hosts or runs.',
      )
  }
}

export function tableFormat(sample: string[]): Omit<Format, 'evidence'> | undefined {
  const layout = layoutOf(sample)
  if (!layout) return undefined
  const all = columnsOf(layout, sample)
  if (!isTable(all)) return undefined
  const { order, host } = findColumns(all, {})
  const isColumn = order !== undefined && all.length === (host === undefined ? 1 : 2)
  return {
    name: isColumn ? 'a column of sequence numbers' : 'a table',
    open: (reading) => new TableReader(reading, layout, sample),
  }
}
