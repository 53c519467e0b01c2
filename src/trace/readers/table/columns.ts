/** Which column gives the order, the time, the host and the delay, from the headings and the first rows. */
import { groupBy, median } from '../../../core/arrays'
import { quote, refuse } from '../../../scenario/error'
import { findStamp } from '../../input/clock'
import { delayOf, numberOf, wholeOf } from '../../input/quantities'
import type { ColumnRole, ReadingOptions } from '../../options'
import { ADDRESS } from '../log-lines'
import { looksLikeSequence } from '../sequence'
import { saysLost } from '../words'
import * as heading from './headings'

export type Columns = Partial<Record<ColumnRole, number>>

export interface Column {
  index: number
  name: string
  cells: string[]
}

/** How programs write that there is no value. */
export const isMissing = (cell: string): boolean =>
  /^(?:|[-–—*?.x]+|#?n\/?a|nan|nat|<na>|null|nil|none|undefined|\\N|\+?inf(?:inity)?|∞)$/i.test(cell)

export const share = (cells: string[], test: (cell: string) => unknown): number =>
  cells.filter(test).length / cells.length
const present = (cells: string[]): string[] => cells.filter((cell) => !isMissing(cell))
export const numbersIn = (cells: string[], read = numberOf): number[] =>
  cells.map((cell) => read(cell)).filter(Number.isFinite)

/** "2.000" is two where every cell ends so, and otherwise two thousand. */
export const wholeReader = (cells: string[]): ((cell: string) => number) =>
  share(cells, (cell) => /^\d+[.,]000$/.test(cell)) > 0.5
    ? (cell) => wholeOf(cell.replace(/[.,]000$/, ''))
    : wholeOf

function isMonotone(numbers: number[]): boolean {
  const steps = numbers.slice(1).map((number, i) => Math.sign(number - numbers[i]!))
  const count = (sign: number): number => steps.filter((step) => step === sign).length
  return Math.max(count(1), count(-1)) > 9 * Math.min(count(1), count(-1))
}

function isClock({ name, cells }: Column): boolean {
  if (share(cells, (cell) => cell.includes(':') && findStamp(cell)) > 0.5) return true
  const numbers = numbersIn(cells)
  if (numbers.length < 0.9 * present(cells).length || numbers.length < 0.8 * cells.length) return false
  return (
    (median(numbers) > 1e9 &&
      !heading.isSequenceHeading(name) &&
      (isMonotone(numbers) || heading.isTimeHeading(name))) ||
    (heading.isTimeHeading(name) && !heading.isDelayHeading(name) && isMonotone(numbers)) ||
    (name === '' &&
      isMonotone(numbers) &&
      share(cells, (cell) => /[.,]\d*[1-9]/.test(cell)) > 0.5 &&
      numbersIn(cells, wholeOf).length < cells.length / 2)
  )
}

function hostColumn(free: Column[]): Column | undefined {
  const isAddress = (cell: string): boolean =>
    ADDRESS.test(cell) || /^0x[\da-f]+$|^[a-z][\w-]*(?:\.[a-z][\w-]*)+$/i.test(cell)
  const isName = ({ cells }: Column): boolean =>
    present(cells).every((cell) => saysLost(cell) === undefined || isAddress(cell))
  // Hosts that are probed in turn change on most rows.
  const takesTurns = ({ cells }: Column): boolean => {
    const names = new Set(cells).size
    return (
      names > 1 &&
      names <= cells.length / 3 &&
      cells.every((cell, i) => i < names || cell === cells[i - names]) &&
      numbersIn(cells).length === 0
    )
  }
  const named = free.filter(({ cells }) => present(cells).length > 0)
  return (
    named.find(({ name }) => heading.isTargetHeading(name)) ??
    named.find(
      (column) =>
        heading.isHostHeading(column.name) &&
        !heading.isDelayHeading(column.name) &&
        !heading.isStatusHeading(column.name) &&
        share(column.cells, (cell) => /^\d+[.,]\d+$/.test(cell)) === 0 &&
        isName(column),
    ) ??
    named.findLast(
      ({ name, cells }) =>
        !/source|src/i.test(name) &&
        share(present(cells), (cell) => isAddress(cell) && !cell.includes(' ')) > 0.9,
    ) ??
    named.find(
      (column) =>
        takesTurns(column) &&
        isName(column) &&
        !column.cells.some((cell) => isMissing(cell) || /^(?:true|false|yes|no)$/i.test(cell)),
    )
  )
}

function orderColumn(free: Column[], host: Column | undefined): Column | undefined {
  const hasHeadings = free.some(({ name }) => name) || host?.name
  const wholes = ({ cells }: Column): number[] => cells.map(wholeReader(cells))
  const isWhole = (column: Column): boolean =>
    wholes(column).filter(Number.isFinite).length > 0.5 * column.cells.length
  const counts = (column: Column): boolean =>
    [
      ...groupBy([...wholes(column).entries()], ([row]) => host?.cells[row]).values(),
      [...wholes(column).entries()],
    ].some((rows) => {
      const numbers = rows.map(([, number]) => number).filter(Number.isFinite)
      return looksLikeSequence(numbers) || looksLikeSequence(numbers.reverse())
    })
  // A table may have been sorted by another column.
  const isShuffled = (column: Column): boolean =>
    looksLikeSequence(
      wholes(column)
        .filter(Number.isFinite)
        .sort((a, b) => a - b),
    )
  const candidates = free.filter(isWhole)
  // Alone, a column may stand under any title.
  if (hasHeadings && (free.length > 1 || host || heading.isKnownHeading(free[0]?.name ?? '')))
    return (
      candidates.find(
        (column) =>
          heading.isSequenceHeading(column.name) &&
          (counts(column) || isShuffled(column) || new Set(column.cells).size > 0.9 * column.cells.length),
      ) ?? candidates.find((column) => heading.isCounterHeading(column.name) && counts(column))
    )
  // Of two counters, the first numbers the rows.
  return candidates.findLast(
    (column) => counts(column) && new Set(column.cells).size > 2 && !isTotal(column, candidates[0]!),
  )
}

/** A running total stands still on rows where an earlier counter moves on. */
const isTotal = ({ cells }: Column, first: Column): boolean =>
  cells.filter((cell, i) => cell === cells[i - 1] && first.cells[i] !== first.cells[i - 1]).length >
  cells.length / 10

function delayColumn(free: Column[], hasKey: boolean): Column | undefined {
  const delays = ({ cells }: Column): number[] => numbersIn(cells, delayOf)
  const holdsDelays = (column: Column): boolean =>
    share(column.cells, (cell) => isMissing(cell) || !Number.isNaN(delayOf(cell)) || saysLost(cell)) > 0.5 ||
    delays(column).length > 2
  const candidates = free.filter((column) => holdsDelays(column) && !heading.isSummaryHeading(column.name))
  const varying = candidates.filter(
    (column) => new Set(delays(column)).size > 2 && !isMonotone(delays(column)),
  )
  const unnamed = varying.filter(
    ({ name }) =>
      !heading.isSettingHeading(name) &&
      !heading.isStatusHeading(name) &&
      heading.meansLoss(name) === undefined,
  )
  return (
    candidates.find(({ name }) => heading.isDelayHeading(name)) ??
    candidates.find((column) => heading.mayBeDelayHeading(column.name) && delays(column).length > 0) ??
    unnamed.find(({ cells }) => cells.some((cell) => /\d ?ms$/.test(cell) || saysLost(cell))) ??
    (hasKey
      ? (unnamed.find(({ cells }) => cells.some((cell) => isMissing(cell) || numberOf(cell) < 0)) ??
        unnamed.find(({ name }) => name === '' || ADDRESS.test(name)))
      : undefined)
  )
}

/** The column that an option names: undefined if it is left to be worked out, and null for none. */
export function chosenColumn(
  headings: string[],
  { columns }: ReadingOptions,
  role: ColumnRole,
): number | null | undefined {
  const wanted = columns?.[role]
  if (wanted === undefined || wanted === null) return wanted
  const index =
    typeof wanted === 'number'
      ? wanted - 1
      : headings.findIndex((name) => name.toLowerCase() === wanted.toLowerCase())
  if (headings[index] !== undefined) return index
  const names = headings.filter(Boolean).slice(0, 20).map(quote).join(', ')
  return refuse(
    `columns.${role}`,
    `The ${role} column must be a number from 1 to ${headings.length}${names && `, or one of ${names}`}; got ${quote(wanted)}.`,
  )
}

export function findColumns(all: Column[], options: ReadingOptions): Columns {
  const headings = all.map(({ name }) => name)
  const chosen = (role: ColumnRole): number | null | undefined => chosenColumn(headings, options, role)
  const taken = new Set([chosen('order'), chosen('time'), chosen('host'), chosen('delay')])
  const find = (role: ColumnRole, search: (free: Column[]) => Column | undefined): number | undefined => {
    const free = all.filter(
      ({ index }) => !taken.has(index) && (role === 'delay' || index !== chosen('fate')),
    )
    const index = chosen(role) === undefined ? search(free)?.index : (chosen(role) ?? undefined)
    taken.add(index)
    return index
  }
  const time = find('time', (free) => free.find(isClock))
  const host = find('host', hostColumn)
  const order = find('order', (free) => orderColumn(free, all[host ?? -1]))
  const delay = find('delay', (free) =>
    delayColumn(
      free.filter((column) => !isClock(column)),
      (order ?? time) !== undefined,
    ),
  )
  return { order, time, host, delay }
}
