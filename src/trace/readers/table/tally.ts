import { numberOf } from '../../input/quantities'
import { isMissing } from './column'

const MOST_VALUES = 50

/** Texts that differ only in their numbers are one value. */
export const valueOf = (cell: string): string =>
  cell.length > 12 && Number.isNaN(numberOf(cell)) ? cell.replace(/\d+/g, '#').slice(0, 80) : cell

/** The values of a column over the whole file, since its first loss may come late. */
export class Tally {
  /** For each value, how many rows have it, and how many of those have a delay. */
  readonly values = new Map<string, { count: number; withDelay: number }>()
  hasMore = false
  rows = 0
  /** Empty cells after the first row, which has no difference to a row before it. */
  missing = 0
  isNumeric = true
  isWhole = true
  /** How often a number was below the one before it. */
  falls = 0
  fallsToZero = 0
  /** The least number above 0. */
  least = Infinity
  largest = -Infinity
  private last = -Infinity

  /** @param isBesideTotal whether another column is a running total of the packets sent */
  constructor(
    readonly index: number,
    readonly name: string,
    readonly isBesideTotal = false,
  ) {}

  add(cell: string, hasDelay: boolean): void {
    this.addNumber(numberOf(cell.replace(/ ?%$/, '')))
    this.addValue(cell, hasDelay)
  }

  /** A total starts again with each appended run, and that is no fall. */
  restart(): void {
    this.last = -Infinity
  }

  protected addValue(cell: string, hasDelay: boolean): void {
    this.missing += Number(this.rows > 1 && isMissing(cell))
    const value = valueOf(cell)
    if (!this.values.has(value) && this.values.size < MOST_VALUES)
      this.values.set(value, { count: 0, withDelay: 0 })
    const entry = this.values.get(value)
    if (!entry) return void (this.hasMore = true)
    entry.count++
    entry.withDelay += Number(hasDelay)
  }

  protected addNumber(number: number): void {
    this.rows++
    if (Number.isNaN(number)) return void (this.isNumeric = false)
    this.isWhole &&= Number.isInteger(number)
    this.falls += Number(number < this.last)
    this.fallsToZero += Number(number === 0 && this.last > 0)
    this.last = number
    if (number > 0) this.least = Math.min(this.least, number)
    if (number > this.largest) this.largest = number
  }
}
