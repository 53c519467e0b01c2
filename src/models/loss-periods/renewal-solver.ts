import { sum } from '../../core/arrays'
import { negativeBinomial, poisson, type Counts } from '../../core/distributions/count'
import type { StagedShape } from '../../core/distributions/shapes'
import { erlangBranches, mix, type ErlangBranch } from '../../core/distributions/time'
import type { LazyResult } from '../../schema/lazy-result'
import { geometricSeries, type Odds } from './runs-solver'

/** A*(s) and 1 − A*(s): the chance that no event of rate s falls in a duration of this shape and mean. */
export function laplace(shape: StagedShape, mean: number, s: number): Odds {
  const branches = erlangBranches(shape, mean)
  if (!branches) return { yes: Math.exp(-s * mean), no: -Math.expm1(-s * mean) }
  const exponent = ({ stages, rate }: ErlangBranch): number => -stages * Math.log1p(s / rate)
  return {
    yes: mix(branches, (branch) => Math.exp(exponent(branch))),
    no: mix(branches, (branch) => -Math.expm1(exponent(branch))),
  }
}

/** The number of Poisson events of rate `eventRate` in a duration that is a mixture of Erlang laws. */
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

/** Runs when a loss period ends with the first of c exponential services: r = A*(cμ), Eqs. 13-15. */
export function memorylessRuns(repeat: Odds, totalServiceRate: number, horizon: number): LazyResult {
  return {
    conditionalLossProbability: () => repeat.yes,
    meanLossRun: () => 1 / repeat.no,
    lossRunPmf: () => geometricSeries(repeat, horizon),
    meanLossPeriod: () => 1 / totalServiceRate,
    meanLossPeriodPackets: () => repeat.yes / repeat.no,
    lossPeriodPacketsPmf: () => geometricSeries(repeat, horizon, 0),
  }
}
