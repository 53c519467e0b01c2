import { integers } from '../../core/arrays'
import { compare, formatProbability } from '../../core/format'
import type { ChangesOf, OutputsOf } from '../../models/registry'
import type { Stream, Streams } from '../../models/stream-mixing/params'
import { lossRatio } from '../../models/stream-mixing/shared-description'
import type { Summary } from '../../schema/model'
import { defineFigure, sweep } from '../figure'
import { counterexamples } from './counterexamples'
import {
  continuous,
  controls,
  discrete,
  idleOfHundred,
  logLossPlot,
  lossOf,
  RATE_GAPS,
  selfLossOf,
  type LossAxis,
  type LossCurve,
  type LossPlot,
  type M,
} from './plots'

const IDLE_PERIODS: LossAxis = sweep('idlePeriod', { min: 20, max: 1000, log: true })

const fiveCurves: LossCurve[] = [
  lossOf(1),
  lossOf(2),
  { label: 'Overall', output: 'lossProbability', colour: 2 },
  selfLossOf(1),
  selfLossOf(2),
]

const printedFigures = [
  defineFigure(continuous)({
    id: 'fig-6',
    number: 'Fig. 6',
    title: 'A smooth stream beside a bursty one',
    caption:
      'Both streams keep the same mean rate while stream 2 becomes burstier. Self-loss is what a stream would lose together with a copy of itself. At the right end, the smooth stream 1 loses 5 million times its self-loss, and the bursty stream 2 loses less than its own.',
    tryThis: 'Raise the load to 1.25: stream 1 now loses less than its self-loss, and stream 2 more.',
    set: {},
    controls: [...controls, 'rateGap'],
    plots: () => logLossPlot(RATE_GAPS, fiveCurves),
  }),
  defineFigure(continuous)({
    id: 'fig-7',
    number: 'Fig. 7',
    title: 'Longer bursts at the same peak rate',
    caption:
      'Longer bursts and silences of stream 2 raise the loss of both streams. Stream 1 stays far above its self-loss, and stream 2 stays below its own.',
    tryThis: 'Double the capacity: the longer the bursts are, the less it helps.',
    set: { idlePeriod: 500 },
    controls: [...controls, 'idlePeriod'],
    plots: () => logLossPlot(IDLE_PERIODS, fiveCurves),
  }),
  defineFigure(continuous)({
    id: 'fig-8',
    number: 'Fig. 8',
    title: 'The same packets in shorter bursts',
    caption:
      'When stream 2 sends the same packets in a smaller part of its cycle, both streams lose more. At the right end, stream 2 loses 43 times as much as stream 1.',
    tryThis: 'Move the idle time and read the sentence under the chart.',
    set: idleOfHundred(80),
    controls: [...controls, 'idleOfHundred'],
    plots: () => logLossPlot(sweep('idleOfHundred', { min: 1, max: 99 }), fiveCurves),
  }),
  defineFigure(discrete)({
    id: 'fig-9',
    number: 'Fig. 9',
    title: 'Fig. 6 in slotted time',
    caption:
      'The curves are in the same order as in Fig. 6, but there stream 1 loses at least 100 times as much. In slotted time, a source can send only one packet in a slot.',
    tryThis: 'Set the capacity to 2: every curve rises, but their order stays the same.',
    set: {},
    controls: [...controls, 'rateGap'],
    plots: () => logLossPlot(RATE_GAPS, fiveCurves),
  }),
  defineFigure(discrete)({
    id: 'fig-10',
    number: 'Fig. 10',
    title: 'Fig. 7 in slotted time',
    caption:
      'At an idle period of 20, the next state of stream 2 does not depend on its present state, and all five curves meet. With longer bursts they separate.',
    tryThis:
      'Type 19 for the idle period: stream 1 now loses less than its self-loss, as in counterexample C5.',
    set: { idlePeriod: 500 },
    controls: [...controls, 'idlePeriod'],
    plots: () => logLossPlot(IDLE_PERIODS, fiveCurves),
  }),
  defineFigure(discrete)({
    id: 'fig-11',
    number: 'Fig. 11',
    title: 'Fig. 8 in slotted time',
    caption:
      'The curves are in the same order as in Fig. 8, but stream 2 loses at most 6.7 times as much as stream 1. At an idle time of 96, it sends in every slot of a burst.',
    tryThis: 'Raise the load: the five curves come closer together.',
    set: idleOfHundred(80),
    controls: [...controls, 'idleOfHundred'],
    plots: () => logLossPlot(sweep('idleOfHundred', { min: 2, max: 96 }), fiveCurves),
  }),
]

