/** A column's first cells, and what kind of values they are. */
import { median } from '../../../core/arrays'
import { findStamp } from '../../input/clock'
import { numberOf, wholeOf } from '../../input/quantities'
import { saysLost } from '../words'
import * as heading from './headings'

export interface Column {
  index: number
  name: string
  cells: string[]
}

/** How programs write that there is no value. */
export const isMissing = (cell: string): boolean =>
  /^(?:|[-–—*?.x]+|#?n\/?a|nan|nat|<na>|null|nil|none|undefined|\\N|\+?inf(?:inity)?|∞|0\.0\.0\.0)$/i.test(
    cell,
  )

export const share = (cells: string[], test: (cell: string) => unknown): number =>
  cells.filter(test).length / cells.length
export const present = (cells: string[]): string[] => cells.filter((cell) => !isMissing(cell))
export const numbersIn = (cells: string[], read = numberOf): number[] =>
  cells.map((cell) => read(cell)).filter(Number.isFinite)

/** "2.000" is two where every cell ends so, and otherwise two thousand. */
export const wholeReader = (cells: string[]): ((cell: string) => number) =>
  share(cells, (cell) => /^\d+[.,]000$/.test(cell)) > 0.5
    ? (cell) => wholeOf(cell.replace(/[.,]000$/, ''))
    : wholeOf

export function isMonotone(numbers: number[]): boolean {
  const steps = numbers.slice(1).map((number, i) => Math.sign(number - numbers[i]!))
  const count = (sign: number): number => steps.filter((step) => step === sign).length
  return Math.max(count(1), count(-1)) > 9 * Math.min(count(1), count(-1))
}

export function isClock({ name, cells }: Column): boolean {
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

/** Whether it is a clock in the rows that have a time. A lost packet has no time of arrival, or 0. */
export function isPartClock(column: Column): boolean {
  const cells = present(column.cells).filter((cell) => !(numberOf(cell) <= 0) && !saysLost(cell))
  return cells.length > 0 && isClock({ ...column, cells })
}
