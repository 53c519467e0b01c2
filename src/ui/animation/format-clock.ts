import { formatNumber } from '../../core/format'

const UNITS: [name: string, seconds: number][] = [
  ['years', 365 * 86_400],
  ['days', 86_400],
  ['h', 3600],
  ['min', 60],
  ['s', 1],
  ['ms', 1e-3],
  ['µs', 1e-6],
  ['ns', 1e-9],
  ['ps', 1e-12],
]

/** The time of a run. Its unit follows the pace and not the time itself, so that it stays the same as the run goes on. */
export function formatClock(seconds: number, meanGap: number): string {
  const [name, size] = UNITS.find(([, one]) => one <= 100 * meanGap) ?? UNITS.at(-1)!
  const value = seconds / size
  return `${formatNumber(value > 100 ? Math.floor(value) : Math.floor(10 * value) / 10)} ${name}`
}
