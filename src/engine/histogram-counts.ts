/** What the histogram beside the animation has counted. */
import { integers, sum } from '../core/arrays'
import type { SimulationEvent } from '../core/simulation/event-recorder'
import type { SeriesStatistic, Totals } from '../core/simulation/tally'
import type { HistogramSpec } from '../schema/animation'

/** A count for each value from the histogram's first to its last, and then one for all larger values. */
export type Bins = number[]

/** Runs and levels are counted by the simulator itself. */
export function binsOf({ first, last, edges }: HistogramSpec, series: SeriesStatistic, totals: Totals): Bins {
  const seen = (i: number): number => series.points[i]?.events(totals) ?? 0
  const bins = integers(0, last - first).map((i) => (edges ? seen(i) - seen(i - 1) : seen(i)))
  return [...bins, series.observations!(totals) - sum(bins)]
}

/** Cuts a sequence of losses into the runs or the blocks that a histogram counts. */
export class LossCounter {
  readonly bins: Bins
  private readonly lostInRow: number[] = []
  private packets = 0
  private run = { length: 0, end: 0 }

  constructor(private readonly spec: HistogramSpec) {
    this.bins = new Array<number>(spec.last - spec.first + 2).fill(0)
  }

  packet({ time, row = 0 }: SimulationEvent & { type: 'packet' }, isLost: boolean): void {
    const { run, spec, lostInRow } = this
    if (spec.item === 'block') {
      lostInRow[row] = (lostInRow[row] ?? 0) + Number(isLost)
      return
    }
    const isBySlot = spec.item === 'loss period'
    const place = isBySlot ? Math.floor(time) : this.packets++
    if (run.length > 0 && (isBySlot ? place > run.end + 1 : !isLost)) {
      this.add(run.length)
      run.length = 0
    }
    if (isLost && (run.length === 0 || place > run.end)) this.run = { length: run.length + 1, end: place }
  }

  block(row = 0): void {
    if (this.spec.item === 'block') this.add(this.lostInRow[row] ?? 0)
    this.lostInRow[row] = 0
  }

  private add(value: number): void {
    this.bins[Math.min(value - this.spec.first, this.bins.length - 1)]!++
  }
}
