import { withUnit } from '../../core/format'
import { outputs } from '../../models/correlated-arrivals/correlated-arrivals/outputs'
import type { OutputKey, ParamsOf, PathOf } from '../../models/registry'
import {
  defineFigure,
  family,
  sweep,
  type Curve,
  type DefinedFigure,
  type Figure,
  type Plot,
  type XAxisSpec,
} from '../figure'

const model = 'correlated-arrivals'
type M = typeof model

const controls: PathOf<M>[] = ['source.load', 'capacity', 'source.correlation', 'source.variation']
const CORRELATION: XAxisSpec<M> = { ...sweep('source.correlation', { min: 0, max: 0.99 }), crowd: 'high' }

/** The paper's three curves; the middle one follows the slider. */
function variations({ source }: ParamsOf<M>): Curve<M>[] {
  const values = [0.2, source.kind === 'twoState' ? source.variation : 0.5, 0.8]
  return family<M>('source.variation', 'c', values)
    .map((curve, colour) => ({ ...curve, colour }))
    .filter((_, i) => i === 1 || values[i] !== values[1])
}

/** A figure of the paper that plots one output against the correlation. */
interface CorrelationFigure<N extends number> extends Pick<Figure<M>, 'title' | 'caption' | 'tryThis'> {
  number: N
  output: OutputKey<M>
}

function againstCorrelation<N extends number>({
  number,
  output,
  ...texts
}: CorrelationFigure<N>): DefinedFigure<`fig-${N}`, M> {
  const { log } = outputs[output]
  return defineFigure(model)({
    id: `fig-${number}` as const,
    number: `Fig. ${number}`,
    ...texts,
    set: {},
    controls,
    plots: (p) => [{ label: withUnit(outputs[output]), output, log, x: CORRELATION, curves: variations(p) }],
  })
}

const againstCapacity = (output: OutputKey<M>): Plot<M> => ({
  label: outputs[output].label,
  output,
  log: true,
  x: sweep('capacity', { min: 10, max: 100 }),
  curves: family<M>('source.correlation', 'γ', [0, 0.5, 0.9]),
})

const lossAgainst = (x: XAxisSpec<M>): Plot<M> => ({
  label: 'Loss probability',
  output: 'lossProbability',
  log: true,
  x,
  curves: [{ label: 'Loss' }],
})

