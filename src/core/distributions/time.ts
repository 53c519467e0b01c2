import erfc from '@stdlib/math-base-special-erfc'
import { clamp } from '../arrays'
import { balancedBranches, type StagedShape, type TimeShape } from './shapes'

/** With this probability, the duration is `stages` exponential stages of this rate. */
export interface ErlangBranch {
  probability: number
  stages: number
  rate: number
}

/** A duration X, with both functions accurate relative to their size. */
export interface TimeDistribution {
  /** P[X > x] */
  survival(x: number): number
  /** E[X; X ≤ x] */
  partialMean(x: number): number
  /** Where the survival function is not smooth. */
  kinks: number[]
}

/** The distribution as a mixture of Erlang distributions, or undefined for a fixed duration. */
export function erlangBranches(shape: StagedShape, mean: number): ErlangBranch[] | undefined {
  switch (shape.kind) {
    case 'deterministic':
      return undefined
    case 'erlang':
      return [{ probability: 1, stages: shape.stages, rate: shape.stages / mean }]
    case 'hyperexponential':
      return balancedBranches(shape.scv).map((p) => ({ probability: p, stages: 1, rate: (2 * p) / mean }))
    default:
      return [{ probability: 1, stages: 1, rate: 1 / mean }]
  }
}

const normalCdf = (t: number): number => erfc(-t / Math.SQRT2) / 2

export function timeDistribution(shape: TimeShape, mean: number): TimeDistribution {
  switch (shape.kind) {
    case 'deterministic':
      return { survival: (x) => (x < mean ? 1 : 0), partialMean: (x) => (x < mean ? 0 : mean), kinks: [mean] }
    case 'exponential':
      return {
        survival: (x) => Math.exp(-Math.max(x, 0) / mean),
        partialMean: (x) => mean * erlangCdf(2, Math.max(x, 0) / mean),
        kinks: [],
      }
    case 'uniform': {
      const low = mean * (1 - shape.spread)
      const high = mean * (1 + shape.spread)
      return {
        survival: (x) => (high - clamp(x, low, high)) / (high - low),
        partialMean: (x) => ((clamp(x, low, high) - low) * (clamp(x, low, high) + low)) / (2 * (high - low)),
        kinks: [low, high].filter((kink) => kink > 0),
      }
    }
    case 'pareto': {
      const least = (mean * (shape.shape - 1)) / shape.shape
      return {
        survival: (x) => (x <= least ? 1 : (least / x) ** shape.shape),
        partialMean: (x) => (x <= least ? 0 : -mean * Math.expm1((1 - shape.shape) * Math.log(x / least))),
        kinks: [least],
      }
    }
    case 'lognormal': {
      const sigma = Math.sqrt(Math.log1p(shape.scv))
      const score = (x: number): number => Math.log(x / mean) / sigma + sigma / 2
      return {
        survival: (x) => (x <= 0 ? 1 : normalCdf(-score(x))),
        partialMean: (x) => (x <= 0 ? 0 : mean * normalCdf(score(x) - sigma)),
        kinks: [],
      }
    }
    default:
      return erlangMixture(erlangBranches(shape, mean)!)
  }
}

/** P[fewer than k events] of a Poisson distribution with mean y: the regularised Q(k, y) for a whole k. */
function erlangSurvival(k: number, y: number): number {
  // e^(−y) in two halves, since alone it underflows while the sum is still in range.
  const half = Math.exp(-y / 2)
  let total = half
  for (let j = 1, term = half; j < k; j++) total += term *= y / j
  return total * half
}

/** P(k, y) = 1 − Q(k, y), summed from its own terms wherever it is under a half. */
export function erlangCdf(k: number, y: number): number {
  if (y >= k) return 1 - erlangSurvival(k, y)
  let term = Math.exp(-y)
  for (let j = 1; j <= k; j++) term *= y / j
  let total = term
  for (let j = k + 1; term > 1e-17 * total; j++) total += term *= y / j
  return total
}

/** The mean of `term` over the branches. */
export function mix(branches: ErlangBranch[], term: (branch: ErlangBranch) => number): number {
  let total = 0
  for (const branch of branches) total += branch.probability * term(branch)
  return total
}

function erlangMixture(branches: ErlangBranch[]): TimeDistribution {
  return {
    survival: (x) => (x <= 0 ? 1 : mix(branches, ({ stages, rate }) => erlangSurvival(stages, rate * x))),
    partialMean: (x) =>
      x <= 0 ? 0 : mix(branches, ({ stages, rate }) => (stages / rate) * erlangCdf(stages + 1, rate * x)),
    kinks: [],
  }
}
