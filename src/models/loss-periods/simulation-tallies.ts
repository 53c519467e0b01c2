import type { EventRecorder } from '../../core/simulation/event-recorder'
import { Runs } from '../../core/simulation/runs'
import type { Counter, Histogram, Tally } from '../../core/simulation/tally'
import type { SimulationContext, Statistics } from '../../schema/simulator'
import type { periodOutputs, RunOutputs } from './shared-outputs'

export function runStatistics(losses: Runs): Statistics<RunOutputs> {
  return {
    lossProbability: losses.hitProbability(),
    meanLossRun: losses.hitRuns.mean(),
    conditionalLossProbability: losses.repeatProbability(),
    meanSuccessRun: losses.missRuns.mean(),
    lossRunPmf: losses.hitRuns.pmf(),
  }
}

/** Measures the periods in which a system is on (losing packets, or busy) and off, and counts the packets of each. */
export class OnOffPeriods {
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

  switchAt(time: number, isOn: boolean): void {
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

/** What the continuous models count: whether each packet is lost, and the periods in which arrivals are lost. */
export class LossTallies {
  readonly losses: Runs
  readonly periods: OnOffPeriods
  private readonly recorder: EventRecorder | undefined

  constructor({ tally, recorder }: SimulationContext, horizon: number, at?: readonly number[]) {
    this.losses = new Runs(tally, horizon)
    this.periods = new OnOffPeriods(tally, horizon, at)
    this.recorder = recorder
  }

  packet(time: number, isLost: boolean): void {
    this.losses.add(isLost)
    this.periods.packet()
    this.recorder?.packet(time, isLost ? 'lost' : 'kept')
  }

  period(time: number, isLossPeriod: boolean): void {
    this.periods.switchAt(time, isLossPeriod)
    this.recorder?.period(time, isLossPeriod)
  }

  statistics(): Statistics<RunOutputs & typeof periodOutputs> {
    const { on, off, onPackets } = this.periods
    return {
      ...runStatistics(this.losses),
      meanLossPeriod: on.mean(),
      meanNoLossPeriod: off.mean(),
      meanLossPeriodPackets: onPackets.mean(),
    }
  }
}
