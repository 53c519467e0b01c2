import { convolve, integers, normalised, tailSums } from '../arrays'
import { memoise } from '../memo'
import { NEGLIGIBLE_SHARE, SMALLEST_PMF_TERM } from '../underflow'
import type { CountShape } from './shapes'

/** A distribution on 0, 1, 2, …, kept out to where doubles end. */
export class CountDistribution {
  readonly mean: number
  private readonly tails: Float64Array
  private readonly excesses: Float64Array

  constructor(readonly pmf: Float64Array) {
    this.tails = tailSums(pmf)
    this.excesses = tailSums(this.tails)
    this.mean = this.excessOver(0)
  }

  /** The largest count kept. */
  get max(): number {
    return this.pmf.length - 1
  }

  /** P[A = n] */
  exactly(n: number): number {
    return n >= 0 && n < this.pmf.length ? this.pmf[n]! : 0
  }

  /** P[A ≥ n] */
  atLeast(n: number): number {
    if (n <= 0) return 1
    return n < this.tails.length ? this.tails[n]! : 0
  }

  /** E[(A − n)⁺] for n ≥ 0 */
  excessOver(n: number): number {
    return n + 1 < this.excesses.length ? this.excesses[n + 1]! : 0
  }
}

/** Walks outwards from the mode by ratio(n) = P[n+1]/P[n] and normalises, so no factorial can overflow. */
function fromRatios(mode: number, last: number, ratio: (n: number) => number): CountDistribution {
  const above: number[] = []
  for (let n = mode, term = 1; n <= last && term > SMALLEST_PMF_TERM; term *= ratio(n++)) above.push(term)
  const weights = new Float64Array(mode + above.length)
  weights.set(above, mode)
  for (let n = mode - 1; n >= 0 && weights[n + 1]! > SMALLEST_PMF_TERM; n--)
    weights[n] = weights[n + 1]! / ratio(n)
  return new CountDistribution(normalised(weights))
}

export function poisson(mean: number): CountDistribution {
  return fromRatios(Math.floor(mean), Infinity, (n) => mean / (n + 1))
}

/**
 * The mean of `values[N]` for a Poisson count N, with values from 0 to 1 and 0 past their end. It walks outwards from
 * the mode only while the terms matter, which takes O(√mean).
 */
export function poissonAverage(mean: number, values: Float64Array): number {
  const mode = Math.floor(mean)
  let weights = 0
  let total = 0
  for (let n = mode, term = 1; n >= 0 && term > NEGLIGIBLE_SHARE * total + SMALLEST_PMF_TERM; n--) {
    weights += term
    total += term * (values[n] ?? 0)
    term *= n / mean
  }
  for (let n = mode + 1, term = mean / n; term > NEGLIGIBLE_SHARE * total + SMALLEST_PMF_TERM; n++) {
    weights += term
    total += term * (values[n] ?? 0)
    term *= mean / (n + 1)
  }
  return total / weights
}

/** Pass `failure` too wherever it is known better than 1 − success. */
export function binomial(trials: number, success: number, failure = 1 - success): CountDistribution {
  const mode = Math.min(trials, Math.floor((trials + 1) * success))
  return fromRatios(mode, trials, (n) => ((trials - n) * success) / ((n + 1) * failure))
}

/** The sum of `shape` geometric counts, with this mean in all. It keeps about 700 · mean / shape terms. */
export function negativeBinomial(shape: number, mean: number): CountDistribution {
  const mode = Math.floor(((shape - 1) * mean) / shape)
  return fromRatios(mode, Infinity, (n) => ((n + shape) / (n + 1)) * (mean / (shape + mean)))
}

/** The distribution of this shape and mean; a custom pmf ignores `mean`. Cached, since sweeps ask again at each point. */
export const countDistribution = memoise(64, (shape: CountShape, mean: number): CountDistribution => {
  switch (shape.kind) {
    case 'poisson':
      return poisson(mean)
    case 'geometric':
      return negativeBinomial(1, mean)
    case 'deterministic':
      return binomial(mean, 1)
    case 'binomial':
      return binomial(shape.trials, mean / shape.trials, (shape.trials - mean) / shape.trials)
    case 'custom':
      return new CountDistribution(normalised(shape.pmf.slice(0, shape.pmf.findLastIndex((p) => p > 0) + 1)))
  }
})

/** What most formulas need of a count, for distributions too long to be worth storing. */
export type Counts = Pick<CountDistribution, 'exactly' | 'atLeast'>

/** Row n is the distribution of the number of sources on in the next slot, when n of `count` are on now. */
export function onOffTransitions(count: number, turnOn: number, turnOff: number): Float64Array[] {
  return integers(0, count).map((on) =>
    convolve(binomial(on, 1 - turnOff, turnOff).pmf, binomial(count - on, turnOn).pmf, count + 1),
  )
}
