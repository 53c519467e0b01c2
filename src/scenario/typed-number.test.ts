import fc from 'fast-check'
import { expect, test } from 'vitest'
import { formatNumber } from '../core/format'
import { parseRows, parseTyped } from './typed-number'

test.each([
  ['125*0.002', 0.25],
  ['(3+4)/2', 3.5],
  ['2 + 3 × 4', 14],
  ['8 ÷ 2 · 3 − 1', 11],
  ['1-2-3', -4],
  ['2^10', 1024],
  ['2**10', 1024],
  ['10^-6', 1e-6],
  ['-2^2', -4],
  ['2^3^2', 512],
  ['8^(1/3)', 2],
  ['1/-4', -0.25],
  ['1-5%', 0.95],
  ['0,5*3', 1.5],
  ['1 000', 1000],
  ['1 500*8', 12000],
  ['4.47 × 10⁻⁸', 4.47e-8],
  ['−1.2 × 10¹²', -1.2e12],
  ['1e-99999999', 0],
])('%s is %s', (text, value) => expect(parseTyped(text)).toBe(value))

test.each([
  ['0.1*3', 0.3],
  ['0.1+0.2', 0.3],
  ['0.3/0.1', 3],
  ['1.1^2', 1.21],
  ['1-0.95', 0.05],
  ['1-0.999999', 1e-6],
  ['1/3', 1 / 3],
  ['1/3*3', 1],
])('%s has no binary noise, and loses no digit', (text, value) => expect(parseTyped(text)).toBe(value))

test('every double reads back as itself, and as the app prints it', () =>
  fc.assert(
    fc.property(fc.double({ min: -1e308, max: 1e308, noNaN: true }), (value) => {
      expect(parseTyped(String(value))).toBe(value + 0)
      if (formatNumber(value).includes('×'))
        expect(parseTyped(formatNumber(value))).toBe(Number(value.toPrecision(3)))
    }),
    { seed: 1, numRuns: 300 },
  ))

test.each([
  ...['1+', '*2', '(1', '1)', '()', '2(3)', '--1', '1.2.3', '1e', 'e', '2²3', '1,-2', '1, -2', '0.5,-0.3'],
  ...['2*1,000', '100,200,300', '1/(1/0)', '(1/0)^0', '1^(1/0)', '0^-1', '(-8)^0.5', '1e999', '9^9^9^9'],
])('%s is refused', (text) => expect(parseTyped(text)).toBeUndefined())

test('very long or deeply nested text is refused', () => {
  expect(parseTyped(`1${'+1'.repeat(1e6)}`)).toBeUndefined()
  expect(parseTyped(`${'('.repeat(21)}1${')'.repeat(21)}`)).toBeUndefined()
  expect(parseTyped(`${'('.repeat(20)}1${')'.repeat(20)}`)).toBe(1)
})

test.each([
  ['1 -2', [[1, -2]]],
  ['0.5, -0.3', [[0.5, -0.3]]],
  ['0.5,-0.3', [[0.5, -0.3]]],
  ['-3 +1 2', [[-3, 1, 2]]],
  ['-1e-3\t1E-3', [[-0.001, 0.001]]],
  ['2^-1 3*2 1/-4', [[0.5, 6, -0.25]]],
  ['4.47 × 10⁻⁸;1', [[4.47e-8, 1]]],
])('the list %j is read entry by entry', (text, rows) => expect(parseRows(text)).toEqual(rows))

test.each(['1-5', '1 - 2', '1,-2', '1 -2\t3', '0.5-0.3', '(1,2)', '1/2/2030'])(
  'the list %j is not taken for arithmetic',
  (text) => expect(parseRows(text)).toHaveProperty('fault'),
)

test.each([
  ['2^3/3!', 4 / 3],
  ['0!', 1],
  ['ln(0.5)/2', Math.log(0.5) / 2],
  ['exp(-50)', Math.exp(-50)],
  ['sqrt(3^2 + 4^2)', 5],
  ['2.5!', undefined],
  ['171!', undefined],
  ['ln(0)', undefined],
  ['ln(2', undefined],
  ['log(2)', undefined],
])('%s is %s', (text, value) => expect(parseTyped(text)).toBe(value))
