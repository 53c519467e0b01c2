import type { EventRecorder, QueueState } from '../../core/simulation/event-recorder'

/** Records the animation of a FIFO queue, whose sample path is the wait that an arrival would have. */
export class WaitingLine {
  /** In order of time. A server becomes free at one of them, so they are all the corners of the path. */
  private departures: number[] = []
  private now = 0
  private wait = 0

  constructor(private readonly recorder: EventRecorder) {}

  /** Takes over the packets of an earlier run. The servers will be free at these times. */
  resume({ level, line }: QueueState, freeAt: number[]): void {
    const departures = [...freeAt]
    // A waiting packet starts when another leaves.
    let start = level
    for (const { work } of line.toReversed()) if ((start -= work) > 1e-9 * level) departures.push(start)
    this.departures = departures.sort((a, b) => a - b)
    this.show(0, Math.min(...freeAt))
  }

  /** Advances to `time`. Meanwhile the wait falls towards 0, which it reaches at `freeAt`. */
  runTo(time: number, freeAt: number): void {
    const { departures } = this
    while (departures[0]! < time) this.show(departures[0]!, freeAt)
    this.show(time, freeAt)
  }

  join(departure: number, freeAt: number, isLate = false): void {
    const { departures, now } = this
    departures.splice(departures.findLastIndex((other) => other <= departure) + 1, 0, departure)
    this.recorder.join({ work: Math.max(0, freeAt - now) - this.wait, isLate })
    this.show(now, freeAt)
  }

  private show(time: number, freeAt: number): void {
    while (this.departures[0]! <= time) this.departures.shift()
    this.now = time
    this.wait = Math.max(0, freeAt - time)
    this.recorder.lineTo(time, this.wait)
    this.recorder.holds(time, this.departures.length)
  }
}
