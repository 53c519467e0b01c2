/**
 * The R-matrix recursion of Takine, Suda and Hasegawa (1992), for any chain of this shape.
 *
 *   here          paper
 *   level, phase  k and the state of the source
 *   R[k]          R_k, which gives level k − 1 from level k
 *   row           the blocks from level k, once the levels below are censored; its first is the matrix inverted in Eq. 14
 *   mantissas[k]  x_k, up to a power of 2
 */
import { scaled, sum } from '../arrays'
import { addProduct, rowTimes, timesColumn } from '../linalg/matrix'
import { SMALLEST_EXPONENT } from '../underflow'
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

/** A stationary distribution with a binary exponent per level, so that ratios between levels survive underflow. */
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

/** One level of the chain that is censored to this level and those above it. */
export interface CensoredLevel {
  /** The moves within the level. A move up ends it. */
  within: AbsorbingChain
  /** The blocks to this level and to `blocks` − 1 above it, side by side in rows of `stride`. It is overwritten later. */
  row: Float64Array
  blocks: number
  stride: number
}

/**
 * Censors the levels from the bottom up and returns the R matrices, as far as the top or the first level that holds a
 * state with no way out. Time O(top · reach · phases³), memory O((top + reach) · phases²).
 *
 * @param stops each state's flow out of the whole chain, level after level
 */
export function censorLevels(
  chain: LevelChain,
  visit: (censored: CensoredLevel) => void,
  stops?: Float64Array,
): Float64Array[] {
  const { top, phases: n } = chain
  const blocksAt = (level: number): number => Math.min(top, Math.max(level, chain.reach(level))) - level + 1
  let widest = 1
  for (let level = 0; level <= top; level++) widest = Math.max(widest, blocksAt(level))
  // The blocks from the current level to itself and upwards, side by side, in the chain censored to this level and up.
  const stride = widest * n
  let row = new Float64Array(n * stride)
  let below = new Float64Array(n * stride)
  let moves = new Float64Array(n * n)
  let stopping: Float64Array = new Float64Array(n)
  const exits = new Float64Array(n)
  const storage = new Float64Array(top * n * n)
  // R₀ does not exist.
  const R: Float64Array[] = [new Float64Array(0)]

  for (let level = 0; ; level++) {
    const blocks = blocksAt(level)
    row.fill(0)
    for (let j = 0; j < blocks; j++) chain.writeBlock(level, level + j, row, j * n, stride)
    // The sum in Eq. 14, in Horner's form.
    if (level > 0) addProduct(row, R[level]!, below, n, { stride, from: n, to: blocksAt(level - 1) * n })
    if (stops) {
      const here = stops.slice(level * n, (level + 1) * n)
      stopping = level > 0 ? timesColumn(R[level]!, stopping, here) : here
      // A chain that stops is solved again for each start, so every level keeps its factors.
      moves = new Float64Array(n * n)
    }
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) moves[i * n + j] = row[i * stride + j]!
      exits[i] = stopping[i]! + sum(row, i * stride + n, i * stride + blocks * n)
    }
    const within = new AbsorbingChain(moves, exits)
    visit({ within, row, blocks, stride })
    if (within.trap >= 0 || level === top) return R

    // Eq. 14: the next R is the block down to this level, times (I − within)⁻¹.
    const nextR = storage.subarray(level * n * n, (level + 1) * n * n)
    chain.writeBlock(level + 1, level, nextR, 0, n)
    for (let i = 0; i < n; i++) within.visitsInPlace(nextR, i * n)
    R.push(nextR)
    ;[row, below] = [below, row]
  }
}

/**
 * The stationary distribution, without subtraction: censor the levels from the bottom up, which gives the R
 * matrices, and then multiply by them from the top down. Unreachable high levels and transient low ones get exactly 0.
 */
export function solveLevelChain(chain: LevelChain): StationaryDistribution {
  let highest: AbsorbingChain
  const R = censorLevels(chain, ({ within }) => (highest = within))
  // Eq. 18: at the highest level `within` is R*, and that level is its stationary vector.
  return fromHighestLevel(highest!.closedClassDistribution(), R, chain.top)
}

function rescale(values: Float64Array, factor: number): Float64Array {
  for (let i = 0; i < values.length; i++) values[i]! *= factor
  return values
}

/** Eq. 15, one level at a time: x_k = x_(k+1) R_(k+1). */
function fromHighestLevel(highest: Float64Array, R: Float64Array[], top: number): StationaryDistribution {
  const mantissas = new Array<Float64Array>(top + 1).fill(new Float64Array(highest.length))
  const exponents = new Float64Array(top + 1).fill(-Infinity)
  const last = R.length - 1
  mantissas[last] = highest
  exponents[last] = 0
  for (let level = last - 1; level >= 0; level--) {
    const weights = rowTimes(mantissas[level + 1]!, R[level + 1]!)
    const shift = Math.round(Math.log2(sum(weights)))
    if (shift < SMALLEST_EXPONENT) break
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
