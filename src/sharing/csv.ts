import Papa from 'papaparse'

export type Cell = string | number | null | undefined

/** Numbers at full precision. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
export function toCsv(rows: Cell[][]): string {
  return `${Papa.unparse(rows, { escapeFormulae: /^\s*[=+\-@]|^[\t\r]/, newline: '\r\n' })}\r\n`
}
