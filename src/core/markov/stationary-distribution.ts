/**
 * The stationary distribution of a level chain, from its R matrices (Takine, Suda and Hasegawa, 1992).
 *
 *   here       paper
 *   mantissas  x_k, level after level, each up to a power of 2
 */
import { sum } from '../arrays'
import { arrayOf, zeros } from '../scratch'
import { SMALLEST_EXPONENT } from '../underflow'

/** A stationary distribution with a binary exponent per level, so that ratios between levels survive underflow. */
export class StationaryDistribution {
  private readonly phases: number

  /** Level k is its mantissas times 2^exponents[k]; a level of probability 0 has exponent −∞. */
  constructor(
    private readonly mantissas: Float64Array,
    private readonly exponents: Float64Array,
  ) {
    this.phases = mantissas.length / exponents.length
  }

  /** P(level, phase) for each phase, divided by 2^scale. They are written to `into` from `start`. */
  at(level: number, scale = 0, into: Float64Array = new Float64Array(this.phases), start = 0): Float64Array {
    const { phases, mantissas } = this
    const factor = 2 ** (this.exponents[level]! - scale)
    for (let i = 0; i < phases; i++) into[start + i] = mantissas[level * phases + i]! * factor
    return into
  }

  /** About log₂ P(level): the `scale` at which this level is of order 1. It is −∞ for a level never visited. */
  scaleOf(level: number): number {
    return this.exponents[level]!
  }

  /** P(level), for levels 0..top. */
  marginal(): Float64Array {
    const { phases, mantissas, exponents } = this
    return arrayOf(
      exponents.length,
      (level) => sum(mantissas, level * phases, (level + 1) * phases) * 2 ** exponents[level]!,
    )
  }
}

function rescale(values: Float64Array, factor: number, from: number, to: number): void {
  for (let i = from; i < to; i++) values[i]! *= factor
}

/** Eq. 15: fills in the level below this one, x_(k−1) = x_k R_k, and returns the power of 2 that it was divided by. */
function stepDown(mantissas: Float64Array, level: number, R: Float64Array, n: number): number {
  const start = (level - 1) * n
  for (let i = 0; i < n; i++) {
    const weight = mantissas[start + n + i]!
    if (weight !== 0) for (let j = 0; j < n; j++) mantissas[start + j]! += weight * R[i * n + j]!
  }
  const shift = Math.round(Math.log2(sum(mantissas, start, start + n)))
  if (shift >= SMALLEST_EXPONENT) rescale(mantissas, 2 ** -shift, start, start + n)
  return shift
}

/** The highest level is the last that has an R. */
export function fromHighestLevel(
  highest: Float64Array,
  R: Float64Array[],
  top: number,
): StationaryDistribution {
  const n = highest.length
  const last = R.length - 1
  const mantissas = zeros((top + 1) * n)
  const exponents = zeros(top + 1).fill(-Infinity)
  mantissas.set(highest, last * n)
  exponents[last] = 0
  let largest = 0
  for (let level = last; level > 0; level--) {
    const shift = stepDown(mantissas, level, R[level]!, n)
    if (shift < SMALLEST_EXPONENT) break
    exponents[level - 1] = exponents[level]! + shift
    largest = Math.max(largest, exponents[level - 1]!)
  }
  for (let level = 0; level <= last; level++) exponents[level]! -= largest
  const distribution = new StationaryDistribution(mantissas, exponents)
  rescale(mantissas, 1 / sum(distribution.marginal()), 0, mantissas.length)
  return distribution
}
