/**
 * Losses in a block of a fixed size, in continuous time (Sec. 2).
 *
 *   here             paper
 *   capacity         M
 *   blockSize        n
 *   occupancy[i]     Π(i), or Π(i | ON): the probability that a packet of the flow finds i present
 *   transition       the sum over k with the weights Q_i(k)
 *   blockLossPmf[j]  P(j, n)
 *
 * The paper's recursion for P_i^a(j, n) follows the number present through every count of losses. Every loss leaves
 * the same state, so we follow it only as far as the next loss, and get the rest by convolution.
 */
import { convolve, dot, integers, sum, unitVector } from '../../../core/arrays'
import { fromRows } from '../../../core/linalg/matrix'
import { stationaryDistribution } from '../../../core/markov/absorbing-chain'
import type { LazyResult } from '../../../schema/lazy-result'
import { solveFixedBlocks, type AfterLoss, type SolvedFlow } from '../fixed-block-solver'
import { sentLoadOf } from '../shared-description'
import type { BlockContinuous, model } from './model'
import { transitionOf, type Transition } from './transition-solver'

/** What follows a loss is a row of the chain, so it is known however rare losses are. */
interface ContinuousFlow extends SolvedFlow {
  afterLoss(): AfterLoss
}

/** Row i is the distribution of what the next packet of the flow finds, if this one finds i. */
function arrivalChain(transition: Transition, capacity: number): Float64Array[] {
  return integers(0, capacity).map((found) => {
    const present = Math.min(found + 1, capacity)
    return transition(unitVector(capacity + 1, present))
  })
}

/**
 * From what a packet finds: the probability that the first loss comes t packets later, for t = 0..length − 1, and that
 * none is lost among the first t, for t = 0..length.
 */
function untilLoss(
  start: Float64Array,
  transition: Transition,
  length: number,
): { lossAt: Float64Array; noLoss: Float64Array } {
  const capacity = start.length - 1
  const lossAt = new Float64Array(length)
  const noLoss = unitVector(length + 1, 0)
  let found: Float64Array = start.slice()
  for (let t = 0; t < length; t++) {
    // Eq. 5: a packet that finds M is lost.
    lossAt[t] = found[capacity]!
    noLoss[t + 1] = sum(found, 0, capacity)
    // Eq. 4: one that finds i < M is accepted, and leaves i + 1 present. Then Eq. 6 (Eq. 16 with cross traffic).
    found = transition(found.copyWithin(1, 0, capacity).fill(0, 0, 1))
  }
  return { lossAt, noLoss }
}

/** The first packet of a block finds `occupancy` (Eq. 2, or Eq. 15 with cross traffic). 2n transitions and O(n²√n). */
function blockLossPmf(
  occupancy: Float64Array,
  foundAfterLoss: Float64Array,
  transition: Transition,
  blockSize: number,
): Float64Array {
  const first = untilLoss(occupancy, transition, blockSize)
  const next = untilLoss(foundAfterLoss, transition, blockSize - 1)
  // P(j) is term n − j of first.lossAt ∗ next.lossAt ∗ … ∗ next.noLoss. The losses are added a group at a time.
  const group = Math.ceil(Math.sqrt(blockSize) / 2)
  const endings = [next.noLoss]
  let groupAt = next.lossAt
  while (endings.length < group) {
    endings.push(convolve(endings.at(-1)!, next.lossAt, blockSize))
    groupAt = convolve(groupAt, next.lossAt, blockSize)
  }
  const reversed = endings.map((ending) => ending.toReversed())
  const pmf = [first.noLoss[blockSize]!]
  // Entry t is the probability that the first loss of the present group has t accepted packets before it.
  let { lossAt } = first
  for (let j = 1; j <= blockSize; j++) {
    pmf.push(dot(reversed[(j - 1) % group]!.subarray(j - 1), lossAt))
    if (j % group === 0) lossAt = convolve(lossAt, groupAt, blockSize - j)
  }
  // Rounding can take a sum just past 1.
  return Float64Array.from(pmf, (probability) => Math.min(1, probability))
}

function solveFlow(params: BlockContinuous, load: number): ContinuousFlow {
  const { capacity } = params
  const transition = transitionOf(params, load)
  const chain = arrivalChain(transition, capacity)
  // This one solve stands for Eq. 1 with Poisson arrivals, and for Eq. 12 with Eq. 13 for an on/off flow.
  const occupancy = stationaryDistribution(fromRows(chain), capacity + 1)
  const foundAfterLoss = chain[capacity]!
  return {
    load,
    occupancy,
    lossProbability: occupancy[capacity]!,
    acceptProbability: sum(occupancy, 0, capacity),
    blockLossPmf: (blockSize) => blockLossPmf(occupancy, foundAfterLoss, transition, blockSize),
    afterLoss: () => ({ lost: foundAfterLoss[capacity]!, accepted: sum(foundAfterLoss, 0, capacity) }),
  }
}

export function solver(params: BlockContinuous): LazyResult<typeof model.outputs> {
  const sent = solveFlow(params, sentLoadOf(params))
  const solveDataOnly = (): SolvedFlow => solveFlow(params, params.load)
  // With one place, the system is full after every packet, whether that packet was lost or not.
  const isIndependent = params.capacity === 1
  return {
    ...solveFixedBlocks(params, sent, solveDataOnly, isIndependent),
    // Eq. 10, which is a geometric series, as in Eq. 11.
    meanPacketGap: () => sent.lossProbability / sent.afterLoss().accepted,
  }
}
