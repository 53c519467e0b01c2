import { expect, test } from 'vitest'
import { integers } from './arrays'
import { memoiseWithScratch, withScratch, zeros } from './scratch'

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

test('a remembered result survives later solves and the forgetting of others', () => {
  const filled = memoiseWithScratch(2, (value) => zeros(100).fill(value))
  for (const value of integers(2, 9)) {
    withScratch(() => [filled(1), filled(value), zeros(100).fill(-1)])
    expect([filled(1)[99], filled(value)[99]]).toEqual([1, value])
  }
})
