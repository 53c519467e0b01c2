/**
 * The point between `low` and `high` where `isPast` turns from false to true, to the last bit unless `steps`
 * runs out. It needs only a sign, so it also works where the function itself is too flat to compare.
 */
export function bisect(isPast: (x: number) => boolean, low: number, high: number, steps = 200): number {
  for (let step = 0; step < steps; step++) {
    const middle = (low + high) / 2
    if (middle === low || middle === high) break
    if (isPast(middle)) high = middle
    else low = middle
  }
  return high
}
