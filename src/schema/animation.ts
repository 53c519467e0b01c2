/** A larger buffer is drawn as one bar. */
export const MOST_DRAWN_PLACES = 300

/** How the Simulate view draws a model for given parameters. */
export interface AnimationSpec {
  /** What the height of the sample path is. */
  level: string
  /** The height that must be in view. */
  top: number
  /** Levels to rule across the path, such as a deadline. */
  guides: { label: string; level: number }[]
  /** How the buffer is drawn: as so many places, as a line without end, or as a tank of fluid. A channel has none, and its level is 1 in its bad state. */
  buffer: number | 'unbounded' | 'fluid' | 'channel'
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
