import type { EventRecorder } from '../../core/simulation/event-recorder'
import type { Random } from '../../core/simulation/random'
import type { SimulationContext } from '../../schema/simulator'

/** One exponential server with a finite buffer, as the simulators of several papers need it. */
export class SimulatedBuffer {
  /** The stream of each packet present, the one in service first. */
  readonly packets: number[] = []
  private doneAt = Infinity

  private readonly random: Random
  private readonly recorder: EventRecorder | undefined

  constructor(
    private readonly capacity: number,
    private readonly meanService: number,
    { random, recorder, start }: Omit<SimulationContext, 'tally'>,
  ) {
    this.random = random
    this.recorder = recorder
    if (!start) return
    this.packets.push(...start.streams.slice(0, capacity))
    if (this.packets.length > 0) this.doneAt = random.exponential(meanService)
    this.show(0)
  }

  /** When the packet in service leaves; never, if there is none. */
  get nextDeparture(): number {
    return this.doneAt
  }

  serveUntil(now: number): void {
    while (this.doneAt <= now) {
      const time = this.doneAt
      this.packets.shift()
      this.doneAt = this.packets.length > 0 ? time + this.random.exponential(this.meanService) : Infinity
      this.show(time)
    }
  }

  /** Takes `count` packets if all of them fit, and says whether they did. */
  offer(now: number, stream = 0, count = 1): boolean {
    this.serveUntil(now)
    const fits = this.packets.length + count <= this.capacity
    if (fits && this.packets.length === 0) this.doneAt = now + this.random.exponential(this.meanService)
    for (let i = 0; fits && i < count; i++) this.packets.push(stream)
    this.show(now)
    return fits
  }

  private show(time: number): void {
    this.recorder?.occupancy(time, this.packets)
    this.recorder?.period(time, this.packets.length === this.capacity)
  }
}
