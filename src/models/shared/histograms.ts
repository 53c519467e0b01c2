/** The histograms that several models draw beside their animation. */
import type { HistogramSpec } from '../../schema/animation'
import { RUN_LENGTH } from './parameters'

/** Longer runs and larger losses share one bar. */
export const MOST_BARS = 30

export const runHistogram = ({ horizon }: { horizon: number }): HistogramSpec => ({
  item: 'run',
  label: RUN_LENGTH.label,
  first: 1,
  last: Math.min(horizon, MOST_BARS),
  outputs: ['lossRunPmf'],
  countsLosses: true,
  independentOutput: 'independentLossRunPmf',
})

export const blockHistogram = (mostLosses: number): HistogramSpec => ({
  item: 'block',
  label: 'Packets lost in a block',
  first: 0,
  last: Math.min(mostLosses, MOST_BARS),
  outputs: ['blockLossPmf'],
  countsLosses: true,
  independentOutput: 'independentBlockLossPmf',
})
