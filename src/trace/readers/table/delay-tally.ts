import { Tally } from './tally'

/** The round number that a logger's timeout would be, if this delay is one. A measured timeout is a little longer. */
export function timeoutNear(delay: number): number | undefined {
  if (delay >= 999 && /^(?:9+|65535)$/.test(String(delay))) return delay
  const step = 10 ** Math.floor(Math.log10(delay)) / 2
  const round = step * Math.floor(delay / step)
  return delay <= 1.02 * round && (round >= 500 || (round >= 1 && round <= 10)) ? round : undefined
}

/** A column of delays, or of times of arrival. It lists only the cells that may stand for a loss. */
export class DelayTally extends Tally {
  /** Whether negative numbers are measured, as between two clocks, and are no code such as −1. */
  isSigned = false
  private readonly negatives = new Set<number>()
  private readonly timeouts = new Map<number, { count: number; isExact: boolean }>()
  private longestOther = 0

  constructor(
    index: number,
    name: string,
    readonly read: (cell: string) => number,
  ) {
    super(index, name)
  }

  /** A round number far above every other delay. */
  get timeout(): { delay: number; count: number } | undefined {
    const [delay = 0, second = 0] = [...this.timeouts.keys()].sort((a, b) => b - a)
    const rest = Math.max(second, this.longestOther)
    const { count = 0, isExact } = this.timeouts.get(delay) ?? {}
    // A small number can be a timeout only among fractions of a second.
    const isPlausible = delay >= 500 || (rest > 0 && rest < 0.5)
    return isPlausible && delay >= 3 * rest && (isExact || count > 1) ? { delay, count } : undefined
  }

  override add(cell: string, hasDelay: boolean): void {
    const delay = this.read(cell)
    this.addNumber(delay)
    if (delay > 0) return this.addDelay(delay)
    if (delay < 0 && !this.isSigned) this.addNegative(delay)
    if (!this.isSigned || Number.isNaN(delay)) this.addValue(cell, hasDelay)
  }

  private addDelay(delay: number): void {
    const round = timeoutNear(delay)
    if (round === undefined) return void (this.longestOther = Math.max(this.longestOther, delay))
    const { count = 0, isExact = false } = this.timeouts.get(round) ?? {}
    this.timeouts.set(round, { count: count + 1, isExact: isExact || delay === round })
  }

  private addNegative(delay: number): void {
    const { size } = this.negatives.add(delay)
    this.isSigned = size > 3 || (size > 1 && !Number.isInteger(delay))
    if (this.isSigned)
      for (const text of this.values.keys()) if (this.read(text) <= 0) this.values.delete(text)
  }
}
