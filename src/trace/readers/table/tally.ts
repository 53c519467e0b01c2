import { delayOf, numberOf } from '../../input/quantities'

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
  isNumeric = true
  isWhole = true
  /** How often a number was below the one before it. */
  falls = 0
  fallsToZero = 0
  /** The least number above 0. */
  least = Infinity
  /** The two largest different numbers, and how often the largest occurs. */
  largest = -Infinity
  second = -Infinity
  largestCount = 0
  private last = -Infinity

  /** @param holdsDelays whether positive numbers are delays, too many to list */
  constructor(
    readonly index: number,
    readonly name: string,
    private readonly holdsDelays: boolean,
  ) {}

  add(cell: string, hasDelay: boolean): void {
    this.rows++
    const number = this.holdsDelays ? delayOf(cell) : numberOf(cell.replace(/ ?%$/, ''))
    if (Number.isNaN(number)) this.isNumeric = false
    else this.addNumber(number)
    if (this.holdsDelays && number > 0) return
    const value = valueOf(cell)
    if (!this.values.has(value) && this.values.size < MOST_VALUES)
      this.values.set(value, { count: 0, withDelay: 0 })
    const entry = this.values.get(value)
    if (!entry) return void (this.hasMore = true)
    entry.count++
    entry.withDelay += Number(hasDelay)
  }

  private addNumber(number: number): void {
    this.isWhole &&= Number.isInteger(number)
    this.falls += Number(number < this.last)
    this.fallsToZero += Number(number === 0 && this.last > 0)
    this.last = number
    if (number > 0) this.least = Math.min(this.least, number)
    if (number > this.largest) {
      this.second = this.largest
      this.largest = number
      this.largestCount = 1
    } else if (number === this.largest) this.largestCount++
    else this.second = Math.max(this.second, number)
  }
}
