import { formatNumber } from '../core/format'
import { DAY, EARLIEST_DATE, type ClockKind } from './input/clock'

/** The time of day, with so many decimals of a second. */
export const timeOfDay = (seconds: number, decimals = 0): string =>
  new Date(Math.round(seconds * 1000)).toISOString().slice(11, decimals > 0 ? 20 + decimals : 19)

/** The date, or the number of the day if the file has no certain dates. */
export const dayOf = (seconds: number): string =>
  seconds > EARLIEST_DATE
    ? new Date(seconds * 1000).toISOString().slice(0, 10)
    : `day ${Math.floor(seconds / DAY) + 1}`

export function showTime(seconds: number, clock: ClockKind): string {
  if (clock === 'elapsed') return `${formatNumber(Number(seconds.toFixed(2)), 7)} s`
  const day = seconds >= DAY || seconds < 0 ? `${dayOf(seconds)} ` : ''
  return `${day}${timeOfDay(seconds, Number.isInteger(seconds) ? 0 : 2)}${clock === 'utc' ? ' UTC' : ''}`
}

export const showSeconds = (seconds: number): string =>
  seconds < 1
    ? `${formatNumber(1000 * seconds)} ms`
    : seconds < 600
      ? `${formatNumber(seconds)} s`
      : `${formatNumber(seconds / 60)} min`
