import { addRowProduct } from '../linalg/panel-product'
import { zeros } from '../scratch'
import { SMALLEST_FLOW } from '../underflow'
import { censorLevels, type LevelChain } from './level-chain'

/**
 * A level chain that stops with certainty, factored once by the R-matrix recursion so that it can be solved for many
 * starts. Nothing is subtracted. Memory, and the time of each solve, are O(top · reach · phases²).
 */
export class AbsorbingLevelChain {
  private readonly phases: number
  /** `upwards` has a row for each phase: its censored moves to the states above, in their order. */
  private readonly levels: { visits: Float64Array; upwards: Float64Array }[]
  private readonly R: Float64Array[]
  private readonly entering: Float64Array

  /** @param stops each state's flow out of the chain, level after level */
  constructor(chain: Omit<LevelChain, 'phaseChange'>, stops: Float64Array) {
    const n = (this.phases = chain.phases)
    const { R, kept } = censorLevels(chain, {
      stops,
      keep({ entries, blocks, stride }, visits) {
        const width = (blocks - 1) * n
        const upwards = zeros(n * width)
        for (let i = 0; i < n; i++)
          for (let j = 0; j < width; j++) upwards[i * width + j] = entries[i * stride + n + j]!
        return { visits, upwards }
      },
    })
    this.R = R
    this.entering = zeros(n)
    this.levels = kept
  }

  /**
   * Replaces a start, level after level, by the mean number of visits to each state (the mean time, for rates).
   * Visits below `SMALLEST_FLOW` are not passed on, because arithmetic near underflow is many times slower.
   */
  visitsInPlace(states: Float64Array): void {
    const { phases: n, levels, R, entering } = this
    // Upwards: the visits to each level before the chain first goes above it.
    for (let level = 0; level < levels.length; level++) {
      const { visits, upwards } = levels[level]!
      for (let i = 0; i < n; i++) {
        entering[i] = states[level * n + i]!
        states[level * n + i] = 0
      }
      addRowProduct(states, level * n, entering, 0, visits, 0, n, n)
      addRows(states, level * n, n, upwards, (level + 1) * n)
    }
    // Downwards: the visits that follow one to the level above.
    for (let level = levels.length - 1; level > 0; level--)
      addRows(states, level * n, n, R[level]!, (level - 1) * n)
  }
}

/** Multiplies the n states at `from` by a matrix of n rows, and adds the product to the states at `to`. */
function addRows(states: Float64Array, from: number, n: number, matrix: Float64Array, to: number): void {
  for (let i = from; i < from + n; i++) if (states[i]! < SMALLEST_FLOW) states[i] = 0
  addRowProduct(states, to, states, from, matrix, 0, n, (matrix.length / n) | 0)
}
