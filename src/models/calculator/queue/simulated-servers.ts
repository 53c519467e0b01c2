import { sum } from '../../../core/arrays'
import type { EventRecorder } from '../../../core/simulation/event-recorder'
import { Fifo, MinHeap } from '../../../core/simulation/queues'
import type { Random } from '../../../core/simulation/random'
import { timeSampler, type Sampler } from '../../../core/simulation/samplers'
import { MOST_DRAWN_PLACES } from '../../../schema/animation'
import type { SimulationContext } from '../../../schema/simulator'
import { capacityOf, isUnlimited, meanSizeOf, totalRateOf, type Queue } from './params'
import type { QueueCounts } from './simulated-counts'
import { typicalRateOf } from './typical-rate'

function serviceSampler({ service, serviceRate }: Queue, random: Random): Sampler {
  if (service.kind !== 'sizes') return timeSampler(service, 1 / serviceRate, random)
  const meanSize = meanSizeOf(service)
  const times = service.sizes.map((size) => size / meanSize / serviceRate)
  const total = sum(service.weights)
  return () => times[random.pick(service.weights, total)]!
}

/** Many servers would take long to fill, so about as many start busy as are busy on average. */
const busyAtStart = (p: Queue): number =>
  Math.min(p.servers - 1, Math.floor(typicalRateOf(p) / p.serviceRate))

/** The servers and the waiting places, first come first served. */
export class SimulatedServers {
  /** It restarts with each busy period, so that a service time keeps its digits after a far longer idle time. */
  private clock = 0
  private clockStart = 0
  private readonly departures: MinHeap
  private readonly arrivalTimes = new Fifo()
  private readonly waitingPlaces: number
  private readonly drawService: Sampler
  private readonly random: Random
  private readonly recorder: EventRecorder | undefined
  /** Only where the animation draws them: the stream of each packet, and when each in service leaves, oldest first. */
  private readonly drawn: { streams: number[]; departures: number[] } | undefined

  constructor(
    private readonly p: Queue,
    { random, recorder, start }: SimulationContext,
    private readonly counts: QueueCounts,
  ) {
    this.departures = new MinHeap(p.servers)
    this.waitingPlaces = isUnlimited(p) ? Infinity : p.waitingPlaces
    this.drawService = serviceSampler(p, random)
    this.random = random
    this.recorder = recorder
    if (recorder && p.crossRate > 0 && capacityOf(p) <= MOST_DRAWN_PLACES)
      this.drawn = { streams: [], departures: [] }
    const most = Math.min(
      p.servers + this.waitingPlaces,
      p.traffic.kind === 'finite' ? p.traffic.sources : Infinity,
    )
    for (const stream of start?.streams.slice(0, most) ?? []) {
      this.drawn?.streams.push(stream)
      if (this.departures.length < p.servers) this.startService()
      else this.arrivalTimes.push(0)
    }
    for (let left = start ? 0 : busyAtStart(p); left > 0; left--) {
      this.drawn?.streams.push(Number(left > busyAtStart(p) * (1 - p.crossRate / totalRateOf(p))))
      this.startService()
    }
    this.show()
  }

  /** In seconds since the start of the run. */
  get time(): number {
    return this.clockStart + this.clock
  }

  get present(): number {
    return this.departures.length + this.arrivalTimes.length
  }

  /** Infinity if no server is busy. */
  get untilDeparture(): number {
    return this.departures.least - this.clock
  }

  serveFor(duration: number): void {
    const end = this.clock + duration
    while (this.departures.least <= end) this.serveUntilDeparture()
    this.moveTo(end)
    if (this.departures.length > 0) return
    this.clockStart += end
    this.clock = 0
  }

  serveUntilDeparture(): void {
    const { departures, arrivalTimes, drawn } = this
    this.moveTo(departures.least)
    departures.removeLeast()
    if (drawn) {
      const place = drawn.departures.indexOf(this.clock)
      drawn.departures.splice(place, 1)
      drawn.streams.splice(place, 1)
    }
    if (arrivalTimes.length > 0) {
      const wait = this.clock - arrivalTimes.shift()
      this.counts.served(wait, this.startService())
    }
    this.show()
  }

  /** Returns whether the packet is accepted. */
  offer(stream: number): boolean {
    if (this.departures.length < this.p.servers) this.counts.served(0, this.startService())
    else if (this.drops()) return false
    else this.arrivalTimes.push(this.clock)
    this.drawn?.streams.push(stream)
    this.show()
    return true
  }

  private drops(): boolean {
    const { dropping } = this.p
    const waiting = this.arrivalTimes.length
    if (waiting === this.waitingPlaces) return true
    if (dropping.kind !== 'early' || waiting <= dropping.threshold) return false
    const { threshold, maxProbability } = dropping
    return this.random.chance((maxProbability * (waiting - threshold)) / (this.waitingPlaces - threshold))
  }

  /** Returns the service time. */
  private startService(): number {
    const service = this.drawService()
    this.departures.push(this.clock + service)
    this.drawn?.departures.push(this.clock + service)
    return service
  }

  private moveTo(clock: number): void {
    this.counts.held(clock - this.clock, this.departures.length, this.arrivalTimes.length)
    this.clock = clock
  }

  private show(): void {
    const { recorder } = this
    if (!recorder) return
    const { servers } = this.p
    recorder.occupancy(this.time, this.drawn?.streams ?? this.present)
    recorder.period(this.time, this.present === servers + this.waitingPlaces)
  }
}
