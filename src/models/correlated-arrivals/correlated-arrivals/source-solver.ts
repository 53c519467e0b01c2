/**
 * The source as matrices (Sec. 2), and the moments of its batches.
 *
 *   states, n           M      the number of source states
 *   transition          P
 *   stateDistribution   π
 *   exactly(m)          A_m    Eq. 2: the batch is m and the source moves from state i to state j
 *   atLeast(m)          B_m    A_m + A_(m+1) + …
 *   excessOver(0)       λ_i    Eq. 3
 *   load                ρ      Eq. 4
 *   generator, rates    R, Λ   Eq. 93, for a Markov modulated Poisson process (MMPP); not the R of Eq. 14
 *   largest             K      ours: the largest batch that is kept
 */
import { dot, integers, normalised, sum } from '../../../core/arrays'
import {
  binomial,
  countDistribution,
  onOffTransitions,
  poisson,
  type CountDistribution,
} from '../../../core/distributions/count'
import { addProduct, addScaled, fromRows, rowSums, rowTimes, timesColumn } from '../../../core/linalg/matrix'
import { stationaryDistribution } from '../../../core/markov/absorbing-chain'
import { memoise } from '../../../core/memo'
import { SMALLEST_PMF_TERM } from '../../../core/underflow'
import { tabulate, type LazyResult } from '../../../schema/lazy-result'
import type { CorrelatedOutputs } from './outputs'
import { asMarkov, batchOfMove, leavingRates, meanBatch, type ArrivalSource } from './params'

/** A list of n × n matrices in one buffer, since hundreds of small arrays would be slow to collect. */
class Matrices {
  readonly entries: Float64Array
  private readonly views: Float64Array[] = []

  constructor(
    public count: number,
    readonly n: number,
  ) {
    this.entries = new Float64Array(count * n * n)
  }

  at(m: number): Float64Array {
    return (this.views[m] ??= this.entries.subarray(m * this.n ** 2, (m + 1) * this.n ** 2))
  }
}

/** Eq. 2: A_m[i][j] = P_ij a_ij(m), where `distributionOf(i, j)` is a_ij of Eq. 1. */
function fromMoves(
  transition: Float64Array[],
  distributionOf: (from: number, to: number) => CountDistribution,
): Matrices {
  const n = transition.length
  const moves = transition.flatMap((row, i) =>
    Array.from(row).flatMap((p, j) =>
      p > 0 ? { at: i * n + j, p, distribution: distributionOf(i, j) } : [],
    ),
  )
  const batches = new Matrices(Math.max(...moves.map(({ distribution }) => distribution.pmf.length)), n)
  for (const { at, p, distribution } of moves)
    for (let m = 0; m <= distribution.max; m++) batches.entries[m * n * n + at] = p * distribution.pmf[m]!
  return batches
}

/**
 * The coefficients of Eq. 93. The method, uniformisation, is ours: events come as a Poisson process of rate θ, and
 * `paths.at(m)` holds the probabilities of m arrivals in the events so far.
 */
function fromMmpp(generator: number[][], rates: number[]): Matrices {
  const n = rates.length
  const outflow = leavingRates(generator).map((rate, i) => rate + rates[i]!)
  const theta = Math.max(...outflow)
  // One event is I + (R − Λ)/θ with no arrival, and Λ/θ with one.
  const noArrival = fromRows(
    generator.map((row, i) => row.map((rate, j) => (i === j ? theta - outflow[i]! : rate) / theta)),
  )
  const diagonal = (values: number[]): Float64Array =>
    fromRows(values.map((v, i) => values.map((_, j) => (i === j ? v : 0))))
  const arrival = diagonal(rates.map((rate) => rate / theta))
  const eventCountPmf = poisson(theta).pmf
  const batches = new Matrices(eventCountPmf.length, n)
  let paths = new Matrices(1, n)
  paths.at(0).set(diagonal(rates.map(() => 1)))
  for (const weight of eventCountPmf) {
    const next = new Matrices(paths.count + 1, n)
    addScaled(batches.entries, paths.entries, weight)
    for (let m = 0; m < paths.count; m++) {
      addProduct(next.at(m), paths.at(m), noArrival, n)
      addProduct(next.at(m + 1), paths.at(m), arrival, n)
    }
    paths = next
  }
  batches.count = Math.floor(batches.entries.findLastIndex((p) => p > SMALLEST_PMF_TERM) / (n * n)) + 1
  return batches
}

