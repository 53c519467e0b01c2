import { convolve, integers, sum } from '../arrays'
import type { Counts } from '../distributions/count'

/**
 * The absorbing chain x → min(x − 1 + A, ceiling), which ends at 0. Gives its distribution after each of 0..horizon
 * steps, with the probability that has just been absorbed at index 0. Only states too high to reach 0 in time are
 * dropped, so it is exact. O(horizon³).
 *
 * @param start the distribution of x on 0, 1, 2, …
 */
export function* descent(
  start: ArrayLike<number>,
  batch: Counts,
  horizon: number,
  ceiling = Infinity,
): Generator<Float64Array> {
  const exactly = integers(0, horizon).map((n) => batch.exactly(n))
  let distribution: Float64Array = Float64Array.from(start)
  yield distribution
  for (let left = horizon - 1; left >= 0; left--) {
    const served = distribution.subarray(1)
    distribution = convolve(served, exactly, Math.min(left, ceiling) + 1)
    if (ceiling <= left) distribution[ceiling] = sum(served.map((p, x) => p * batch.atLeast(ceiling - x)))
    yield distribution
  }
}
