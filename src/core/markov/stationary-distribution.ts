/**
 * The stationary distribution of a level chain, from its R matrices (Takine, Suda and Hasegawa, 1992).
 *
 *   here       paper
 *   mantissas  x_k, level after level, each up to a power of 2
 */
import { scaled, sum } from '../arrays'
import { addRowProduct } from '../linalg/panel-product'
import { arrayOf, zeros } from '../scratch'
import { SMALLEST_EXPONENT } from '../underflow'
import { weightedTotals, type LevelTotals } from './level-totals'

function rescale(values: Float64Array, factor: number, from: number, to: number): void {
  for (let i = from; i < to; i++) values[i]! *= factor
}

/** Eq. 15: fills in the level below this one, x_(k−1) = x_k R_k, and returns the power of 2 that it was divided by. */
function stepDown(mantissas: Float64Array, level: number, R: Float64Array, n: number): number {
  const start = (level - 1) * n
  addRowProduct(mantissas, start, mantissas, start + n, R, 0, n, n)
  const shift = Math.round(Math.log2(sum(mantissas, start, start + n)))
  if (shift >= SMALLEST_EXPONENT) rescale(mantissas, 2 ** -shift, start, start + n)
  return shift
}

/**
 * A stationary distribution with a binary exponent per level, so that ratios between levels survive underflow. The
 * levels are computed from the top down, only as far as they are asked for.
 */
export class StationaryDistribution {
  /** The probabilities of level 0 and of all others, and the mean of (level − 1)⁺. */
  readonly totals: LevelTotals
  private readonly phases: number
  /** Level k is its mantissas times 2^exponents[k]; a level of probability 0 has exponent −∞. */
  private readonly mantissas: Float64Array
  private readonly exponents: Float64Array
  /** The lowest level that has been computed. */
  private lowest: number

  /**
   * @param highest the distribution of the phase at the last level that has an R
   * @param totals those of that level
   */
  constructor(
    highest: Float64Array,
    private readonly R: Float64Array[],
    totals: Float64Array,
    top: number,
  ) {
    const n = (this.phases = highest.length)
    const last = (this.lowest = R.length - 1)
    const { empty, busy, waiting, exponent } = weightedTotals(totals, highest)
    const all = empty + busy
    this.totals = { empty: empty / all, busy: busy / all, waiting: waiting / all }
    const shift = Math.round(Math.log2(all))
    this.mantissas = zeros((top + 1) * n)
    this.mantissas.set(scaled(highest, 2 ** shift / all), last * n)
    this.exponents = zeros(top + 1).fill(-Infinity)
    this.exponents[last] = 0 - exponent - shift
  }

  /** P(level, phase) for each phase, divided by 2^scale. They are written to `into` from `start`. */
  at(level: number, scale = 0, into: Float64Array = new Float64Array(this.phases), start = 0): Float64Array {
    const { phases, mantissas } = this
    const factor = 2 ** (this.scaleOf(level) - scale)
    for (let i = 0; i < phases; i++) into[start + i] = mantissas[level * phases + i]! * factor
    return into
  }

  /** About log₂ P(level): the `scale` at which this level is of order 1. It is −∞ for a level never visited. */
  scaleOf(level: number): number {
    const { mantissas, exponents, R, phases } = this
    for (; this.lowest > level; this.lowest--) {
      const above = exponents[this.lowest]!
      const shift = above > -Infinity ? stepDown(mantissas, this.lowest, R[this.lowest]!, phases) : -Infinity
      if (shift >= SMALLEST_EXPONENT) exponents[this.lowest - 1] = above + shift
    }
    return exponents[level]!
  }

  /** P(level), for levels 0..top. */
  marginal(): Float64Array {
    const { phases, mantissas, exponents } = this
    return arrayOf(exponents.length, (level) => {
      const factor = 2 ** this.scaleOf(level)
      return sum(mantissas, level * phases, (level + 1) * phases) * factor
    })
  }
}
