import { formatNumber } from '../../../core/format'
import { ARRIVED, LOST, UNDECIDED } from '../../flow'
import { eachLine } from '../../input/lines'
import { delayOf, numberOf } from '../../input/quantities'
import { checkLimit } from '../../limits'
import { LOSS, NOT_UNDERSTOOD, OTHER, REPLY, type Meaning } from '../../meaning'
import type { FlowBuilder } from '../flow-builder'
import { isAside } from '../log-lines'
import type { Format, LineReader, Reading } from '../reading'
import { addSequence, ENDS, looksLikeSequence } from '../sequence'
import { saysLost } from '../words'
import {
  chosenColumn,
  findColumns,
  isMissing,
  timeReader,
  wholeReader,
  type Column,
  type Columns,
} from './columns'
import { fateRule, isSummaryTable, nameOf, quoted, type FateRule } from './fate'
import { isKnownHeading, isSequenceHeading, unitOf } from './headings'
import { HostRows } from './host-rows'
import { layoutOf, rowReader, type Layout } from './layout'
import { Tally } from './tally'

function columnsOf(layout: Layout, sample: string[]): Column[] {
  const rows = sample.map(rowReader(layout)).filter((cells) => cells !== undefined)
  return layout.headings.map((name, index) => ({
    index,
    name,
    cells: rows.map((cells) => cells[index] ?? ''),
  }))
}

/** A table with a row for each packet, or for each that arrived. */
class TableReader implements LineReader {
  private readonly all: Column[]
  private readonly columns: Columns
  private readonly nextRow: ReturnType<typeof rowReader>
  private readonly orderOf: (cell: string) => number
  private readonly timeOf: (cells: string[]) => number = () => NaN
  private readonly tallies: Tally[]
  private readonly rule: FateRule | undefined
  private readonly hosts = new Map<string, HostRows>()
  private readonly delayUnit: number | undefined
  private rows = 0
  /** How often the order steps by 1 from one row to the next, whatever their hosts. */
  private steps = 0
  private lastNumber = NaN
  /** A line since the last row that has the shape of one, but no number. */
  private garbledLine: number | undefined
  private host = ''

  constructor(
    private readonly reading: Reading,
    private readonly layout: Layout,
    sample: string[],
  ) {
    this.all = columnsOf(layout, sample)
    const { order, time, delay } = (this.columns = findColumns(this.all, reading.options))
    this.nextRow = rowReader(layout)
    this.orderOf = wholeReader(this.all[order ?? -1]?.cells ?? [])
    this.delayUnit = unitOf(layout.headings[delay ?? -1] ?? '')
    if (time !== undefined) this.timeOf = timeReader(this.all, time, reading.clock)
    const chosen = chosenColumn(layout.headings, reading.options, 'fate')
    this.tallies = this.tally(chosen)
    if (chosen === undefined && isSummaryTable(this.tallies))
      reading.ask(
        'columns.fate',
        'Each row seems to sum up several packets, and such totals cannot show which ones were lost.',
      )
    this.rule = fateRule(
      reading,
      this.tallies,
      this.tallies.find(({ index }) => index === delay),
      chosen,
    )
    reading.table = { headings: layout.headings, columns: { ...this.columns, fate: this.rule?.column } }
    reading.fateValues = this.rule?.counts?.isTotal ? [] : (this.rule?.values ?? [])
    reading.needsLossLines = order === undefined
  }

  read(line: string): Meaning {
    const cells = this.nextRow(line)
    if (!cells) return OTHER
    if (!this.isRow(cells)) {
      if (isAside(line.trim())) return OTHER
      if (cells.length === this.all.length && /\d/.test(line)) this.garbledLine = this.reading.line
      return NOT_UNDERSTOOD
    }
    checkLimit('packets', ++this.rows)
    const { rule, columns } = this
    const cell = cells[rule?.column ?? -1] ?? ''
    const isLost = rule && !rule.counts?.isTotal ? rule.isLost(cell) : false
    const number = columns.order === undefined ? NaN : this.orderOf(cells[columns.order]!)
    this.steps += Number(Math.abs(number - this.lastNumber) === 1)
    if (this.garbledLine !== undefined && number - this.lastNumber > 1)
      this.reading.askAboutRow(this.garbledLine)
    this.garbledLine = undefined
    this.lastNumber = number
    const rows = this.rowsOf(cells[columns.host ?? -1] ?? '')
    rows.add(
      number,
      this.timeOf(cells),
      isLost === undefined ? UNDECIDED : isLost ? LOST : ARRIVED,
      this.delayIn(cells),
    )
    if (rule?.counts) {
      rows.counts.push(numberOf(cell.replace(/ ?%$/, '')))
      rows.lines.push(this.reading.line)
    }
    return isLost === undefined ? NOT_UNDERSTOOD : isLost ? LOSS : REPLY
  }

