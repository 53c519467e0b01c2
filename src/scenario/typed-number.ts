import { readNumber } from './number-text'

/** A number as people type it: 0.8, 0,8, 1e-6, 1/30 or 80%. Undefined if it is none, or could be read two ways. */
export function parseTyped(input: string): number | undefined {
  const text = input.replace(/\s/g, '').replace(/−/g, '-')
  const plain = (part: string, exponent = ''): number => {
    // 1,000 is a thousand in one country and 1 in the next.
    const value = /^[+-]?[1-9]\d{0,2},\d{3}$/.test(part)
      ? undefined
      : readNumber(part.replace(',', '.') + exponent)
    return typeof value === 'number' ? value : NaN
  }
  const [top, bottom, ...more] = text.split('/') as [string, ...string[]]
  if (more.length > 0) return undefined
  const value =
    bottom !== undefined
      ? plain(top) / plain(bottom)
      : top.endsWith('%')
        ? plain(top.slice(0, -1), 'e-2')
        : plain(top)
  return Number.isFinite(value) ? value : undefined
}

/** Rows of numbers pasted from a spreadsheet or typed; the first cell that is no number is returned as a fault. */
export function parseRows(input: string): number[][] | { fault: string } {
  const lines = input
    .replace(/\],\s*\[/g, '\n')
    .replace(/[[\]"]/g, '')
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean)
  // A comma between digits is a decimal mark, unless the cell has a point or a second comma too.
  const separator = /[\t;]/.test(input) ? /\s*[\t;]\s*/ : /, +|,$| +/
  const cells = lines.map((line) =>
    line
      .split(separator)
      .flatMap((cell) => (/\..*,|,.*[.,]/.test(cell) ? cell.split(',') : cell))
      .filter(Boolean),
  )
  const fault = cells.flat().find((cell) => parseTyped(cell) === undefined)
  return fault === undefined ? cells.map((row) => row.map((cell) => parseTyped(cell)!)) : { fault }
}
