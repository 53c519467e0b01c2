import { expect } from 'vitest'

/** By relative error, since small probabilities are the subject. An expected 0 must be exactly 0. */
export function expectClose(actual, expected, tolerance = 1e-12, what = '') {
  const isClose = Math.abs(actual - expected) <= tolerance * Math.abs(expected)
  if (!isClose) expect.fail(`${what} is ${actual}, should be ${expected} within ${tolerance}`)
}

export function expectAllClose(actual, expected, tolerance = 1e-12, what = '') {
  expect(actual.length, what).toBe(expected.length)
  Array.from(expected).forEach((value, i) => expectClose(actual[i], value, tolerance, `${what}[${i}]`))
}
