import { describe, expect, test } from 'vitest'
import { curveOf } from './figures'
import { ignoredNumbers, numbersIn, roundsTo, uncheckedParts } from './statements'

test.each([
  ['under 1.7 slots, or 29% of 2,600.', [1.7, 29, 2600]],
  ['7.3 × 10⁻⁷, 10⁻²⁰ or 5 million at −0.5', [7.3e-7, 1e-20, 5e6, -0.5]],
  ['In Figs. 6 and 9, Table 5, E2 and M/M/1, stream 2 has $x_3 = 4$ and 8', [8]],
])('the numbers in "%s"', (text, values) => expect(numbersIn(text).map(({ value }) => value)).toEqual(values))

test('a number is rounded to the digits that are stated', () => {
  const pairs = [
    [1.74, 1.7],
    [1.76, 1.7],
    [20.4, 20],
    [21, 20],
    [2640, 2600],
    [2660, 2600],
    [7.26e-7, 7.3e-7],
    [NaN, 1],
  ]
  expect(pairs.map(([value, stated]) => roundsTo(value, stated))).toEqual([
    true,
    false,
    true,
    false,
    true,
    false,
    true,
    false,
  ])
})

test('numbers and sentences with no check are found', () => {
  const text = 'In Fig. 4 periods stay under 1.7 slots at load 0.8. They grow tenfold.'
  expect(uncheckedParts(text, ['under 1.7 slots'], true)).toEqual(['0.8', 'tenfold', 'They grow tenfold.'])
  expect(uncheckedParts('It is 900.', ['is 90'], false)).toEqual(['900'])
})

test('a check must depend on each number in its words', () =>
  expect(ignoredNumbers('under 1.7 at load 0.8', (most) => 1.65 < most)).toEqual(['0.8']))

describe('one curve above another', () => {
  const curve = (y, x = [...y.keys()]) => curveOf({ label: 'test', x, y })

  test('holds only if it does at every point', () => {
    expect(curve([2, 3]).isAbove(curve([1, 2]))).toBe(true)
    expect(curve([2, 2]).isAbove(curve([1, 2]))).toBe(false)
  })

  test.each([
    ['NaN', [NaN, 3], curve([1, 2])],
    ['a gap in the other curve', [2, 3], curve([1, null])],
    ['no points', [], curve([1, 2])],
    ['no shared points', [2, 3], curve([1, 2], [5, 6])],
    ['no points in the range', [2, 3], curve([1, 2]), 7],
  ])('fails on %s', (_name, y, other, from = 0) =>
    expect(() => curve(y).isAbove(other, from)).toThrow('"test" has'),
  )
})
