import type { ProbabilityPair } from '../../../core/markov/loss-process'

/** How the unfinished work crosses the deadline. The unit of time is the mean service time. */
export interface Crossings {
  /** α */
  loss: ProbabilityPair
  /** Loss periods per unit of time. */
  rate: number
  /** E[J] */
  meanJump: number
  jumpCdf(size: number): number
  /** E[L] */
  meanLossPeriod: number
  /** E[N] */
  meanNoLossPeriod: number
  /** E[C_L] */
  meanLostPerPeriod: number
  /** E[C_C] */
  meanLossRun(): number
  /** r */
  conditionalLoss(): number
  /** The distribution of C_C on 1..horizon. */
  lossRunPmf(horizon: number): number[]
  /** Losses are so rare that the values conditioned on one cannot be computed. */
  underflows: boolean
  meanWait: number
  meanBusyPeriod: number
}
