/** What the two forms of the queue's Markov chain give, and the scale at which they work. */
import type { LevelChain } from '../../../core/markov/level-chain'
import type { LossProcess } from '../../../core/markov/loss-process'
import type { StationaryDistribution } from '../../../core/markov/stationary-distribution'
import { zeros } from '../../../core/scratch'
import { SMALLEST_EXPONENT, SMALLEST_PMF_TERM } from '../../../core/underflow'

export type LevelWeights = Pick<StationaryDistribution, 'at' | 'scaleOf'>

export interface QueueChain {
  levels: LevelChain
  /** What follows from the stationary distribution of `levels`. */
  solved(distribution: LevelWeights): SolvedChain
}

export interface SolvedChain {
  /** In proportion to the time spent in each state, level after level, with an entry for each arrival phase. */
  time: Float64Array
  /** The flow's losses, accurate for up to `run` of them in a row. */
  lossProcess(run: number): LossProcess
  /** Where ticks are counted: by level, the accepted packets that find less than this time served, at the scale of `time`. */
  acceptedBefore?(): (level: number, served: number) => number
}

/**
 * Probabilities are multiplied by 2 to this power during a solve. A tiny one then survives being multiplied by a tiny
 * rate, and stays clear of the numbers near underflow, on which arithmetic is many times slower.
 */
const SCALE_EXPONENT = 200
export const SCALE = 2 ** SCALE_EXPONENT

/** A scaled probability as a plain one. */
export const unscaled = (value: number): number =>
  value < SMALLEST_PMF_TERM * SCALE ? 0 : value * (1 / SCALE)

/** The scaled probabilities of all states, level after level. */
export function scaledStates(distribution: LevelWeights, top: number, phases: number): Float64Array {
  const states = zeros((top + 1) * phases)
  for (let level = 0; level <= top; level++) {
    if (distribution.scaleOf(level) > SMALLEST_EXPONENT - SCALE_EXPONENT / 2)
      distribution.at(level, -SCALE_EXPONENT, states, level * phases)
  }
  return states
}

/** Turns scaled weights into a distribution. */
export function toDistribution(weights: Float64Array): Float64Array {
  let total = 0
  for (let i = 0; i < weights.length; i++) total += weights[i]!
  for (let i = 0; i < weights.length; i++) weights[i] = unscaled(weights[i]! * (SCALE / total))
  return weights
}
