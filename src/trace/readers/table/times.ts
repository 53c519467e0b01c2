import { median } from '../../../core/arrays'
import { Clock, DAY, EARLIEST_DATE, findStamp, isDate } from '../../input/clock'
import { numberOf } from '../../input/quantities'
import { numbersIn, share, type Column } from './column'
import { unitOf } from './headings'

/** Reads a row's time in seconds: a stamp, with its date perhaps in a column before it, or a number in any usual unit. */
export function timeReader(all: Column[], index: number, clock: Clock): (cells: string[]) => number {
  const { name, cells: sample } = all[index]!
  const numbers = numbersIn(sample).filter(Boolean)
  if (numbers.length <= sample.filter((cell) => cell.includes(':')).length) {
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

/** Clocks that are further apart than this many milliseconds measure different things. */
const LONGEST_DELAY = 10_000

/** Reads a row's delay from its times of sending and of arrival. */
export function differenceReader(all: Column[], sent: number, arrived: number): (cells: string[]) => number {
  const [sentAt, arrivedAt] = [sent, arrived].map((index) => timeReader(all, index, new Clock()))
  return (cells) => {
    const delay = Math.round(1e6 * (arrivedAt!(cells) - sentAt!(cells))) / 1000
    return Math.abs(delay) < LONGEST_DELAY ? delay : NaN
  }
}
