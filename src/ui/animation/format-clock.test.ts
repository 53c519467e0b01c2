import { expect, test } from 'vitest'
import { formatClock } from './format-clock'

test.each([
  [4.869e-6, 5e-8, '4.8 µs'],
  [0.1269, 1e-3, '126 ms'],
  [0, 1e-3, '0 ms'],
  [324_400, 1800, '3.7 days'],
  [9000, 60, '2.5 h'],
])('%s seconds at a mean gap of %s read as %s', (seconds, meanGap, text) =>
  expect(formatClock(seconds, meanGap)).toBe(text),
)
