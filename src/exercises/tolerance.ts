/** How close a number must be. */
import { formatNumber } from '../core/format'

export type Tolerance = { relative: number } | { factor: number }

/** Below this, a probability is asked for within a factor. */
const SMALL_PROBABILITY = 1e-3
const FACTORS = [2, 1.5, 1.2].map((factor) => ({ factor }))
const RELATIVE = [0.02, 0.01, 0.005].map((relative) => ({ relative }))

export function isWithin(tolerance: Tolerance, value: number, exact: number): boolean {
  // A value on the very edge must not fail by rounding.
  const margin = 1 + 1e-9
  if ('relative' in tolerance) return Math.abs(value - exact) <= tolerance.relative * margin * Math.abs(exact)
  return (
    value === exact ||
    (value / exact > 0 && Math.max(value / exact, exact / value) <= tolerance.factor * margin)
  )
}

/** The widest usual tolerance that none of the mistaken values passes, even when it is rounded to three digits. */
export function usualTolerance(exact: number, isProbability: boolean, mistaken: number[]): Tolerance {
  const usual = [...(isProbability && exact < SMALL_PROBABILITY ? FACTORS : []), ...RELATIVE]
  const rounded = mistaken.flatMap((value) => [value, Number(value.toPrecision(3))])
  return usual.find((one) => !rounded.some((value) => isWithin(one, value, exact))) ?? usual.at(-1)!
}

/** "within 2%", "within a factor of 2" */
export const describeTolerance = (tolerance: Tolerance): string =>
  'relative' in tolerance
    ? `within ${formatNumber(100 * tolerance.relative)}%`
    : `within a factor of ${formatNumber(tolerance.factor)}`

/** A student's rounding is taken to change a mistaken value by at most this much. */
const ROUNDING = { relative: 0.03 }

/** Of the mistaken values, the one that the student has most likely computed, if any. */
export function nearestOf<T extends { value: number }>(
  mistaken: T[],
  value: number,
  exact: number,
): T | undefined {
  const distance = (one: number): number => Math.abs(one - value)
  return mistaken
    .filter((one) => isWithin(ROUNDING, value, one.value) && distance(one.value) < distance(exact))
    .sort((a, b) => distance(a.value) - distance(b.value))[0]
}
