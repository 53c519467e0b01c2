/**
 * The slotted queue V → max(V + A − 1, 0) of Secs. 3 and 6. M/D/1 and the dam chain are solved with it too.
 *
 *   batch              A
 *   batch.exactly(n)   a_n
 *   batch.atLeast(n)   g_n
 *   found[k]           q_k = P[V = k], the probability that a batch finds k packets
 *   capacity           K
 *   ceiling            the deadline h or the capacity K
 */
import { dot, integers, sum } from '../../core/arrays'
import type { CountDistribution, Counts } from '../../core/distributions/count'
import { descent } from '../../core/markov/descent'
import { solveLevelChain } from '../../core/markov/level-chain'
import { seriesFrom } from '../../schema/lazy-result'
import type { Series } from '../../schema/output-values'

/** q on 0..K − 1, by the R-matrix recursion with one phase. The recursion of Sec. 6.1 subtracts, and loses digits. */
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

/** q on 0..last with no limit on the queue. The ratios q_k/q_0 do not depend on K (Sec. 6.1), and q_0 = (1 − ρ)/a_0. */
export function foundUnbounded(batch: CountDistribution, last: number): Float64Array {
  const shape = foundWithCapacity(batch, last + 1)
  const factor = (1 - batch.mean) / batch.exactly(0) / shape[0]!
  return shape.map((q) => q * factor)
}

/** How far V + A exceeds a ceiling. The rates are per slot. */
export interface Overshoot {
  /** The rate of slots in which it does; P[S] in Sec. 6.1. */
  rate: number
  /** The rate of packets above the ceiling. */
  packets: number
  /** The rate of those packets that follow another such packet of their batch. */
  repeats: number
  /** The distribution of the excess on 1..horizon, given that there is one (Eq. 16). */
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
    repeats: average((room) => batch.excessOver(room + 1)),
    pmf: (horizon) => integers(1, horizon).map((j) => average((room) => batch.exactly(room + j)) / rate),
  }
}

/** The fraction of slots that serve a packet: 1 − q_0 a_0 of Sec. 6.1, without the subtraction. */
export function busyProbability(found: Float64Array, batch: CountDistribution): number {
  return found[0]! * batch.atLeast(1) + sum(found, 1)
}

/** The distribution of the number of steps that the absorbing chain of Sec. 3.2 takes to reach 0, on 0..horizon. */
export const descentPmf = (...chain: Parameters<typeof descent>): number[] =>
  Array.from(descent(...chain), ([absorbed]) => absorbed!)

/** For n = 1, 2, …: the probability f⁽ⁿ⁾ that V + A first exceeds the ceiling in slot n, from each V in 0..ceiling. */
export function* firstExceedances(batch: Counts, ceiling: number): Generator<Float64Array, never> {
  const exactly = Float64Array.from(integers(0, ceiling), (n) => batch.exactly(n))
  // Eq. 5
  let firstPassage = Float64Array.from(integers(0, ceiling), (v) => batch.atLeast(ceiling - v + 1))
  for (;;) {
    yield firstPassage
    // Eq. 6
    const later = firstPassage
    firstPassage = later.map((_, v) => {
      let total = exactly[0]! * later[Math.max(v - 1, 0)]!
      for (let n = ceiling - v; n >= 1; n--) total += exactly[n]! * later[v + n - 1]!
      return total
    })
  }
}

/** Ñ of Sec. 3.3, on 1..horizon: the slots from one with V + A at the ceiling to the next with V + A above it. */
export function returnPmf(batch: Counts, ceiling: number, horizon: number): Series {
  const slots = firstExceedances(batch, ceiling)
  return seriesFrom(
    1,
    integers(1, horizon).map(() => slots.next().value[Math.max(ceiling - 1, 0)]!),
  )
}
