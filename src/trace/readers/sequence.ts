/** From rows with sequence numbers to packets, for tables and for RTP. */
import { formatNumber } from '../../core/format'
import { refuse } from '../../scenario/error'
import { ARRIVED } from '../flow'
import { SEQUENCE_SPACE, unwrap, type FlowBuilder } from './flow-builder'
import { GrowingArray, newNumbers, type Numbers } from './growing-array'

/** RFC 3550, A.1: the longest gap that is taken for losses, and the most packets that can overtake another. */
const MOST_DROPOUT = 3000
const MOST_MISORDER = 100

export const ENDS =
  'The file lists only packets that arrived, so losses before the first and after the last are not seen.'

/** The rows of one host or stream, in the order of the file. */
export class Rows {
  length = 0
  readonly numbers = newNumbers()
  readonly times = newNumbers()
  readonly delays = newNumbers()
  /** RTP's own time stamps. */
  readonly ticks = newNumbers()
  readonly fates = new GrowingArray(Uint8Array, ARRIVED)

  add(number: number, time = NaN, fate = ARRIVED, delay = NaN, ticks = NaN): void {
    const row = this.length++
    this.numbers.set(row, number)
    this.times.set(row, time)
    this.delays.set(row, delay)
    this.ticks.set(row, ticks)
    this.fates.set(row, fate)
  }

  /** @param others columns of the caller's that go with the rows */
  sort(compare: (a: number, b: number) => number, others: Numbers[] = []): void {
    const order = new Uint32Array(this.length).map((_, i) => i).sort((a, b) => compare(a, b) || a - b)
    for (const column of [this.numbers, this.times, this.delays, this.ticks, this.fates, ...others]) {
      if (column.length === 0) continue
      const before = column.view(0, this.length).slice()
      const after = column.view()
      order.forEach((from, to) => (after[to] = before[from]!))
    }
  }
}

/** Sequence numbers mostly go up, by little; a column of delays or sizes does not. */
export function looksLikeSequence(numbers: ArrayLike<number>): boolean {
  let steps = 0
  let rises = 0
  let ones = 0
  for (let i = 1; i < numbers.length; i++) {
    const step = unwrap(numbers[i]!, numbers[i - 1]!) - numbers[i - 1]!
    steps += Number(step !== 0)
    rises += Number(step > 0)
    ones += Number(step === 1)
  }
  return rises > 0.6 * steps && ones > 0.1 * steps
}

/** Places the rows of a flow, and finds where its numbers start again. */
class Placer {
  /** Lone numbers far from their neighbours, and new starts at numbers that had not been used. */
  strays = 0
  jumps = 0
  /** The first row of this measurement, and the row with its highest number. */
  private firstRow = 0
  private highestRow = 0
  private readonly wraps: boolean

  constructor(
    private readonly flow: FlowBuilder,
    private readonly rows: Rows,
    private readonly isRtp: boolean,
  ) {
    this.wraps = rows.numbers.view().every((number) => number < SEQUENCE_SPACE)
  }

  /** The row's number with its wraps put back, or NaN if it belongs nowhere. */
  place(row: number): number {
    const { flow, rows } = this
    if (flow.sent === 0) return this.restart(row)
    const raw = rows.numbers.get(row)
    const number = this.near(raw, flow.highest)
    const step = number - flow.highest
    // A few numbers on is a pause, and a return to the first numbers is a new start, however much later it comes.
    const byClock =
      (step > 0 && step <= 10) || (raw <= 20 && !(step > 0 && step < MOST_DROPOUT))
        ? undefined
        : this.byClock(row)
    if (byClock !== undefined) return this.advance(row, byClock)
    if (step >= 0 && step <= MOST_MISORDER) return this.advance(row, number)
    const next = this.near(rows.numbers.get(row + 1), number)
    const goesOn = next > number && next - number < MOST_MISORDER
    if (step < 0 && step >= -MOST_MISORDER) {
      const isRepeat = goesOn && next <= flow.highest && (flow.isAnswered(next) || this.isListed(next))
      return isRepeat && number <= flow.first + 3 ? this.restart(row) : number
    }
    const rise = raw - rows.numbers.get(this.highestRow)
    const isNewStart = raw <= 3 && rise < 0 && step > MOST_MISORDER
    if (step > 0 && step < MOST_DROPOUT && !isNewStart) return this.advance(row, number)
    if (rise > 0 && !this.isRtp) return this.advance(row, flow.highest + rise)
    if (!goesOn && this.isRtp) {
      this.strays++
      return NaN
    }
    if (![raw, raw + 1].some((one) => flow.isAnswered(one) || this.isListed(one))) this.jumps++
    return this.restart(row)
  }

  private near(number: number, other: number): number {
    return this.wraps ? unwrap(number, other) : number
  }

  /** Whether this measurement has had a row for the number, if it lists every packet. */
  private isListed(number: number): boolean {
    return this.rows.numbers.get(this.firstRow + number - this.flow.first) === number
  }

  /** The number, if the time since the highest one says that so many packets were due. */
  private byClock(row: number): number | undefined {
    const { flow, rows, firstRow, highestRow } = this
    // A source that restarts draws its ticks afresh, so they decide only where there is no clock.
    const clock = rows.times.length > 0 ? rows.times : rows.ticks
    const rate = (flow.highest - rows.numbers.get(firstRow)) / (clock.get(highestRow) - clock.get(firstRow))
    const due = rate * (clock.get(row) - clock.get(highestRow))
    const number = this.near(rows.numbers.get(row), flow.highest + due)
    return Math.abs((number - flow.highest) / due - 1) < 0.25 && due > 0 ? number : undefined
  }

  private advance(row: number, number: number): number {
    this.highestRow = row
    return number
  }

  private restart(row: number): number {
    this.flow.begin()
    this.firstRow = this.highestRow = row
    return this.rows.numbers.get(row)
  }
}

/**
 * Adds the rows to a flow, with a loss for each missing number.
 *
 * @param isRtp whether a jump of 3,000 or more is a source that restarted, and not an outage
 */
export function addSequence(flow: FlowBuilder, rows: Rows, isRtp: boolean): void {
  const placer = new Placer(flow, rows, isRtp)
  for (let row = 0; row < rows.length; row++) {
    const number = placer.place(row)
    if (Number.isNaN(number)) continue
    const fate = rows.fates.get(row)
    if (fate === ARRIVED) flow.answer(number, rows.delays.get(row), rows.times.get(row))
    else if (!flow.isAnswered(number)) flow.fates.set(flow.send(number, rows.times.get(row)), fate)
  }
  const { strays, jumps } = placer
  if (strays + jumps > 1 + rows.length / 100)
    refuse(
      'trace',
      'These sequence numbers mix several streams. Open the capture itself, or add a column that names the host or stream of each row.',
    )
  if (jumps > 0)
    flow.note(
      'The numbers jump and then go on in order. This is read as a sender that restarted, and not as a loss.',
    )
  if (strays > 0)
    flow.note(`Numbers far from their neighbours are left out (${formatNumber(strays)} in all).`)
}
