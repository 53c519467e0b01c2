import type { Odds } from '../runs-solver'

/** How the unfinished work crosses the deadline. The unit of time is the mean service time. */
export interface Crossings {
  loss: Odds
  /** Loss periods per unit of time. */
  rate: number
  meanJump: number
  jumpCdf(size: number): number
  meanLossPeriod: number
  meanNoLossPeriod: number
  meanLostPerPeriod: number
  meanLossRun: number
  repeat: number
  /** On 1..horizon. */
  lossRunPmf(horizon: number): number[]
  /** False where underflow has taken what is conditioned on a loss. */
  isResolved: boolean
  meanWait: number
  meanBusyPeriod: number
}
