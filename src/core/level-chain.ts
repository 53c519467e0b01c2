import { scaled, sum } from './arrays'
import { AbsorbingChain } from './elimination'
import { addProduct, rowSums, rowTimes } from './matrix'

/** A Markov chain on (level, phase) that falls by at most one level at a time: block upper Hessenberg. */
export interface LevelChain {
  /** Levels are 0..top. */
  top: number
  phases: number
  /** The highest level that one move from `level` can reach. It must not fall as `level` rises. */
  reach(level: number): number
  /** Adds the block of probabilities or rates from one level to another. Moves to the same state may be left out. */
  addBlock(from: number, to: number, into: Float64Array): void
}

/** A stationary law with a binary exponent per level, so that ratios between levels survive underflow. */
export class LevelLaw {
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
export function solveLevelChain(chain: LevelChain): LevelLaw {
  const { top, phases } = chain
  const spare: Float64Array[] = []
  const block = (from: number, to: number): Float64Array => {
    const into = spare.pop()?.fill(0) ?? new Float64Array(phases * phases)
    chain.addBlock(from, to, into)
    return into
  }
  const descents: Float64Array[] = []
  const exits = new Float64Array(phases)
  // row[j] leads from the current level to the one j above it, in the chain watched on this level and up.
  let row: Float64Array[] = []
  for (let level = 0; ; level++) {
    const below = row
    row = []
    for (let to = level; to <= Math.min(top, Math.max(level, chain.reach(level))); to++) {
      const direct = block(level, to)
      const viaBelow = below[to - level + 1]
      if (viaBelow) addProduct(direct, descents[level - 1]!, viaBelow, phases)
      row.push(direct)
    }
    for (const used of below) spare.push(used)

    exits.fill(0)
    for (let j = 1; j < row.length; j++) rowSums(row[j]!, phases, exits)
    const within = new AbsorbingChain(row[0]!, exits)
    if (within.trap >= 0) return descend(within.trappedLaw(), descents, top)

    const descent = block(level + 1, level)
    for (let i = 0; i < phases; i++) within.visitsInPlace(descent, i * phases)
    descents.push(descent)
  }
}

function descend(highest: Float64Array, descents: Float64Array[], top: number): LevelLaw {
  const mantissas = new Array<Float64Array>(top + 1).fill(new Float64Array(highest.length))
  const exponents = new Float64Array(top + 1).fill(-Infinity)
  mantissas[descents.length] = highest
  exponents[descents.length] = 0
  for (let level = descents.length - 1; level >= 0; level--) {
    const weights = rowTimes(mantissas[level + 1]!, descents[level]!)
    const shift = Math.round(Math.log2(sum(weights)))
    if (shift < -1020) break
    mantissas[level] = scaled(weights, 2 ** -shift)
    exponents[level] = exponents[level + 1]! + shift
  }
  const largest = exponents.reduce((a, b) => Math.max(a, b))
  const relative = exponents.map((exponent) => exponent - largest)
  const total = sum(new LevelLaw(mantissas, relative).marginal())
  return new LevelLaw(
    mantissas.map((phases) => scaled(phases, 1 / total)),
    relative,
  )
}
