/**
 * What follows from the loss probability and the mean loss run alone, in every model of this paper.
 *
 *   loss.probability   α
 *   meanLossRun        E[C_C]
 *   independent run    Ĉ_C
 */
import { geometricPmf } from '../../core/markov/independent-losses'
import type { ProbabilityPair } from '../../core/markov/loss-process'
import { SMALLEST_CONDITION } from '../../core/underflow'
import { seriesFrom, type Absent, type LazyResult } from '../../schema/lazy-result'
import type { Series } from '../../schema/output-values'
import type { RunOutputs } from './shared-outputs'

export const UNDERFLOW =
  'The loss probability is below 10⁻²⁸⁰ here, which is too small to compute this output.'
export const ONLY_SIMULATED = 'Only a simulation can estimate it here.'

/** P[n] = p^(n − first) (1 − p) for n = first..horizon, where p is the probability of going on. */
export function geometricSeries(repeat: ProbabilityPair, horizon: number, first = 1): Series {
  return seriesFrom(first, geometricPmf(repeat, horizon - first + 1))
}

/** Sec. 2.3: independent losses come in geometric runs. */
export function independentRunOutputs(
  loss: () => ProbabilityPair,
  horizon: number,
): LazyResult<RunOutputs, 'independentMeanLossRun' | 'independentLossRunPmf'> {
  return {
    independentMeanLossRun: () => 1 / loss().complement,
    independentLossRunPmf: () => geometricSeries(loss(), horizon),
  }
}

/** E[C_C] (1 − α)/α, since loss runs and success runs alternate. */
export function meanSuccessRun(loss: ProbabilityPair, meanLossRun: number): number | Absent {
  if (loss.probability < SMALLEST_CONDITION) return { absent: UNDERFLOW }
  return (meanLossRun * loss.complement) / loss.probability
}
