import { integers } from '../../core/arrays'
import { compare, formatShare } from '../../core/format'
import type { Streams } from '../../models/stream-mixing/params'
import type { Summary } from '../../schema/model'
import { readOutput } from '../../schema/output-values'
import type { Slider } from '../../schema/parameters'
import type { Changes } from '../../schema/paths'
import { defineFigure, sweep, type Curve, type Figure, type Plot, type XAxisSpec } from '../figure'

const continuous = 'streams-continuous'
const discrete = 'streams-discrete'
const RATE_GAP = sweep('rateGap', { min: 0, max: 0.8 })
const idlePeriods = (min: number, max: number): XAxisSpec => sweep('idlePeriod', { min, max, log: true })
const idleOfHundred = (range: Slider): XAxisSpec => sweep('idleOfHundred', range)

/** Stream 2 of the third method, idle for this long in a cycle of 100. */
export const thirdMethod = (idle: number): Changes => ({
  'streams.1': { arrivalRate2: 4 / (100 - idle), switchRate12: 1 / idle, switchRate21: 1 / (100 - idle) },
})
const secondMethod = (idle: number): { switchRate12: number; switchRate21: number } => ({
  switchRate12: 1 / idle,
  switchRate21: 19 / idle,
})

const lossOf = (stream: number, label = `Stream ${stream}`): Curve => ({
  label,
  output: 'lossByStream',
  at: stream,
  colour: stream - 1,
})
const selfLossOf = (stream: number): Curve => ({
  label: `Self-loss ${stream}`,
  output: 'selfLossByStream',
  at: stream,
  colour: stream - 1,
})
const fiveCurves = [
  lossOf(1),
  lossOf(2),
  { label: 'Overall', output: 'lossProbability', colour: 2 },
  selfLossOf(1),
  selfLossOf(2),
]
const lossPlot = (x: XAxisSpec, curves: Curve[], log = true): Plot[] => [
  { label: 'Loss probability', log, x, curves },
]

function mixing(
  id: string,
  model: string,
  x: XAxisSpec,
  set: Changes,
  words: [title: string, caption: string, tryThis: string],
  curves = fiveCurves,
  log = true,
): Figure {
  const [title, caption, tryThis] = words
  const number = id.startsWith('fig') ? id.replace('fig-', 'Fig. ') : undefined
  const controls = [...new Set(['load', 'capacity', ...(x.kind === 'sweep' ? [x.vary] : [])])]
  return defineFigure(model)({
    id,
    number,
    title,
    caption,
    tryThis,
    set,
    controls,
    plots: () => lossPlot(x, curves, log),
  })
}

const printedFigures = [
  mixing('fig-6', continuous, RATE_GAP, {}, [
    'A smooth stream beside a bursty one',
    'Both streams keep one mean rate while stream 2 gets burstier. Self-loss is what a stream would lose beside a copy of itself: the smooth stream 1 ends up losing five million times that, and the bursty one less than its own.',
    'Raise the load past 1: the roles swap.',
  ]),
  mixing('fig-7', continuous, idlePeriods(20, 1000), { idlePeriod: 500 }, [
    'Longer bursts at the same peak',
    'Stretching the bursts and silences of stream 2 raises every loss. Stream 1 stays far above its self-loss, and stream 2 below its own.',
    'Double the capacity: it helps less the longer the bursts are.',
  ]),
  mixing('fig-8', continuous, idleOfHundred({ min: 1, max: 99 }), thirdMethod(80), [
    'The same packets in ever shorter bursts',
    'Squeezing stream 2 into less of its cycle raises every loss. At the right it loses over ten times as much as stream 1.',
    'Move the idle time and watch the sentence below.',
  ]),
  mixing('fig-9', discrete, RATE_GAP, {}, [
    'Fig. 6 in slotted time',
    'The curves have the order of Fig. 6, but stream 1 loses at least a hundred times less: a source can send only one packet in a slot.',
    'Set the capacity to 2, where ties for the last place are common.',
  ]),
  mixing('fig-10', discrete, idlePeriods(20, 1000), { idlePeriod: 500 }, [
    'Fig. 7 in slotted time',
    'At an idle period of 20, stream 2 forgets its state in every slot and all five curves meet. Longer bursts pull them apart.',
    'Type 19 for the idle period: see counterexample C5.',
  ]),
  mixing('fig-11', discrete, idleOfHundred({ min: 2, max: 96 }), thirdMethod(80), [
    'Fig. 8 in slotted time',
    'The order is that of Fig. 8, but stream 2 never loses as much as ten times what stream 1 does. At 96 it sends in every slot of a burst.',
    'Raise the load and see the five curves close up.',
  ]),
]

const four = fiveCurves.filter(({ at }) => at !== undefined)

