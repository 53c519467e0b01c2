import { expect, test } from 'vitest'
import { expectClose } from '../testing/compare'
import { secantRoot } from './roots'

test.each([
  ['a straight line', (x) => x - 2, 2],
  ['a curve', (x) => Math.log(x / 7), 7],
  [
    'a function that is infinite over most of the interval',
    (x) => (x < 9 ? -Infinity : x * x - 90),
    Math.sqrt(90),
  ],
])('the secant method solves %s in few steps', (_, valueAt, root) => {
  let calls = 0
  expectClose(
    secantRoot((x) => (calls++, valueAt(x)), 0, 10),
    root,
    1e-14,
  )
  expect(calls).toBeLessThan(15)
})

test.each([1, 10])('the secant method finds a root at the end %d of its interval', (root) =>
  expectClose(
    secantRoot((x) => x * x - root * root, 1, 10),
    root,
    1e-14,
  ),
)
