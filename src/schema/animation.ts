/** How the Simulate view draws a model for given parameters. */
export interface AnimationSpec {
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
  /** What the shaded intervals of the path are. */
  shading: string
  /** The jump past the first guide that opens each shaded interval is picked out. */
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