  finish(): void {
    const { reading, hosts, columns } = this
    if (this.rows < 2) return
    // One counter for all hosts leaves gaps in each, which are no losses.
    const isShared =
      hosts.size > 1 &&
      this.steps === this.rows - 1 &&
      [...hosts.values()].some(
        ({ numbers, length }) => Math.abs(numbers.get(length - 1) - numbers.get(0)) >= length,
      )
    const hasOrder = columns.order !== undefined && !isShared
    for (const [name, rows] of hosts) {
      rows.putInOrder()
      this.applyCounts(rows)
      const flow = reading.flow(name || (hasOrder ? 'Sequence numbers' : 'Table'))
      if (hasOrder) this.addNumbered(flow, rows)
      else
        for (let row = 0; row < rows.length; row++)
          flow.add(rows.fates.get(row), rows.delays.get(row), rows.times.get(row))
    }
    this.checkHosts()
    this.checkFates(hasOrder)
  }

  /** The values of the columns that could tell the fate. This is a pass of its own. */
  private tally(chosen: number | null | undefined): Tally[] {
    const { order, time, host, delay } = this.columns
    const tallies = this.all
      .filter(({ index }) => index === chosen || index === delay || ![order, time, host].includes(index))
      .map(({ index, name }) => new Tally(index, name, index === delay))
    if (tallies.length === 0) return tallies
    const nextRow = rowReader(this.layout)
    eachLine(this.reading.source, (line, _, isRest) => {
      const cells = isRest || line.trim() === '' ? undefined : nextRow(line)
      if (!cells || !this.isRow(cells)) return
      const hasDelay = this.delayIn(cells) >= 0
      for (const tally of tallies) tally.add(cells[tally.index] ?? '', hasDelay)
    })
    return tallies
  }

  private isRow(cells: string[]): boolean {
    const { order, time } = this.columns
    if (order !== undefined) return !Number.isNaN(this.orderOf(cells[order] ?? ''))
    if (time !== undefined)
      return /\d:\d\d|^[\d.,\s]+(?:e\+?\d+)?$/i.test(cells[time] ?? '') && cells.length > 1
    return (
      cells.filter(Boolean).length > 1 ||
      this.all.length === 1 ||
      (cells.length === this.all.length && !/\s/.test(cells[0]!))
    )
  }

  private delayIn(cells: string[]): number {
    const { delay } = this.columns
    return delay === undefined ? NaN : delayOf(cells[delay] ?? '', this.delayUnit)
  }

  /** A lost packet may have no address, since none answered. */
  private rowsOf(name: string): HostRows {
    const { hosts, reading } = this
    if (!isMissing(name)) this.host = name.slice(0, 100)
    else if (hosts.size > 1)
      reading.ask(
        'columns.host',
        `The row on line ${formatNumber(reading.line + 1)} does not say which host it is for.`,
      )
    if (!hosts.has(this.host)) {
      checkLimit('flows', hosts.size + 1)
      hosts.set(this.host, hosts.get('') ?? new HostRows())
      if (this.host) hosts.delete('')
    }
    return hosts.get(this.host)!
  }

  private applyCounts(rows: HostRows): void {
    const { rule, reading } = this
    if (!rule?.counts) return
    if (rule.counts.areLosses && this.columns.order !== undefined && rows.countsGaps())
      rows.fates.view().fill(ARRIVED)
    else if (rule.counts.isTotal && !rows.applyTotals(rule.counts))
      reading.ask(
        'columns.fate',
        `The numbers in ${nameOf(this.all[rule.column]!)} count several packets in one row, and such totals cannot show which ones were lost.`,
      )
    rows.fates
      .view()
      .forEach((fate, row) =>
        reading.meanings.set(rows.lines.get(row), fate === LOST ? LOSS : fate === ARRIVED ? REPLY : OTHER),
      )
  }

