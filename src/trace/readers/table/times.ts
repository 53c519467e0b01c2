import { median } from '../../../core/arrays'
import { DAY, EARLIEST_DATE, findStamp, isDate, type Clock } from '../../input/clock'
import { numberOf } from '../../input/quantities'
import { numbersIn, share, type Column } from './columns'
import { unitOf } from './headings'

/** Reads a row's time in seconds: a stamp, with its date perhaps in a column before it, or a number in any usual unit. */
export function timeReader(all: Column[], index: number, clock: Clock): (cells: string[]) => number {
  const { name, cells: sample } = all[index]!
  const numbers = numbersIn(sample)
  if (numbers.length < sample.length / 2) {
    const date = all.findIndex(({ cells }) => share(cells, isDate) > 0.5)
    return (cells) => {
      if (date >= 0 && isDate(cells[date] ?? '')) clock.setDate(cells[date]!)
      const stamp = findStamp(cells[index] ?? '')
      return stamp ? clock.secondsOf(stamp) : NaN
    }
  }
  const typical = median(numbers)
  // Spreadsheets count days from 1900.
  const isDays =
    typical > 36_000 && typical < 60_000 && Math.max(...numbers) - Math.min(...numbers) < numbers.length / 100
  const isEpoch = typical > 10 * EARLIEST_DATE
  const unit = isEpoch ? 1000 ** -Math.floor(Math.log10(typical / 1e9) / 3) : (unitOf(name) ?? 1000) / 1000
  clock.kind = isEpoch ? 'utc' : isDays ? 'written' : 'elapsed'
  return (cells) =>
    isDays ? (numberOf(cells[index] ?? '') - 25_569) * DAY : numberOf(cells[index] ?? '') * unit
}
