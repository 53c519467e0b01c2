/**
 * The matrices of each kind of source (Sec. 2), and the moments of its batches.
 *
 *   transition          P
 *   stateDistribution   π
 *   exactly(m)          A_m    Eq. 2: the batch is m and the source moves from state i to state j
 *   load                ρ      Eq. 4
 *   generator, rates    R, Λ   Eq. 93, for a Markov modulated Poisson process (MMPP); not the R of Eq. 14
 */
import { dot, integers, normalised, sum } from '../../../core/arrays'
import {
  binomial,
  countDistribution,
  onOffTransitions,
  poisson,
  type CountDistribution,
} from '../../../core/distributions/count'
import { addProduct, addScaled, fromRows, rowTimes, timesColumn } from '../../../core/linalg/matrix'
import { memoise } from '../../../core/memo'
import { SMALLEST_PMF_TERM } from '../../../core/underflow'
import { tabulate, type LazyResult } from '../../../schema/lazy-result'
import { Arrivals, Matrices } from './arrivals-solver'
import type { CorrelatedOutputs } from './outputs'
import { asMarkov, batchOfMove, leavingRates, meanBatch, type ArrivalSource } from './params'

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
 * block m of `paths` holds the probabilities of m arrivals in the events so far. The blocks stand side by side.
 */
function fromMmpp(generator: number[][], rates: number[]): Matrices {
  const n = rates.length
  const outflow = leavingRates(generator).map((rate, i) => rate + rates[i]!)
  const theta = Math.max(...outflow)
  // One event is I + (R − Λ)/θ with no arrival, and Λ/θ with one.
  const noArrival = fromRows(
    generator.map((row, i) => row.map((rate, j) => (i === j ? theta - outflow[i]! : rate) / theta)),
  )
  const arrival = fromRows(rates.map((rate, i) => rates.map((_, j) => (i === j ? rate / theta : 0))))
  const eventCountPmf = poisson(theta).pmf
  const stride = (eventCountPmf.length + 1) * n
  const weighted = new Float64Array(n * stride)
  let paths = new Float64Array(n * stride)
  let next = new Float64Array(n * stride)
  for (let i = 0; i < n; i++) paths[i * stride + i] = 1
  eventCountPmf.forEach((weight, events) => {
    addScaled(weighted, paths, weight)
    const used = { stride, from: 0, to: (events + 1) * n }
    addProduct(next.fill(0), noArrival, paths, n, used)
    addProduct(next, arrival, paths, n, { ...used, at: n })
    ;[paths, next] = [next, paths]
  })
  const batches = new Matrices(eventCountPmf.length, n)
  for (let m = 0; m < batches.count; m++)
    for (let i = 0; i < n; i++)
      batches.at(m).set(weighted.subarray(i * stride + m * n, i * stride + (m + 1) * n), i * n)
  batches.count = Math.floor(batches.entries.findLastIndex((p) => p > SMALLEST_PMF_TERM) / (n * n)) + 1
  return batches
}

function fromStates(transition: Float64Array[], sizes: CountDistribution[]): Arrivals {
  return new Arrivals(
    fromMoves(transition, (from) => sizes[from]!),
    { transition: fromRows(transition), sizes },
  )
}

/** Cached, since a sweep of the capacity asks for the same source at each point. */
export const arrivalsOf = memoise(4, (source: ArrivalSource): Arrivals => {
  if (source.kind === 'mmpp') return new Arrivals(fromMmpp(source.generator, source.rates))
  // Not in the paper. The state is the number of sources that are on.
  if (source.kind === 'onOff')
    return fromStates(
      onOffTransitions(source.sources, 1 / source.meanOff, 1 / source.meanOn),
      integers(0, source.sources).map((on) => binomial(on, source.sendProbability)),
    )
  const markov = source.kind === 'twoState' ? asMarkov(source) : source
  const transition = markov.transition.map(normalised)
  const sizeOf = (from: number, to: number): CountDistribution => {
    const distribution = batchOfMove(markov, from, to)
    return countDistribution(distribution, meanBatch(distribution))
  }
  if (markov.batches.some(Array.isArray)) return new Arrivals(fromMoves(transition, sizeOf))
  return fromStates(
    transition,
    transition.map((_, from) => sizeOf(from, from)),
  )
})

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
      let laterBatch: Float64Array = arrivals.meanBatches.map((mean) => mean - load)
      return tabulate(integers(1, horizon), () => {
        const correlation = dot(firstBatch, laterBatch) / variance
        laterBatch = timesColumn(arrivals.atLeast(0), laterBatch)
        return correlation
      })
    },
  }
}
