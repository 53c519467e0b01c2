/** The units that the Calculator's fields take. Links hold the ids. */

export type UnitKind = 'rate' | 'time' | 'bitRate' | 'erlangs' | 'bytes' | 'total' | 'waiting'

export interface Unit {
  id: string
  symbol: string
  kind: UnitKind
  /** In seconds for a time, and for the time that a rate is per; in bytes, or bytes per second, for data. */
  size: number
}

const SECONDS = { ns: 1e-9, us: 1e-6, ms: 1e-3, s: 1, min: 60, h: 3600, day: 86_400 }
const PREFIXES = { '': 1, k: 1e3, M: 1e6, G: 1e9, T: 1e12 }

const unit = (id: string, kind: UnitKind, size = 1, symbol = id.replace('us', 'µs')): Unit => ({
  id,
  symbol,
  kind,
  size,
})

const data = Object.entries(PREFIXES).flatMap(([prefix, size]) => [
  unit(`${prefix}B`, 'bytes', size, prefix ? `${prefix}B` : 'bytes'),
  unit(`${prefix}bit`, 'bytes', size / 8),
])

/** Within a kind, those that are suggested come in rising order. */
export const UNITS: Record<string, Unit> = Object.fromEntries(
  [
    ...Object.entries(SECONDS).flatMap(([id, size]) => [
      unit(id, 'time', size),
      unit(`/${id}`, 'rate', size),
    ]),
    ...data,
    ...data.map(({ id, size }) => unit(`${id}/s`, 'bitRate', size)),
    unit('KiB', 'bytes', 2 ** 10),
    unit('MiB', 'bytes', 2 ** 20),
    unit('erlangs', 'erlangs'),
    unit('K', 'total'),
    unit('waiting', 'waiting'),
  ].map((one) => [one.id, one]),
)

const SUGGESTED = {
  time: ['ns', 'us', 'ms', 's', 'min', 'h'],
  bitRate: ['bit/s', 'kbit/s', 'Mbit/s', 'Gbit/s', 'Tbit/s'],
  bytes: ['B', 'kB', 'MB', 'GB'],
}

/** The largest unit in which this many seconds, bytes or bytes per second are at least 1. */
export function unitFor(kind: keyof typeof SUGGESTED, value: number): Unit {
  const units = SUGGESTED[kind].map((id) => UNITS[id]!)
  if (value === 0) return kind === 'time' ? UNITS.s! : units[0]!
  return units.findLast(({ size }) => value >= size * (1 - 1e-9)) ?? units[0]!
}

/** Per second, or per minute or hour for a slow rate. */
export const rateUnitFor = (rate: number): Unit =>
  UNITS[rate === 0 || rate >= 0.5 ? '/s' : rate >= 1 / 60 ? '/min' : '/h']!

/** "125/s", "2 ms", "K = 12" */
export function withSymbol(amount: string, { kind, symbol }: Unit): string {
  if (kind === 'total') return `K = ${amount}`
  if (kind === 'erlangs' && amount === '1') return '1 erlang'
  return kind === 'rate' ? amount + symbol : `${amount} ${symbol}`
}
