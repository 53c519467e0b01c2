import { integers } from '../../core/arrays'
import { seriesFrom, unless, type Series, type Solution } from '../../description/outputs'

/** Under this, a probability has lost digits to underflow, and what is conditioned on it is left out. */
export const TOO_RARE = 1e-285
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
export function lossRateSolution(loss: () => Odds, meanLossRun: () => number, horizon: number): Solution {
  return {
    lossProbability: () => Math.min(1, loss().yes),
    independentMeanLossRun: () => 1 / loss().no,
    independentLossRunPmf: () => geometricSeries(loss(), horizon),
    ...unless(() => loss().yes < TOO_RARE && UNDERFLOW, {
      meanSuccessRun: () => (meanLossRun() * loss().no) / loss().yes,
    }),
  }
}
