import { defineFigure, SERIES } from '../figure'
import { continuousFigures } from './figures-continuous'
import { deadlineFigures, headline, overflowFigures, runsPlot } from './figures-slotted'

const discarding = defineFigure('deadline-continuous')({
  id: 'discarding',
  title: 'Serve late packets, or drop them?',
  caption:
    'A late packet that is served delays the next packets, so they are often late too. Dropping it on arrival shortens the mean loss run from 9 packets to 1.8.',
  tryThis:
    'Raise the load to 0.95: the mean run grows to 39 packets if late packets are served, but only to 1.95 if they are dropped.',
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
      '22 calls each send a 200-byte packet every 20 ms. That is 1.76 Mbit/s on a 2.048 Mbit/s link, so the load is 0.859. The link serves 1.28 packets per ms, the unit of time. A packet that waits more than 10 ms is too late to be played. We assume Poisson arrivals, which overestimates the loss of steady calls.',
    tryThis: 'Double the deadline to 20 ms: losses become 44 times rarer, but their runs stay as long.',
    set: { service: { kind: 'deterministic' }, load: 0.859375, serviceRate: 1.28, deadline: 10 },
    controls: ['load', 'deadline'],
    plots: () => [runsPlot],
  }),
  defineFigure('overflow-discrete')({
    id: 'shallow-switch',
    preset: true,
    title: 'A shallow switch buffer',
    caption:
      '8 ports send a total of 9,000 Mbit/s to one port of 10,000 Mbit/s, so the load is 0.9, in binomial batches. A slot is the time to send one 1,500-byte packet, 0.0012 ms. The 24 kB buffer has a capacity of 16 packets, which take 0.0192 ms to send.',
    tryThis:
      'Halve the capacity to 8: the loss probability becomes 7.5 times as high, but the runs stay as long.',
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
