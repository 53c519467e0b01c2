/** Loss processes whose operators A and B are stored as matrices: a two-state channel, and an interleaved flow. */
import { unitVector } from '../arrays'
import { fateMatrices, stateDistribution, type Channel } from '../channel'
import { zeros } from '../scratch'
import type { LossProcess } from './loss-process'

/** The two matrices of a process with more states than this take too much memory. */
const MOST_STATES = 1500

function matrixProcess(
  { found, loss, delivery }: Omit<LossProcess, 'step'>,
  A: Float64Array,
  B: Float64Array,
): LossProcess {
  const n = found.length
  const next = zeros(n)
  const addRow = (matrix: Float64Array, row: number, weight: number): void => {
    if (weight !== 0) for (let j = 0; j < n; j++) next[j]! += weight * matrix[row * n + j]!
  }
  const step: LossProcess['step'] = (delivered, lost) => {
    for (let i = 0; i < n; i++) {
      if (delivery[i] !== 0) addRow(A, i, delivered[i]!)
      if (loss[i] !== 0) addRow(B, i, lost[i]!)
    }
    for (let j = 0; j < n; j++) {
      delivered[j] = next[j]!
      next[j] = 0
    }
  }
  return { found, loss, delivery, step }
}

export function channelProcess(channel: Channel): LossProcess {
  const loss = Float64Array.of(channel.lossInGood, channel.lossInBad)
  const delivery = loss.map((probability) => 1 - probability)
  return matrixProcess({ found: stateDistribution(channel), loss, delivery }, ...fateMatrices(channel))
}

function withMatrices(process: LossProcess): LossProcess {
  const { found, loss, delivery } = process
  const n = found.length
  const A = zeros(n * n)
  const B = zeros(n * n)
  const none = zeros(n)
  for (let i = 0; i < n; i++) {
    if (found[i] === 0) continue
    if (delivery[i] !== 0) process.step(A.subarray(i * n, (i + 1) * n).fill(1, i, i + 1), none)
    if (loss[i] !== 0) process.step(B.subarray(i * n, (i + 1) * n), unitVector(n, i))
  }
  return matrixProcess(process, A, B)
}

/** The number of states of a process, and the work of one step in multiplications. */
export interface ProcessSize {
  states: number
  stepWork: number
}

export const CHANNEL_SIZE: ProcessSize = { states: 2, stepWork: 8 }

/** The work of so many steps of the interleaved process, by the cheaper of its two forms. */
export function interleavedWork({ states, stepWork }: ProcessSize, depth: number, steps: number): number {
  const byMatrices = states > MOST_STATES ? Infinity : states * depth * stepWork + 1.5 * steps * states ** 2
  return Math.min(steps * depth * stepWork, byMatrices)
}

/**
 * The losses of every `depth`-th packet, whose operators are AS^(depth − 1) and BS^(depth − 1).
 *
 * @param steps how many steps it will be asked for, which decides whether its matrices are worth storing
 */
export function interleaved(
  process: LossProcess,
  size: ProcessSize,
  depth: number,
  steps: number,
): LossProcess {
  const step: LossProcess['step'] = (delivered, lost) => {
    process.step(delivered, lost)
    for (let i = 1; i < depth; i++) process.step(delivered, delivered)
  }
  const isWorthStoring = interleavedWork(size, depth, steps) < steps * depth * size.stepWork
  return isWorthStoring ? withMatrices({ ...process, step }) : { ...process, step }
}
