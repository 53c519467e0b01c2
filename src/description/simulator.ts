import type { Random } from '../core/simulation/random'
import type { SeriesStatistic, Statistic, Tally } from '../core/simulation/tally'
import type { Narrator } from './narrator'

/** What a simulator tells a watcher, in order of time. */
export type Happening = { time: number } & (
  | {
      /** A corner of the sample path; the path is straight between corners. */
      type: 'level'
      level: number
    }
  | {
      /** The packets present and, where there are several streams, the stream of each, oldest first. */
      type: 'queue'
      count: number
      streams: number[]
    }
  | {
      /** A packet or burst arrives. A packet pushed out later is told again, as lost, under the same index. */
      type: 'packet'
      index: number
      stream: number
      fate: 'kept' | 'lost' | 'refused'
    }
  | { type: 'period'; isLossy: boolean }
  | {
      /** The source's state, with how hard it sends there, from 0 to 1. */
      type: 'source'
      label: string
      intensity: number
    }
  | { type: 'block'; size: number; lost: number; failed: boolean }
)

export interface Bench {
  random: Random
  tally: Tally
  /** Present only when the run is animated. Watching must not change the run. */
  watch?: Narrator
}

export interface Simulation {
  /** Goes on to the next arrival, or through the next slot, and returns the number of packets that arrived. */
  step(): number
  /** Estimates under the keys of the solver. */
  statistics: Record<string, Statistic | SeriesStatistic>
  /** Roughly how many packets the system takes to forget its state. It sets the warm-up and the batch length. */
  memory: number
  /** Roughly how many events or slots a packet costs; 1 if omitted. */
  effort?: number
}

export type Simulator<P> = (params: P, bench: Bench) => Simulation

/** How the Simulate view draws a model at one setting. */
export interface Scene {
  /** What the height of the sample path is. */
  level: string
  /** The height that must be in view. */
  top: number
  /** Levels to rule across the path, such as a deadline. */
  guides: { label: string; level: number }[]
  /** How the buffer is drawn: as so many places, as a line without end, or as a tank of fluid. */
  buffer: number | 'unbounded' | 'fluid'
  /** Mean time between arrivals, which sets the pace. */
  meanGap: number
  isSlotted?: boolean
  /** What the shaded stretches of the path are. */
  shading: string
  /** The jump past the first guide that opens each shaded stretch is picked out. */
  marksJumps?: boolean
  /** Names of the streams, if there are several. */
  streams?: string[]
  /** Only this stream's packets count as the flow under study. */
  tagged?: number
  /** Ways to show the same run, if there are several. */
  variants?: string[]
  /** Where the tallies count something other than what is drawn. */
  counting?: string
}
