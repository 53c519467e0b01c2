import { dot, integers } from '../../../core/arrays'
import { addProduct, rowSums, rowTimes, timesColumn } from '../../../core/linalg/matrix'
import { AbsorbingChain } from '../../../core/markov/absorbing-chain'
import type { Levels, Queue } from './queue-solver'

/** Entry m holds f_m(k): by level and state, the probability that the system is first empty after m slots. */
export function emptyingTimes(queue: Queue, horizon: number): Levels[] {
  const times: Levels[] = [[new Float64Array(queue.arrivals.states).fill(1)]]
  for (let m = 1; m <= horizon; m++) {
    const levels = integers(1, Math.min(m, queue.capacity))
    times.push([undefined, ...levels.map((level) => expectedNext(queue, level, times[m - 1]!))])
  }
  return times
}

/** Σ_l T(level, l) · values(l) */
export function expectedNext(queue: Queue, level: number, values: Levels): Float64Array {
  const result = new Float64Array(queue.arrivals.states)
  for (let to = Math.max(level - 1, 0); to <= Math.min(queue.highest(level), values.length - 1); to++) {
    const value = values[to]
    if (value) timesColumn(queue.block(level, to), value, result)
  }
  return result
}

/** The transposes of n × n blocks, side by side. */
function transposedRow(blocks: Float64Array[], n: number): Float64Array {
  const row = new Float64Array(blocks.length * n * n)
  blocks.forEach((block, m) => {
    for (let i = 0; i < n; i++)
      for (let j = 0; j < n; j++) row[(j * blocks.length + m) * n + i] = block[i * n + j]!
  })
  return row
}

/**
 * The mean number of slots until the system is empty, from the law `start`. The paper has no formula for it, and
 * the tail of the pmf is too long to sum. From the top down, G_k is the law of the source's state on first falling
 * below level k and τ_k the mean time that takes. O(N · min(N, K) · M³).
 */
export function meanTimeToEmpty({ arrivals, capacity }: Queue, start: Levels): number {
  const n = arrivals.states
  const top = capacity - 1
  const falling = transposedRow([arrivals.exactly(0)], n)
  const exits = rowSums(arrivals.exactly(0), n)
  const sizes = integers(1, Math.max(1, Math.min(top, arrivals.largest)))
  const stride = sizes.length * n
  const stacked = (blockOf: (size: number) => Float64Array): Float64Array =>
    transposedRow(sizes.map(blockOf), n)
  const direct = stacked((size) => arrivals.exactly(size))
  // The blocks into the current level from itself and downwards, in the chain watched on this level and down.
  // They are transposed, as G is, so that the inner loops run along all of them.
  let [entering, next]: [Float64Array, Float64Array] = [
    stacked((size) => arrivals.atLeast(size)),
    direct.slice(),
  ]
  // The mean time that one step of that chain takes, from the top level down.
  const stepTimes = new Float64Array(top * n).fill(1)
  const descents = new Array<{ distribution: Float64Array; time: Float64Array }>(capacity)

  for (let level = top; level >= 1; level--) {
    const returns = new Float64Array(n * n)
    const distribution = new Float64Array(n * n)
    for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) returns[i * n + j] = entering[j * stride + i]!
    const chain = new AbsorbingChain(returns, exits)
    const here = (top - level) * n
    const end = Math.min(stride, level * n)
    // Only levels that are all but never visited can take longer; the cap keeps 0 · ∞ out of the sums.
    const time = chain.totals(stepTimes.subarray(here, here + n)).map((mean) => Math.min(mean, 1e295))
    for (let j = 0; j < n; j++) {
      distribution.set(chain.totals(falling.subarray(j * n, (j + 1) * n)), j * n)
      for (let at = n; at < end; at++) stepTimes[here + at]! += entering[j * stride + at]! * time[j]!
    }
    descents[level] = { distribution, time }
    next.set(direct)
    addProduct(next, distribution, entering, n, { stride, from: n, to: end })
    ;[entering, next] = [next, entering]
  }

  let total = 0
  let toEmpty: Float64Array = new Float64Array(n)
  for (let level = 1; level <= top; level++) {
    toEmpty = rowTimes(toEmpty, descents[level]!.distribution, descents[level]!.time)
    total += dot(start[level] ?? [], toEmpty)
  }
  return total
}