/** A summary that compares the losses of the first two streams, under these names. */
const twoLosses = (first: string, second: string) => (): Summary<Streams, OutputsOf<M>> => ({
  show: [
    { output: 'lossByStream', at: 1, label: `Loss of ${first}` },
    { output: 'lossByStream', at: 2, label: `Loss of ${second}` },
  ],
  sentence({ series }) {
    const [firstLoss, secondLoss] = series.lossByStream!.y
    if (secondLoss === undefined)
      return `The only stream loses ${formatProbability(firstLoss!)} of its packets.`
    const ratio = lossRatio(firstLoss!, secondLoss)
    return ratio === undefined
      ? `The losses of ${first} and ${second} are too small to compare.`
      : `The loss of ${first} is ${compare(ratio, 1)} that of ${second}.`
  },
})

const againstThreshold =
  (curves: LossCurve[]) =>
  ({ capacity }: Streams): LossPlot[] =>
    logLossPlot(
      sweep('threshold', capacity <= 40 ? integers(1, capacity) : { min: 1, max: capacity }),
      curves,
    )

const voiceAndDownload = (priority: Stream['priority']): ChangesOf<M> => ({
  streams: [
    { arrivalRate2: 0.05, switchRate12: 1 / 650, switchRate21: 1 / 350, count: 20 },
    { arrivalRate2: 1.5, switchRate12: 1 / 40, switchRate21: 1 / 20, priority },
  ],
  serviceRate: 1.25,
  capacity: 25,
})
const LINK =
  'Time is in ms. A 2 Mbit/s link sends 1.25 packets of 200 bytes per ms. Its 20 ms buffer holds 25 packets. Each of 20 calls talks for 350 ms, with a packet every 20 ms (rate 0.05), and pauses for 650 ms. A download sends 2.4 Mbit/s (rate 1.5) for 20 ms and pauses for 40 ms.'
const voiceCurves = [lossOf(1, 'Voice'), lossOf(2, 'Download')]
const CAPACITIES = integers(1, 12).map((step) => 5 * step)

export const figures = [
  ...printedFigures,
  defineFigure(discrete)({
    id: 'priority',
    title: 'Protecting a stream with a threshold',
    caption:
      'Stream 2 has low priority. Refusing its packets when 6 or more are present divides the loss of stream 1 by 1.2 million, and multiplies the loss of stream 2 by 49.',
    tryThis: 'Raise the load to 0.8: the same threshold now divides the loss of stream 1 by only 31.',
    set: { 'streams.1.priority': 'low', threshold: 6 },
    controls: ['threshold', ...controls],
    plots: againstThreshold([lossOf(1, 'High priority'), lossOf(2, 'Low priority')]),
    summary: twoLosses('stream 1', 'stream 2'),
  }),
  ...counterexamples,
  defineFigure(continuous)({
    id: 'voice-and-download',
    preset: true,
    title: 'Voice calls beside a download',
    caption: LINK,
    tryThis:
      'Which capacity keeps the loss of the calls under 1%, and how long is the delay of a full buffer?',
    set: voiceAndDownload('high'),
    controls: ['capacity', 'streams.0.count', 'streams.1.arrivalRate2'],
    plots: () => logLossPlot(sweep('capacity', CAPACITIES), voiceCurves),
    summary: twoLosses('the calls', 'the download'),
  }),
  defineFigure(continuous)({
    id: 'voice-first',
    preset: true,
    title: 'The same link, with priority for voice',
    caption: `${LINK} The download has low priority.`,
    tryThis: 'Raise the threshold: 2 reserved places are enough to keep the loss of the calls under 1%.',
    set: { ...voiceAndDownload('low'), threshold: 20 },
    controls: ['threshold', 'capacity', 'streams.0.count'],
    plots: againstThreshold(voiceCurves),
    summary: twoLosses('the calls', 'the download'),
  }),
]

export type PageFigure = (typeof figures)[number]
