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
import { integers, sum } from '../../../core/arrays'
import { rowTimes, timesColumn } from '../../../core/linalg/matrix'
import { solveLevelChain, type LevelChain } from '../../../core/markov/level-chain'
import type { StationaryDistribution } from '../../../core/markov/stationary-distribution'
import { zeros } from '../../../core/scratch'
import type { Arrivals } from './arrivals-solver'

/** A vector over the source's states for each level. A level that is left out is all zeros. */
export type Levels = (Float64Array | undefined)[]

export const totalProbability = (levels: Levels): number =>
  levels.reduce((total, states) => total + (states ? sum(states) : 0), 0)

/** These levels as the columns of a matrix with a row for each of n states. */
function toRows(levels: Levels, columns: number[], n: number): Float64Array {
  const rows = zeros(n * columns.length)
  columns.forEach((level, column) => {
    const states = levels[level]
    if (states) for (let i = 0; i < n; i++) rows[i * columns.length + column] = states[i]!
  })
  return rows
}

/** Adds the columns of such a matrix to these levels. */
function addColumns(rows: Float64Array, columns: number[], levels: Levels): void {
  const n = rows.length / columns.length
  columns.forEach((level, column) => {
    const states = (levels[level] ??= zeros(n))
    for (let i = 0; i < n; i++) states[i]! += rows[i * columns.length + column]!
  })
}

export class Queue {
  constructor(
    readonly arrivals: Arrivals,
    readonly capacity: number,
    /** Names the queues of a sweep over the capacity, which share their work. */
    readonly sharedKey?: unknown,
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
    const { arrivals, capacity } = this
    const next: Levels = new Array<undefined>(capacity + 1).fill(undefined)
    const add = (from: number, to: number): void => {
      const states = levels[from]
      if (states)
        rowTimes(states, this.block(from, to, isLossFree), (next[to] ??= new Float64Array(states.length)))
    }
    // From level k ≥ 1 to level l < N − 1, the block is A_(l−k+1).
    const lowest = levels.findIndex((states, level) => states && level > 0)
    if (lowest > 0) {
      const rows = arrivals.convolve(toRows(levels, integers(lowest, capacity - 1), arrivals.states), false)
      addColumns(rows, integers(lowest - 1, capacity - 2), next)
      for (let from = Math.max(lowest, capacity - arrivals.largest); from <= capacity; from++)
        add(from, capacity - 1)
    }
    for (let to = 0; to <= this.highestNext(0); to++) add(0, to)
    return next
  }

  /** Σ_l T(from, l) values(l): the mean of `values` one slot later, by the source's present state. */
  expectedNext(from: number, values: Levels, lowest = Math.max(from - 1, 0)): Float64Array {
    const result = new Float64Array(this.arrivals.states)
    const last = Math.min(this.highestNext(from), values.length - 1)
    for (let to = lowest; to <= last; to++) {
      const column = values[to]
      if (column) timesColumn(this.block(from, to), column, result)
    }
    return result
  }

  /** `expectedNext` for all the levels k ≥ 1 at once, as far as they can reach one of `values`. */
  expectedNextIfBusy(values: Levels): Levels {
    const { arrivals, capacity } = this
    const means: Levels = [undefined]
    for (let from = 1; from <= Math.min(values.length, capacity); from++)
      means.push(this.expectedNext(from, values, capacity - 1))
    // The blocks into the levels below N − 1 are a convolution, from the highest level down.
    const reached = integers(0, Math.min(values.length - 1, capacity - 2)).reverse()
    const rows = arrivals.convolve(toRows(values, reached, arrivals.states), true)
    addColumns(
      rows,
      reached.map((level) => level + 1),
      means,
    )
    return means
  }

  /** x_k = x_(k+1) R_(k+1), with the R matrices of Eq. 14. */
  solve(): StationaryDistribution {
    const { sharedKey: key, capacity } = this
    return solveLevelChain(this.chain(), key ? { key, upTo: capacity - 1 } : undefined)
  }

  chain(): LevelChain {
    return {
      top: this.capacity,
      phases: this.arrivals.states,
      reach: (level) => Math.max(level - 1, 0) + this.arrivals.largest,
      repeats: { first: 1, last: this.capacity - 2 },
      phaseChange: this.arrivals.byState?.transition,
      // Eq. 5 again, written in place.
      writeBlock: (from, to, into, start, stride) => {
        const full = this.levelAfterFilling(from)
        if (to <= full) this.arrivals.write(to - Math.max(from - 1, 0), to === full, into, start, stride)
      },
    }
  }
}
