import {
  share,
  type Counter,
  type Histogram,
  type Statistic,
  type Tally,
} from '../../../core/simulation/tally'
import type { Statistics } from '../../../schema/simulator'
import type { CorrelatedOutputs } from './outputs'
import type { CorrelatedArrivals } from './params'

/** Counts the times between departures (gaps), and the packets that each departure leaves behind. */
export class DepartureCounts {
  private readonly gaps: Histogram
  private readonly leftBehind: Histogram
  /** The sum of each gap times the one before. */
  private readonly products: Counter
  /** Departures that complete the pattern. */
  private readonly matches: Counter
  private readonly all: Counter
  /** The latest gaps, oldest first, as many as the pattern has. */
  private readonly recent: number[]
  private lastSlot = 0

  constructor(
    tally: Tally,
    private readonly p: CorrelatedArrivals,
  ) {
    this.gaps = tally.counts(1, p.horizon)
    this.leftBehind = tally.counts(0, p.capacity - 1)
    this.products = tally.counter()
    this.matches = tally.counter()
    this.all = tally.counter()
    this.recent = p.pattern.map(() => 1)
  }

  add(slot: number, cellsLeft: number): void {
    const { recent } = this
    const gap = slot - this.lastSlot
    this.lastSlot = slot
    this.gaps.add(gap)
    this.leftBehind.add(cellsLeft)
    this.products.add(gap * recent.at(-1)!)
    recent.shift()
    recent.push(gap)
    this.all.add()
    if (this.p.pattern.every((wanted, i) => recent[i] === wanted)) this.matches.add()
  }

  statistics(): Statistics<CorrelatedOutputs> {
    const mean = this.gaps.mean().value
    const variance = this.gaps.variance().value
    const correlation: Statistic = {
      value: (t) => (this.products.of(t) / this.all.of(t) - mean(t) * mean(t)) / variance(t),
      events: (t) => this.gaps.total(t) - this.gaps.count(t),
      domain: 'real',
    }
    return {
      meanInterdeparture: this.gaps.mean(),
      interdepartureCv: this.gaps.cv(),
      interdepartureCorrelation: correlation,
      interdeparturePmf: this.gaps.pmf(),
      departureOccupancyPmf: this.leftBehind.pmf(),
      patternProbability: share(this.matches, this.all),
    }
  }
}
