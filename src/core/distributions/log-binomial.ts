import { integers } from '../arrays'

/** The natural logarithms of all binomial terms, also of those that underflow. `success` must be above 0. */
export function logBinomial(trials: number, success: number, logFailure = Math.log1p(-success)): number[] {
  let logChoices = 0
  return integers(0, trials).map((n) => {
    if (n > 0) logChoices += Math.log((trials - n + 1) / n)
    return logChoices + n * Math.log(success) + (trials - n) * logFailure
  })
}
