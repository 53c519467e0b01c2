import { dot, integers } from '../../../core/arrays'
import { AbsorbingChain } from '../../../core/elimination'
import { addProduct, rowSums, timesColumn } from '../../../core/matrix'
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

/**
 * The mean number of slots until the system is empty, from the law `start`. The paper has no formula for it, and
 * the tail of the pmf is too long to sum. From the top down, G_k is the law of the source's state on first falling
 * below level k and τ_k the mean time that takes. O(N · min(N, K) · M³).
 */
export function meanTimeToEmpty(queue: Queue, start: Levels): number {
  const n = queue.arrivals.states
  const falling = queue.arrivals.exactly(0)
  const descents = new Array<{ law: Float64Array; time: Float64Array }>(queue.capacity)
  for (let level = queue.capacity - 1; level >= 1; level--) {
    const highest = Math.max(level, queue.highest(level))
    const time = new Float64Array(n).fill(1)
    let [returns, lower] = [queue.block(level, highest).slice(), new Float64Array(n * n)]
    for (let above = highest; above > level; above--) {
      timesColumn(returns, descents[above]!.time, time)
      lower.set(queue.block(level, above - 1))
      addProduct(lower, returns, descents[above]!.law, n)
      ;[returns, lower] = [lower, returns]
    }
    const chain = new AbsorbingChain(returns, rowSums(falling, n))
    const law = new Float64Array(n * n)
    for (let j = 0; j < n; j++) {
      chain.totals(integers(0, n - 1).map((i) => falling[i * n + j]!)).forEach((p, i) => (law[i * n + j] = p))
    }
    // Only levels that are all but never visited can take longer; the cap keeps 0 · ∞ out of the sums.
    descents[level] = { law, time: chain.totals(time).map((mean) => Math.min(mean, 1e295)) }
  }

  let total = 0
  let toEmpty: Float64Array = new Float64Array(n)
  for (let level = 1; level < queue.capacity; level++) {
    toEmpty = timesColumn(descents[level]!.law, toEmpty, descents[level]!.time)
    total += dot(start[level] ?? [], toEmpty)
  }
  return total
}
