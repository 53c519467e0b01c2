import type { EventRecorder } from '../../core/simulation/event-recorder'
import { Runs } from '../../core/simulation/runs'
import { ratio, type Counter, type Histogram, type Tally } from '../../core/simulation/tally'
import type { Simulation, SimulationContext } from '../../schema/simulator'

export function runStatistics(losses: Runs): Simulation['statistics'] {
  return {
    lossProbability: losses.hitProbability(),
    meanLossRun: losses.hitRuns.mean(),
    conditionalLossProbability: losses.repeatProbability(),
    meanSuccessRun: losses.missRuns.mean(),
    lossRunPmf: losses.hitRuns.pmf(),
  }
}

/** Times a system that is in turn on and off (losing, busy, …), and counts the packets of each stretch. */
export class Alternation {
  readonly on: Histogram
  readonly off: Histogram
  readonly onPackets: Histogram
  readonly offPackets: Histogram
  readonly cycles: Counter
  readonly time: Counter
  isOn = false
  private since = 0
  private packets = 0

  constructor(tally: Tally, horizon: number, at: readonly number[] = []) {
    this.on = tally.amounts(at)
    this.off = tally.amounts(at)
    this.onPackets = tally.counts(0, horizon)
    this.offPackets = tally.amounts()
    this.cycles = tally.counter()
    this.time = tally.counter()
  }

  packet(): void {
    this.packets++
  }

  turn(time: number, isOn: boolean): void {
    if (isOn === this.isOn) return
    const lengths = isOn ? this.off : this.on
    const packets = isOn ? this.offPackets : this.onPackets
    lengths.add(time - this.since)
    packets.add(this.packets)
    this.time.add(time - this.since)
    if (isOn) this.cycles.add()
    this.isOn = isOn
    this.since = time
    this.packets = 0
  }
}

/** What the continuous models count: each packet's fate, and the periods in which arrivals are lost. */
export class LossLog {
  readonly losses: Runs
  readonly periods: Alternation
  private readonly recorder: EventRecorder | undefined

  constructor({ tally, recorder }: SimulationContext, horizon: number, at?: readonly number[]) {
    this.losses = new Runs(tally, horizon)
    this.periods = new Alternation(tally, horizon, at)
    this.recorder = recorder
  }

  packet(time: number, isLost: boolean): void {
    this.losses.add(isLost)
    this.periods.packet()
    this.recorder?.packet(time, isLost ? 'lost' : 'kept')
  }

  period(time: number, isLossy: boolean): void {
    this.periods.turn(time, isLossy)
    this.recorder?.period(time, isLossy)
  }

  statistics(): Simulation['statistics'] {
    const { on, off, onPackets, cycles, time } = this.periods
    return {
      ...runStatistics(this.losses),
      meanLossPeriod: on.mean(),
      meanNoLossPeriod: off.mean(),
      meanLossPeriodPackets: onPackets.mean(),
      lossPeriodPacketsPmf: onPackets.pmf(),
      lossPeriodRate: ratio(cycles, time),
    }
  }
}
