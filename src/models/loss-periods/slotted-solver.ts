/** The queue V → max(V + A − 1, 0), which the slotted models, M/D/1 and the dam chain all lean on. */
import { convolve, dot, integers, sum } from '../../core/arrays'
import type { CountDistribution, Counts } from '../../core/distributions/count'
import { solveLevelChain } from '../../core/markov/level-chain'
import { seriesFrom } from '../../schema/lazy-result'
import type { Series } from '../../schema/output-values'

/** q: the law of the number of packets that a batch finds, on 0..capacity − 1. */
export function foundWithCapacity(batch: CountDistribution, capacity: number): Float64Array {
  const top = capacity - 1
  return solveLevelChain({
    top,
    phases: 1,
    reach: (found) => found + batch.max - 1,
    writeBlock(found, next, into, start) {
      into[start] = next === top ? batch.atLeast(capacity - found) : batch.exactly(next + 1 - found)
    },
  }).marginal()
}

/** q on 0..last with no limit on the queue. The cuts are those of the finite queue, and q₀ = (1 − ρ)/a₀. */
export function foundUnbounded(batch: CountDistribution, last: number): Float64Array {
  const shape = foundWithCapacity(batch, last + 1)
  const factor = (1 - batch.mean) / batch.exactly(0) / shape[0]!
  return shape.map((q) => q * factor)
}

/** How far batches carry the queue past a ceiling, per slot. */
export interface Overshoot {
  /** The rate of slots that end above the ceiling. */
  rate: number
  /** The rate of packets above it. */
  packets: number
  /** The rate of packets above it that follow another such packet of their batch. */
  followers: number
  /** The law of the overshoot, on 1..horizon. */
  pmf(horizon: number): number[]
}

export function overshoot(found: ArrayLike<number>, batch: CountDistribution, ceiling: number): Overshoot {
  const average = (term: (room: number) => number): number =>
    dot(
      found,
      Array.from(found, (_, v) => term(ceiling - v)),
    )
  const rate = average((room) => batch.atLeast(room + 1))
  return {
    rate,
    packets: average((room) => batch.excessOver(room)),
    followers: average((room) => batch.excessOver(room + 1)),
    pmf: (horizon) => integers(1, horizon).map((j) => average((room) => batch.exactly(room + j)) / rate),
  }
}

/** The share of slots that serve a packet, given the law of what a batch finds. */
export function servingShare(found: Float64Array, batch: CountDistribution): number {
  return found[0]! * batch.atLeast(1) + sum(found, 1)
}

/**
 * The law of the steps that x → min(x − 1 + A, ceiling) needs to reach 0, on 0..horizon. States too high to get
 * there in time are dropped, which is exact. O(horizon³).
 *
 * @param start the law of x on 0, 1, 2, …
 */
export function descentPmf(
  start: ArrayLike<number>,
  batch: Counts,
  horizon: number,
  ceiling = Infinity,
): number[] {
  const exactly = integers(0, horizon).map((n) => batch.exactly(n))
  let distribution: Float64Array = Float64Array.from(start)
  const pmf = [distribution[0]!]
  for (let left = horizon - 1; left >= 0; left--) {
    const served = distribution.subarray(1)
    distribution = convolve(served, exactly, Math.min(left, ceiling) + 1)
    if (ceiling <= left) distribution[ceiling] = sum(served.map((p, x) => p * batch.atLeast(ceiling - x)))
    pmf.push(distribution[0]!)
  }
  return pmf
}

/** Slot by slot, the probability that V + A first exceeds `ceiling` in that slot, from each V in 0..ceiling. */
export function* firstExceedances(batch: Counts, ceiling: number): Generator<Float64Array, never> {
  const exactly = Float64Array.from(integers(0, ceiling), (n) => batch.exactly(n))
  let chances = Float64Array.from(integers(0, ceiling), (v) => batch.atLeast(ceiling - v + 1))
  for (;;) {
    yield chances
    const later = chances
    chances = later.map((_, v) => {
      let total = exactly[0]! * later[Math.max(v - 1, 0)]!
      for (let n = ceiling - v; n >= 1; n--) total += exactly[n]! * later[v + n - 1]!
      return total
    })
  }
}

/** The slots from one that ends at the ceiling to the next that passes it, on 1..horizon. */
export function returnPmf(batch: Counts, ceiling: number, horizon: number): Series {
  const slots = firstExceedances(batch, ceiling)
  return seriesFrom(
    1,
    integers(1, horizon).map(() => slots.next().value[Math.max(ceiling - 1, 0)]!),
  )
}
