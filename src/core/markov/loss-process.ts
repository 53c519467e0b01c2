/**
 * The losses of a flow as a hidden Markov chain, and the runs and blocks that follow from it. Nothing is subtracted.
 *
 *   here            symbol
 *   found           π, the stationary distribution of the state that a packet finds
 *   step            the operators A (the packet is delivered) and B (it is lost), which go on to the next packet
 *   delivery, loss  the columns A1 and B1
 *   joint[j]        the coefficient of zʲ in π(A + zB)ⁱ, after i packets of a block
 */
import { dot, sum } from '../arrays'
import { addScaled } from '../linalg/matrix'
import { copyOf, zeros } from '../scratch'

export interface LossProcess {
  found: Float64Array
  /** For each state, the probabilities that a packet that finds it is lost, and that it is delivered. */
  loss: Float64Array
  delivery: Float64Array
  /** Replaces `delivered` by delivered · A + lost · B. The two may be the same array. */
  step(delivered: Float64Array, lost: Float64Array): void
}

/** Each is computed from its own terms, so that the smaller one keeps its digits. */
export interface ProbabilityPair {
  probability: number
  complement: number
}

/** Whether a packet is lost, if the state that it finds has this distribution. */
export function lossOf(process: LossProcess, found = process.found): ProbabilityPair {
  return { probability: dot(found, process.loss), complement: dot(found, process.delivery) }
}

/** What the next packet finds, given that a packet with this distribution is lost. That must be possible. */
function givenLoss(process: LossProcess, found: Float64Array): Float64Array {
  const weight = 1 / dot(found, process.loss)
  // The states that lose nothing are left out before scaling, since they could overflow later.
  const losing = zeros(found.length)
  for (let i = 0; i < losing.length; i++) if (process.loss[i] !== 0) losing[i] = found[i]! * weight
  const next = zeros(found.length)
  process.step(next, losing)
  return next
}

/** Whether the packet after a lost one is lost. Every run ends with a delivery, so the mean run is 1 / complement. */
export function lossAfterLoss(process: LossProcess): ProbabilityPair {
  return lossOf(process, givenLoss(process, process.found))
}

/** πBSᵏ⁻¹B1 / πB1 with S = A + B, for k = 1..length: the probability that the packet k after a lost one is lost. */
export function lossAfterLag(process: LossProcess, length: number): Float64Array {
  const found = givenLoss(process, process.found)
  return Float64Array.from({ length }, (_, i) => {
    if (i > 0) process.step(found, found)
    return dot(found, process.loss)
  })
}

/** πABᵏA1 / πAB1 for k = 1..length: the distribution of the length of a run. Runs must begin. */
export function lossRunPmf(process: LossProcess, length: number): Float64Array {
  let spare: Float64Array = copyOf(process.found)
  process.step(spare, zeros(spare.length))
  let found = givenLoss(process, spare)
  return Float64Array.from({ length }, (_, i) => {
    if (i > 0) {
      process.step(spare.fill(0), found)
      ;[found, spare] = [spare, found]
    }
    return dot(found, process.delivery)
  })
}

/** For blocks of 1, 2, … packets in turn, a function that gives the distribution of the losses in a block. */
export function* growingBlocks(process: LossProcess): Generator<() => Float64Array, never> {
  const { found, loss, delivery } = process
  const none = zeros(found.length)
  const joint: Float64Array[] = [copyOf(found)]
  const pmf = (): Float64Array => {
    const result = new Float64Array(joint.length + 1)
    for (let j = 0; j < joint.length; j++) {
      // Rounding can take a sum just past 1.
      result[j] = Math.min(1, result[j]! + dot(joint[j]!, delivery))
      result[j + 1] = Math.min(1, dot(joint[j]!, loss))
    }
    return result
  }
  for (;;) {
    yield pmf
    joint.push(zeros(found.length))
    for (let j = joint.length - 1; j >= 0; j--) process.step(joint[j]!, j > 0 ? joint[j - 1]! : none)
  }
}

export const stepsForBlockLossPmf = (blockSize: number): number => ((blockSize - 1) * (blockSize + 2)) / 2

/** The probabilities of 0..blockSize losses among so many consecutive packets. */
export function blockLossPmf(process: LossProcess, blockSize: number): Float64Array {
  const blocks = growingBlocks(process)
  for (let size = 1; size < blockSize; size++) blocks.next()
  return blocks.next().value()
}

/** What a code leaves: the fractions of the blocks that lose more than their parity, and of the packets lost in them. */
export interface Unrepaired {
  blocks: number
  packets: number
}

export function unrepairedOf(blockLosses: ArrayLike<number>, parity: number): Unrepaired {
  const blockSize = blockLosses.length - 1
  let lost = 0
  for (let j = parity + 1; j <= blockSize; j++) lost += j * blockLosses[j]!
  return { blocks: sum(blockLosses, parity + 1), packets: lost / blockSize }
}

export const stepsForUnrepaired = (blockSize: number, parity: number): number =>
  (parity + 2) * (blockSize - parity)

/** The same without the whole distribution: it keeps the counts up to the parity, and all failed blocks as one. */
export function unrepaired(process: LossProcess, blockSize: number, parity: number): Unrepaired {
  const { found, loss } = process
  const none = zeros(found.length)
  const failed = zeros(found.length)
  const failing = zeros(found.length)
  const joint = [copyOf(found), ...Array.from({ length: parity }, () => zeros(found.length))]
  let blocks = 0
  let furtherLosses = 0
  for (let packet = 1; ; packet++) {
    blocks += dot(joint[parity]!, loss)
    furtherLosses += dot(failed, loss)
    if (packet === blockSize) break
    if (packet > parity) {
      failing.set(failed)
      addScaled(failing, joint[parity]!)
      process.step(failed, failing)
    }
    // A block with fewer losses than this can no longer fail.
    const fewest = Math.max(0, parity + 1 - (blockSize - packet))
    for (let j = Math.min(packet, parity); j >= fewest; j--)
      process.step(joint[j]!, j > 0 ? joint[j - 1]! : none)
  }
  return { blocks, packets: ((parity + 1) * blocks + furtherLosses) / blockSize }
}
