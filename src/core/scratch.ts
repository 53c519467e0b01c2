/**
 * Memory that is used again by one solve after another. In a browser, the first write to a new typed array can cost
 * as much as fifty multiplications for each number, which is more than most solves then spend on it.
 */
import { memoise } from './memo'

/** 8 MB. The part that is never used takes no memory, and what does not fit is allocated as usual. */
const LENGTH = 2 ** 20
/** Arrays up to this length are as cheap to make as a view. */
const SHORT = 8

let current: { memory: Float64Array; used: number } | undefined

/** An array of zeros. Under `withScratch` it is valid only until that returns, so no cache may hold it. */
export function zeros(length: number): Float64Array {
  if (!current || length <= SHORT || current.used + length > LENGTH) return new Float64Array(length)
  return current.memory.subarray(current.used, (current.used += length)).fill(0)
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

function inScratch<T>(compute: () => T): { value: T; memory: Float64Array } {
  const outer = current
  const memory = spare.pop() ?? new Float64Array(LENGTH)
  current = { memory, used: 0 }
  try {
    return { value: compute(), memory }
  } finally {
    current = outer
  }
}

/** The result must hold no array from `zeros`. */
export function withScratch<T>(compute: () => T): T {
  const { value, memory } = inScratch(compute)
  spare.push(memory)
  return value
}

/** Like `memoise`, for results that hold arrays from `zeros`. A result is valid until `size` others have been asked for. */
export function memoiseWithScratch<A extends unknown[], T>(
  size: number,
  compute: (...args: A) => T,
): (...args: A) => T {
  const entryOf = memoise(
    size,
    (...args: A) => inScratch(() => compute(...args)),
    ({ memory }) => spare.push(memory),
  )
  return (...args) => entryOf(...args).value
}
