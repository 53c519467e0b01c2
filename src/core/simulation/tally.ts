import { integers, sum } from '../arrays'

/** Every counter of a tally, added up over some part of a run. */
export type Totals = Float64Array

/** Something to estimate, as a function of counter totals. Its interval comes from the jackknife over batches. */
export interface Statistic {
  value(totals: Totals): number
  /** How many of the events that it rests on were seen; with too few it is reported as too rare. */
  events(totals: Totals): number
  /** Where it can lie, which decides the scale on which its interval is symmetric. */
  domain: 'probability' | 'positive' | 'real'
}

export interface SeriesStatistic {
  x: number[]
  points: Statistic[]
  /** For a distribution, how many values were observed, including those beyond the last x. */
  observations?(totals: Totals): number
}

export class Counter {
  constructor(
    private readonly cells: Float64Array,
    private readonly offset: number,
  ) {}

  add(amount = 1): void {
    this.cells[0]! += amount
  }

  of(totals: Totals): number {
    return totals[this.offset]!
  }
}

/** part / whole, where the part is counted in the whole. */
export function share(part: Counter, whole: Counter): Statistic {
  return { value: (t) => part.of(t) / whole.of(t), events: (t) => part.of(t), domain: 'probability' }
}

/** amount / per, such as a rate or a mean; `events` counts the observations behind it. */
export function ratio(amount: Counter, per: Counter, events: Counter = amount): Statistic {
  return { value: (t) => amount.of(t) / per.of(t), events: (t) => events.of(t), domain: 'positive' }
}

// The positions in a histogram's cells.
const WEIGHT = 0
const SUM = 1
const SQUARES = 2
const BINS = 3

/** The observed distribution of a nonnegative quantity: its moments, and a bin per x for the values in (previous x, x]. */
export class Histogram {
  constructor(
    private readonly cells: Float64Array,
    private readonly offset: number,
    private readonly x: number[],
    private readonly isDiscrete: boolean,
  ) {}

  /** `weight` is 1 for one observation, or the time for which the value held. */
  add(value: number, weight = 1): void {
    const cells = this.cells
    cells[WEIGHT]! += weight
    cells[SUM]! += weight * value
    cells[SQUARES]! += weight * value * value
    const bin = this.isDiscrete ? value - this.x[0]! : this.firstAtLeast(value)
    if (bin >= 0 && bin < this.x.length) cells[BINS + bin]! += weight
  }

  /** The number of observations, or their total weight. */
  count(totals: Totals): number {
    return totals[this.offset + WEIGHT]!
  }

  /** The sum of the values observed. */
  total(totals: Totals): number {
    return totals[this.offset + SUM]!
  }

  mean(): Statistic {
    return this.moment((t) => this.total(t) / this.count(t))
  }

  variance(): Statistic {
    const mean = this.mean().value
    return this.moment((t) => t[this.offset + SQUARES]! / this.count(t) - mean(t) * mean(t))
  }

  /** Standard deviation over mean. */
  cv(): Statistic {
    const mean = this.mean().value
    const variance = this.variance().value
    return this.moment((t) => Math.sqrt(variance(t)) / mean(t))
  }

  pmf(): SeriesStatistic {
    return this.shares((t, bin) => t[this.offset + BINS + bin]!)
  }

  cdf(): SeriesStatistic {
    return this.shares((t, bin) => sum(t, this.offset + BINS, this.offset + BINS + bin + 1))
  }

  /** The share of the values above each x. The weights must be whole numbers, so that the subtraction is exact. */
  tail(): SeriesStatistic {
    return this.shares((t, bin) => this.count(t) - sum(t, this.offset + BINS, this.offset + BINS + bin + 1))
  }

  private moment(value: Statistic['value']): Statistic {
    return { value, events: (t) => Math.min(this.count(t), this.total(t)), domain: 'positive' }
  }

  private shares(part: (totals: Totals, bin: number) => number): SeriesStatistic {
    const point = (bin: number): Statistic => ({
      value: (t) => part(t, bin) / this.count(t),
      events: (t) => part(t, bin),
      domain: 'probability',
    })
    return { x: this.x, points: this.x.map((_, bin) => point(bin)), observations: (t) => this.count(t) }
  }

  private firstAtLeast(value: number): number {
    let low = 0
    for (let high = this.x.length; low < high;) {
      const middle = (low + high) >> 1
      if (this.x[middle]! < value) low = middle + 1
      else high = middle
    }
    return low
  }
}

/** All that a simulation counts. Its size is fixed before the run, so memory does not grow with the run. */
export class Tally {
  private readonly parts: Float64Array[] = []
  private size = 0

  counter(): Counter {
    return new Counter(...this.allocate(1))
  }

  /** For a whole number, with a bin for each of first..last. Values outside count in the moments only. */
  counts(first: number, last: number): Histogram {
    const x = integers(first, last)
    return new Histogram(...this.allocate(BINS + x.length), x, true)
  }

  /** For a real number, with its cdf at these points. */
  amounts(at: readonly number[] = []): Histogram {
    const x = [...new Set(at)].sort((a, b) => a - b)
    return new Histogram(...this.allocate(BINS + x.length), x, false)
  }

  /** The totals since the last `reset`. */
  read(): Totals {
    const totals = new Float64Array(this.size)
    let offset = 0
    for (const cells of this.parts) {
      totals.set(cells, offset)
      offset += cells.length
    }
    return totals
  }

  reset(): void {
    for (const cells of this.parts) cells.fill(0)
  }

  private allocate(length: number): [Float64Array, number] {
    const cells = new Float64Array(length)
    this.parts.push(cells)
    this.size += length
    return [cells, this.size - length]
  }
}
