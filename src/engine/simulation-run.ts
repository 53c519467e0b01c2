import { formatNumber } from '../core/format'
import {
  BATCHES,
  CLUSTERS_NEEDED,
  estimator,
  regroup,
  type Interval,
  type Shortage,
} from '../core/simulation/batch-means'
import { Random } from '../core/simulation/random'
import { Tally, type SeriesStatistic, type Totals } from '../core/simulation/tally'
import { models } from '../models/registry'
import { refuse } from '../scenario/error'
import type { ResolvedScenario } from '../scenario/scenario'
import type { Simulation } from '../schema/simulator'
import type { Estimates, SeriesEstimate, TooRare } from './result'
import { computeOutputs } from './solve'
import { startSimulation } from './start-simulation'

export const MOST_PACKETS = 1e9
/** In events or slots: the most that any run may cost, and that a run of unstated length does. */
const MOST_EFFORT = 1e10
const USUAL_EFFORT = 1e8
const FIRST_BATCHES = 1024

const isInterval = (estimate: Interval | Shortage): estimate is Interval => 'mean' in estimate

/** A simulation that can be advanced in slices; how it is sliced changes nothing. */
export class SimulationRun {
  readonly packets: number
  private readonly tally = new Tally()
  private readonly simulation: Simulation
  private batches: Totals[] = []
  private batchSize: number
  /** Packets counted so far; negative during the warm-up. */
  private done: number
  private isWarm = false

  /** @param isCapped shorten a run that would cost too much, instead of refusing it */
  constructor(
    private readonly scenario: ResolvedScenario,
    seed: number,
    packets?: number,
    isCapped = false,
  ) {
    this.simulation = startSimulation(scenario, {
      random: new Random(seed),
      tally: this.tally,
    })
    const { effort = 1, memory } = this.simulation
    const allowed = packets === undefined ? USUAL_EFFORT : MOST_EFFORT
    const most = Math.min(MOST_PACKETS, Math.floor(allowed / effort))
    if (most < 1)
      refuse(
        'params',
        `These parameters cannot be simulated: one packet would take more than ${formatNumber(allowed)} events.`,
      )
    if (packets !== undefined && packets > most && !isCapped) {
      refuse(
        'packets',
        `Packets must be at most ${most} here, as each takes about ${formatNumber(effort, 2)} events; got ${packets}.`,
      )
    }
    this.packets = Math.min(packets ?? 1e6, most)
    this.batchSize = this.packets / FIRST_BATCHES
    this.done = -Math.ceil(Math.min(this.packets / 20 + 5 * memory, this.packets / 2))
  }

  /** The packets that the estimates rest on. */
  get counted(): number {
    return this.batches.length * this.batchSize
  }

  /** Returns whether the run is complete. */
  advance(steps: number): boolean {
    const { simulation, tally } = this
    for (let left = steps; left > 0 && this.counted < this.packets;) {
      const goal = this.isWarm ? this.counted + this.batchSize : 0
      let done = this.done
      for (; done < goal && left > 0; left--) done += simulation.step()
      this.done = done
      if (done < goal) break
      if (this.isWarm) this.batches.push(tally.read())
      else this.done = 0
      this.isWarm = true
      tally.reset()
      // Batches double in length as the run goes on, so their number stays bounded.
      if (this.batches.length === 2 * BATCHES) {
        this.batches = regroup(this.batches, BATCHES)
        this.batchSize *= 2
      }
    }
    return this.counted >= this.packets
  }

  /** Undefined until there are enough batches. */
  estimates(outputs = Object.keys(models[this.scenario.model].outputs)): Estimates | undefined {
    if (this.batches.length < BATCHES) return undefined
    const { statistics, memory } = this.simulation
    const estimate = estimator(regroup(this.batches, BATCHES), this.counted / memory)
    const estimates: Estimates = { metrics: {}, series: {}, tooRare: {} }
    for (const key of outputs) {
      const statistic = statistics[key]
      if (!statistic) continue
      const found = ('points' in statistic ? statistic.points : [statistic]).map(estimate)
      if (!found.some(isInterval)) estimates.tooRare[key] = this.tooRare(found as Shortage[])
      else if ('points' in statistic) estimates.series[key] = seriesOf(statistic, found)
      else estimates.metrics[key] = found[0] as Interval
    }
    return estimates
  }

  /** The outputs that this model can estimate. */
  get outputs(): string[] {
    return Object.keys(this.simulation.statistics)
  }

  private tooRare(shortages: Shortage[]): TooRare {
    const seen = shortages.reduce((total, shortage) => total + shortage.seen, 0)
    const shortfall = Math.min(...shortages.map((shortage) => shortage.shortfall ?? Infinity))
    const needed = Math.max(
      shortfall < Infinity ? shortfall * this.counted : 0,
      shortfall < Infinity || shortages.some((shortage) => shortage.seen === 0)
        ? this.packetsToSeeLosses()
        : 0,
    )
    return needed > this.counted && needed < Infinity ? { seen, packetsNeeded: roundUp(needed) } : { seen }
  }

  private packetsForLosses: number | undefined

  /** With few losses seen or none, only the exact loss probability can say how long a run would see enough. */
  private packetsToSeeLosses(): number {
    if (this.packetsForLosses === undefined) {
      const keys = ['lossProbability', 'meanLossRun'].filter(
        (key) => key in models[this.scenario.model].outputs,
      )
      const { lossProbability, meanLossRun = 2 } =
        keys.length > 0 ? computeOutputs(this.scenario, keys).metrics : {}
      // One period of congestion holds several loss runs.
      this.packetsForLosses = lossProbability ? (5 * CLUSTERS_NEEDED * meanLossRun) / lossProbability : 0
    }
    return this.packetsForLosses
  }
}

function roundUp(value: number): number {
  const [mantissa, exponent] = value.toExponential(3).split('e')
  return Number(`${Math.ceil(Number(mantissa))}e${exponent}`)
}

function seriesOf({ x }: SeriesStatistic, found: (Interval | Shortage)[]): SeriesEstimate {
  const seen = found.filter(isInterval)
  return {
    x: x.filter((_, i) => isInterval(found[i]!)),
    mean: seen.map(({ mean }) => mean),
    low: seen.map(({ low }) => low),
    high: seen.map(({ high }) => high),
  }
}
