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
 * The paper's recursion for P_i^a(j, n) runs from the last packet of a block back to the first. We take the same
 * sums from the first packet to the last, so that a transition can be applied to a vector without being stored.
 */
import { integers, sum, unitVector } from '../../../core/arrays'
import { fromRows } from '../../../core/linalg/matrix'
import { stationaryDistribution } from '../../../core/markov/absorbing-chain'
import { blockLossPmf, type LossProcess } from '../../../core/markov/loss-process'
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

/** The state is the number present. The first packet of a block finds `occupancy` (Eq. 2, or Eq. 15 with cross traffic). */
function lossProcess(occupancy: Float64Array, transition: Transition): LossProcess {
  const capacity = occupancy.length - 1
  return {
    found: occupancy,
    loss: unitVector(capacity + 1, capacity),
    delivery: new Float64Array(capacity + 1).fill(1, 0, capacity),
    step(delivered, lost) {
      const full = lost[capacity]!
      // Eq. 4: a packet that finds i < M is accepted, and leaves i + 1 present.
      delivered.copyWithin(1, 0, capacity)
      delivered[0] = 0
      // Eq. 5: a packet that finds M is lost, and leaves M.
      delivered[capacity]! += full
      // Eq. 6 (Eq. 16 with cross traffic).
      const next = transition(delivered)
      if (next !== delivered) delivered.set(next)
    },
  }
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
    blockLossPmf: (blockSize) => blockLossPmf(lossProcess(occupancy, transition), blockSize),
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
