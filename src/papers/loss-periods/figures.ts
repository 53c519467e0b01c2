import { defineFigure, SERIES } from '../figure'
import { continuousFigures } from './figures-continuous'
import { deadlineFigures, headline, overflowFigures, runsPlot } from './figures-slotted'

const discarding = defineFigure('deadline-continuous')({
  id: 'discarding',
  title: 'Serve late packets, or drop them?',
  caption:
    'A late packet that is served makes the next ones late too. Dropping it on arrival cuts the mean run from 9 packets to 1.8.',
  tryThis: 'Raise the load to 0.95: one tail grows without bound, the other hardly at all.',
  set: {},
  controls: ['load', 'deadline', 'arrivals'],
  plots: () => [
    {
      label: 'Probability',
      output: 'lossRunPmf',
      log: true,
      floor: 1e-6,
      x: SERIES,
      curves: [{ label: 'Served' }, { label: 'Dropped', model: 'bounded-wait' }],
    },
  ],
})

const presets = [
  defineFigure('deadline-continuous')({
    id: 'voice-calls',
    preset: true,
    title: 'Voice calls on a 2 Mbit/s link',
    caption:
      '22 calls each send a 200-byte packet every 20 ms, 1.76 Mbit/s in all, over a 2.048 Mbit/s link: load 0.859. Time is in ms, so the link serves 1.28 packets per unit, and a packet that waits over 10 ms misses its playout. Arrivals are taken as Poisson, which is pessimistic for steady calls.',
    tryThis: 'Double the deadline to 20 ms: far fewer gaps, each just as long.',
    set: { service: { kind: 'deterministic' }, load: 0.859375, serviceRate: 1.28, deadline: 10 },
    controls: ['load', 'deadline'],
    plots: () => [runsPlot],
  }),
  defineFigure('overflow-discrete')({
    id: 'shallow-switch',
    preset: true,
    title: 'A shallow switch buffer',
    caption:
      'Eight ports feed 9,000 Mbit/s into one of 10,000 Mbit/s: load 0.9, in binomial batches from 8 sources. A slot is one 1,500-byte packet, 0.0012 ms, and the 24 kB buffer is a capacity of 16 packets, or 0.0192 ms.',
    tryThis: 'Halve the buffer, then try dropping at random.',
    set: { batch: { kind: 'binomial', trials: 8 }, load: 0.9, capacity: 16, horizon: 7 },
    controls: ['load', 'capacity', 'batch', 'dropping'],
    plots: () => [runsPlot],
  }),
]

export const figures = [
  headline,
  ...continuousFigures,
  ...deadlineFigures,
  ...overflowFigures,
  discarding,
  ...presets,
]

export type PageFigure = (typeof figures)[number]
