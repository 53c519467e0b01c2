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

/**
 * The root of a smooth rising function between `low` and `high`, to rounding error, in about ten steps. Where a secant
 * would leave the interval that is known to hold the root, or the function is infinite, it halves that interval.
 */
export function secantRoot(valueAt: (x: number) => number, low: number, high: number): number {
  let before = { x: high, y: valueAt(high) }
  let x = (low + high) / 2
  while (low < x && x < high) {
    const y = valueAt(x)
    if (y < 0) low = x
    else high = x
    const next = x - (y * (x - before.x)) / (y - before.y)
    // A secant step leaves an error that is far smaller than the step.
    if (Number.isFinite(before.y) && Math.abs(next - x) <= 1e-12 * Math.abs(x)) return next
    before = { x, y }
    x = low < next && next < high ? next : (low + high) / 2
  }
  return x
}
