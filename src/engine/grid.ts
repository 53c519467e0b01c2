import { linearGrid, logGrid, tidy } from '../core/arrays'
import type { Slider } from '../schema/parameters'

const POINTS = 49

/** The points of a sweep over a range. They can crowd towards the high end, where a correlation acts most. */
export function gridOver(
  { min, max, log }: Slider,
  isInteger = false,
  crowdsHigh = false,
  count = POINTS,
): number[] {
  if (isInteger && max - min < 1.3 * count)
    return linearGrid(Math.ceil(min), Math.floor(max), Math.floor(max) - Math.ceil(min) + 1)
  const spread = log && min > 0 ? logGrid(min, max, count) : linearGrid(min, max, count)
  const points = crowdsHigh ? linearGrid(1, 0, count).map((left) => max - (max - min) * left ** 2) : spread
  return [...new Set(points.map((x) => (isInteger ? Math.round(x) : tidy(x))))]
}
