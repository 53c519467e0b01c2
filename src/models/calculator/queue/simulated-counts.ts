import { integers } from '../../../core/arrays'
import {
  ratio,
  share,
  type Counter,
  type Histogram,
  type Statistic,
  type Tally,
} from '../../../core/simulation/tally'
import type { Statistics } from '../../../schema/simulator'
import type { QueueOutputs } from './outputs'
import { capacityOf, isUnlimited, type Queue } from './params'
import { typicalRateOf } from './typical-rate'

/** Round times, ten to a decade, from about a tenth of a service time on. Those that no wait reaches are not reported. */
function waitTimesOf({ servers, serviceRate }: Queue): number[] {
  const power = Number((1 / servers / serviceRate).toExponential().split('e')[1])
  const decade = (exponent: number): number[] =>
    [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8].map((digits) => Number(`${digits}e${exponent}`))
  return [0, ...integers(power - 1, power + 5).flatMap(decade)]
}

/** Counts how full the queue is, and how long its packets wait. */
export class QueueCounts {
  /** Time is counted in mean gaps between arrivals, so that a total says roughly how much was seen. */
  private readonly rate: number
  private readonly occupancy: Histogram
  private readonly found: Histogram
  private readonly busyTime: Counter
  private readonly waitingTime: Counter
  private readonly waits: Histogram
  private readonly waited: Counter
  private readonly accepted: Counter
  private readonly systemTime: Counter
  private readonly offered: Counter
  private readonly lost: Counter

  constructor(
    private readonly p: Queue,
    tally: Tally,
  ) {
    const most = isUnlimited(p) ? p.horizon : capacityOf(p)
    this.rate = typicalRateOf(p)
    this.occupancy = tally.counts(0, most)
    this.found = tally.counts(0, most)
    this.busyTime = tally.counter()
    this.waitingTime = tally.counter()
    this.waits = tally.amounts(p.at ?? waitTimesOf(p))
    this.waited = tally.counter()
    this.accepted = tally.counter()
    this.systemTime = tally.counter()
    this.offered = tally.counter()
    this.lost = tally.counter()
  }

  held(seconds: number, busy: number, waiting: number): void {
    const time = seconds * this.rate
    this.occupancy.add(busy + waiting, time)
    this.busyTime.add(busy * time)
    this.waitingTime.add(waiting * time)
  }

  /** Any packet arrives. */
  arrived(isLost: boolean): void {
    this.offered.add()
    if (isLost) this.lost.add()
  }

  /** A packet of the flow finds so many present. */
  finds(present: number): void {
    this.found.add(present)
  }

  /** A service begins. */
  served(wait: number, service: number): void {
    this.accepted.add()
    this.waits.add(wait)
    this.systemTime.add(wait + service)
    if (wait > 0) this.waited.add()
  }

  overallLoss(): Statistic {
    return share(this.lost, this.offered)
  }

  /** The mean time of so many gaps between the flow's packets. */
  span(gaps: number): Statistic {
    const { occupancy, found, rate } = this
    return {
      value: (t) => (gaps * occupancy.count(t)) / rate / found.count(t),
      events: (t) => found.count(t),
      domain: 'positive',
    }
  }

  statistics(): Statistics<QueueOutputs> {
    const { p, rate, occupancy, accepted, waited, offered } = this
    const perTime = (counter: Counter, factor: number, events = counter): Statistic => ({
      value: (t) => (factor * counter.of(t)) / occupancy.count(t),
      events: (t) => events.of(t),
      domain: 'positive',
    })
    const occupancyPmf = occupancy.pmf()
    return {
      throughput: perTime(accepted, rate),
      utilization: { ...perTime(this.busyTime, 1 / p.servers, accepted), domain: 'probability' },
      meanInSystem: { ...occupancy.mean(), events: (t) => offered.of(t) },
      meanSystemTime: ratio(this.systemTime, accepted, accepted),
      offeredTraffic: perTime(offered, rate / p.serviceRate),
      load: perTime(offered, rate / p.serviceRate / p.servers),
      emptyProbability: occupancyPmf.points[0]!,
      occupancyPmf,
      arrivalOccupancyPmf: this.found.pmf(),
      ...(!isUnlimited(p) && { fullProbability: occupancyPmf.points.at(-1)! }),
      ...((isUnlimited(p) || p.waitingPlaces > 0) && {
        meanInQueue: perTime(this.waitingTime, 1, waited),
        meanWait: { ...this.waits.mean(), events: (t) => waited.of(t) },
        waitProbability: share(waited, accepted),
        waitTail: this.waits.tail(),
      }),
    }
  }
}
