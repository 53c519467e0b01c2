import { tidy } from '../core/arrays'

/** The shortest text that reads back as the same double. A plus sign would turn into a space on the way. */
export const writeNumber = (value: number): string => String(value).replace('e+', 'e')

/** The number, or the text itself if it is none, so that the error can quote it. */
export function readNumber(text: string): number | string {
  return text.length < 400 && /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : text
}

/** Short enough for a field; the value itself keeps all its digits unless the text is edited. */
export function showNumber(value: number, digits = 6): string {
  const rounded = Number.isInteger(value) && Math.abs(value) < 1e9 ? value : tidy(value, digits)
  return rounded !== 0 && (Math.abs(rounded) < 1e-4 || Math.abs(rounded) >= 1e9)
    ? rounded.toExponential().replace('e+', 'e')
    : writeNumber(rounded)
}
