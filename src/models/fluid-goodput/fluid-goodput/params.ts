import { linearGrid } from '../../../core/arrays'
import type { TimeShape } from '../../../core/distributions/shapes'

export type FluidGoodput = {
  serviceRate: number
  peakRate: number
  arrivalRate: number
  meanBurstLength: number
  buffer: number
  threshold: number
  burst: TimeShape
  formula: 'exact' | 'as-printed'
  iterations: number
  at?: number[]
}

/** (h − c)/μ: how far a burst raises the level on average, if nothing overflows. */
export const meanJumpOf = (p: FluidGoodput): number => (p.peakRate - p.serviceRate) * p.meanBurstLength

/** Remark 3. */
export const loadOf = (p: FluidGoodput): number => (p.arrivalRate / p.serviceRate) * meanJumpOf(p)

/** The levels and thresholds at which curves are given. */
export function pointsOf(p: FluidGoodput): number[] {
  if (p.at) return p.at
  const grid = linearGrid(0, p.buffer, 201).filter((v) => Math.abs(v - p.threshold) > 1e-9 * p.buffer)
  return [...new Set([0, ...grid, p.threshold, p.buffer])].sort((a, b) => a - b)
}

/** The variants of the animation; the first two are the paper's two policies. Links hold the index, so keep the order. */
export const VARIANTS = ['sentToTheEnd', 'stoppedAtOverflow', 'asJumps'] as const

/** The upper ends of the bars in the animation's histogram. */
export const histogramLevels = (p: FluidGoodput): number[] => linearGrid(0, p.buffer, 21).slice(1)
