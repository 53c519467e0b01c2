export function sum(values: ArrayLike<number>, from = 0, to = values.length): number {
  let total = 0
  for (let i = from; i < to; i++) total += values[i]!
  return total
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0
  for (let i = Math.min(a.length, b.length) - 1; i >= 0; i--) total += a[i]! * b[i]!
  return total
}

export function scaled(values: ArrayLike<number>, factor: number): Float64Array {
  const result = new Float64Array(values.length)
  for (let i = 0; i < result.length; i++) result[i] = values[i]! * factor
  return result
}

/** The weights as a distribution. They must not all be 0. */
export function normalised(weights: ArrayLike<number>): Float64Array {
  const total = sum(weights)
  const result = new Float64Array(weights.length)
  for (let i = 0; i < result.length; i++) result[i] = weights[i]! / total
  return result
}

/** The distribution on 0..length − 1 that is certain to be `index`. */
export function unitVector(length: number, index: number): Float64Array {
  return new Float64Array(length).fill(1, index, index + 1)
}

/** Entry n is the sum of entries n and up, added from the far end so that a small tail keeps its digits. */
export function tailSums(values: ArrayLike<number>): Float64Array {
  const tails = new Float64Array(values.length)
  for (let n = values.length - 1, total = 0; n >= 0; n--) tails[n] = total += values[n]!
  return tails
}

/** The first `length` terms of the convolution. O(length²). */
export function convolve(
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  length = a.length + b.length - 1,
): Float64Array {
  const result = new Float64Array(length)
  for (let i = 0; i < Math.min(a.length, length); i++) {
    const weight = a[i]!
    if (weight === 0) continue
    for (let j = Math.min(b.length, length - i) - 1; j >= 0; j--) result[i + j]! += weight * b[j]!
  }
  return result
}

/** The integers from `first` to `last`, both included. */
export function integers(first: number, last: number): number[] {
  const values: number[] = []
  for (let value = first; value <= last; value++) values.push(value)
  return values
}

/** `count` evenly spaced numbers whose ends are exactly `first` and `last`. */
export function linearGrid(first: number, last: number, count: number): number[] {
  return integers(0, count - 1).map((i) =>
    i === count - 1 ? last : first + ((last - first) * i) / (count - 1),
  )
}

/** `count` numbers in constant ratio whose ends are exactly `first` and `last`. */
export function logGrid(first: number, last: number, count: number): number[] {
  const inner = linearGrid(Math.log(first), Math.log(last), count).slice(1, -1)
  return [first, ...inner.map(Math.exp), last]
}

/** In two steps, since 2^exponent can be out of range where the product is not. */
export function timesPowerOf2(value: number, exponent: number): number {
  const half = Math.trunc(exponent / 2)
  return value === 0 ? 0 : value * 2 ** half * 2 ** (exponent - half)
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value))
}

/** Entry n is the sum of entries 0..n. */
export function runningSums(values: ArrayLike<number>): number[] {
  let total = 0
  return Array.from(values, (value) => (total += value))
}

/** The mean of a distribution on 0, 1, 2, … */
export function meanIndex(pmf: ArrayLike<number>): number {
  return dot(pmf, integers(0, pmf.length - 1))
}

/** The middle value, or the upper of the two middle ones. */
export function median(values: ArrayLike<number>): number {
  return Float64Array.from(values).sort()[values.length >> 1]!
}

export function indexOfLeast(values: ArrayLike<number>): number {
  let least = 0
  for (let i = 1; i < values.length; i++) if (values[i]! < values[least]!) least = i
  return least
}

/** Drops the rounding that arithmetic leaves on a short decimal, as in 0.30000000000000004. */
export function tidy(value: number, digits = 12): number {
  return Number(value.toPrecision(digits))
}

/** The next of 1, 2, 3, 5, 10, 20, 30, 50, … at or above a positive value. */
export function nextRoundNumber(value: number): number {
  const power = Math.floor(Math.log10(value))
  return [1, 2, 3, 5, 10].map((digit) => Number(`${digit}e${power}`)).find((end) => end >= value)!
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>()
  for (const item of items) {
    const key = keyOf(item)
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)!.push(item)
  }
  return groups
}

/** `Object.fromEntries` that keeps the type of the keys. */
export function recordOf<Key extends PropertyKey, T>(
  keys: readonly Key[],
  valueOf: (key: Key) => T,
): Record<Key, T> {
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)])) as Record<Key, T>
}

/** `Object.keys` of an object literal, which has no keys but those of its type. */
export function keysOf<Key extends string>(record: Partial<Record<Key, unknown>>): Key[] {
  return Object.keys(record) as Key[]
}
