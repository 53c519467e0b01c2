import { quote, refuse, unknown } from '../scenario/error'
import { checkOptions } from '../scenario/options'
import { isObject } from '../scenario/tree'

export const COLUMN_ROLES = ['order', 'time', 'host', 'fate', 'delay'] as const
export type ColumnRole = (typeof COLUMN_ROLES)[number]

export interface TraceOptions {
  /** The host or stream, by name or by number from 1; the first if omitted. */
  flow?: string | number
  /** For 0/1 text: the digit that marks a lost packet; if omitted, 1 unless a heading says otherwise. */
  lostDigit?: 0 | 1
  /** The erasure code: 10 packets in a block, of which 1 is parity, if omitted. */
  blockSize?: number
  parity?: number
  /** For a table: each column by its heading or its number from 1, or null for none. Those left out are worked out. */
  columns?: Partial<Record<ColumnRole, string | number | null>>
  /** The values of the fate column that mean a loss; all others then mean a reply. In a log, the text of such lines. */
  lostValues?: string[]
  /** Use the lines that were understood, although many were not or the file's summary contradicts them. */
  trustLines?: boolean
  /** A reply that took longer than this many milliseconds counts as lost. */
  maxDelay?: number
  /** For irtt: only the way to the server, or only the way back. */
  direction?: 'up' | 'down'
}

/** The options that decide how a file is read. The others apply to what was read. */
export type ReadingOptions = Pick<TraceOptions, 'lostDigit' | 'columns' | 'lostValues' | 'trustLines'>

const isWhole = (value: unknown, min: number, max: number): boolean =>
  Number.isInteger(value) && (value as number) >= min && (value as number) <= max

function checkColumns(columns: unknown): void {
  if (!isObject(columns)) refuse('columns', `The columns must be an object; got ${quote(columns)}.`)
  for (const [role, column] of Object.entries(columns)) {
    if (!COLUMN_ROLES.includes(role as ColumnRole))
      refuse('columns', unknown('kind of column', role, [...COLUMN_ROLES]))
    if (!(
      column === undefined ||
      column === null ||
      typeof column === 'string' ||
      isWhole(column, 1, Infinity)
    ))
      refuse(`columns.${role}`, `A column must be a heading, a number from 1, or null; got ${quote(column)}.`)
  }
}

export function checked(options: TraceOptions): TraceOptions & { blockSize: number; parity: number } {
  checkOptions(options, [
    ...['flow', 'lostDigit', 'blockSize', 'parity'],
    ...['columns', 'lostValues', 'trustLines', 'maxDelay', 'direction'],
  ])
  const { blockSize = 10, parity = blockSize === 1 ? 0 : 1 } = options
  const check = <K extends keyof TraceOptions>(
    key: K,
    isValid: (value: unknown) => boolean,
    rule: string,
  ): void => {
    if (options[key] !== undefined && !isValid(options[key]))
      refuse(key, `${rule}; got ${quote(options[key])}.`)
  }
  check('lostDigit', (digit) => isWhole(digit, 0, 1), 'The digit for a lost packet must be 0 or 1')
  check('blockSize', (size) => isWhole(size, 1, 256), 'Block size must be a whole number from 1 to 256')
  check(
    'parity',
    (count) => isWhole(count, 0, blockSize - 1),
    `Parity must be a whole number from 0 to ${blockSize - 1}`,
  )
  check(
    'lostValues',
    (values) => Array.isArray(values) && values.every((value) => typeof value === 'string'),
    'The values that mean a loss must be a list of texts',
  )
  check('trustLines', (value) => typeof value === 'boolean', 'This option must be true or false')
  check(
    'maxDelay',
    (delay) => Number.isFinite(delay) && (delay as number) > 0,
    'The longest delay must be a number of milliseconds above 0',
  )
  check('direction', (way) => way === 'up' || way === 'down', 'The direction must be "up" or "down"')
  if (options.columns !== undefined) checkColumns(options.columns)
  return { ...options, blockSize, parity }
}
