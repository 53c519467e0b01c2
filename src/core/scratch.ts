/**
 * Memory that is used again by one solve after another. In a browser, the first write to a new typed array can cost
 * as much as fifty multiplications for each number, which is more than most solves then spend on it.
 */

/** 8 MB. The part that is never used takes no memory, and what does not fit is allocated as usual. */
const LENGTH = 2 ** 20
/** Arrays up to this length are as cheap to make as a view. */
const SHORT = 8

/** What `largestSoFar` keeps from one solve to the next: so many results, with so many numbers in all (128 MB). */
const MOST_KEPT = { results: 16, numbers: 2 ** 24 }

interface Scratch {
  memory: Float64Array
  used: number
  /** The numbers in the arrays that did not fit. */
  spilled: number
}

let current: Scratch | undefined

/** An array of zeros. Under `withScratch` it is valid only until that returns, so no cache may hold it. */
export function zeros(length: number): Float64Array {
  if (!current || length <= SHORT) return new Float64Array(length)
  if (current.used + length <= LENGTH)
    return current.memory.subarray(current.used, (current.used += length)).fill(0)
  current.spilled += length
  return new Float64Array(length)
}

/** Like `zeros`, but with these values. */
export function copyOf(values: ArrayLike<number>): Float64Array {
  const copy = zeros(values.length)
  copy.set(values)
  return copy
}

/** Like `zeros`, but with a value for each index. */
export function arrayOf(length: number, valueAt: (index: number) => number): Float64Array {
  const values = zeros(length)
  for (let i = 0; i < length; i++) values[i] = valueAt(i)
  return values
}

const spare: Float64Array[] = []

const newScratch = (): Scratch => ({ memory: spare.pop() ?? new Float64Array(LENGTH), used: 0, spilled: 0 })

function inScratch<T>(scratch: Scratch, compute: () => T): T {
  const outer = current
  current = scratch
  try {
    return compute()
  } finally {
    current = outer
  }
}

/** The least recently used comes first. */
const kept = new Map<string, { scratch: Scratch; size: number; value?: unknown }>()

function forgetOldest(): void {
  let numbers = 0
  for (const { scratch } of kept.values()) numbers += scratch.used + scratch.spilled
  for (const [key, { scratch }] of kept) {
    if (kept.size <= MOST_KEPT.results && numbers <= MOST_KEPT.numbers) return
    numbers -= scratch.used + scratch.spilled
    kept.delete(key)
    spare.push(scratch.memory)
  }
}

/** The result must hold no array from `zeros`. */
export function withScratch<T>(compute: () => T): T {
  const scratch = newScratch()
  try {
    return inScratch(scratch, compute)
  } finally {
    spare.push(scratch.memory)
    if (!current) forgetOldest()
  }
}

/**
 * Remembers a result that also serves all smaller sizes, for the other points of a sweep. It may hold arrays from
 * `zeros`, and is valid until `withScratch` returns.
 *
 * @param key it is compared as JSON
 * @param compute gets the result for a smaller size, if there is one, and may build on its arrays
 */
export function largestSoFar<T>(key: unknown, size: number, compute: (smaller?: T) => T): T {
  const name = JSON.stringify(key)
  const entry = kept.get(name) ?? { scratch: newScratch(), size: -Infinity }
  kept.delete(name)
  kept.set(name, entry)
  if (entry.size < size) {
    entry.value = inScratch(entry.scratch, () => compute(entry.value as T | undefined))
    entry.size = size
  }
  return entry.value as T
}
