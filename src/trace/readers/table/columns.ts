/** Which column gives the order, the time, the host and the delay, from the headings and the first rows. */
import { groupBy } from '../../../core/arrays'
import { quote, refuse } from '../../../scenario/error'
import { findStamp } from '../../input/clock'
import { delayOf, numberOf, wholeOf } from '../../input/quantities'
import type { ColumnRole, ReadingOptions } from '../../options'
import { ADDRESS } from '../log-lines'
import { looksLikeSequence } from '../sequence'
import { saysLost } from '../words'
import {
  isClock,
  isMissing,
  isMonotone,
  isPartClock,
  numbersIn,
  present,
  share,
  wholeReader,
  type Column,
} from './column'
import * as heading from './headings'
import { nameOf } from './phrases'

export type Columns = Partial<Record<ColumnRole, number>>

function hostColumn(free: Column[]): Column | undefined {
  const isAddress = (cell: string): boolean =>
    ADDRESS.test(cell) || /^0x[\da-f]+$|^[a-z][\w-]*(?:\.[a-z][\w-]*)+$/i.test(cell)
  const isName = ({ cells }: Column): boolean =>
    present(cells).every((cell) => saysLost(cell) === undefined || isAddress(cell))
  // Hosts that are probed in turn change on most rows.
  const takesTurns = ({ name, cells }: Column): boolean => {
    const names = new Set(cells).size
    return (
      names > 1 &&
      names <= cells.length / 3 &&
      cells.every((cell, i) => i < names || cell === cells[i - names]) &&
      (numbersIn(cells).length === 0 || /port/i.test(name))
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
        (takesTurns(column) ||
          (heading.mayBeHostHeading(column.name) && new Set(column.cells).size <= column.cells.length / 3)) &&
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
    (column) =>
      new Set(delays(column)).size > 2 &&
      !isMonotone(delays(column)) &&
      new Set(delays(column).filter((delay) => delay < 0)).size <= 1,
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

/** What a column must hold, if the user names it. */
const CONTENTS = {
  order: ['whole numbers', (cell: string) => Number.isFinite(wholeOf(cell))],
  time: ['times', (cell: string) => findStamp(cell) !== null || Number.isFinite(numberOf(cell))],
  delay: ['delays', (cell: string) => findStamp(cell) !== null || !Number.isNaN(delayOf(cell))],
} as const

function checkChosen(all: Column[], options: ReadingOptions): void {
  const headings = all.map(({ name }) => name)
  for (const role of ['order', 'time', 'delay'] as const) {
    const column = all[chosenColumn(headings, options, role) ?? -1]
    const [contents, isOne] = CONTENTS[role]
    const cells = present(column?.cells ?? []).filter((cell) => role !== 'delay' || !saysLost(cell))
    if (cells.length > 0 && share(cells, isOne) < 0.25)
      refuse(
        `columns.${role}`,
        `The ${role} column must hold ${contents}, but ${nameOf(column!)} holds ${quote(cells.find((cell) => !isOne(cell)))}.`,
      )
  }
}

export function findColumns(all: Column[], options: ReadingOptions): Columns {
  checkChosen(all, options)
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
  const time = find(
    'time',
    (free) =>
      free.find((column) => isClock(column) && !heading.isArrivalTimeHeading(column.name)) ??
      free.find(isClock),
  )
  const host = find('host', hostColumn)
  const order = find('order', (free) => orderColumn(free, all[host ?? -1]))
  const delay = find(
    'delay',
    (free) =>
      delayColumn(
        free.filter((column) => !isClock(column)),
        (order ?? time) !== undefined,
      ) ??
      free.find(
        (column) => time !== undefined && heading.isArrivalTimeHeading(column.name) && isPartClock(column),
      ),
  )
  return { order, time, host, delay }
}
