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
): { lossAt: number[]; noLoss: number[] } {
  const capacity = start.length - 1
  const lossAt: number[] = []
  const noLoss = [1]
  let found: Float64Array = start.slice()
  while (lossAt.length < length) {
    // Eq. 5: a packet that finds M is lost.
    lossAt.push(found[capacity]!)
    noLoss.push(sum(found, 0, capacity))
    // Eq. 4: one that finds i < M is accepted, and leaves i + 1 present. Then Eq. 6 (Eq. 16 with cross traffic).
    found = transition(found.copyWithin(1, 0, capacity).fill(0, 0, 1))
  }
  return { lossAt, noLoss }
}

/** The first packet of a block finds `occupancy` (Eq. 2, or Eq. 15 with cross traffic). 2n transitions and O(n³). */
function blockLossPmf(
  occupancy: Float64Array,
  foundAfterLoss: Float64Array,
  transition: Transition,
  blockSize: number,
): Float64Array {
  const first = untilLoss(occupancy, transition, blockSize)
  const next = untilLoss(foundAfterLoss, transition, blockSize - 1)
  const noLaterLoss = next.noLoss.toReversed()
  const pmf = [first.noLoss[blockSize]!]
  // Entry t is the probability that loss number j has t accepted packets before it.
  let lossAt: ArrayLike<number> = first.lossAt
  for (let j = 1; j <= blockSize; j++) {
    pmf.push(dot(lossAt, noLaterLoss.slice(j - 1)))
    lossAt = convolve(lossAt, next.lossAt, blockSize - j)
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
