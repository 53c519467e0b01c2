/**
 * Poisson events during a random time, and the loss runs of the G/M/c queues that drop packets (Secs. 4.1 and 5).
 *
 *   laplace            A*(s)
 *   eventsDuring       b_n, for service completions during the gap between two arrivals
 *   repeat             r
 *   totalServiceRate   cμ
 */
import { sum } from '../../core/arrays'
import { negativeBinomial, poisson, type Counts } from '../../core/distributions/count'
import type { StagedShape } from '../../core/distributions/shapes'
import { erlangBranches, mix, type ErlangBranch } from '../../core/distributions/time'
import type { ProbabilityPair } from '../../core/markov/loss-process'
import type { LazyResult } from '../../schema/lazy-result'
import { geometricSeries } from './runs-solver'
import type { MultiServerOutputs } from './shared-outputs'

/** A*(s): the probability that no Poisson event of rate s falls in a time of this shape and mean. */
export function laplace(shape: StagedShape, mean: number, s: number): ProbabilityPair {
  const branches = erlangBranches(shape, mean)
  if (!branches) return { probability: Math.exp(-s * mean), complement: -Math.expm1(-s * mean) }
  const exponent = ({ stages, rate }: ErlangBranch): number => -stages * Math.log1p(s / rate)
  return {
    probability: mix(branches, (branch) => Math.exp(exponent(branch))),
    complement: mix(branches, (branch) => -Math.expm1(exponent(branch))),
  }
}

/** The number of Poisson events of rate `eventRate` in a time that is a mixture of Erlang distributions. */
export function eventsDuringMixture(branches: ErlangBranch[], eventRate: number): Counts {
  const parts = branches.map(({ stages, rate }): Counts => {
    if (stages > 1) return negativeBinomial(stages, (stages * eventRate) / rate)
    // In closed form, since a slow stage would need millions of terms.
    const atLeast = (n: number): number => (eventRate / (eventRate + rate)) ** n
    return { atLeast, exactly: (n) => (atLeast(n) * rate) / (eventRate + rate) }
  })
  const mixed = (read: (part: Counts) => number): number =>
    sum(parts.map((part, i) => branches[i]!.probability * read(part)))
  return {
    exactly: (n) => mixed((part) => part.exactly(n)),
    atLeast: (n) => mixed((part) => part.atLeast(n)),
  }
}

export function eventsDuring(shape: StagedShape, mean: number, eventRate: number): Counts {
  const branches = erlangBranches(shape, mean)
  return branches ? eventsDuringMixture(branches, eventRate) : poisson(eventRate * mean)
}

/** Eq. 15: r = A*(cμ). In units of 1/(cμ), the mean gap between arrivals is 1/ρ. */
export function repeatProbability(arrivals: StagedShape, load: number): ProbabilityPair {
  return laplace(arrivals, 1 / load, 1)
}

/** A loss period ends with the first of c exponential services, so loss runs are geometric. */
export function memorylessRuns(
  repeat: ProbabilityPair,
  totalServiceRate: number,
  horizon: number,
): LazyResult<
  MultiServerOutputs,
  | 'conditionalLossProbability'
  | 'meanLossRun'
  | 'lossRunPmf'
  | 'meanLossPeriod'
  | 'meanLossPeriodPackets'
  | 'lossPeriodPacketsPmf'
> {
  return {
    conditionalLossProbability: () => repeat.probability,
    meanLossPeriod: () => 1 / totalServiceRate,
    // Eq. 13: P[C_L ≥ n] = rⁿ.
    lossPeriodPacketsPmf: () => geometricSeries(repeat, horizon, 0),
    // Eq. 14: E[C_L] = Σ rⁿ.
    meanLossPeriodPackets: () => repeat.probability / repeat.complement,
    // C_C is C_L, given that it is not 0.
    lossRunPmf: () => geometricSeries(repeat, horizon),
    meanLossRun: () => 1 / repeat.complement,
  }
}
