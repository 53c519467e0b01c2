/**
 * The R-matrix recursion of Takine, Suda and Hasegawa (1992), for any chain of this shape.
 *
 *   here          paper
 *   level, phase  k and the state of the source
 *   R[k]          R_k, which gives level k − 1 from level k
 *   row           the blocks from level k, once the levels below are censored; its first is the matrix inverted in Eq. 14
 */
import { sum } from '../arrays'
import { addProduct, timesColumn } from '../linalg/matrix'
import { copyOf, zeros } from '../scratch'
import { AbsorbingChain, stationaryDistribution } from './absorbing-chain'
import { fromHighestLevel, type StationaryDistribution } from './stationary-distribution'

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
  /** Each of these levels has the same moves, counted from itself. The recursion skips them once it has converged. */
  repeats?: { first: number; last: number }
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

/** Copies the first block of a row to `moves`, and the flows out of it, stops included, to `exits`. */
function splitRow(
  row: Float64Array,
  stride: number,
  blocks: number,
  stopping: Float64Array,
  moves: Float64Array,
  exits: Float64Array,
): void {
  const n = exits.length
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) moves[i * n + j] = row[i * stride + j]!
    exits[i] = stopping[i]! + sum(row, i * stride + n, i * stride + blocks * n)
  }
}

function sumOfBlocks(row: Float64Array, stride: number, blocks: number, n: number): Float64Array {
  const total = zeros(n * n)
  for (let i = 0; i < n; i++)
    for (let block = i * stride; block < i * stride + blocks * n; block += n)
      for (let j = 0; j < n; j++) total[i * n + j]! += row[block + j]!
  return total
}

/**
 * Whether the last of so many steps changed nothing but rounding. All later steps together change less than `steps`
 * times as much, so a recursion that was slow to get here is held to a smaller change.
 */
function hasConverged(now: Float64Array, before: Float64Array, steps: number): boolean {
  const tolerance = Math.min(4e-15, 2e-13 / steps)
  for (let i = 0; i < now.length; i++)
    if (!(Math.abs(now[i]! - before[i]!) <= tolerance * now[i]!)) return false
  return true
}

/**
 * Censors the levels from the bottom up and returns the R matrices, as far as the top or the first level that holds a
 * state with no way out. Time O(top · reach · phases³), memory O((top + reach) · phases²).
 *
 * @param keep gives what the caller wants to keep of each level
 * @param stops each state's flow out of the whole chain, level after level; it must repeat where the moves do
 */
export function censorLevels<T>(
  chain: LevelChain,
  keep: (censored: CensoredLevel) => T,
  stops?: Float64Array,
): { R: Float64Array[]; kept: T[] } {
  const { top, phases: n, repeats } = chain
  const blocksAt = (level: number): number => Math.min(top, Math.max(level, chain.reach(level))) - level + 1
  let widest = 1
  for (let level = 0; level <= top; level++) widest = Math.max(widest, blocksAt(level))
  // The blocks from the current level to itself and upwards, side by side, in the chain censored to this level and up.
  const stride = widest * n
  let row = zeros(n * stride)
  let below = zeros(n * stride)
  let moves = zeros(n * n)
  let stopping = zeros(n)
  const exits = zeros(n)
  const storage = zeros(top * n * n)
  // R₀ does not exist.
  const R: Float64Array[] = [zeros(0)]
  const kept: T[] = []

  for (let level = 0; ; level++) {
    const blocks = blocksAt(level)
    row.fill(0)
    for (let j = 0; j < blocks; j++) chain.writeBlock(level, level + j, row, j * n, stride)
    // The sum in Eq. 14, in Horner's form.
    if (level > 0) addProduct(row, R[level]!, below, n, { stride, from: n, to: blocksAt(level - 1) * n })
    const stoppingBelow = stopping
    if (stops) {
      const here = copyOf(stops.subarray(level * n, (level + 1) * n))
      stopping = level > 0 ? timesColumn(R[level]!, stopping, here) : here
      // A chain that stops is solved again for each start, so every level keeps its factors.
      moves = zeros(n * n)
    }
    splitRow(row, stride, blocks, stopping, moves, exits)
    const within = new AbsorbingChain(moves, exits)
    kept.push(keep({ within, row, blocks, stride }))
    if (within.trap >= 0 || level === top) return { R, kept }

    // Eq. 14: the next R is the block down to this level, times (I − within)⁻¹.
    const nextR = storage.subarray(level * n * n, (level + 1) * n * n)
    chain.writeBlock(level + 1, level, nextR, 0, n)
    within.visitsOfRows(nextR)
    R.push(nextR)
    const steps = repeats && level < repeats.last ? level - repeats.first : 0
    if (steps > 0 && hasConverged(row, below, steps) && hasConverged(stopping, stoppingBelow, steps)) {
      for (; level + 1 < repeats!.last; level++) {
        kept.push(kept[level]!)
        R.push(nextR)
      }
    }
    ;[row, below] = [below, row]
  }
}

/**
 * The stationary distribution, without subtraction: censor the levels from the bottom up, which gives the R
 * matrices, and then multiply by them from the top down. Unreachable high levels and transient low ones get exactly 0.
 */
export function solveLevelChain(chain: LevelChain): StationaryDistribution {
  const { R, kept } = censorLevels(chain, ({ within }) => within)
  // Eq. 18: at the highest level `within` is R*, and that level is its stationary vector.
  return fromHighestLevel(kept.at(-1)!.closedClassDistribution(), R, chain.top)
}

/**
 * The stationary distribution for any top up to the chain's own, if moves that would go higher end at that top. The R
 * matrices below a top do not depend on it, so one recursion serves them all, and each takes O(top · phases²) more.
 */
export function solveForEveryTop(chain: LevelChain): (top: number) => StationaryDistribution {
  const n = chain.phases
  const { R, kept } = censorLevels(chain, ({ row, blocks, stride }) => sumOfBlocks(row, stride, blocks, n))
  return (top) => {
    const last = Math.min(top, R.length - 1)
    return fromHighestLevel(stationaryDistribution(kept[last]!, n), R.slice(0, last + 1), chain.top)
  }
}
