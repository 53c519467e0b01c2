import { integers } from '../../core/arrays'
import { SMALLEST_CONDITION } from '../../core/underflow'
import { seriesFrom, unless, type LazyResult } from '../../schema/lazy-result'
import type { Series } from '../../schema/output-values'

export const UNDERFLOW = 'Losses are rarer than 10⁻²⁸⁰ here, which is past what double precision can follow.'
export const ONLY_SIMULATED = 'No formula is known for this here; a simulation estimates it.'

/** A probability and its complement, each computed from its own terms. */
export interface Odds {
  yes: number
  no: number
}

/** P[n] = repeat^(n − first) · end, for n = first..horizon. */
export function geometricSeries(repeat: Odds, horizon: number, first = 1): Series {
  return seriesFrom(
    first,
    integers(0, horizon - first).map((n) => repeat.yes ** n * repeat.no),
  )
}

/** The outputs that follow from the loss probability and the mean loss run alone. */
export function lossRateOutputs(loss: () => Odds, meanLossRun: () => number, horizon: number): LazyResult {
  return {
    lossProbability: () => Math.min(1, loss().yes),
    independentMeanLossRun: () => 1 / loss().no,
    independentLossRunPmf: () => geometricSeries(loss(), horizon),
    ...unless(() => loss().yes < SMALLEST_CONDITION && UNDERFLOW, {
      meanSuccessRun: () => (meanLossRun() * loss().no) / loss().yes,
    }),
  }
}
