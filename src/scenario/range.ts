import type { Range } from '../schema/parameters'

export function contains({ min, max, above, below }: Range, value: number): boolean {
  return (
    Number.isFinite(value) &&
    value >= (min ?? value) &&
    value <= (max ?? value) &&
    value > (above ?? -Infinity) &&
    value < (below ?? Infinity)
  )
}

/** The nearest value in the range, keeping a little clear of an excluded end. */
export function moveInto({ min, max, above, below }: Range, value: number, isInteger = false): number {
  const clear = (end: number, side: 1 | -1): number =>
    isInteger
      ? side * Math.floor(side * end + 1)
      : Number((end + side * (Math.abs(end) || 1) * 0.01).toPrecision(6))
  let moved = value
  if (above !== undefined && moved <= above) moved = clear(above, 1)
  if (below !== undefined && moved >= below) moved = clear(below, -1)
  if (min !== undefined && moved < min) moved = isInteger ? Math.ceil(min) : min
  if (max !== undefined && moved > max) moved = isInteger ? Math.floor(max) : max
  return moved
}

function brief(value: number): string {
  const rounded = Number(value.toPrecision(7))
  return Math.abs(rounded) >= 1e6 || (rounded !== 0 && Math.abs(rounded) < 1e-4)
    ? rounded.toExponential().replace('e+', 'e')
    : String(rounded)
}

/** "from 0.01 to 0.999", "above 0 and at most 1" */
export function describeRange({ min, max, above, below }: Range): string {
  if (min !== undefined && max !== undefined && above === undefined && below === undefined) {
    return min === max ? `equal to ${brief(min)}` : `from ${brief(min)} to ${brief(max)}`
  }
  const ends = { above, 'at least': min, below, 'at most': max }
  return Object.entries(ends)
    .flatMap(([words, end]) => (end === undefined ? [] : `${words} ${brief(end)}`))
    .join(' and ')
}

/** "a whole number from 1 to 200" */
export function describeNumber(spec: { range: Range; integer?: boolean; orZero?: boolean }): string {
  const noun = spec.integer ? 'a whole number' : 'a number'
  return `${spec.orZero ? '0 or ' : ''}${noun} ${describeRange(spec.range)}`
    .replace('number at', 'number of at')
    .trim()
}
