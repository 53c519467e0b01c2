import { expect, test } from 'vitest'
import { integers } from './arrays'
import { largestSoFar, withScratch, zeros } from './scratch'

test('one solve after another gets the same memory, cleared', () => {
  const first = withScratch(() => zeros(100).fill(7).buffer)
  withScratch(() => {
    const [a, b] = [zeros(100), zeros(100).fill(1)]
    expect(a.buffer).toBe(first)
    expect([...a, ...b]).toEqual([...Array(100).fill(0), ...Array(100).fill(1)])
  })
})

test('what does not fit, or is made after a solve that failed, has memory of its own', () => {
  expect(withScratch(() => zeros(2e6).buffer.byteLength)).toBe(16e6)
  expect(() => withScratch(() => zeros(-1))).toThrow(RangeError)
  expect(zeros(100).buffer.byteLength).toBe(800)
})

/** Asks for `size` copies of a number, and says whether they had to be computed. */
function wasComputed(value, size) {
  let isComputed = false
  withScratch(() => {
    const kept = largestSoFar(value, size, () => {
      isComputed = true
      return zeros(size).fill(value)
    })
    zeros(100).fill(-1)
    expect(kept[size - 1]).toBe(value)
  })
  return isComputed
}

test('a remembered result serves smaller sizes, and survives later solves and the forgetting of others', () => {
  expect([100, 50, 101, 100].map((size) => wasComputed(1, size))).toEqual([true, false, true, false])
  for (const value of integers(2, 40))
    expect([wasComputed(value, 100), wasComputed(1, 100)]).toEqual([true, false])
  expect(wasComputed(2, 100)).toBe(true)
})

test('large results are forgotten sooner', () =>
  expect([51, 52, 52, 51].map((value) => wasComputed(value, 1e7))).toEqual([true, true, false, true]))
