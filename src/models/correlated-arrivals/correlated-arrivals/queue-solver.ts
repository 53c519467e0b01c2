import { sum } from '../../../core/arrays'
import { rowTimes } from '../../../core/linalg/matrix'
import { solveLevelChain, type StationaryDistribution } from '../../../core/markov/level-chain'
import type { Arrivals } from './source-solver'

/** A vector over the source's states for each level; a level that is left out holds nothing. */
export type Levels = (Float64Array | undefined)[]

export const massOf = (levels: Levels): number =>
  levels.reduce((total, states) => total + (states ? sum(states) : 0), 0)

/** The chain (cells present, source state) at the end of a slot: Eq. 6. */
export class Queue {
  constructor(
    readonly arrivals: Arrivals,
    readonly capacity: number,
  ) {}

  /** The level after a slot that fills the system: the cell in service leaves, if there was one. */
  ceiling(from: number): number {
    return from === 0 ? this.capacity : this.capacity - 1
  }

  highest(from: number): number {
    return Math.min(this.ceiling(from), Math.max(from - 1, 0) + this.arrivals.largest)
  }

  /** T(from, to), or only its part in which no cell is lost. */
  block(from: number, to: number, isLossFree = false): Float64Array {
    const batch = to - Math.max(from - 1, 0)
    if (to > this.ceiling(from)) return this.arrivals.exactly(-1)
    return to === this.ceiling(from) && !isLossFree
      ? this.arrivals.atLeast(batch)
      : this.arrivals.exactly(batch)
  }

  /** One slot later. */
  advance(levels: Levels, isLossFree = false): Levels {
    const next: Levels = new Array<undefined>(this.capacity + 1).fill(undefined)
    levels.forEach((states, from) => {
      if (!states) return
      for (let to = Math.max(from - 1, 0), last = this.highest(from); to <= last; to++) {
        rowTimes(states, this.block(from, to, isLossFree), (next[to] ??= new Float64Array(states.length)))
      }
    })
    return next
  }

  solve(): StationaryDistribution {
    return solveLevelChain({
      top: this.capacity,
      phases: this.arrivals.states,
      reach: (level) => Math.max(level - 1, 0) + this.arrivals.largest,
      writeBlock: (from, to, into, start, stride) => {
        const ceiling = this.ceiling(from)
        if (to <= ceiling)
          this.arrivals.write(to - Math.max(from - 1, 0), to === ceiling, into, start, stride)
      },
    })
  }
}
