import type { EventRecorder } from '../../core/simulation/event-recorder'

/** Records the animation of a FIFO queue, whose sample path is the wait that an arrival would have. */
export class WaitingLine {
  private departures: number[] = []
  private now = 0

  constructor(private readonly recorder: EventRecorder) {}

  /** Advances to `time`. Meanwhile the wait falls towards 0, which it reaches at `freeAt`. */
  runTo(time: number, freeAt: number): void {
    const corners = [...this.departures, freeAt]
      .filter((at) => at > this.now && at < time)
      .sort((a, b) => a - b)
    for (const at of [...corners, time]) {
      this.departures = this.departures.filter((departure) => departure > at)
      this.recorder.lineTo(at, Math.max(0, freeAt - at))
      this.recorder.holds(at, this.departures.length)
    }
    this.now = time
  }

  join(departure: number, freeAt: number): void {
    this.departures.push(departure)
    this.recorder.lineTo(this.now, Math.max(0, freeAt - this.now))
    this.recorder.holds(this.now, this.departures.length)
  }
}
