/**
 * The Markov chain of the packets present and the source's state at the end of a slot (Sec. 3).
 *
 *   level         X_n       the packets present
 *   capacity      N         the most packets present
 *   block(k, l)   T(k, l)   Eq. 5: the M × M block from level k to level l
 *   exactly(m)    A_m       Eq. 2
 *   atLeast(m)    B_m       A_m + A_(m+1) + …
 *   solve()       x_k       Eq. 7
 */
import { sum } from '../../../core/arrays'
import { rowTimes, timesColumn } from '../../../core/linalg/matrix'
import { solveLevelChain, type LevelChain } from '../../../core/markov/level-chain'
import type { StationaryDistribution } from '../../../core/markov/stationary-distribution'
import type { Arrivals } from './source-solver'

/** A vector over the source's states for each level. A level that is left out is all zeros. */
export type Levels = (Float64Array | undefined)[]

export const totalProbability = (levels: Levels): number =>
  levels.reduce((total, states) => total + (states ? sum(states) : 0), 0)

export class Queue {
  constructor(
    readonly arrivals: Arrivals,
    readonly capacity: number,
  ) {}

  /** The level after a slot that fills the system: the packet in service leaves, if there was one. */
  levelAfterFilling(from: number): number {
    return from === 0 ? this.capacity : this.capacity - 1
  }

  /** The level after a slot with the largest batch. */
  private highestNext(from: number): number {
    return Math.min(this.levelAfterFilling(from), Math.max(from - 1, 0) + this.arrivals.largest)
  }

  /** T(from, to) of Eq. 5, or only its part in which no packet is lost (Eq. 25). */
  block(from: number, to: number, isLossFree = false): Float64Array {
    const batch = to - Math.max(from - 1, 0)
    const full = this.levelAfterFilling(from)
    if (to > full) return this.arrivals.zeros
    return to === full && !isLossFree ? this.arrivals.atLeast(batch) : this.arrivals.exactly(batch)
  }

  /** levels · T: the distribution one slot later. */
  advance(levels: Levels, isLossFree = false): Levels {
    const next: Levels = new Array<undefined>(this.capacity + 1).fill(undefined)
    levels.forEach((states, from) => {
      if (!states) return
      for (let to = Math.max(from - 1, 0), last = this.highestNext(from); to <= last; to++) {
        rowTimes(states, this.block(from, to, isLossFree), (next[to] ??= new Float64Array(states.length)))
      }
    })
    return next
  }

  /** Σ_l T(from, l) values(l): the mean of `values` one slot later, by the source's present state. */
  expectedNext(from: number, values: Levels): Float64Array {
    const result = new Float64Array(this.arrivals.states)
    const last = Math.min(this.highestNext(from), values.length - 1)
    for (let to = Math.max(from - 1, 0); to <= last; to++) {
      const column = values[to]
      if (column) timesColumn(this.block(from, to), column, result)
    }
    return result
  }

  /** x_k = x_(k+1) R_(k+1), with the R matrices of Eq. 14. */
  solve(): StationaryDistribution {
    return solveLevelChain(this.chain())
  }

  chain(): LevelChain {
    return {
      top: this.capacity,
      phases: this.arrivals.states,
      reach: (level) => Math.max(level - 1, 0) + this.arrivals.largest,
      // Eq. 5 again, written in place.
      writeBlock: (from, to, into, start, stride) => {
        const full = this.levelAfterFilling(from)
        if (to <= full) this.arrivals.write(to - Math.max(from - 1, 0), to === full, into, start, stride)
      },
    }
  }
}
