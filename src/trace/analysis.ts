import type { ColumnRole } from './options'
import type { Trace } from './readers/read'
import type { Directions } from './select'
import type { LossFigures } from './statistics/channel'
import type { DelayTest } from './statistics/delay-test'
import type { Fit } from './statistics/fit'
import type { Outage } from './statistics/outages'
import type { Period } from './statistics/period'
import type { RunsTest } from './statistics/runs-test'

export interface TraceAnalysis extends LossFigures {
  /** The conclusion in one sentence, and its reasons. */
  verdict: string
  findings: string[]
  format: string
  /** Every host or stream of the file, and the one that was analysed. */
  flows: string[]
  flow: string
  /** For a table: the heading of each column that was used, or its number from 1 if it has none. */
  columns?: Partial<Record<ColumnRole, string | number>>
  ignored: Trace['ignored']
  notes: string[]
  sent: number
  lost: number
  duplicates: number
  /** Packets that arrived after a later one. */
  reordered: number
  /** With `maxDelay`: how many of the lost were answered too late. */
  late?: number
  /** For irtt: how many were lost on the way to the server, and on the way back. */
  directions?: Directions
  /** The length of each run of lost packets, in sending order. */
  lossRuns: number[]
  /** The hundred longest of those runs. */
  outages: Outage[]
  blockSize: number
  parity: number
  /** The same figures for independent losses at the same rate. */
  independent: LossFigures
  /** Only if outages recur significantly. */
  period?: Period
  /** Whether the loss rate differs between appended measurements. The runs test is then made within them. */
  rateVaries: boolean
  runsTest: RunsTest
  /** Only if the trace has delays. */
  delayTest?: DelayTest
  /** Empty unless the trace has both lost and kept packets. */
  fits: Fit[]
  supportedModel?: Fit['model']
  /** Whether any of the fits describes the trace. */
  isModelAdequate?: boolean
}
