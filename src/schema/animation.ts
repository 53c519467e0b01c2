/** A larger buffer is drawn as one bar. */
export const MOST_DRAWN_PLACES = 300

/** The histogram that forms beside the animation. */
export interface HistogramSpec {
  /** What drops into it. A loss period is a run of slots with a loss. */
  item: 'run' | 'loss period' | 'block' | 'packet' | 'burst'
  label: string
  /** The values that get a bar of their own. */
  first: number
  last: number
  /** The keys of the exact distributions: one, or one for each stream. */
  outputs: string[]
  /** For a continuous value, the upper end of each bar. The output is then a cdf. */
  edges?: number[]
  /** It depends only on which packets are lost, so independent losses can be counted beside it. */
  countsLosses?: boolean
  independentOutput?: string
}

/** How the Simulate view draws a model for given parameters. */
export interface AnimationSpec {
  /** What the height of the sample path is. */
  level: string
  /** The height that must be in view. */
  top: number
  /** Levels to rule across the path, such as a deadline. */
  guides: { label: string; level: number }[]
  /** How the buffer is drawn: as so many places, as a line without end, as packets that are as wide as their work, with the first guide as their deadline, or as a tank of fluid. A channel has none, and its level is 1 in its bad state. */
  buffer: number | 'unbounded' | 'work' | 'fluid' | 'channel'
  /** A late packet counts as lost, but stays in the queue. */
  servesLate?: boolean
  histogram?: HistogramSpec
  /** The user has asked for a row with the packets' fates under independent losses. */
  showsIndependent?: boolean
  /** So many of the buffer's places are drawn as servers. If omitted, the first place is the one in service. */
  servers?: number
  /** Mean time between arrivals, which sets the pace. */
  meanGap: number
  isSlotted?: boolean
  /** Times are in seconds, and are shown in a unit that suits the pace. */
  isInSeconds?: boolean
  /** What the shaded intervals of the path are, if there can be any. */
  shading?: string
  /** The jump past the first guide that opens each shaded interval is picked out. */
  marksJumps?: boolean
  /** Names of the streams, if there are several. */
  streams?: string[]
  /** The second stream is cross traffic, and only the losses of the first get the colour of a loss. */
  hasCrossTraffic?: boolean
  /** Blocks are drawn in so many rows, with the packets that each has lost. */
  interleave?: number
  /** Only this stream's packets count as the flow under study. */
  tagged?: number
  /** Ways to show the same run, if there are several. */
  variants?: string[]
  /** Where the tallies count something other than what is drawn. */
  counting?: string
}
