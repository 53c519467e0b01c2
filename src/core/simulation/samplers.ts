import { sum } from '../arrays'
import { balancedBranches, type CountShape, type TimeShape } from '../distributions/shapes'
import { exp, ln } from './portable-math'
import type { Random } from './random'

export type Sampler = () => number

/** Draws counts from how each distribution arises, not from the pmfs that the solvers use. A custom pmf ignores `mean`. */
export function countSampler(shape: CountShape, mean: number, random: Random): Sampler {
  switch (shape.kind) {
    case 'deterministic':
      return () => mean
    case 'geometric':
      return () => {
        let count = 0
        while (random.chance(mean / (1 + mean))) count++
        return count
      }
    case 'poisson': {
      const stop = exp(-mean)
      return () => {
        let count = 0
        for (let product = random.uniform(); product > stop; product *= random.uniform()) count++
        return count
      }
    }
    case 'binomial':
      return () => successes(shape.trials, mean / shape.trials, random)
    case 'custom': {
      const total = sum(shape.pmf)
      return () => random.pick(shape.pmf, total)
    }
  }
}

/** How many of the trials succeed. Many trials are crossed by geometric leaps from success to success. */
export function successes(trials: number, probability: number, random: Random): number {
  let count = 0
  if (trials <= 16 || probability >= 1) {
    for (let trial = 0; trial < trials; trial++) if (random.chance(probability)) count++
    return count
  }
  const meanLeap = probability < 1e-8 ? 1 / probability : -1 / ln(1 - probability)
  for (let trial = 0; (trial += Math.ceil(random.exponential(meanLeap))) <= trials;) count++
  return count
}

export function timeSampler(shape: TimeShape, mean: number, random: Random): Sampler {
  switch (shape.kind) {
    case 'poisson':
    case 'exponential':
      return () => random.exponential(mean)
    case 'deterministic':
      return () => mean
    case 'erlang':
      return () => {
        let total = 0
        for (let stage = 0; stage < shape.stages; stage++) total += random.exponential(mean / shape.stages)
        return total
      }
    case 'hyperexponential': {
      const [likely, rare] = balancedBranches(shape.scv)
      return () => random.exponential(mean / (2 * (random.chance(likely) ? likely : rare)))
    }
    case 'uniform':
      return () => mean * (1 + shape.spread * (2 * random.uniform() - 1))
    case 'pareto':
      return () => ((mean * (shape.shape - 1)) / shape.shape) * exp(random.exponential(1 / shape.shape))
    case 'lognormal': {
      const variance = ln(1 + shape.scv)
      return () => mean * exp(Math.sqrt(variance) * random.normal() - variance / 2)
    }
  }
}

/** Variance over mean of a batch: the `variability` of a slotted queue, for `queueMemory`. */
export function batchVariability(shape: CountShape, mean: number): number {
  if (shape.kind === 'custom')
    return sum(shape.pmf.map((p, n) => p * (n - mean) * (n - mean))) / sum(shape.pmf) / mean
  return shape.kind === 'geometric' ? 1 + mean : 1
}