  private addNumbered(flow: FlowBuilder, rows: HostRows): void {
    const { reading, rule } = this
    const column = this.all[this.columns.order!]!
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
        this.columns.host === undefined && this.tallies.length > 2 ? 'columns.host' : 'trustLines',
        'Many numbers are answered twice, so the table may mix several hosts or runs.',
      )
  }

  /** An address column may name who answered, which for a lost packet is a router. */
  private checkHosts(): void {
    const all = [...this.hosts.values()]
    const answering = all.filter(({ fates }) => fates.view().includes(ARRIVED))
    const [only] = answering
    if (
      this.reading.options.columns?.host === undefined &&
      answering.length === 1 &&
      all.some((rows) => Math.abs(rows.length - only!.length) > 1)
    )
      this.reading.ask(
        'columns.host',
        `Only one address in ${nameOf(this.all[this.columns.host!]!)} has replies, so the others may be routers that reported a loss.`,
      )
  }

  private checkFates(hasOrder: boolean): void {
    const { reading, rule, columns, all } = this
    const { options } = reading
    const unknown = reading.fateValues.filter(({ isLost }) => isLost === undefined).map(({ text }) => text)
    if (unknown.length > 0)
      return reading.ask(
        'lostValues',
        `It is not clear whether ${quoted(unknown)} in ${nameOf(all[rule!.column]!)} ${unknown.length > 1 ? 'mean' : 'means'} a loss.`,
      )
    const lost = reading.fateValues.filter(({ isLost }) => isLost).map(({ text }) => text)
    if (rule && (lost.length > 0 || rule.counts?.isTotal))
      reading.notes.push(
        `Losses are read from ${nameOf(all[rule.column]!)}, ${lost.length > 0 ? `where they are marked by ${quoted(lost)}` : 'as a running total'}.`,
      )
    else if (options.lostValues?.length) reading.notes.push(`No row has ${quoted(options.lostValues)}.`)
    if (
      columns.delay !== undefined &&
      this.delayUnit === undefined &&
      !all[columns.delay]!.cells.some((cell) => /\ds$|\d ?ms/.test(cell))
    )
      reading.notes.push('The delays have no unit, so they are taken as milliseconds.')

    const hasLoss = reading.flows.some(({ fates, length }) => fates.view(0, length).includes(LOST))
    if (options.columns?.fate !== undefined && (rule || hasOrder)) return
    if (rule && (hasLoss || rule.column !== columns.delay || options.lostValues)) return
    // Nothing shows a loss, which is believed only if no column is left that might.
    const unexplained = this.tallies.some(
      ({ index, values, isNumeric, largest }) =>
        index !== columns.delay && values.size > 1 && values.size <= 6 && (!isNumeric || largest <= 1),
    )
    const isNamed =
      this.tallies.length === 0 ||
      all[rule?.column ?? -1]?.name ||
      isSequenceHeading(all[columns.order ?? -1]?.name ?? '') ||
      options.columns?.order !== undefined
    if (!hasOrder || (!hasLoss && (unexplained || !isNamed)))
      reading.ask(
        'columns.fate',
        'No per-packet information was found: no column of this table says which packets were lost.',
      )
  }
}

export function tableFormat(sample: string[]): Omit<Format, 'evidence'> | undefined {
  const layout = layoutOf(sample)
  if (!layout) return undefined
  const all = columnsOf(layout, sample)
  const rows = all[0]?.cells.length ?? 0
  // Prose has neither numbers nor words that recur down a column.
  const isRegular = ({ cells }: Column): boolean =>
    cells.filter((cell) => /^[^\p{L}]*\d[^\p{L}]*(?:ms)?$/u.test(cell)).length > rows / 2 ||
    new Set(cells).size <= rows / 2 ||
    cells.every((cell) => saysLost(cell) !== undefined)
  if (rows < 2 || !(all.some(isRegular) || layout.headings.filter(isKnownHeading).length > 1))
    return undefined
  const { order, time, delay } = findColumns(all, {})
  const isColumn = order !== undefined && all.length <= 2 && (time ?? delay) === undefined
  return {
    name: isColumn ? 'a column of sequence numbers' : 'a table',
    open: (reading) => new TableReader(reading, layout, sample),
  }
}
