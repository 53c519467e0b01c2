/** Our own figures, each of which breaks a rule of the paper's Sec. 5.3. */
import { defineFigure, sweep } from '../figure'
import {
  continuous,
  controls,
  discrete,
  idleOfHundred,
  linearLossPlot,
  logLossPlot,
  lossOf,
  RATE_GAPS,
  selfLossOf,
} from './plots'

const bothStreams = [lossOf(1), lossOf(2), selfLossOf(1), selfLossOf(2)]

export const counterexamples = [
  defineFigure(continuous)({
    id: 'c1',
    title: 'C1: in overload the effect is reversed',
    caption:
      'At load 1.25 the smooth stream 1 loses less than its self-loss, and the bursty stream 2 loses more than its own. The buffer drains while stream 2 is silent, which helps stream 1.',
    tryThis: 'For each stream, find the load at which its loss equals its self-loss.',
    set: { serviceRate: 0.064 },
    controls,
    plots: () => linearLossPlot(sweep('load', { min: 0.5, max: 2 }), bothStreams),
  }),
  defineFigure(continuous)({
    id: 'c2',
    title: 'C2: with one place, bursts help the other stream',
    caption:
      'The burstier stream 2 is, the less stream 1 loses. Stream 2 loses more of its own packets, so it uses the server less often.',
    tryThis: 'Raise the capacity to 2: the loss of stream 1 now rises instead.',
    set: { capacity: 1 },
    controls: [...controls, 'rateGap'],
    plots: () => linearLossPlot(RATE_GAPS, [lossOf(1), selfLossOf(1)]),
  }),
  defineFigure(continuous)({
    id: 'c3',
    title: 'C3: with very long bursts, both lose more',
    caption:
      'Above an idle period of about 2,600, stream 2 also loses more than its self-loss. Then neither stream gains from sharing the buffer with the other.',
    tryThis: 'Move the idle period across the point where the curves cross.',
    set: { idlePeriod: 1e4 },
    controls: [...controls, 'idlePeriod'],
    plots: () =>
      linearLossPlot(sweep('idlePeriod', { min: 1000, max: 1e5, log: true }), [lossOf(2), selfLossOf(2)]),
  }),
  defineFigure(continuous)({
    id: 'c4',
    title: 'C4: a burstier stream can do less harm',
    caption:
      'Above an idle time of 99.2 the loss of stream 1 falls again, although stream 2 becomes even burstier. Stream 2 loses more of its own packets, and the buffer is full for less of the time.',
    tryThis: 'Raise the capacity to 15: the peak moves to the right.',
    set: idleOfHundred(99.9),
    controls: [...controls, 'idleOfHundred'],
    plots: () => linearLossPlot(sweep('idleOfHundred', { min: 97, max: 99.9 }), [lossOf(1)]),
  }),
  defineFigure(discrete)({
    id: 'c5',
    title: 'C5: a high peak rate is not burstiness',
    caption:
      'At an idle period of 19, the peak rate of stream 2 is 20 times its mean rate, but it never sends in two slots in a row. It is the smoother stream, and it is the one that loses more than its self-loss.',
    tryThis: 'Move the idle period to 20, where the two streams behave in the same way.',
    set: { idlePeriod: 19 },
    controls: [...controls, 'idlePeriod'],
    plots: () => logLossPlot(sweep('idlePeriod', { min: 19, max: 22 }), bothStreams),
  }),
  defineFigure(continuous)({
    id: 'c6',
    title: 'C6: the paper’s rule is reversed',
    caption:
      'Stream 1 has long, slow bursts and the smaller self-loss. Stream 2 has short, fast bursts. By the paper’s rule, stream 1 should lose more than its self-loss. But it loses less, and stream 2 loses more than its own.',
    tryThis: 'Raise the capacity to 15: does the paper’s rule hold again?',
    // Stream 1 is as stream 2 of Fig. 7 at an idle period of 500.
    set: { 'streams.0': { switchRate12: 1 / 500, switchRate21: 19 / 500 }, ...idleOfHundred(99) },
    controls,
    plots: () =>
      linearLossPlot(
        {
          kind: 'cases',
          label: 'Stream',
          cases: [
            { label: 'Stream 1', at: 1 },
            { label: 'Stream 2', at: 2 },
          ],
        },
        [
          { label: 'Loss', output: 'lossByStream' },
          { label: 'Self-loss', output: 'selfLossByStream' },
        ],
      ),
  }),
]
