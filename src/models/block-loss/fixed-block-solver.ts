import { sum } from '../../core/arrays'
import { binomial } from '../../core/distributions/count'
import { lazy } from '../../core/memo'
import { SMALLEST_DIVISOR } from '../../core/underflow'
import { seriesFrom, unless, type LazyResult } from '../../schema/lazy-result'
import type { model } from './block-continuous/model'
import type { FixedBlockOutputs, FixedBlocks } from './shared-description'

/** What a queue does to one flow. */
export interface Flow {
  load: number
  occupancy: Float64Array
  lost: number
  /** 1 − lost, from its own terms. */
  kept: number
  /** P(j, n) for j = 0..n. */
  blockLossDistribution(size: number): Float64Array
  /** After a loss, the probabilities that the next packet is lost and that it is not; undefined if there is no loss. */
  afterLoss(): { lost: number; kept: number } | undefined
}

/** q · ((1 + d) ln(1 + d) − d): the term P ln(P/q) − P + q at P = q(1 + d), which is never negative. */
function divergenceTerm(q: number, d: number): number {
  if (Math.abs(d) > 0.01) return q * ((d <= -1 ? 0 : (1 + d) * Math.log1p(d)) - d)
  let total = 0
  for (let k = 10; k >= 2; k--) total += (-d) ** k / (k * (k - 1))
  return q * total
}

/** D(P ‖ P_ind), with P_ind kept as a logarithm because it underflows long before P does. */
function divergence(distribution: Float64Array, independent: Float64Array, { lost, kept }: Flow): number {
  const n = distribution.length - 1
  const logKept = lost < 0.5 ? Math.log1p(-lost) : Math.log(kept)
  let logChoices = 0
  return sum(
    distribution.map((p, j) => {
      if (j > 0) logChoices += Math.log((n - j + 1) / j)
      const q = independent[j]!
      // Both are near 1, so their difference is that of the two tails.
      if (j === 0 && q > 0.5) return divergenceTerm(q, (sum(independent, 1) - sum(distribution, 1)) / q)
      if (q > SMALLEST_DIVISOR && p < 2 * q) return divergenceTerm(q, (p - q) / q)
      return p === 0
        ? q
        : Math.max(0, p * (Math.log(p) - (logChoices + j * Math.log(lost) + (n - j) * logKept) - 1) + q)
    }),
  )
}

/**
 * @param dataOnly the flow if no parity were sent
 * @param isIndependent losses are known to be independent, so that the divergence is exactly 0
 */
export function solveFixedBlocks(
  p: FixedBlocks,
  sent: Flow,
  dataOnly: () => Flow,
  isIndependent = false,
): LazyResult<FixedBlockOutputs & Pick<typeof model.outputs, 'occupancyPmf' | 'meanPacketGap'>> {
  const { blockSize: n, parity } = p
  const distribution = lazy(() => sent.blockLossDistribution(n))
  // Eq. 9
  const independent = lazy(() => {
    const counts = binomial(n, sent.lost, sent.kept)
    return Float64Array.from({ length: n + 1 }, (_, j) => counts.exactly(j))
  })
  const unrepaired = (pmf: Float64Array): number =>
    sum(
      pmf.map((chance, j) => chance * j),
      parity + 1,
    ) / n
  const plain = parity === 0 ? () => sent : lazy(dataOnly)
  const afterLoss = lazy(() => sent.afterLoss())

  return {
    sentLoad: () => sent.load,
    lossProbability: () => sent.lost,
    occupancyPmf: () => seriesFrom(0, sent.occupancy),
    blockLossPmf: () => seriesFrom(0, distribution()),
    independentBlockLossPmf: () => seriesFrom(0, independent()),
    blockFailureProbability: () => sum(distribution(), parity + 1),
    independentBlockFailureProbability: () => sum(independent(), parity + 1),
    decodedLossProbability: () => unrepaired(distribution()),
    independentDecodedLossProbability: () => unrepaired(independent()),
    noFecLossProbability: () => plain().lost,
    noFecBlockFailureProbability: () =>
      sum(parity === 0 ? distribution() : plain().blockLossDistribution(n - parity), 1),
    meanLossesPerBlock: () => n * sent.lost,
    varianceLossesPerBlock: () => sum(distribution().map((chance, j) => chance * (j - n * sent.lost) ** 2)),
    divergence: () =>
      n === 1 || sent.lost === 0 || isIndependent ? 0 : divergence(distribution(), independent(), sent),
    ...unless(() => !afterLoss() && 'No packet is lost, or too few for double precision.', {
      conditionalLossProbability: () => afterLoss()!.lost,
      meanLossRun: () => 1 / afterLoss()!.kept,
      meanPacketGap: () => sent.lost / afterLoss()!.kept,
    }),
  }
}
