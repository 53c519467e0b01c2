/**
 * Sums over the levels 0..k of a level chain, for a weight of 1 in each phase of level k. They follow from the bottom
 * up, as the R matrices do, so a sweep can share them and need not go down through all the levels for each point.
 *
 * An array of totals holds the three sums of `LevelTotals` for each phase in turn. Its last entry is the power of 2
 * that they were divided by.
 */
import { zeros } from '../scratch'

export interface LevelTotals {
  /** The weight of level 0. */
  empty: number
  /** The weight of all other levels. */
  busy: number
  /** The same, with level k counted k − 1 times. */
  waiting: number
}

/** An R matrix can multiply the totals by up to 1 / `SMALLEST_FLOW`, so they are kept below this. */
const RESCALE_ABOVE = 2 ** 32

export function lowestTotals(phases: number): Float64Array {
  const totals = zeros(3 * phases + 1)
  for (let i = 0; i < phases; i++) totals[3 * i] = 1
  return totals
}

/** The totals of a level, from its R matrix and those of the level below. */
export function nextTotals(
  below: Float64Array,
  level: number,
  R: Float64Array,
  into = zeros(below.length),
): Float64Array {
  const end = below.length - 1
  const exponent = below[end]!
  const own = exponent === 0 ? 1 : 2 ** -exponent
  let largest = 0
  for (let i = 0, at = 0; i < end; i += 3) {
    let empty = 0
    let busy = own
    let waiting = own * (level - 1)
    for (let j = 0; j < end; j += 3) {
      const weight = R[at++]!
      empty += weight * below[j]!
      busy += weight * below[j + 1]!
      waiting += weight * below[j + 2]!
    }
    into[i] = empty
    into[i + 1] = busy
    into[i + 2] = waiting
    largest = Math.max(largest, empty + busy)
  }
  const isFarFromOne = largest > RESCALE_ABOVE || (exponent > 0 && largest < 1)
  const shift = isFarFromOne ? Math.max(-exponent, Math.floor(Math.log2(largest))) : 0
  if (shift !== 0) for (let i = 0, factor = 2 ** -shift; i < end; i++) into[i]! *= factor
  into[end] = exponent + shift
  return into
}

/** The sums for these weights of the phases, divided by 2^exponent. */
export function weightedTotals(
  totals: Float64Array,
  weights: Float64Array,
): LevelTotals & { exponent: number } {
  const [empty, busy, waiting] = [0, 1, 2].map((k) =>
    weights.reduce((total, weight, i) => total + weight * totals[3 * i + k]!, 0),
  ) as [number, number, number]
  return { empty, busy, waiting, exponent: totals.at(-1)! }
}
