import { EventRecorder, type SimulationEvent } from '../core/simulation/event-recorder'
import { Random } from '../core/simulation/random'
import { Tally } from '../core/simulation/tally'
import { refuse } from '../scenario/error'
import type { ResolvedScenario } from '../scenario/scenario'
import { indexOfX } from '../schema/output-values'
import type { OutputRef } from '../schema/outputs'
import type { Simulation } from '../schema/simulator'
import { startSimulation } from './start-simulation'

/** One step of a recorded simulation, or many that were skipped over. */
export interface RecordedStep {
  events: SimulationEvent[]
  /** Arrivals since the start. */
  packets: number
  /** The running value of each output, where there is one yet. */
  tallies: (number | undefined)[]
}

/** The events that a skip keeps, to draw what led up to the loss. */
const KEPT = 4000

const isLoss = (event: SimulationEvent): boolean => event.type === 'packet' && event.fate === 'lost'

/** A simulation whose events are recorded step by step, for the animation. */
export class RecordedSimulation {
  private readonly tally = new Tally()
  private readonly simulation: Simulation
  private events: SimulationEvent[] = []
  private packets = 0

  constructor(
    scenario: ResolvedScenario,
    seed: number,
    variant: number,
    private readonly outputRefs: OutputRef[],
  ) {
    const recorder = new EventRecorder((event) => this.events.push(event), variant)
    this.simulation = startSimulation(scenario, {
      random: new Random(seed),
      tally: this.tally,
      recorder,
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
  untilLoss(isOutOfTime: () => boolean): { recordedStep: RecordedStep; found: boolean } {
    for (let step = 1; ; step++) {
      const before = this.events.length
      this.packets += this.simulation.step()
      const found = this.events.slice(before).some(isLoss)
      if (this.events.length > 2 * KEPT) this.forget()
      if (found || (step % 256 === 0 && isOutOfTime())) return { recordedStep: this.recordedStep(), found }
    }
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
    const totals = this.tally.read()
    const tallies = this.outputRefs.map(({ output, at }) => {
      const statistic = this.simulation.statistics[output]
      const point =
        statistic && 'points' in statistic ? statistic.points[indexOfX(statistic.x, at!)] : statistic
      return point && point.events(totals) > 0 && Number.isFinite(point.value(totals))
        ? point.value(totals)
        : undefined
    })
    return { events: this.events.splice(0), packets: this.packets, tallies }
  }
}
