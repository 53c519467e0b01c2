/**
 * Losses in a block of geometric size (Sec. 3). Blocks arrive packet by packet (the paper's VBBL: variable-length
 * blocks, block-level recovery) or whole (VPPL: variable-length packets, packet-level recovery).
 *
 *   here                 paper
 *   capacity, load, q    M, ρ, q
 *   occupancy[i]         Π(i)
 *   intact, failed       P^b(0), 1 − P^b(0)
 *   blockLossPmf[j]      P^b(j)
 *   wholeBlockOccupancy  π(i)
 *   noLoss[i]            the sum over k of Q_i(k) P_(i−k)^(b,a)(0)
 *   loss[i]              1 − noLoss[i], from its own terms
 */
import { dot, integers, normalised, sum } from '../../../core/arrays'
import { lazy } from '../../../core/memo'
import { seriesFrom, tabulate, type LazyResult } from '../../../schema/lazy-result'
import type { Series } from '../../../schema/output-values'
import type { BlockVariable, model } from './model'

const RESCALE_ABOVE = 1e20

/** Eq. 1. In overload the powers of ρ are divided by ρ^M, so that they do not overflow. */
function occupancyOf({ capacity, load }: BlockVariable): Float64Array {
  return normalised(integers(0, capacity).map((i) => load ** (load > 1 ? i - capacity : i)))
}

/**
 * With i present and a packet of the block still to come: the probability that level i + 1 is reached with the block
 * unfinished, and that the block ends first. At level M, going up is a loss, even by the block's last packet.
 */
function nextLevel({ capacity, load, blockEndProbability: q }: BlockVariable): {
  goesUp: number[]
  ends: number[]
} {
  const goesUp: number[] = []
  const ends: number[] = []
  for (let i = 0; i <= capacity; i++) {
    const endProbability = i < capacity ? q : 0
    // A departure matters only if the block ends before the queue is back at this level.
    const endsBelow = i > 0 ? ends[i - 1]! : 0
    goesUp.push((load * (1 - endProbability)) / (load + endsBelow))
    ends.push((load * endProbability + endsBelow) / (load + endsBelow))
  }
  return { goesUp, ends }
}

/**
 * With i present and a packet of the block still to come: the probability that the rest of the block has a loss, and
 * that it has none. This solves Eq. 19 for j = 0 in O(M) without subtraction, in place of the unstable Appendix A.
 */
function restOfBlock(params: BlockVariable): { loss: number[]; noLoss: number[] } {
  const { goesUp, ends } = nextLevel(params)
  const loss = goesUp.slice()
  const noLoss = ends.slice()
  for (let i = params.capacity - 1; i >= 0; i--) {
    loss[i] = goesUp[i]! * loss[i + 1]!
    noLoss[i] = ends[i]! + goesUp[i]! * noLoss[i + 1]!
  }
  return { loss, noLoss }
}

/** Eq. 23 for i ≥ 1. It takes O(M), because its sum over k is updated from one level to the next. */
function wholeBlockOccupancyOf({ capacity, load, blockEndProbability: q }: BlockVariable): Float64Array {
  const weights = new Float64Array(capacity + 1)
  weights[0] = 1
  for (let i = 1, sumBelow = 0; i <= capacity; i++) {
    sumBelow = (1 - q) * sumBelow + weights[i - 1]!
    // 1 − (1 − q)^(M − i + 1), which keeps its digits for small q.
    const fits = -Math.expm1((capacity - i + 1) * Math.log1p(-q))
    weights[i] = load * q * sumBelow * fits
    if (sumBelow > RESCALE_ABOVE) {
      for (let k = 0; k <= i; k++) weights[k]! /= sumBelow
      sumBelow = 1
    }
  }
  return normalised(weights)
}

/** A distribution on 0..horizon that is geometric from 1 on. */
function geometricFromOne(atZero: number, atOne: number, ratio: number, horizon: number): Series {
  return tabulate(integers(0, horizon), (j) => (j === 0 ? Math.min(1, atZero) : atOne * ratio ** (j - 1)))
}

export function solver(params: BlockVariable): LazyResult<typeof model.outputs> {
  const { capacity, blockEndProbability: q, horizon } = params
  const occupancy = occupancyOf(params)
  const lossProbability = occupancy[capacity]!
  const acceptProbability = sum(occupancy, 0, capacity)
  const { loss, noLoss } = restOfBlock(params)

  // Eq. 18 for j = 0, and its complement. A first packet that finds i < M leaves i + 1 present.
  const intact = q * acceptProbability + (1 - q) * dot(occupancy, noLoss.slice(1))
  const failed = lossProbability + (1 - q) * dot(occupancy, loss.slice(1))
  // Eq. 20: every loss leaves M present, so the number of further losses is geometric.
  const anotherLoss = (1 - q) * loss[capacity]!
  const lastLoss = q + (1 - q) * noLoss[capacity]!
  // Ours: with independent losses, the probability that a packet is lost or ends its block.
  const lostOrLast = q + (1 - q) * lossProbability
  const wholeBlockOccupancy = lazy(() => wholeBlockOccupancyOf(params))

  return {
    lossProbability: () => lossProbability,
    occupancyPmf: () => seriesFrom(0, occupancy),
    blockFailureProbability: () => failed,
    blockLossPmf: () => geometricFromOne(intact, failed * lastLoss, anotherLoss, horizon),
    // The moments of that distribution in closed form, in place of the linear systems from Eq. 22.
    meanLossesPerBlock: () => lossProbability / q,
    varianceLossesPerBlock: () => (failed * (anotherLoss + intact)) / lastLoss ** 2,
    independentBlockFailureProbability: () => lossProbability / lostOrLast,
    independentBlockLossPmf: () => {
      const atZero = (q * acceptProbability) / lostOrLast
      const atOne = (lossProbability * q) / lostOrLast ** 2
      return geometricFromOne(atZero, atOne, ((1 - q) * lossProbability) / lostOrLast, horizon)
    },
    wholeBlockOccupancyPmf: () => seriesFrom(0, wholeBlockOccupancy()),
    // The unnumbered formula after Eq. 23: a block that finds i present has more than M − i packets.
    wholeBlockFailureProbability: () => {
      const tooLarge = integers(0, capacity).map((i) => (1 - q) ** (capacity - i))
      return dot(wholeBlockOccupancy(), tooLarge)
    },
  }
}
