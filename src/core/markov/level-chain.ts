import { scaled, sum } from '../arrays'
import { addProduct, rowTimes } from '../linalg/matrix'
import { AbsorbingChain } from './absorbing-chain'

/** A Markov chain on (level, phase) that falls by at most one level at a time: block upper Hessenberg. */
export interface LevelChain {
  /** Levels are 0..top. */
  top: number
  phases: number
  /** The highest level that one move from `level` can reach. It must not fall as `level` rises. */
  reach(level: number): number
  /**
   * Writes the block of probabilities or rates from one level to another into zeros: entry (i, j) goes to
   * `into[start + i * stride + j]`. Moves to the same state may be left out.
   */
  writeBlock(from: number, to: number, into: Float64Array, start: number, stride: number): void
}

/** A stationary law with a binary exponent per level, so that ratios between levels survive underflow. */
export class StationaryDistribution {
  /** `mantissas[k] · 2^exponents[k]` is level k; a level of probability 0 has exponent −∞. */
  constructor(
    private readonly mantissas: Float64Array[],
    private readonly exponents: Float64Array,
  ) {}

  /** P(level, phase) for each phase, divided by 2^scale. */
  at(level: number, scale = 0): Float64Array {
    return scaled(this.mantissas[level]!, 2 ** (this.exponents[level]! - scale))
  }

  /** About log₂ P(level): the `scale` at which this level is of order 1. It is −∞ for a level never visited. */
  scaleOf(level: number): number {
    return this.exponents[level]!
  }

  /** P(level), for levels 0..top. */
  marginal(): Float64Array {
    return Float64Array.from(this.mantissas, (phases, level) => sum(phases) * 2 ** this.exponents[level]!)
  }
}

/**
 * The stationary law by the R-matrix recursion (Takine, Suda and Hasegawa 1992, Eqs. 12-18) without
 * subtraction: censor the levels from the bottom up, then come down with x(k) = x(k+1) R(k+1).
 *
 * It stops at the first level that holds a state with no way up, so unreachable high levels and transient low
 * ones both get exactly 0. Time O(top · reach · phases³), memory O((top + reach) · phases²).
 */
export function solveLevelChain(chain: LevelChain): StationaryDistribution {
  const { top, phases: n } = chain
  const blocksAt = (level: number): number => Math.min(top, Math.max(level, chain.reach(level))) - level + 1
  let widest = 1
  for (let level = 0; level <= top; level++) widest = Math.max(widest, blocksAt(level))
  // The blocks from the current level to itself and upwards, side by side, in the chain watched on this level and up.
  const stride = widest * n
  let row = new Float64Array(n * stride)
  let below = new Float64Array(n * stride)
  const within = new Float64Array(n * n)
  const exits = new Float64Array(n)
  const store = new Float64Array(top * n * n)
  const descents: Float64Array[] = []

  for (let level = 0; ; level++) {
    const blocks = blocksAt(level)
    row.fill(0)
    for (let j = 0; j < blocks; j++) chain.writeBlock(level, level + j, row, j * n, stride)
    if (level > 0)
      addProduct(row, descents[level - 1]!, below, n, { stride, from: n, to: blocksAt(level - 1) * n })
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) within[i * n + j] = row[i * stride + j]!
      exits[i] = sum(row, i * stride + n, i * stride + blocks * n)
    }
    const censored = new AbsorbingChain(within, exits)
    if (censored.trap >= 0) return descend(censored.closedClassDistribution(), descents, top)

    const descent = store.subarray(level * n * n, (level + 1) * n * n)
    chain.writeBlock(level + 1, level, descent, 0, n)
    for (let i = 0; i < n; i++) censored.visitsInPlace(descent, i * n)
    descents.push(descent)
    ;[row, below] = [below, row]
  }
}

function rescale(values: Float64Array, factor: number): Float64Array {
  for (let i = 0; i < values.length; i++) values[i]! *= factor
  return values
}

function descend(highest: Float64Array, descents: Float64Array[], top: number): StationaryDistribution {
  const mantissas = new Array<Float64Array>(top + 1).fill(new Float64Array(highest.length))
  const exponents = new Float64Array(top + 1).fill(-Infinity)
  mantissas[descents.length] = highest
  exponents[descents.length] = 0
  for (let level = descents.length - 1; level >= 0; level--) {
    const weights = rowTimes(mantissas[level + 1]!, descents[level]!)
    const shift = Math.round(Math.log2(sum(weights)))
    if (shift < -1020) break
    mantissas[level] = rescale(weights, 2 ** -shift)
    exponents[level] = exponents[level + 1]! + shift
  }
  const largest = exponents.reduce((a, b) => Math.max(a, b))
  const relative = exponents.map((exponent) => exponent - largest)
  const total = sum(new StationaryDistribution(mantissas, relative).marginal())
  return new StationaryDistribution(
    mantissas.map((phases) => rescale(phases, 1 / total)),
    relative,
  )
}
