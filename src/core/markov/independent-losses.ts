/** Runs and blocks in closed form, where each packet is lost by the toss of a coin. */
import { integers } from '../arrays'
import { binomial } from '../distributions/count'
import type { ProbabilityPair } from './loss-process'

/** pⁱ (1 − p) for i = 0..length − 1, where p is the probability that a run goes on. */
export function geometricPmf({ probability, complement }: ProbabilityPair, length: number): number[] {
  return integers(0, length - 1).map((i) => probability ** i * complement)
}

export function independentBlockLossPmf(loss: ProbabilityPair, blockSize: number): Float64Array {
  const pmf = new Float64Array(blockSize + 1)
  pmf.set(binomial(blockSize, loss.probability, loss.complement).pmf)
  return pmf
}