export const figures = [
  againstCorrelation({
    number: 2,
    output: 'lossProbability',
    title: 'Loss against correlation',
    caption:
      'Every point has the same load and the same buffer. The longer the source stays in one state, the more packets are lost. On each curve the loss grows by a factor of more than 1 billion.',
    tryThis:
      'Raise the capacity to 150: the loss falls by a much larger factor on the left than on the right.',
  }),
  againstCorrelation({
    number: 3,
    output: 'conditionalLossProbability',
    title: 'Loss after a loss',
    caption:
      'Even where losses are very rare, a slot with a loss is followed by another with a probability between 0.17 and 0.39. This probability rises with the correlation, and it rises faster for a larger variation.',
    tryThis:
      'Change the capacity: at 8 or more, the curves move by less than 1%. At a capacity of 1 they are up to 78% higher.',
  }),
  againstCorrelation({
    number: 4,
    output: 'meanLossPeriod',
    title: 'Length of a loss period',
    caption:
      'The mean loss period stays under 1.7 slots, although the loss probability grows by a factor of more than 1 billion along each curve.',
    tryThis: 'Raise the load to 1.2: even in overload, the mean stays under 2.8 slots.',
  }),
  againstCorrelation({
    number: 5,
    output: 'meanNoLossPeriod',
    title: 'Time between loss periods',
    caption:
      'The time between loss periods falls as the correlation grows. This explains the extra loss: on each curve, loss periods become more than 1 billion times as frequent.',
    tryThis: 'Compare with Fig. 4, which shows the length of the loss periods.',
  }),
  defineFigure(model)({
    id: 'fig-6',
    number: 'Fig. 6',
    title: 'The effect of a larger buffer',
    caption:
      'From a capacity of 10 upwards, each extra place divides the loss by a nearly constant factor. This factor is smaller at a higher correlation. In the same range, the probability of a loss after a loss (second plot) changes by less than 0.001%.',
    tryThis: 'Raise the variation to 0.8: the loss then falls more slowly on every curve.',
    set: {},
    controls: ['source.load', 'source.variation', 'capacity'],
    plots: () => [againstCapacity('lossProbability'), againstCapacity('conditionalLossProbability')],
  }),
  againstCorrelation({
    number: 7,
    output: 'meanIdlePeriod',
    title: 'Idle periods of the output',
    caption:
      'No packet leaves during an idle period. Idle periods become longer as the correlation grows: by 8% for c = 0.2, and by a factor of 3 for c = 0.8.',
    tryThis:
      'Lower the load to 0.3: the curves move closer together. On the right, the highest is then only 1.4 times the lowest.',
  }),
  againstCorrelation({
    number: 8,
    output: 'meanBusyPeriod',
    title: 'Busy periods of the output',
    caption:
      'A packet leaves in every slot of a busy period. Busy periods are longer at a high correlation than at none. For c = 0.8 the mean reaches 17 slots and then falls, because the buffer starts to lose many packets.',
    tryThis: 'Raise the capacity to 150: the peak of the top curve moves to the right.',
  }),
  againstCorrelation({
    number: 9,
    output: 'interdepartureCv',
    title: 'How regular the output is',
    caption:
      'The chart shows the standard deviation of the time between departures, divided by its mean. Correlation raises it by only 7% for c = 0.2, but by a factor of 2.1 for c = 0.8.',
    tryThis: 'Raise the load to 1.2: the server is busy more often, so packets leave more regularly.',
  }),
  againstCorrelation({
    number: 10,
    output: 'interdepartureCorrelation',
    title: 'Correlation of the output',
    caption:
      'Successive times between departures are correlated even at γ = 0, where the arrivals are not. For c = 0.8 their correlation is 3.5 times as large on the right as on the left. The paper’s text says that it hardly changes; see the paper check.',
    tryThis: 'Switch on the simulation: it agrees with these curves, and not with the paper’s text.',
  }),
  againstCorrelation({
    number: 11,
    output: 'idlePeriodCv',
    title: 'Spread of idle periods',
    caption:
      'The coefficient of variation (the standard deviation divided by the mean) of an idle period stays between 0.69 and 0.97 on every curve.',
    tryThis: 'Compare with Fig. 12, which shows the same for busy periods.',
  }),
  againstCorrelation({
    number: 12,
    output: 'busyPeriodCv',
    title: 'Spread of busy periods',
    caption:
      'The lengths of busy periods vary more as the correlation grows. For c = 0.5 their coefficient of variation (the standard deviation divided by the mean) goes from 1.6 to 7.3.',
    tryThis: 'Lower the capacity to 20: busy periods become shorter, and the curve for c = 0.5 ends at 6.3.',
  }),
  defineFigure(model)({
    id: 'voice-calls',
    preset: true,
    title: 'Voice calls with silence suppression',
    caption:
      'On a 1 Mbit/s link a 200-byte packet takes 1.6 ms, which is one slot. On average, a caller talks for 352 ms (220 slots) and pauses for 648 ms (405 slots). A caller who talks sends a packet every 20 ms, modelled as a probability of 0.08 per slot. The buffer of 25 packets takes 40 ms to send.',
    tryThis:
      'Add calls (sources): at 28 the loss passes 1%. Then raise the capacity to 50, and the loss falls to 0.46%.',
    set: {
      source: { kind: 'onOff', sources: 24, meanOn: 220, meanOff: 405, sendProbability: 0.08 },
      capacity: 25,
    },
    controls: ['source.sources', 'capacity'],
    plots: () => [lossAgainst(sweep('source.sources', [12, 14, 16, 18, 20, 22, 24, 26, 28, 30]))],
  }),
  defineFigure(model)({
    id: 'bursty-video',
    preset: true,
    title: 'Bursty video on a 100 Mbit/s link',
    caption:
      'A 1,250-byte packet takes 0.1 ms, which is one slot. Video of 75 Mbit/s (load 0.75) alternates between 112.5 and 37.5 Mbit/s (variation 0.5). Each rate lasts 5 ms, or 50 slots, on average (correlation 1 − 2/50). The buffer of 100 packets takes 10 ms to send.',
    tryThis:
      'Lower the variation to 0.3, so that the higher rate is below the link rate: the loss falls from 2.7 × 10⁻⁵ to 2 × 10⁻¹⁰.',
    set: { 'source.correlation': 0.96, capacity: 100 },
    controls,
    plots: () => [lossAgainst(sweep('capacity', { min: 10, max: 300 }))],
  }),
]

export type PageFigure = (typeof figures)[number]
