/**
 * The outputs of the two models with blocks of a fixed size, from what their queues do to the flow.
 *
 *   here             paper
 *   n                n, the block size
 *   lossProbability  p
 *   exact[j]         P(j, n), the probability of j losses in a block
 *   independent[j]   P_ind(j, n)
 *   parity           none in Sec. 2, and 1 in Sec. 4; other values are our extension
 */
import { sum } from '../../core/arrays'
import { logBinomial } from '../../core/distributions/log-binomial'
import { independentBlockLossPmf } from '../../core/markov/independent-losses'
import { unrepairedOf } from '../../core/markov/loss-process'
import { lazy } from '../../core/memo'
import { SMALLEST_DIVISOR } from '../../core/underflow'
import { seriesFrom, unless, type LazyResult } from '../../schema/lazy-result'
import type { FixedBlockOutputs, FixedBlocks } from './shared-description'

/** The probabilities that the packet after a lost one is lost, and that it is accepted. */
export interface AfterLoss {
  lost: number
  accepted: number
}

/** What a queue does to one flow. */
export interface SolvedFlow {
  load: number
  occupancy: Float64Array
  lossProbability: number
  /** 1 − p, summed from its own terms so that it keeps its digits in overload. */
  acceptProbability: number
  /** P(j, n) for j = 0..n. */
  blockLossPmf(blockSize: number): Float64Array
  /** Undefined if losses are too rare to condition on. */
  afterLoss(): AfterLoss | undefined
}

/** P ln(P/Q) − P + Q at P = Q(1 + d), which is Q((1 + d) ln(1 + d) − d). */
function divergenceTerm(Q: number, d: number): number {
  if (Math.abs(d) > 0.01) return Q * ((d <= -1 ? 0 : (1 + d) * Math.log1p(d)) - d)
  // Near d = 0 the difference cancels, so its power series is summed instead.
  let total = 0
  for (let k = 10; k >= 2; k--) total += (-d) ** k / (k * (k - 1))
  return Q * total
}

/**
 * D(P ‖ P_ind) of Sec. 2.2, with Q for P_ind. We add Q − P to each of the paper's terms P ln(P/Q): the sum is the
 * same, and no term is negative.
 */
function divergence(exact: Float64Array, independent: Float64Array, flow: SolvedFlow): number {
  const n = exact.length - 1
  const p = flow.lossProbability
  const logAccepted = p < 0.5 ? Math.log1p(-p) : Math.log(flow.acceptProbability)
  // Eq. 9 in logarithms, because Q underflows long before P does.
  const logQ = logBinomial(n, p, logAccepted)
  const terms = exact.map((P, j) => {
    const Q = independent[j]!
    // Both may be near 1, so their difference is taken from the two tails.
    if (j === 0 && Q > 0.5) return divergenceTerm(Q, (sum(independent, 1) - sum(exact, 1)) / Q)
    if (Q > SMALLEST_DIVISOR && P < 2 * Q) return divergenceTerm(Q, (P - Q) / Q)
    if (P === 0) return Q
    return Math.max(0, P * (Math.log(P) - logQ[j]! - 1) + Q)
  })
  return sum(terms)
}

/**
 * @param sent the flow with its parity packets
 * @param solveDataOnly the flow if no parity were sent
 * @param isIndependent losses are known to be independent, so that the divergence is exactly 0
 */
export function solveFixedBlocks(
  params: FixedBlocks,
  sent: SolvedFlow,
  solveDataOnly: () => SolvedFlow,
  isIndependent = false,
): LazyResult<FixedBlockOutputs> {
  const { blockSize: n, parity } = params
  const meanLosses = n * sent.lossProbability
  const exact = lazy(() => sent.blockLossPmf(n))
  const loss = { probability: sent.lossProbability, complement: sent.acceptProbability }
  // Eq. 9
  const independent = lazy(() => independentBlockLossPmf(loss, n))
  const dataOnly = parity === 0 ? () => sent : lazy(solveDataOnly)
  const afterLoss = lazy(() => sent.afterLoss())

  return {
    sentLoad: () => sent.load,
    lossProbability: () => sent.lossProbability,
    occupancyPmf: () => seriesFrom(0, sent.occupancy),
    blockLossPmf: () => seriesFrom(0, exact()),
    independentBlockLossPmf: () => seriesFrom(0, independent()),
    blockFailureProbability: () => sum(exact(), parity + 1),
    independentBlockFailureProbability: () => sum(independent(), parity + 1),
    // P_dec = ED/n of Sec. 4.
    decodedLossProbability: () => unrepairedOf(exact(), parity).packets,
    independentDecodedLossProbability: () => unrepairedOf(independent(), parity).packets,
    noFecLossProbability: () => dataOnly().lossProbability,
    noFecBlockFailureProbability: () => sum(parity === 0 ? exact() : dataOnly().blockLossPmf(n - parity), 1),
    meanLossesPerBlock: () => meanLosses,
    varianceLossesPerBlock: () => sum(exact().map((probability, j) => probability * (j - meanLosses) ** 2)),
    divergence: () =>
      n === 1 || sent.lossProbability === 0 || isIndependent ? 0 : divergence(exact(), independent(), sent),
    ...unless(() => !afterLoss() && 'No packet is lost, or the loss probability is too small to compute.', {
      conditionalLossProbability: () => afterLoss()!.lost,
      // Every run of losses ends with one accepted packet.
      meanLossRun: () => 1 / afterLoss()!.accepted,
    }),
  }
}
