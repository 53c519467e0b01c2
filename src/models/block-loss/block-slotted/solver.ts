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

/** Adds b_k times distribution k, for k = 1..most; all have one length. Four at a time saves most stores. */
function addMixture(
  into: Float64Array,
  batch: CountDistribution,
  most: number,
  pmfOf: (k: number) => Float64Array,
): void {
  let k = 1
  for (; k + 3 <= most; k += 4) {
    const pmf0 = pmfOf(k)
    const pmf1 = pmfOf(k + 1)
    const pmf2 = pmfOf(k + 2)
    const pmf3 = pmfOf(k + 3)
    const b0 = batch.exactly(k)
    const b1 = batch.exactly(k + 1)
    const b2 = batch.exactly(k + 2)
    const b3 = batch.exactly(k + 3)
    for (let j = 0; j < pmf0.length; j++)
      into[j]! += b0 * pmf0[j]! + b1 * pmf1[j]! + b2 * pmf2[j]! + b3 * pmf3[j]!
  }
  for (; k <= most; k++) addScaled(into, pmfOf(k), batch.exactly(k))
}

/**
 * Eq. 31 with the corrections of erratum E11, for m = 1..most. At m = 1 it gives Eq. 29 and Eq. 30. Packets for which
 * there is room are never lost, so each distribution ends at m − room. O(M n³).
 */
function lossesAhead(batch: CountDistribution, capacity: number, most: number): Float64Array[][] {
  const ahead = integers(0, most).map((): Float64Array[] => [])
  // Every busy slot that overflows leaves M − 1, so all levels share one sum over such k. Its index is losses + room.
  const overflowing = integers(0, most).map((m) => new Float64Array(m + 1))

  function lossesFrom(i: number, m: number): Float64Array {
    const room = capacity - i
    const pmf = new Float64Array(Math.max(m - room, 0) + 1)
    // All m packets arrive in this slot.
    pmf[pmf.length - 1] = batch.atLeast(m)
    // Only k of them do, and they fit.
    const fitting = Math.min(m - 1, room)
    addMixture(pmf, batch, fitting, (k) => ahead[m - k]![Math.max(i - 1, 0) + k]!)
    if (i === 0) {
      // They overflow.
      for (let k = room + 1; k < m; k++) addShifted(pmf, ahead[m - k]![capacity]!, k - room, batch.exactly(k))
      // None arrives. That term is the unknown itself, so divide by 1 − b_0.
      return pmf.map((probability) => probability / batch.atLeast(1))
    }
    // They overflow. Above level 1, only k = room + 1 is not yet in the sum.
    for (let k = room + 1; k < m && (i === 1 || k === room + 1); k++)
      addShifted(overflowing[m]!, ahead[m - k]![capacity - 1]!, k, batch.exactly(k))
    addScaled(pmf, overflowing[m]!.subarray(room))
    // None arrives, which leads to the level below.
    addScaled(pmf, ahead[m]![i - 1]!, batch.exactly(0))
    return pmf
  }

  // States with the same m + i read the same distributions, which then stay in the processor's cache.
  for (let total = 1; total <= most + capacity; total++)
    for (let m = Math.max(1, total - capacity); m <= Math.min(most, total); m++)
      ahead[m]!.push(lossesFrom(total - m, m))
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
