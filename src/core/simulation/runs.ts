import { share, type Counter, type Histogram, type Statistic, type Tally } from './tally'

/** Cuts a sequence of packets or slots into maximal runs of hits (lost, busy, …) and of misses. */
export class Runs {
  readonly hitRuns: Histogram
  readonly missRuns: Histogram
  readonly hits: Counter
  readonly all: Counter
  private isHit = false
  private length = 0

  /** @param horizon the longest run that gets a bin of its own */
  constructor(tally: Tally, horizon: number) {
    this.hitRuns = tally.counts(1, horizon)
    this.missRuns = tally.counts(1, horizon)
    this.hits = tally.counter()
    this.all = tally.counter()
  }

  /** The next `count` items, all hits or all misses. */
  add(isHit: boolean, count = 1): void {
    if (count === 0) return
    this.all.add(count)
    if (isHit) this.hits.add(count)
    if (isHit !== this.isHit) {
      if (this.length > 0) (this.isHit ? this.hitRuns : this.missRuns).add(this.length)
      this.isHit = isHit
      this.length = 0
    }
    this.length += count
  }

  hitProbability(): Statistic {
    return share(this.hits, this.all)
  }

  repeatProbability(): Statistic {
    return repeatProbability(this.hitRuns)
  }
}

/** P[hit | the one before was a hit]: every hit of a run but its last is followed by another. */
export function repeatProbability(runs: Histogram): Statistic {
  const repeats: Statistic['events'] = (t) => runs.total(t) - runs.count(t)
  return { value: (t) => repeats(t) / runs.total(t), events: repeats, domain: 'probability' }
}