const counterexamples = [
  mixing(
    'c1',
    continuous,
    sweep('load', { min: 0.5, max: 2 }),
    { serviceRate: 0.064 },
    [
      'C1: in overload the roles swap',
      'At load 1.25 the smooth stream gains and the bursty one pays: the silences of stream 2 let the buffer drain for stream 1.',
      'Find the two loads at which the curves cross.',
    ],
    four,
    false,
  ),
  mixing(
    'c2',
    continuous,
    RATE_GAP,
    { capacity: 1 },
    [
      'C2: with one place, bursts help the neighbour',
      'The burstier stream 2 gets, the less stream 1 loses: stream 2 blocks itself, and so takes the server less often.',
      'Add places until the effect is gone.',
    ],
    [lossOf(1), selfLossOf(1)],
    false,
  ),
  mixing(
    'c3',
    continuous,
    idlePeriods(1000, 1e5),
    { idlePeriod: 1e4 },
    [
      'C3: with very long bursts both pay',
      'From an idle period of about 2,600, stream 2 loses more than its self-loss too, so nobody gains from the mix.',
      'Move the idle period across the crossing.',
    ],
    [lossOf(2), selfLossOf(2)],
    false,
  ),
  mixing(
    'c4',
    continuous,
    idleOfHundred({ min: 97, max: 99.9 }),
    thirdMethod(99.9),
    [
      'C4: burstier, yet gentler',
      'Past an idle time of 99.2 the loss of stream 1 falls again, although stream 2 keeps getting burstier: most of each burst is now lost at once.',
      'Raise the capacity and see where the peak goes.',
    ],
    [lossOf(1)],
    false,
  ),
  mixing(
    'c5',
    discrete,
    sweep('idlePeriod', { min: 19, max: 22 }),
    { idlePeriod: 19 },
    [
      'C5: a high peak is not burstiness',
      'At an idle period of 19, stream 2 peaks at 20 times its mean but never sends twice in a row. It is the smoother stream, and it is the one that pays.',
      'Move the idle period to 20, where the two are alike.',
    ],
    four,
  ),
  mixing(
    'c6',
    continuous,
    { kind: 'cases', label: 'Stream', cases: [1, 2].map((at) => ({ label: `Stream ${at}`, at })) },
    { 'streams.0': secondMethod(500), ...thirdMethod(99) },
    [
      'C6: the smaller self-loss gains',
      'Stream 1 has long, mild bursts and the smaller self-loss; stream 2 has short, fierce ones. By the paper’s rule stream 1 should pay, but it gains, and stream 2 pays.',
      'Change the capacity: does the rule come back?',
    ],
    [
      { label: 'Loss in the mix', output: 'lossByStream' },
      { label: 'Self-loss', output: 'selfLossByStream' },
    ],
    false,
  ),
]

const twoLosses = (first: string, second: string) => (): Summary<Streams> => ({
  show: [first, second].map((name, i) => ({ output: 'lossByStream', at: i + 1, label: `Loss of ${name}` })),
  sentence(result) {
    const [one, other] = [1, 2].map((at) => readOutput(result, { output: 'lossByStream', at }))
    if (other === undefined) return `The only stream loses ${formatShare(one!)} of its packets.`
    return `The loss of ${first} is ${compare(one!, other)} that of ${second}.`
  },
})

const againstThreshold =
  (curves: Curve[]) =>
  ({ capacity }: Streams): Plot[] =>
    lossPlot(sweep('threshold', capacity <= 40 ? integers(1, capacity) : { min: 1, max: capacity }), curves)

const voiceAndData = (priority: string): Changes => ({
  streams: [
    { arrivalRate2: 0.05, switchRate12: 1 / 650, switchRate21: 1 / 350, count: 20 },
    { arrivalRate2: 1.5, switchRate12: 1 / 40, switchRate21: 1 / 20, priority },
  ],
  serviceRate: 1.25,
  capacity: 25,
})
const LINK =
  'Time is in ms. A 2 Mbit/s link serves 1.25 packets of 200 bytes per ms, and its 20 ms buffer holds 25. Twenty calls talk for 350 ms and pause for 650, sending every 20 ms (rate 0.05). A download sends 2.4 Mbit/s (rate 1.5) for 20 ms, then rests for 40.'
const voiceCurves = [lossOf(1, 'Voice'), lossOf(2, 'Download')]

export const figures = [
  ...printedFigures,
  defineFigure(discrete)({
    id: 'priority',
    title: 'Protecting a stream with a threshold',
    caption:
      'Stream 2 has low priority. Turning it away from 6 packets on cuts the loss of stream 1 about a millionfold, and raises its own about fiftyfold.',
    tryThis: 'Raise the load: protection gets dearer.',
    set: { 'streams.1.priority': 'low', threshold: 6 },
    controls: ['threshold', 'load', 'capacity'],
    plots: againstThreshold([lossOf(1, 'High priority'), lossOf(2, 'Low priority')]),
    summary: twoLosses('stream 1', 'stream 2'),
  }),
  ...counterexamples,
  defineFigure(continuous)({
    id: 'voice-and-download',
    preset: true,
    title: 'Voice calls beside a download',
    caption: LINK,
    tryThis: 'How much buffer would keep the calls under 1% loss, and what delay is that?',
    set: voiceAndData('high'),
    controls: ['capacity', 'streams.0.count', 'streams.1.arrivalRate2'],
    plots: () =>
      lossPlot(
        sweep(
          'capacity',
          integers(1, 12).map((step) => 5 * step),
        ),
        voiceCurves,
      ),
    summary: twoLosses('the calls', 'the download'),
  }),
  defineFigure(continuous)({
    id: 'voice-first',
    preset: true,
    title: 'The same link, voice first',
    caption: `${LINK} The download has low priority.`,
    tryThis: 'See how few reserved places the calls need.',
    set: { ...voiceAndData('low'), threshold: 20 },
    controls: ['threshold', 'capacity', 'streams.0.count'],
    plots: againstThreshold(voiceCurves),
    summary: twoLosses('the calls', 'the download'),
  }),
]

export type PageFigure = (typeof figures)[number]
