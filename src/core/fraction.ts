/** Exact arithmetic on decimals, so that 1 − 0.999999 is 1e-6. What has no value has the denominator 0, as NaN would. */
export type Fraction = readonly [numerator: bigint, denominator: bigint]

export const NO_VALUE: Fraction = [0n, 0n]

/** A power with more digits than this is found in floating point, where it costs nothing. */
const MOST_DIGITS = 1000

const digitsOf = (whole: bigint): number => whole.toString().length
const powerOfTen = (exponent: number): bigint => 10n ** BigInt(Math.max(0, exponent))

/** @param decimal such as "-1.5e-6" */
export function fromDecimal(decimal: string): Fraction {
  if (!Number.isFinite(Number(decimal))) return NO_VALUE
  if (Number(decimal) === 0) return [0n, 1n]
  const [mantissa = '', exponent = '0'] = decimal.toLowerCase().split('e')
  const [whole = '', part = ''] = mantissa.split('.')
  const shift = Number(exponent) - part.length
  return [BigInt(whole + part) * powerOfTen(shift), powerOfTen(-shift)]
}

export function toNumber([top, bottom]: Fraction): number {
  if (bottom === 0n) return NaN
  const shift = Math.max(0, 40 + digitsOf(bottom) - digitsOf(top))
  return Number(`${(top * powerOfTen(shift)) / bottom}e-${shift}`)
}

export const negate = ([a, b]: Fraction): Fraction => [-a, b]
export const add = ([a, b]: Fraction, [c, d]: Fraction): Fraction => [a * d + c * b, b * d]
export const multiply = ([a, b]: Fraction, [c, d]: Fraction): Fraction => [a * c, b * d]
export const divide = ([a, b]: Fraction, [c, d]: Fraction): Fraction => (d === 0n ? NO_VALUE : [a * d, b * c])

export function power(base: Fraction, exponent: Fraction): Fraction {
  const [a, b] = base
  const times = toNumber(exponent)
  if (b === 0n) return NO_VALUE
  if (!Number.isInteger(times) || Math.abs(times) * (digitsOf(a) + digitsOf(b)) > MOST_DIGITS)
    return fromDecimal((toNumber(base) ** times).toPrecision(15))
  const n = BigInt(Math.abs(times))
  return times < 0 ? [b ** n, a ** n] : [a ** n, b ** n]
}
