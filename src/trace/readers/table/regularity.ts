/** Whether lines that can be cut into cells are a table, and not prose or a program. */
import { groupBy, sum } from '../../../core/arrays'
import { findStamp } from '../../input/clock'
import { saysLost } from '../words'
import { isMissing, share, type Column } from './column'
import { isKnownHeading } from './headings'

const isWord = (cell: string): boolean => /^\p{L}/u.test(cell)

const isValue = (cell: string): boolean =>
  /^[^\p{L}]*\d[^\p{L}]*(?:ms)?$/u.test(cell) ||
  findStamp(cell) !== null ||
  saysLost(cell) !== undefined ||
  (isWord(cell) && isMissing(cell))

/** Whether a column has mostly values, or keeps to a few words. */
function isRegular({ cells }: Column): boolean {
  const counts = [...groupBy(cells.filter(isWord), String).values()].map(({ length }) => length)
  const commonest = counts.sort((a, b) => b - a).slice(0, Math.min(4, cells.length / 2))
  return share(cells, isValue) > 0.5 || (counts.length > 1 && sum(commonest) > 0.9 * cells.length)
}

/** Most headings are known ones, and the first column has a short value in nearly every row. */
function isHeaded(all: Column[]): boolean {
  const known = all.filter(({ name }) => isKnownHeading(name) && !/[={};]/.test(name))
  return known.length > all.length / 2 && share(all[0]!.cells, (cell) => /^[\w.:*-]*$/.test(cell)) > 0.9
}

export const isTable = (all: Column[]): boolean =>
  all[0]!.cells.length > 1 && (isHeaded(all) || all.some(isRegular))
