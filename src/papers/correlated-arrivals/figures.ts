import { compare, formatNumber } from '../../core/format'
import { outputs } from '../../models/correlated-arrivals/correlated-arrivals/outputs'
import type { CorrelatedArrivals } from '../../models/correlated-arrivals/correlated-arrivals/params'
import type { Summary } from '../../schema/model'
import { defineFigure, family, sweep, type Curve, type Figure, type XAxisSpec } from '../figure'

const model = 'correlated-arrivals'
const controls = ['source.load', 'capacity', 'source.correlation', 'source.variation']
const CORRELATION: XAxisSpec = { ...sweep('source.correlation', { min: 0, max: 0.99 }), crowd: 'high' }

/** The paper's three curves; the middle one follows the slider. */
function variations({ source }: CorrelatedArrivals): Curve[] {
  const values = [0.2, source.kind === 'twoState' ? source.variation : 0.5, 0.8]
  return family('source.variation', 'c', values)
    .map((curve, colour) => ({ ...curve, colour }))
    .filter((_, i) => i === 1 || values[i] !== values[1])
}

const outputSummary = (output: string) => (): Summary<unknown> => ({
  show: [...new Set([output, 'meanIdlePeriod', 'meanBusyPeriod'])].map((key) => ({ output: key })),
  sentence: ({ metrics: { meanIdlePeriod: idle, meanBusyPeriod: busy } }) =>
    idle === undefined || busy === undefined
      ? 'The system is never, or all but never, empty: cells leave in one unbroken stream.'
      : `Cells leave in trains of ${formatNumber(busy)} on average, which last ${compare(busy, idle)} the silences between them.`,
})

function againstCorrelation(
  number: number,
  output: string,
  title: string,
  caption: string,
  tryThis: string,
): Figure {
  const { label, unit, log } = outputs[output]!
  return defineFigure(model)({
    id: `fig-${number}`,
    number: `Fig. ${number}`,
    title,
    caption,
    tryThis,
    set: {},
    controls,
    plots: (p) => [
      { label: unit ? `${label} (${unit})` : label, output, log, x: CORRELATION, curves: variations(p) },
    ],
    summary: number >= 7 ? outputSummary(output) : undefined,
  })
}

const lossAgainst =
  (x: XAxisSpec): Figure['plots'] =>
  () => [{ label: 'Loss probability', output: 'lossProbability', log: true, x, curves: [{ label: 'Loss' }] }]

export const figures = [
  againstCorrelation(
    2,
    'lossProbability',
    'Loss against correlation',
    'Every point has the same load and the same buffer. The longer the source stays in one state, the more is lost: on each curve by more than nine powers of ten.',
    'Raise the capacity to 150: it helps hugely on the left, and far less on the right.',
  ),
  againstCorrelation(
    3,
    'conditionalLossProbability',
    'Loss after a loss',
    'However rare the first loss, the next slot loses too with a probability between 0.17 and 0.39. It rises faster for a larger variation.',
    'Change the capacity: the curves stay where they are.',
  ),
  againstCorrelation(
    4,
    'meanLossPeriod',
    'Length of a loss period',
    'Loss periods stay under 1.7 slots, even where the loss probability has grown a billionfold.',
    'Raise the load to 1.2 and see how little they grow.',
  ),
  againstCorrelation(
    5,
    'meanNoLossPeriod',
    'Time between loss periods',
    'This is where the extra loss comes from: on each curve, correlation makes loss periods over a billion times more frequent.',
    'Compare with Fig. 4, which shows their length.',
  ),
  defineFigure(model)({
    id: 'fig-6',
    number: 'Fig. 6',
    title: 'What a larger buffer buys',
    caption:
      'Each extra place cuts the loss by a fixed factor, which is smaller under correlation. The chance of a loss after a loss, in the second plot, does not move.',
    tryThis: 'Raise the variation to 0.8: the lines flatten.',
    set: {},
    controls: ['source.load', 'source.variation', 'capacity'],
    plots: () =>
      ['lossProbability', 'conditionalLossProbability'].map((output) => ({
        label: outputs[output]!.label,
        output,
        log: true,
        x: sweep('capacity', { min: 10, max: 100 }),
        curves: family('source.correlation', 'γ', [0, 0.5, 0.9]),
      })),
  }),
  againstCorrelation(
    7,
    'meanIdlePeriod',
    'Idle periods of the output',
    'Silences lengthen with correlation: by under a tenth for c = 0.2, and threefold for c = 0.8.',
    'Lower the load and see whether the gap between the curves closes.',
  ),
  againstCorrelation(
    8,
    'meanBusyPeriod',
    'Busy periods of the output',
    'Trains of cells lengthen with correlation too. For c = 0.8 they peak at 17 slots and then shorten, as the buffer starts to lose the excess.',
    'Raise the capacity to 150: the peak moves to the right.',
  ),
  againstCorrelation(
    9,
    'interdepartureCv',
    'How regular the output is',
    'For a small variation the gaps between departures barely notice correlation; for c = 0.8 their spread doubles.',
    'Raise the load to 1.2, where the server evens the stream out.',
  ),
  againstCorrelation(
    10,
    'interdepartureCorrelation',
    'Correlation of the output',
    'Successive gaps are correlated even if the input is not, and for c = 0.8 over three times as much at the right. The paper’s text calls this curve insensitive; see the paper check.',
    'Switch on the simulation to see which is right.',
  ),
  againstCorrelation(
    11,
    'idlePeriodCv',
    'Spread of idle periods',
    'The coefficient of variation of an idle period stays between 0.69 and 0.98 throughout.',
    'Compare with Fig. 12, for busy periods.',
  ),
  againstCorrelation(
    12,
    'busyPeriodCv',
    'Spread of busy periods',
    'Busy periods become far more uneven as correlation grows: for c = 0.5 the coefficient of variation goes from 1.6 to over 7.',
    'Lower the capacity to 20, which cuts the longest ones short.',
  ),
  defineFigure(model)({
    id: 'voice-calls',
    preset: true,
    title: 'Voice calls with silence suppression',
    caption:
      'On a 1 Mbit/s link a 200-byte packet takes 1.6 ms, which is one slot. A call talks for 352 ms (220 slots) and pauses for 648 ms (405), and while it talks it sends every 20 ms: probability 0.08 per slot. The buffer of 25 packets is 40 ms.',
    tryThis: 'Add calls until the loss passes 1%, then try to mend it with more buffer.',
    set: {
      source: { kind: 'onOff', sources: 24, meanOn: 220, meanOff: 405, sendProbability: 0.08 },
      capacity: 25,
    },
    controls: ['source.sources', 'capacity'],
    plots: lossAgainst(sweep('source.sources', [12, 14, 16, 18, 20, 22, 24, 26, 28, 30])),
  }),
  defineFigure(model)({
    id: 'bursty-video',
    preset: true,
    title: 'Bursty video on a 100 Mbit/s link',
    caption:
      'A 1,250-byte packet takes 0.1 ms, one slot. Video of 75 Mbit/s (load 0.75) swings between 112.5 and 37.5 Mbit/s (variation 0.5), and stays with each for 5 ms, or 50 slots (correlation 1 − 2/50). The buffer of 100 packets is 10 ms.',
    tryThis: 'Pace the sender: lower the variation to 0.3, so that the peak stays under the link rate.',
    set: { 'source.correlation': 0.96, capacity: 100 },
    controls,
    plots: lossAgainst(sweep('capacity', { min: 10, max: 300 })),
  }),
]

export type PageFigure = (typeof figures)[number]
