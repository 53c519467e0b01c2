import { COLUMN_ROLES, type TraceOptions } from '../trace/options'
import { splitCells } from '../trace/readers/table/cells'

export const TRACE_FLAGS = [
  ...['flow', 'lost-digit', 'block-size', 'parity', 'max-delay', 'direction', 'lost-values', 'trust-lines'],
  ...COLUMN_ROLES.map((role) => `${role}-column`),
]

const nameOrNumber = (text: string | undefined): string | number | undefined =>
  /^\d+$/.test(text ?? '') ? Number(text) : text

/** The library's options, which it checks itself. */
export function traceOptionsOf(
  flags: Record<string, string | undefined>,
  numeric: (text: string | undefined) => number | undefined,
): TraceOptions {
  const column = (text: string | undefined): string | number | null | undefined =>
    text === 'none' ? null : nameOrNumber(text)
  const list = flags['lost-values']
  return {
    flow: nameOrNumber(flags.flow),
    lostDigit: numeric(flags['lost-digit']) as TraceOptions['lostDigit'],
    blockSize: numeric(flags['block-size']),
    parity: numeric(flags.parity),
    maxDelay: numeric(flags['max-delay']),
    direction: flags.direction as TraceOptions['direction'],
    lostValues: list === undefined ? undefined : splitCells(list, ','),
    trustLines: flags['trust-lines'] !== undefined,
    columns: Object.fromEntries(COLUMN_ROLES.map((role) => [role, column(flags[`${role}-column`])])),
  }
}
