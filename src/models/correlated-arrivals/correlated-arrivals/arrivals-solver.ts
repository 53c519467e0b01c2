/**
 * The source as the matrices A_m, and what the solvers do with them.
 *
 *   states, n           M      the number of source states
 *   transition          P
 *   stateDistribution   π
 *   exactly(m)          A_m    Eq. 2: the batch is m and the source moves from state i to state j
 *   atLeast(m)          B_m    A_m + A_(m+1) + …
 *   meanBatches         λ_i    Eq. 3
 *   load                ρ      Eq. 4
 *   largest             K      ours: the largest batch that is kept
 */
import { convolve, dot } from '../../../core/arrays'
import type { CountDistribution } from '../../../core/distributions/count'
import { addProduct, rowSums, transposed } from '../../../core/linalg/matrix'
import { stationaryDistribution } from '../../../core/markov/absorbing-chain'
import { zeros } from '../../../core/scratch'

/** A list of n × n matrices in one buffer, since hundreds of small arrays would be slow to collect. */
export class Matrices {
  readonly entries: Float64Array
  private readonly views: Float64Array[] = []

  constructor(
    public count: number,
    readonly n: number,
  ) {
    this.entries = new Float64Array(count * n * n)
  }

  at(m: number): Float64Array {
    return (this.views[m] ??= this.entries.subarray(m * this.n ** 2, (m + 1) * this.n ** 2))
  }
}

/** A source whose batch does not depend on its next state. Each A_m is then a diagonal matrix times P. */
export interface BatchesByState {
  transition: Float64Array
  sizes: CountDistribution[]
}

export class Arrivals {
  readonly states: number
  readonly largest: number
  readonly stateDistribution: Float64Array
  readonly meanBatches: Float64Array
  readonly load: number
  readonly zeros: Float64Array
  private readonly tails: Matrices
  private readonly excesses: Float64Array

  constructor(
    private readonly batches: Matrices,
    readonly byState?: BatchesByState,
  ) {
    const { n, count, entries } = batches
    this.states = n
    this.largest = count - 1
    this.zeros = new Float64Array(n * n)
    this.tails = new Matrices(count, n)
    this.excesses = new Float64Array(count * n)
    const tail = new Float64Array(n * n)
    const excess = new Float64Array(n)
    // From the largest batch down, so that small tails keep their digits. The excess over m is Σ_(r>m) B_r e.
    for (let m = this.largest; m >= 0; m--) {
      for (let i = 0; i < n; i++) this.excesses[m * n + i] = excess[i]!
      for (let at = 0; at < n * n; at++)
        this.tails.entries[m * n * n + at] = tail[at]! += entries[m * n * n + at]!
      rowSums(tail, n, excess)
    }
    // The tail is now B_0 = P.
    this.stateDistribution = stationaryDistribution(tail, n)
    this.meanBatches = this.excesses.subarray(0, n)
    // Eq. 4
    this.load = dot(this.stateDistribution, this.meanBatches)
  }

  /** A_m */
  exactly(m: number): Float64Array {
    return m >= 0 && m <= this.largest ? this.batches.at(m) : this.zeros
  }

  /** B_m; B_0 is the transition matrix. */
  atLeast(m: number): Float64Array {
    return m <= this.largest ? this.tails.at(m) : this.zeros
  }

  /**
   * Copies A_m or B_m into a wider matrix; with `byState`, only its diagonal factor. This is the inner loop of the
   * R-matrix recursion, so it makes no view.
   */
  write(m: number, isTail: boolean, into: Float64Array, start: number, stride: number): void {
    const { states: n, byState } = this
    if (m < 0 || m > this.largest) return
    if (byState) {
      for (let i = 0; i < n; i++) {
        const size = byState.sizes[i]!
        into[start + i * stride + i] = isTail ? size.atLeast(m) : size.exactly(m)
      }
      return
    }
    const { entries } = isTail ? this.tails : this.batches
    for (let i = 0, at = m * n * n; i < n; i++)
      for (let j = 0; j < n; j++) into[start + i * stride + j] = entries[at++]!
  }

  /**
   * Column l of the result is Σ_m (column l − m of `rows`) · A_m, or A_m times that column if `isBackward`. Both have a
   * row for each state. It takes O(K M²) for each column, and O(K M + M²) with `byState`.
   */
  convolve(rows: Float64Array, isBackward: boolean): Float64Array {
    const { states: n, byState } = this
    const width = rows.length / n
    const times = (
      into: Float64Array,
      matrix: Float64Array,
      b: Float64Array,
      shift: number,
    ): Float64Array => {
      const wide = { stride: width, from: 0, to: width - shift, at: shift }
      addProduct(into, isBackward ? matrix : transposed(matrix, n), b, n, wide)
      return into
    }
    const result = zeros(rows.length)
    if (!byState) {
      for (let m = Math.min(this.largest, width - 1); m >= 0; m--) times(result, this.exactly(m), rows, m)
      return result
    }
    const moved = (b: Float64Array): Float64Array => times(zeros(b.length), byState.transition, b, 0)
    const before = isBackward ? moved(rows) : rows
    byState.sizes.forEach(({ pmf }, i) =>
      result.set(convolve(pmf, before.subarray(i * width, (i + 1) * width), width), i * width),
    )
    return isBackward ? result : moved(result)
  }

  /** Adds E[(batch − room)⁺] for each state in which the slot starts, times the weight of that state. */
  addExcess(into: Float64Array, weights: Float64Array, room: number): void {
    const { states: n, excesses } = this
    const start = Math.min(room, this.largest) * n
    for (let i = 0; i < n; i++) into[i]! += weights[i]! * excesses[start + i]!
  }
}
