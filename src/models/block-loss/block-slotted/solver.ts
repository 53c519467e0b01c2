/**
 * Losses in a block of a fixed size, in slotted time (Sec. 4).
 *
 *   here              paper
 *   capacity          M
 *   blockSize         n
 *   batch.exactly(k)  b_k
 *   occupancy[i]      Π(i), at the start of a slot
 *   ahead[m][i][j]    P_i^d(j, m): j losses in the next m packets, from a slot that starts with i
 *   before, left      b^b and b^a: the packets of its batch before a block's first packet, and from that packet on
 *   blockLossPmf[j]   P(j, n)
 */
import { dot, integers, sum } from '../../../core/arrays'
import { binomial, countDistribution, CountDistribution } from '../../../core/distributions/count'
import { addScaled } from '../../../core/linalg/matrix'
import { solveLevelChain } from '../../../core/markov/level-chain'
import { SMALLEST_CONDITION } from '../../../core/underflow'
import type { LazyResult } from '../../../schema/lazy-result'
import { solveFixedBlocks, type SolvedFlow } from '../fixed-block-solver'
import { meanSentBatch, type BlockSlotted, type model } from './model'

/**
 * The chain of Eq. 24, by the R-matrix recursion. Solved forwards, as in the paper, Eq. 24 subtracts, and has no
 * correct digit at M = 20 and load 0.3.
 */
function occupancyOf(batch: CountDistribution, capacity: number): Float64Array {
  return solveLevelChain({
    top: capacity,
    phases: 1,
    reach: (level) => Math.max(level - 1, 0) + batch.max,
    writeBlock(from, to, into, start) {
      const accepted = to - Math.max(from - 1, 0)
      if (from + accepted < capacity) into[start] = batch.exactly(accepted)
      else if (from + accepted === capacity) into[start] = batch.atLeast(accepted)
    },
  }).marginal()
}

/** Adds `weight` times the distribution of a number of losses, with `shift` losses more. */
function addShifted(into: Float64Array, pmf: Float64Array, shift: number, weight: number): void {
  if (weight > 0) for (let j = 0; j < pmf.length; j++) into[shift + j]! += weight * pmf[j]!
}

/** Eq. 31 with the corrections of erratum E11, for m = 1..most. At m = 1 it gives Eq. 29 and Eq. 30. O(M n³). */
function lossesAhead(batch: CountDistribution, capacity: number, most: number): Float64Array[][] {
  const ahead: Float64Array[][] = [[]]
  for (let m = 1; m <= most; m++) {
    const byLevel: Float64Array[] = []
    for (let i = 0; i <= capacity; i++) {
      const room = capacity - i
      const pmf = new Float64Array(m + 1)
      // All m packets arrive in this slot.
      pmf[Math.max(m - room, 0)] = batch.atLeast(m)
      // Only k of them do.
      for (let k = 1; k < m; k++) {
        const next = Math.max(i - 1, 0) + Math.min(k, room)
        addShifted(pmf, ahead[m - k]![next]!, Math.max(k - room, 0), batch.exactly(k))
      }
      // None does. That leads to the level below; at level 0 the term is the unknown itself, so divide by 1 − b_0.
      if (i > 0) addScaled(pmf, byLevel[i - 1]!, batch.exactly(0))
      byLevel.push(i > 0 ? pmf : pmf.map((probability) => probability / batch.atLeast(1)))
    }
    ahead.push(byLevel)
  }
  return ahead
}

/**
 * Eq. 26 times E[b], as a function of b^b + b^a.
 *
 * @param findsFull b^b is only a lower bound, since all later packets of the batch find the system full too
 * @param holdsBlock b^a is only a lower bound, since the packets after the end of the block do not matter
 */
function positionWeight(
  batch: CountDistribution,
  size: number,
  findsFull: boolean,
  holdsBlock: boolean,
): number {
  if (findsFull && holdsBlock) return batch.excessOver(size - 1)
  return findsFull || holdsBlock ? batch.atLeast(size) : batch.exactly(size)
}

/**
 * Eq. 25, with Eq. 27 (j = 0) and Eq. 28 (j ≥ 1) as one sum. We group their terms by the number that the block's
 * first packet finds, i + b^b, so that each P^d is added once for all i > 0.
 */
function blockLossPmf(batch: CountDistribution, occupancy: Float64Array, blockSize: number): Float64Array {
  const capacity = occupancy.length - 1
  const ahead = lossesAhead(batch, capacity, blockSize - 1)
  const weights = new Float64Array(blockSize + 1)
  for (let found = 0; found <= capacity; found++) {
    const findsFull = found === capacity
    for (let left = 1; left <= blockSize; left++) {
      const holdsBlock = left === blockSize
      const idleSlot = occupancy[0]! * positionWeight(batch, found + left, findsFull, holdsBlock)
      let busySlot = 0
      for (let i = 1; i <= found; i++) {
        const before = found - i
        busySlot += occupancy[i]! * positionWeight(batch, before + left, findsFull, holdsBlock)
      }
      const present = Math.min(found + left, capacity)
      const lost = found + left - present
      if (holdsBlock) weights[lost]! += idleSlot + busySlot
      else {
        // A packet leaves only at the end of a slot that did not start empty.
        addShifted(weights, ahead[blockSize - left]![present]!, lost, idleSlot)
        addShifted(weights, ahead[blockSize - left]![present - 1]!, lost, busySlot)
      }
    }
  }
  // Rounding can take a sum just past 1.
  return weights.map((weight) => Math.min(1, weight / batch.mean))
}

function solveFlow(batch: CountDistribution, load: number, capacity: number): SolvedFlow {
  const occupancy = occupancyOf(batch, capacity)
  // Ours: p is the mean overflow of a slot divided by the mean batch, and 1 − p follows from the departures.
  const overflows = integers(0, capacity).map((i) => batch.excessOver(capacity - i))
  const lossProbability = dot(occupancy, overflows) / batch.mean
  return {
    load,
    occupancy,
    lossProbability,
    acceptProbability: sum(occupancy, 1) / batch.mean,
    blockLossPmf: (blockSize) => blockLossPmf(batch, occupancy, blockSize),
    afterLoss() {
      if (lossProbability < SMALLEST_CONDITION) return undefined
      // Runs of losses end as often as they begin, so half of the pairs with one loss have it first.
      const pair = blockLossPmf(batch, occupancy, 2)
      return { lost: pair[2]! / lossProbability, accepted: pair[1]! / 2 / lossProbability }
    },
  }
}

/** The batch without its parity packets: each packet is a data packet with probability (n − r)/n. */
function thinned(batch: CountDistribution, { blockSize, parity }: BlockSlotted): CountDistribution {
  const pmf = new Float64Array(batch.pmf.length)
  batch.pmf.forEach((probability, size) => {
    const data = binomial(size, (blockSize - parity) / blockSize, parity / blockSize)
    addScaled(pmf, data.pmf, probability)
  })
  return new CountDistribution(pmf)
}

export function solver(params: BlockSlotted): LazyResult<typeof model.outputs> {
  const { batch, capacity, load } = params
  const sentLoad = meanSentBatch(params)
  const sentBatch = countDistribution(batch, sentLoad)
  const solveDataOnly = (): SolvedFlow => {
    const dataBatch = batch.kind === 'custom' ? thinned(sentBatch, params) : countDistribution(batch, load)
    return solveFlow(dataBatch, dataBatch.mean, capacity)
  }
  return solveFixedBlocks(params, solveFlow(sentBatch, sentLoad, capacity), solveDataOnly)
}
