/** The models, parameters, axes and curves that the figures and the claims share. */
import type { ChangesOf, PathOf } from '../../models/registry'
import { streamColour } from '../../schema/outputs'
import { sweep, type Curve, type Plot, type XAxisSpec } from '../figure'

export const continuous = 'streams-continuous'
export const discrete = 'streams-discrete'

/** The two models have the same parameters and outputs. */
export type M = typeof continuous | typeof discrete

// What fits a figure of either model.
export type LossCurve = Curve<typeof continuous> & Curve<typeof discrete>
export type LossAxis = XAxisSpec<typeof continuous> & XAxisSpec<typeof discrete>
export type LossPlot = Plot<typeof continuous> & Plot<typeof discrete>

export const controls: PathOf<M>[] = ['load', 'capacity']

/** Stream 2 by the paper's Method 3: idle for this long in a cycle of 100, at a mean rate of 0.04. */
export const idleOfHundred = (idle: number): ChangesOf<M> => ({
  'streams.1': { arrivalRate2: 4 / (100 - idle), switchRate12: 1 / idle, switchRate21: 1 / (100 - idle) },
})

export const RATE_GAPS: LossAxis = sweep('rateGap', { min: 0, max: 0.8 })

export const lossOf = (stream: number, label = `Stream ${stream}`): LossCurve => ({
  label,
  output: 'lossByStream',
  at: stream,
  colour: streamColour(stream - 1),
})

export const selfLossOf = (stream: number): LossCurve => ({
  label: `Self-loss ${stream}`,
  output: 'selfLossByStream',
  at: stream,
  colour: streamColour(stream - 1),
})

export const logLossPlot = (x: LossAxis, curves: LossCurve[]): LossPlot[] => [
  { label: 'Loss probability', log: true, x, curves },
]

export const linearLossPlot = (x: LossAxis, curves: LossCurve[]): LossPlot[] => [
  { label: 'Loss probability', log: false, x, curves },
]
