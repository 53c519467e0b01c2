/** The shortest text that reads back as the same double. A plus sign would turn into a space on the way. */
export const writeNumber = (value: number): string => String(value).replace('e+', 'e')

/** The number, or the text itself if it is none, so that the error can quote it. */
export function readNumber(text: string): number | string {
  return text.length < 400 && /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : text
}
