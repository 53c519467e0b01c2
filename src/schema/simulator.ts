import type { EventRecorder, QueueState } from '../core/simulation/event-recorder'
import type { Random } from '../core/simulation/random'
import type { SeriesStatistic, Statistic, Tally } from '../core/simulation/tally'
import type { Outputs } from './outputs'
import type { Params } from './paths'

export interface SimulationContext {
  random: Random
  tally: Tally
  /** Present only when the run is animated. Recording must not change the run. */
  recorder?: EventRecorder
  /** The animated run goes on from this state, and not from an empty system. Packets that no longer fit are left out. */
  start?: QueueState
}

/** An estimator for each output that is simulated, under the output's key. */
export type Statistics<O extends Outputs = Outputs> = {
  [Key in keyof O]?: { metric: Statistic; series: SeriesStatistic; grid: never }[O[Key]['type']]
}

export interface Simulation<O extends Outputs = Outputs> {
  /** Goes on to the next arrival, or through the next slot, and returns the number of packets that arrived. */
  step(): number
  statistics: Statistics<O>
  /** Roughly how many packets the system takes to forget its state. It sets the warm-up and the batch length. */
  memory: number
  /** Roughly how many events or slots a packet costs; 1 if omitted. */
  effort?: number
}

export type Simulator<P = Params, O extends Outputs = Outputs> = (
  params: P,
  context: SimulationContext,
) => Simulation<O>
