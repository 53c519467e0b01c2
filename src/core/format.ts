import { SMALLEST_PROBABILITY } from './underflow'

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹'

export function superscript(exponent: number): string {
  return String(exponent)
    .replace('-', '⁻')
    .replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]!)
}

/** By significant digits. Making one takes a hundred times as long as using it. */
const formats: Intl.NumberFormat[] = []

/** A number for reading: 6.36, 12,000, 7.3 × 10⁻⁷. */
export function formatNumber(value: number, digits = 3): string {
  const size = Math.abs(value)
  if (size !== 0 && (size < 1e-3 || size >= 1e7)) {
    const [mantissa, exponent] = value.toExponential(digits - 1).split('e')
    return `${Number(mantissa)} × 10${superscript(Number(exponent))}`.replace('-', '−')
  }
  const whole = Math.max(1, Math.floor(Math.log10(size)) + 1)
  const maximumSignificantDigits = Number.isInteger(value) ? Math.max(digits, whole) : digits
  return (formats[maximumSignificantDigits] ??= new Intl.NumberFormat('en-US', { maximumSignificantDigits }))
    .format(value)
    .replace('-', '−')
}

/** A probability for reading: 29.7%, or 7.3 × 10⁻⁷ where a percentage would mislead. */
export function formatProbability(value: number): string {
  if (value < 1e-4) return formatNumber(value)
  // Enough digits that a value short of 1 does not read as 100%.
  const digits = value < 1 ? Math.min(8, Math.max(3, 1 - Math.floor(Math.log10(1 - value)))) : 3
  return `${formatNumber(100 * value, digits)}%`
}

/** How `value` stands to `other`, to go before the other's name: "3.2 times", "12% less than", "about the same as". */
export function compare(value: number, other: number): string {
  const ratio = value / other
  if (value === other || Math.abs(ratio - 1) < 0.01) return 'about the same as'
  if (!(ratio > SMALLEST_PROBABILITY && 1 / ratio > SMALLEST_PROBABILITY))
    return value > other ? 'far more than' : 'far less than'
  if (ratio >= 1.5) return `${formatNumber(ratio, 2)} times`
  if (ratio <= 0.5) return `${formatNumber(1 / ratio, 2)} times less than`
  return `${formatNumber(100 * Math.abs(ratio - 1), 2)}% ${ratio > 1 ? 'more' : 'less'} than`
}

export function plural(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${formatNumber(count) === '1' ? '' : 's'}`
}

/** "γ = 0.9", "(1 − ρ)" and "20 ms" stay on one line. */
export const unbroken = (text: string): string =>
  text
    .replace(/ ([=×]) /g, '\u00a0$1\u00a0')
    .replace(/(\(\S+) ([−+]) /g, '$1\u00a0$2\u00a0')
    .replace(/(\d) (?=(?:ms|min|s|Mbit)\b)/g, '$1\u00a0')

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}

export function withUnit({ label, unit }: { label: string; unit?: string }): string {
  return unit ? `${label} (${unit})` : label
}

/** "a", "a and b", "a, b and c". */
export function listed(parts: string[]): string {
  return parts.length > 1 ? `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}` : parts.join('')
}

const TIME_UNITS = { year: 31_557_600, day: 86_400, hour: 3600, minute: 60, second: 1 }

/** A rough time to wait: "40 seconds", "3 days", "2 × 10⁹ years". */
export function formatDuration(seconds: number): string {
  const [unit, size] = Object.entries(TIME_UNITS).find(([, one]) => seconds >= 2 * one) ?? ['second', 1]
  return plural(Number((seconds / size).toPrecision(1)), unit)
}
