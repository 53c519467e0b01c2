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
import { copyOf, largestSoFar, zeros } from '../scratch'
import { AbsorbingChain } from './absorbing-chain'
import { lowestTotals, nextTotals } from './level-totals'
import { StationaryDistribution } from './stationary-distribution'
import { toVisitMatrix } from './visit-matrix'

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
  /**
   * A change of the phase that ends every move, if there is one. Each block is then the one written times this matrix,
   * and none of its entries may be left out. Written blocks that are diagonal with zeros in them halve the work.
   */
  phaseChange?: Float64Array
  /**
   * Among these levels, and down from them, a block depends only on how far it goes. The recursion copies their
   * blocks, and skips them once it has converged.
   */
  repeats?: { first: number; last: number }
}

/** One level of the chain that is censored to this level and those above it. */
export interface CensoredLevel {
  /** The mean visits to each phase, from each, before the chain goes above this level or stops. */
  visits: Float64Array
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

interface Censoring<T> {
  /** The first R matrices, from a chain that has the same lower levels. */
  known?: Float64Array[]
  /** For a chain that stops, and has no `phaseChange`. */
  stops?: {
    /** Each state's flow out of the whole chain, level after level. It must repeat where the moves do. */
    flows: Float64Array
    /** Gives what the caller wants to keep of each level. */
    keep(censored: CensoredLevel): T
  }
}

/**
 * Censors the levels from the bottom up and returns the R matrices, as far as the top or the first level that holds a
 * state with no way out. `highest` is the chain within that level. Time O(top · reach · phases³), memory
 * O((top + reach) · phases²).
 */
export function censorLevels<T>(
  chain: LevelChain,
  // R₀ does not exist.
  { known = [zeros(0)], stops }: Censoring<T> = {},
): { R: Float64Array[]; kept: T[]; highest: AbsorbingChain } {
  const { top, phases: n, phaseChange, repeats } = chain
  const R = [...known]
  const kept: T[] = []
  // Below this level, only the moves that reach it or go higher are still needed.
  const first = known.length - 1
  const blocksAt = (level: number): number =>
    Math.min(top, Math.max(level, chain.reach(level))) - Math.max(level, first) + 1
  let lowest = first
  while (lowest > 0 && blocksAt(lowest - 1) > 0) lowest--
  let widest = 1
  for (let level = lowest; level <= top; level++) widest = Math.max(widest, blocksAt(level))
  // The blocks from the current level to itself and upwards, side by side, in the chain censored to this level and up.
  const stride = widest * n
  let row = zeros(n * stride)
  let below = zeros(n * stride)
  let moves = zeros(n * n)
  let stopping = zeros(n)
  const exits = zeros(n)
  const down = zeros(n * n)
  const written = zeros(n * n)
  const storage = zeros((top - first) * n * n)

  let repeated: Float64Array | undefined

  function writeRow(level: number, blocks: number): void {
    const alike = repeats && level >= Math.max(first, repeats.first) ? repeats.last - level + 1 : 0
    const copied = repeated && alike > 0 ? Math.min(alike, blocks) : 0
    if (copied === 0) row.fill(0)
    else {
      row.set(repeated!)
      for (let i = 0; i < n && copied < blocks; i++)
        row.fill(0, i * stride + copied * n, i * stride + blocks * n)
    }
    for (let j = copied, to = Math.max(level, first); j < blocks; j++)
      chain.writeBlock(level, to + j, row, j * n, stride)
    if (alike > 0) repeated ??= copyOf(row)
  }
  const isRepeated = (level: number): boolean =>
    repeats !== undefined && level >= repeats.first && Math.max(level, chain.reach(level)) <= repeats.last
  function changePhase(block: Float64Array): void {
    if (!phaseChange) return
    written.set(block)
    addProduct(block.fill(0), written, phaseChange, n)
  }
  function split(blocks: number): void {
    splitRow(row, stride, blocks, stopping, moves, exits)
    changePhase(moves)
  }

  for (let level = lowest; ; level++) {
    const spare = below
    below = row
    row = spare
    const blocks = blocksAt(level)
    writeRow(level, blocks)
    // The sum in Eq. 14, in Horner's form.
    if (level > lowest)
      addProduct(row, R[level]!, below, n, {
        stride,
        from: level > first ? n : 0,
        to: blocksAt(level - 1) * n,
      })
    if (level < first) continue

    const stoppingBelow = stopping
    if (stops) {
      const here = copyOf(stops.flows.subarray(level * n, (level + 1) * n))
      stopping = level > 0 ? timesColumn(R[level]!, stopping, here) : here
      // A chain that stops is solved again for each start, so every level keeps its visits.
      moves = zeros(n * n)
    }
    split(blocks)
    const hasWayOut = (level < top || stops) && toVisitMatrix(moves, exits)
    if (stops) kept.push(stops.keep({ visits: moves, row, blocks, stride }))
    if (!hasWayOut || level === top) {
      moves = zeros(n * n)
      split(blocks)
      return { R, kept, highest: new AbsorbingChain(moves, exits) }
    }

    // Eq. 14: the next R is the block down to this level, times the visits.
    const nextR = storage.subarray((level - first) * n * n, (level - first + 1) * n * n)
    chain.writeBlock(level + 1, level, down.fill(0), 0, n)
    changePhase(down)
    addProduct(nextR, down, moves, n)
    R.push(nextR)
    const steps = level > first && isRepeated(level) && isRepeated(level + 1) ? level - repeats!.first : 0
    if (steps > 0 && hasConverged(row, below, steps) && hasConverged(stopping, stoppingBelow, steps)) {
      for (; isRepeated(level + 2); level++) {
        if (stops) kept.push(kept[level]!)
        R.push(nextR)
      }
    }
  }
}

/** Names the chains of a sweep that have the same lower levels. */
export interface SharedLevels {
  /** It is compared as JSON. */
  key: unknown
  /** Up to this level, the moves of all chains with this key differ only in how far above it they end. */
  upTo: number
}

/** For each level, its R matrix and its totals. */
interface LowerLevels {
  R: Float64Array[]
  totals: Float64Array[]
}

function lowerLevelsOf(chain: LevelChain, upTo: number, lower?: LowerLevels): LowerLevels {
  const R = censorLevels(chain, { known: lower?.R }).R.slice(0, upTo + 1)
  const totals = [...(lower?.totals ?? [lowestTotals(chain.phases)])]
  for (let level = totals.length; level < R.length; level++)
    totals.push(nextTotals(totals[level - 1]!, level, R[level]!))
  return { R, totals }
}

/**
 * The stationary distribution, without subtraction: censor the levels from the bottom up, which gives the R
 * matrices, and then multiply by them from the top down. Unreachable high levels and transient low ones get exactly 0.
 *
 * @param shared with it, the lower levels are solved once for a whole sweep, which changes a result only by rounding
 */
export function solveLevelChain(chain: LevelChain, shared?: SharedLevels): StationaryDistribution {
  const lower =
    shared &&
    largestSoFar<LowerLevels>(shared.key, shared.upTo, (smaller) =>
      lowerLevelsOf(chain, shared.upTo, smaller),
    )
  const first = lower ? Math.min(shared.upTo, lower.R.length - 1) : 0
  const { R, highest } = censorLevels(chain, { known: lower?.R.slice(0, first + 1) })
  let totals = lower?.totals[first] ?? lowestTotals(chain.phases)
  const pair = [zeros(totals.length), zeros(totals.length)]
  for (let level = first + 1; level < R.length; level++)
    totals = nextTotals(totals, level, R[level]!, pair[level % 2])
  // Eq. 18: the chain within the highest level is R*, and that level is its stationary vector.
  return new StationaryDistribution(highest.closedClassDistribution(), R, totals, chain.top)
}
