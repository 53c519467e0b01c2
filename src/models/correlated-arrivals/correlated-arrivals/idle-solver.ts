/**
 * The idle period (Sec. 5.3): the source runs until it sends its first batch.
 *
 *   IdlePeriod         Q
 *   start              d_0 / d_0 e     the source's state when the period starts
 *   noBatch            A_0             Eq. 2
 *   batchProbabilities (I − A_0) e     summed as B_1 e
 *   meanByState        (I − A_0)⁻¹ e   the mean of Q from each state; h below
 */
import { dot, integers, scaled } from '../../../core/arrays'
import { rowSums, rowTimes, timesColumn } from '../../../core/linalg/matrix'
import { AbsorbingChain } from '../../../core/markov/absorbing-chain'
import { seriesFrom, unless, type LazyResult } from '../../../schema/lazy-result'
import type { CorrelatedOutputs } from './outputs'
import type { Arrivals } from './arrivals-solver'

export const NEVER_EMPTY = 'The system is never empty.'

/** A variance that is the difference a − b. It is 0 where only rounding is left. */
export const varianceFrom = (a: number, b: number): number => (a - b > 1e-13 * a ? a - b : 0)

export class IdlePeriod {
  readonly mean: number
  readonly variance: number
  readonly meanByState: Float64Array
  private readonly noBatch: Float64Array
  private readonly batchProbabilities: Float64Array
  /** Applies (I − A_0)⁻¹. */
  private readonly chain: AbsorbingChain

  constructor(
    arrivals: Arrivals,
    readonly start: Float64Array,
  ) {
    this.noBatch = arrivals.exactly(0)
    this.batchProbabilities = rowSums(arrivals.atLeast(1), arrivals.states)
    this.chain = new AbsorbingChain(this.noBatch.slice(), this.batchProbabilities)
    this.meanByState = this.chain.totals(start.map(() => 1))
    // Eq. 77, as start · h.
    this.mean = dot(start, this.meanByState)
    // Ours: Var Q = E[Q(Q − 1)] − E[Q] E[Q − 1], with E[Q − 1] = start · A_0 h.
    const meanAfterFirstSlot = timesColumn(this.noBatch, this.meanByState)
    const factorialMoment = 2 * dot(start, this.chain.totals(meanAfterFirstSlot))
    this.variance = varianceFrom(factorialMoment, this.mean * dot(start, meanAfterFirstSlot))
  }

  /** from · (I − A_0)⁻¹: the mean number of idle slots that start in each state. */
  visits(from: Float64Array): Float64Array {
    return this.chain.visits(from)
  }

  /** start · A_0^(n−1) for n = 1..count: the period has an nth slot, which starts in each state. */
  statesBySlot(count: number): Float64Array[] {
    const rows = [this.start]
    while (rows.length < count) rows.push(rowTimes(rows.at(-1)!, this.noBatch))
    return rows
  }

  /** Eq. 76, for n = 1..horizon. */
  pmf(horizon: number): number[] {
    return this.statesBySlot(horizon).map((states) => dot(states, this.batchProbabilities))
  }

  /** Eq. 64 divided by d_0 e: the factorial moment of Q + 1 is m! start · A_0^(m−2) (I − A_0)^(−m) e, m ≥ 2. */
  shiftedFactorialMoment(order: number): number {
    const column = integers(2, order).reduce(
      (value, m) => scaled(this.chain.totals(value), m),
      this.meanByState,
    )
    return column.every(Number.isFinite) ? dot(this.statesBySlot(order - 1).at(-1)!, column) : Infinity
  }
}

export function idleOutputs(
  { isEverEmpty, idle }: { isEverEmpty: () => boolean; idle: () => IdlePeriod },
  horizon: number,
): LazyResult<CorrelatedOutputs, 'meanIdlePeriod' | 'idlePeriodCv' | 'idlePeriodPmf'> {
  return unless(() => !isEverEmpty() && NEVER_EMPTY, {
    meanIdlePeriod: () => idle().mean,
    idlePeriodCv: () => Math.sqrt(idle().variance) / idle().mean,
    idlePeriodPmf: () => seriesFrom(1, idle().pmf(horizon)),
  })
}
