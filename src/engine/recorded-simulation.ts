import { EventRecorder, type QueueState, type SimulationEvent } from '../core/simulation/event-recorder'
import { Random } from '../core/simulation/random'
import { Tally, type SeriesStatistic } from '../core/simulation/tally'
import { models } from '../models/registry'
import { refuse } from '../scenario/error'
import type { ResolvedScenario } from '../scenario/scenario'
import type { AnimationSpec } from '../schema/animation'
import { indexOfX } from '../schema/output-values'
import type { OutputRef } from '../schema/outputs'
import type { Simulation } from '../schema/simulator'
import { binsOf, LossCounter, type Bins } from './histogram-counts'
import { computeOutputs } from './solve'
import { startSimulation } from './start-simulation'

export interface Recording {
  scenario: ResolvedScenario
  seed: number
  variant?: number
  /** The outputs to keep a running value of. */
  outputRefs?: OutputRef[]
  /** Each packet also gets a second fate, drawn independently with the queue's loss probability. */
  hasIndependent?: boolean
  /** The run goes on from here, where an earlier one with other parameters stopped. */
  start?: QueueState
}

/** One step of a recorded simulation, or many that were skipped over. */
export interface RecordedStep {
  events: SimulationEvent[]
  /** Arrivals since the start. */
  packets: number
  /** The running value of each output, where there is one yet. */
  tallies: (number | undefined)[]
  /** For each distribution of the histogram, and then for the independent losses if it counts those. */
  histograms: Bins[]
}

/** The events that a skip keeps, to draw what led up to its end. */
const KEPT = 4000

const isLoss = (event: SimulationEvent): boolean => event.type === 'packet' && event.fate === 'lost'

/** A simulation whose events are recorded step by step, for the animation. */
export class RecordedSimulation {
  private readonly tally = new Tally()
  private readonly simulation: Simulation
  private readonly animation: AnimationSpec
  /** The simulator counts a block from every packet. The histogram counts those that are drawn. */
  private readonly blocks: LossCounter | undefined
  private readonly independent: { isLost(): boolean; counter?: LossCounter } | undefined
  private events: SimulationEvent[] = []
  private packets = 0
  private newestPacket = -1

  constructor(private readonly recording: Recording) {
    const { scenario, seed, variant, hasIndependent, start } = recording
    const { histogram } = (this.animation = models[scenario.model].animation(scenario.params))
    if (histogram?.item === 'block') this.blocks = new LossCounter(histogram)
    if (hasIndependent) {
      const { lossProbability = 0 } = computeOutputs(scenario, ['lossProbability']).metrics
      // Numbers of its own, so that the queue's run stays the same.
      const random = new Random(-1 - seed)
      const counter = histogram?.countsLosses ? new LossCounter(histogram) : undefined
      this.independent = { isLost: () => random.chance(lossProbability), counter }
    }
    const recorder = new EventRecorder((event) => this.add(event), variant, start)
    this.simulation = startSimulation(scenario, {
      random: new Random(seed),
      tally: this.tally,
      recorder,
      start,
    })
    if ((this.simulation.effort ?? 1) > 1e4) {
      refuse(
        'params',
        'Packets are too far apart to watch here: each one takes more than 10,000 slots or changes of the source’s state.',
      )
    }
  }

  next(count: number): RecordedStep[] {
    return Array.from({ length: count }, () => {
      this.packets += this.simulation.step()
      return this.recordedStep()
    })
  }

  /** Runs on to the next step with a loss, or until `isOutOfTime` says so. */
  untilLoss(isOutOfTime: () => boolean): RecordedStep {
    return this.until((newEvents) => this.events.slice(newEvents).some(isLoss), isOutOfTime)
  }

  untilPackets(packets: number, isOutOfTime: () => boolean): RecordedStep {
    return this.until(() => this.packets >= packets, isOutOfTime)
  }

  /** @param isReached gets the index of the first event of the last step */
  private until(isReached: (newEvents: number) => boolean, isOutOfTime: () => boolean): RecordedStep {
    for (let step = 1; ; step++) {
      if (this.events.length > 2 * KEPT) this.forget()
      const before = this.events.length
      this.packets += this.simulation.step()
      if (isReached(before) || (step % 256 === 0 && isOutOfTime())) return this.recordedStep()
    }
  }

  private add(event: SimulationEvent): void {
    const { blocks, independent, animation } = this
    this.events.push(event)
    if (event.type === 'block')
      for (const counter of [blocks, independent?.counter]) counter?.block(event.row)
    if (event.type !== 'packet' || event.index <= this.newestPacket) return
    this.newestPacket = event.index
    if (event.stream !== (animation.tagged ?? event.stream)) return
    blocks?.packet(event, isLoss(event))
    if (!independent) return
    event.isLostIndependently = independent.isLost()
    independent.counter?.packet(event, event.isLostIndependently)
  }

  /** Drops the oldest events, but for the last of each kind that sets a lasting state. */
  private forget(): void {
    const dropped = this.events.splice(0, this.events.length - KEPT)
    const lasting = ['period', 'source', 'crossSource'].flatMap(
      (type) => dropped.findLast((event) => event.type === type) ?? [],
    )
    this.events.unshift(...lasting.sort((a, b) => a.time - b.time))
  }

  private recordedStep(): RecordedStep {
    const { statistics } = this.simulation
    const { histogram } = this.animation
    const totals = this.tally.read()
    const tallies = (this.recording.outputRefs ?? []).map(({ output, at }) => {
      const statistic = statistics[output]
      const point =
        statistic && 'points' in statistic ? statistic.points[indexOfX(statistic.x, at!)] : statistic
      return point && point.events(totals) > 0 && Number.isFinite(point.value(totals))
        ? point.value(totals)
        : undefined
    })
    const histograms = (histogram?.outputs ?? []).map(
      (key) => this.blocks?.bins.slice() ?? binsOf(histogram!, statistics[key] as SeriesStatistic, totals),
    )
    if (this.independent?.counter) histograms.push(this.independent.counter.bins.slice())
    return { events: this.events.splice(0), packets: this.packets, tallies, histograms }
  }
}
