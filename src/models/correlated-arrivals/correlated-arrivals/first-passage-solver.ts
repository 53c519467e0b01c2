/**
 * The mean time until the system is empty, which the variance of the busy period needs. The method is ours: the
 * paper has no formula for its Fig. 12, and the tail of the pmf is too long to sum.
 *
 * The queue falls by one level at a time, so the mean time t_k to empty from level k is τ_k + G_k t_(k−1). G_k and
 * τ_k are found by censoring the levels from the top down, as the R matrices are from the bottom up.
 * Time O(N · min(N, K) · M³), for a largest batch K.
 *
 *   capacity    N       the most packets present
 *   states      M       the number of source states
 *   exactly(m)  A_m     Eq. 2
 *   atLeast(m)  B_m     A_m + A_(m+1) + …
 *   G           G_k     ours: the source's state when the queue first falls below level k, by its state at level k
 *   meanTime    τ_k     ours: the mean number of slots until then
 *   top         k       the highest level that is not yet censored
 *   U           U_k(l)  ours: the block from level l ≤ k to level k, with the levels above k censored
 *   stepTimes   w_k(l)  ours: the mean slots that one step from level l takes, with those spent above k
 */
import { dot, integers } from '../../../core/arrays'
import { addProduct, rowSums, timesColumn, transposed } from '../../../core/linalg/matrix'
import { addRowProduct } from '../../../core/linalg/panel-product'
import { toVisitMatrix } from '../../../core/markov/visit-matrix'
import { copyOf, largestSoFar, zeros } from '../../../core/scratch'
import type { Levels, Queue } from './queue-solver'

/** Only levels that are almost never visited take longer to leave. The cap keeps 0 · ∞ out of the sums. */
const LONGEST_TIME = 1e295

/** The first passage from one level to the level below. */
interface Passage {
  /** Transposed: row j holds the probabilities of ending in state j. */
  G: Float64Array
  meanTime: Float64Array
}

/** The transposes of n × n blocks, side by side in one matrix of n rows. */
function transposedSideBySide(blocks: Float64Array[], n: number): Float64Array {
  const wide = new Float64Array(blocks.length * n * n)
  blocks.forEach((block, m) => {
    for (let i = 0; i < n; i++)
      for (let j = 0; j < n; j++) wide[(j * blocks.length + m) * n + i] = block[i * n + j]!
  })
  return wide
}

/**
 * A busy period, watched only on levels 1 to k. `U` and `stepTimes` hold the levels l = k, k − 1, … in that order.
 * The blocks of `U` are transposed and side by side, so that one inner loop runs over all the levels.
 */
class CensoredQueue {
  private readonly states: number
  /** The length of a row of `U`. It leaves out the levels from which no batch reaches level k. */
  private readonly stride: number
  /** A_0, transposed: the only way down. */
  private readonly down: Float64Array
  /** A_0 e */
  private readonly downProbabilities: Float64Array
  /** A_1, A_2, …, laid out as `U`: the blocks into any level below N − 1 before censoring (Eq. 5). */
  private readonly direct: Float64Array
  private U: Float64Array
  private spareU: Float64Array
  private stepTimes: Float64Array

  /** It starts at k = N − 1, since level N is reached only from an empty system. */
  constructor({ arrivals, capacity }: Queue) {
    const n = arrivals.states
    const top = capacity - 1
    const batchSizes = integers(1, Math.max(1, Math.min(top, arrivals.largest)))
    const blocksOf = (block: (size: number) => Float64Array): Float64Array =>
      transposedSideBySide(batchSizes.map(block), n)
    this.states = n
    this.stride = batchSizes.length * n
    this.down = transposed(arrivals.exactly(0), n)
    this.downProbabilities = rowSums(arrivals.exactly(0), n)
    this.direct = blocksOf((size) => arrivals.exactly(size))
    // U_(N−1)(l) = B_(N−l), by Eq. 5. Nothing is censored yet, so each step takes one slot.
    this.U = blocksOf((size) => arrivals.atLeast(size))
    this.spareU = new Float64Array(this.U.length)
    this.stepTimes = new Float64Array(top * n).fill(1)
  }

  /** Goes from k to k − 1, and returns the passage between the two. */
  censorTop(): Passage {
    const passage = this.passageFromTop()
    // The columns of U that belong to levels 1 and up.
    const columns = Math.min(this.stride, this.stepTimes.length)
    this.lengthenSteps(passage.meanTime, columns)
    this.redirectSteps(passage.G, columns)
    return passage
  }

  /** G_k = (I − U_k(k))⁻¹ A_0 and τ_k = (I − U_k(k))⁻¹ w_k(k). */
  private passageFromTop(): Passage {
    const { states: n, stride, U, down } = this
    const visits = zeros(n * n)
    for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) visits[i * n + j] = U[j * stride + i]!
    toVisitMatrix(visits, copyOf(this.downProbabilities))

    const G = zeros(n * n)
    addProduct(G, down, transposed(visits, n), n)
    const meanTime = timesColumn(visits, this.stepTimes.subarray(0, n))
    for (let i = 0; i < n; i++) meanTime[i] = Math.min(meanTime[i]!, LONGEST_TIME)
    return { G, meanTime }
  }

  /** w_(k−1)(l) = w_k(l) + U_k(l) τ_k: a step into level k now lasts until the queue is back at k − 1. */
  private lengthenSteps(meanTime: Float64Array, columns: number): void {
    const { states: n, stride, U, stepTimes } = this
    addRowProduct(stepTimes, n, meanTime, 0, U, n, n, columns - n, stride)
    this.stepTimes = stepTimes.subarray(n)
  }

  /** U_(k−1)(l) = A_(k−l) + U_k(l) G_k: level k − 1 is reached directly, or by way of level k. */
  private redirectSteps(G: Float64Array, columns: number): void {
    const { states: n, stride, U, spareU: nextU } = this
    nextU.set(this.direct)
    addProduct(nextU, G, U, n, { stride, from: n, to: columns })
    this.U = nextU
    this.spareU = U
  }
}

/** The passages from the levels N − 1, N − 2, …, 1. Each depends only on how far below the capacity it starts. */
function passagesOf(queue: Queue): Passage[] {
  const censored = new CensoredQueue(queue)
  return Array.from({ length: queue.capacity - 1 }, () => censored.censorTop())
}

/** Σ_k start_k t_k: the mean number of slots until the system is empty, from a distribution on levels below N. */
export function meanTimeToEmpty(queue: Queue, start: Levels): number {
  const { sharedKey, capacity } = queue
  const n = queue.arrivals.states
  const passages = sharedKey
    ? largestSoFar(['passages', sharedKey], capacity, () => passagesOf(queue))
    : passagesOf(queue)

  let mean = 0
  // t_0 = 0
  let timeToEmpty = zeros(n)
  for (let level = 1; level < capacity; level++) {
    const { G, meanTime } = passages[capacity - 1 - level]!
    // t_k = τ_k + G_k t_(k−1). G is transposed, so t multiplies it from the left.
    const below = timeToEmpty
    addRowProduct((timeToEmpty = copyOf(meanTime)), 0, below, 0, G, 0, n, n)
    mean += dot(start[level] ?? [], timeToEmpty)
  }
  return mean
}