function batchMatrices(source: ArrivalSource): Matrices {
  if (source.kind === 'mmpp') return fromMmpp(source.generator, source.rates)
  if (source.kind === 'onOff') {
    // Not in the paper. The state is the number of sources that are on.
    const distributions = integers(0, source.sources).map((on) => binomial(on, source.sendProbability))
    return fromMoves(
      onOffTransitions(source.sources, 1 / source.meanOff, 1 / source.meanOn),
      (on) => distributions[on]!,
    )
  }
  const markov = source.kind === 'twoState' ? asMarkov(source) : source
  return fromMoves(markov.transition.map(normalised), (from, to) => {
    const distribution = batchOfMove(markov, from, to)
    return countDistribution(distribution, meanBatch(distribution))
  })
}

/** The source as the matrices A_m and their tails B_m. */
export class Arrivals {
  readonly states: number
  readonly largest: number
  readonly stateDistribution: Float64Array
  readonly load: number
  readonly zeros: Float64Array
  private readonly tails: Matrices
  private readonly excesses: Float64Array

  constructor(private readonly batches: Matrices) {
    const { n, count, entries } = batches
    this.states = n
    this.largest = count - 1
    this.zeros = new Float64Array(n * n)
    this.tails = new Matrices(count, n)
    this.excesses = new Float64Array(count * n)
    const tail = new Float64Array(n * n)
    const excess = new Float64Array(n)
    // From the largest batch down, so that small tails keep their digits. The excess over m is Σ_(r>m) B_r e.
    for (let m = this.largest; m >= 0; m--) {
      for (let i = 0; i < n; i++) this.excesses[m * n + i] = excess[i]!
      for (let at = 0; at < n * n; at++)
        this.tails.entries[m * n * n + at] = tail[at]! += entries[m * n * n + at]!
      rowSums(tail, n, excess)
    }
    // The tail is now B_0 = P.
    this.stateDistribution = stationaryDistribution(tail, n)
    // Eq. 4
    this.load = dot(this.stateDistribution, this.excessOver(0))
  }

  /** A_m */
  exactly(m: number): Float64Array {
    return m >= 0 && m <= this.largest ? this.batches.at(m) : this.zeros
  }

  /** B_m; B_0 is the transition matrix. */
  atLeast(m: number): Float64Array {
    return m <= this.largest ? this.tails.at(m) : this.zeros
  }

  /** Copies A_m or B_m into a wider matrix. This is the inner loop of the R-matrix recursion, so it makes no view. */
  write(m: number, isTail: boolean, into: Float64Array, start: number, stride: number): void {
    const n = this.states
    const { entries } = isTail ? this.tails : this.batches
    if (m < 0 || m > this.largest) return
    for (let i = 0, at = m * n * n; i < n; i++)
      for (let j = 0; j < n; j++) into[start + i * stride + j] = entries[at++]!
  }

  /** E[(batch − room)⁺], by the state in which the slot starts. */
  excessOver(room: number): Float64Array {
    const start = Math.min(room, this.largest) * this.states
    return this.excesses.subarray(start, start + this.states)
  }
}

/** Cached, since a sweep of the capacity asks for the same source at each point. */
export const arrivalsOf = memoise(4, (source: ArrivalSource): Arrivals => new Arrivals(batchMatrices(source)))

/** Each term has the mean subtracted before it is summed, so that the sums do not cancel. */
export function arrivalOutputs(
  arrivals: Arrivals,
  horizon: number,
): LazyResult<CorrelatedOutputs, 'load' | 'arrivalScv' | 'arrivalAutocorrelation'> {
  const { load, stateDistribution } = arrivals
  /** Entry m is π A_m. */
  const bySize = (): Float64Array[] =>
    integers(0, arrivals.largest).map((m) => rowTimes(stateDistribution, arrivals.exactly(m)))
  const batchVariance = (): number => {
    const pmf = bySize().map((states) => sum(states))
    const isConstant = pmf.filter((p) => p > 0).length === 1
    return isConstant ? 0 : sum(pmf.map((p, m) => p * (m - load) ** 2))
  }
  return {
    load: () => load,
    // Eq. 91, extended to any source.
    arrivalScv: () => batchVariance() / load / load,
    // Eq. 92, extended to any source: the covariance at lag n is Σ_m (m − ρ) π A_m · P^(n−1) (λ − ρ).
    arrivalAutocorrelation() {
      const variance = batchVariance()
      if (variance === 0) return { absent: 'Every batch has the same size.' }
      const firstBatch = new Float64Array(arrivals.states)
      bySize().forEach((states, m) => addScaled(firstBatch, states, m - load))
      let laterBatch: Float64Array = arrivals.excessOver(0).map((mean) => mean - load)
      return tabulate(integers(1, horizon), () => {
        const correlation = dot(firstBatch, laterBatch) / variance
        laterBatch = timesColumn(arrivals.atLeast(0), laterBatch)
        return correlation
      })
    },
  }
}
