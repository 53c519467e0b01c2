/**
 * The R-matrix recursion of Takine, Suda and Hasegawa (1992), for any chain of this shape.
 *
 *   here          paper
 *   level, phase  k and the state of the source
 *   R[k]          R_k, which gives level k − 1 from level k
 *   row           the blocks from level k, once the levels below are censored; its first is the matrix inverted in Eq. 14
 */
import { timesColumn } from '../linalg/matrix'
import { copyOf, largestSoFar, zeros } from '../scratch'
import { AbsorbingChain, stationaryDistribution } from './absorbing-chain'
import { CensoredRow, type LevelChain } from './censored-row'
import { lowestTotals, nextTotals } from './level-totals'
import { StationaryDistribution } from './stationary-distribution'
import { toVisitMatrix } from './visit-matrix'

export type { LevelChain }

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
  /** Each state's flow out of the whole chain, level after level. It must repeat where the moves do. */
  stops?: Float64Array
  /**
   * Gives what the caller wants to keep of each level from the last known one up.
   *
   * @param row it is overwritten later
   * @param visits with `stops`: to each phase, from each, before the chain goes above the level or stops
   */
  keep?(row: CensoredRow, visits: Float64Array): T
}

/**
 * Censors the levels from the bottom up and returns the R matrices, as far as the top or the first level that holds a
 * state with no way out. `highest` is the chain within that level. Time O(top · reach · phases³), memory
 * O((top + reach) · phases²).
 */
export function censorLevels<T>(
  chain: LevelChain,
  // R₀ does not exist.
  { known = [zeros(0)], stops, keep }: Censoring<T> = {},
): { R: Float64Array[]; kept: T[]; highest: AbsorbingChain } {
  const { top, phases: n, keepsPhase, repeats } = chain
  const R = [...known]
  const kept: T[] = []
  const first = known.length - 1
  const row = new CensoredRow(chain, first)
  let moves = zeros(n * n)
  let stopping = zeros(n)
  const exits = zeros(n)
  const storage = zeros((top - first) * n * n)
  const isRepeated = (level: number): boolean =>
    repeats !== undefined && level >= repeats.first && Math.max(level, chain.reach(level)) <= repeats.last

  for (let level = row.lowest; ; level++) {
    row.moveTo(level, R[level]!)
    if (level < first) continue
    const stoppingBelow = stopping
    if (stops) {
      const here = copyOf(stops.subarray(level * n, (level + 1) * n))
      stopping = level > 0 ? timesColumn(R[level]!, stopping, here) : here
      // A chain that stops is solved again for each start, so every level keeps its visits.
      moves = zeros(n * n)
    }
    row.split(moves, exits, stopping)
    const hasWayOut = (level < top || stops) && toVisitMatrix(moves, exits)
    if (keep) kept.push(keep(row, moves))
    if (!hasWayOut || level === top) {
      row.split((moves = zeros(n * n)), exits, stopping)
      return { R, kept, highest: new AbsorbingChain(moves, exits) }
    }

    const nextR = storage.subarray((level - first) * n * n, (level - first + 1) * n * n)
    row.writeNextR(level, moves, nextR)
    R.push(nextR)
    const steps = level > first && isRepeated(level) && isRepeated(level + 1) ? level - repeats!.first : 0
    if (
      steps > 0 &&
      (keepsPhase ? hasConverged(nextR, R[level]!, steps) : hasConverged(row.entries, row.below, steps)) &&
      hasConverged(stopping, stoppingBelow, steps)
    ) {
      for (; isRepeated(level + 2); level++) {
        if (keep) kept.push(kept.at(-1)!)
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
  /** The moves that would go higher end at that level. It is not for a chain with `phaseChange` or `keepsPhase`. */
  endsThere?: boolean
}

/** For each level, its R matrix and its totals. */
interface LowerLevels {
  R: Float64Array[]
  totals: Float64Array[]
  /** With `endsThere`, the moves within it if it were the highest. */
  asHighest: Float64Array[]
}

function lowerLevelsOf(
  chain: LevelChain,
  { upTo, endsThere }: SharedLevels,
  lower?: LowerLevels,
): LowerLevels {
  const keep = endsThere ? (row: CensoredRow) => row.sumOfBlocks() : undefined
  const censored = censorLevels(chain, { known: lower?.R, keep })
  const R = censored.R.slice(0, upTo + 1)
  const totals = [...(lower?.totals ?? [lowestTotals(chain.phases)])]
  for (let level = totals.length; level < R.length; level++)
    totals.push(nextTotals(totals[level - 1]!, level, R[level]!))
  return {
    R,
    totals,
    asHighest: [...(lower?.asHighest.slice(0, lower.R.length - 1) ?? []), ...censored.kept],
  }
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
    largestSoFar<LowerLevels>(shared.key, shared.upTo, (smaller) => lowerLevelsOf(chain, shared, smaller))
  const first = lower ? Math.min(shared.upTo, lower.R.length - 1) : 0
  const known = lower?.R.slice(0, first + 1)
  let totals = lower?.totals[first] ?? lowestTotals(chain.phases)
  const within = lower?.asHighest[first]
  if (within)
    return new StationaryDistribution(stationaryDistribution(within, chain.phases), known!, totals, chain.top)

  const { R, highest } = censorLevels(chain, { known })
  const pair = [zeros(totals.length), zeros(totals.length)]
  for (let level = first + 1; level < R.length; level++)
    totals = nextTotals(totals, level, R[level]!, pair[level % 2])
  // Eq. 18: the chain within the highest level is R*, and that level is its stationary vector.
  return new StationaryDistribution(highest.closedClassDistribution(), R, totals, chain.top)
}
