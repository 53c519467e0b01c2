import { ARRIVED, LOST, UNDECIDED } from '../../flow'
import { newNumbers } from '../growing-array'
import { looksLikeSequence, Rows } from '../sequence'
import type { FateRule } from './fate-rules'

const HOUR = 3600

/** The rows of a table that belong to one host. */
export class HostRows extends Rows {
  /** The fate column's own numbers, and the line of each row, where its fate depends on the row before. */
  readonly counts = newNumbers()
  readonly lines = newNumbers()

  /** A table may be saved newest first, or sorted by any column. True if the rows were moved. */
  putInOrder(): boolean {
    const key = this.times.length > 0 ? this.times : this.numbers
    const values = key.view()
    let falls = 0
    let rises = 0
    let deepestFall = 0
    for (let row = 1; row < values.length; row++) {
      const step = values[row]! - values[row - 1]!
      falls += Number(step < 0)
      rises += Number(step > 0)
      if (-step > deepestFall) deepestFall = -step
    }
    // Clocks go back an hour when summer time ends.
    if (falls === 0 || (falls === 1 && key === this.times && deepestFall <= HOUR && deepestFall > HOUR - 330))
      return false
    const extra = [this.counts, this.lines]
    if (falls > 9 * rises) {
      this.sort((a, b) => b - a, extra)
      return true
    }
    const sorted = values.slice().sort()
    const span = sorted.findLast(Number.isFinite)! - sorted[0]!
    const byNumber = (a: number, b: number): number => this.numbers.get(a) - this.numbers.get(b)
    // Numbers that repeat are appended runs, and numbers that fall a little are packets that were overtaken.
    const isMixed = deepestFall > span / 2 || (falls > rises / 10 && deepestFall > span / 4)
    const isSorted =
      isMixed &&
      (key === this.times ||
        (span < 30_000 + 2 * this.length &&
          sorted.every((value, i) => value !== sorted[i - 1]) &&
          (this.fates.view().includes(LOST) || !looksLikeSequence(values))))
    if (isSorted) this.sort((a, b) => key.get(a) - key.get(b) || byNumber(a, b), extra)
    return isSorted
  }

  /** Gives each row without a number the next one that is free. False if the numbers around one leave no gap for it. */
  fillNumbers(): boolean {
    const numbers = this.numbers.view(0, this.length)
    const first = numbers.findIndex((number) => !Number.isNaN(number))
    let fits = true
    let wasFilled = false
    for (let row = 0; row < this.length; row++) {
      const isMissing = Number.isNaN(numbers[row])
      if (isMissing) numbers[row] = row < first ? numbers[first]! - first + row : (numbers[row - 1] ?? 0) + 1
      else if (wasFilled && numbers[row]! <= numbers[row - 1]! && numbers[row]! > 3) fits = false
      wasFilled = isMissing
    }
    return fits
  }

  /** Whether the column only counts the missing numbers, at each row or so far. */
  countsGaps(): boolean {
    let gaps = 0
    for (let row = 1; row < this.length; row++) {
      const gap = this.numbers.get(row) - this.numbers.get(row - 1) - 1
      const count = this.counts.get(row)
      if (gap < 0) continue
      if (count !== gap && count - this.counts.get(row - 1) !== gap) return false
      gaps += gap
    }
    return gaps > 0
  }

  /** Sets each fate from the step of a running total, which may start again. False if a step is more than 1. */
  applyTotals({ areLosses }: NonNullable<FateRule['counts']>): boolean {
    for (let row = 0; row < this.length; row++) {
      const count = this.counts.get(row)
      const isNew =
        row === 0 || count < this.counts.get(row - 1) || this.numbers.get(row) < this.numbers.get(row - 1)
      const step = isNew ? count : count - this.counts.get(row - 1)
      if (row > 0 && step !== 0 && step !== 1) return false
      this.fates.set(row, step > 1 ? UNDECIDED : (step === 1) === areLosses ? LOST : ARRIVED)
    }
    return true
  }
}
