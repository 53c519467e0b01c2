import { formatNumber, formatProbability } from '../../core/format'
import { SMALLEST_PROBABILITY } from '../../core/underflow'
import { thresholdSentence } from '../../models/fluid-goodput/fluid-goodput/model'
import type { FluidGoodput } from '../../models/fluid-goodput/fluid-goodput/params'
import type { OutputKey, OutputsOf, PathOf } from '../../models/registry'
import type { Summary } from '../../schema/model'
import type { OutputValues } from '../../schema/output-values'
import { defineFigure, SERIES, type Curve, type Mark, type Plot } from '../figure'

const model = 'fluid-goodput'
type M = typeof model
type Values = OutputValues<OutputsOf<M>>

const controls: PathOf<M>[] = ['peakRate', 'meanBurstLength', 'buffer', 'threshold']

/** The paper's formula exists for exponential bursts only. */
function withPrinted(p: FluidGoodput, exact: Curve<M>, printed: Curve<M>): Curve<M>[] {
  const curves: Curve<M>[] = [{ ...exact, set: { formula: 'exact' } }]
  if (p.burst.kind === 'exponential')
    curves.push({ ...printed, role: 'printed', set: { formula: 'as-printed' } })
  return curves
}

const exactAndPrinted = (p: FluidGoodput, output: OutputKey<M>): Curve<M>[] =>
  withPrinted(p, { label: 'Exact', output, colour: 0 }, { label: 'As printed', output, colour: 1 })

/** The two curves of one policy, which share a colour. */
const policyCurves = (p: FluidGoodput, curve: Curve<M>): Curve<M>[] =>
  withPrinted(p, curve, { ...curve, label: `${curve.label}, as printed` })

const sourceGoodput = (p: FluidGoodput): Plot<M>[] => [
  { label: 'Source goodput', x: SERIES, curves: exactAndPrinted(p, 'sourceGoodputCurve') },
]
const exactGoodput = (): Plot<M>[] => [
  { label: 'Source goodput', x: SERIES, curves: [{ label: 'Exact', output: 'sourceGoodputCurve' }] },
]

const thresholdLine = (p: FluidGoodput): Mark[] => [
  { kind: 'line', x: p.threshold, label: `K = ${formatNumber(p.threshold)}` },
]

function bestPoint(
  p: FluidGoodput,
  { metrics: { optimalThreshold: x, maxSourceGoodput: y } }: Values,
): Mark[] {
  return x === undefined
    ? thresholdLine(p)
    : [...thresholdLine(p), { kind: 'point', x, y: y!, label: `best: K = ${formatNumber(x)}` }]
}

function bestLine(p: FluidGoodput, { metrics: { optimalThreshold: x } }: Values): Mark[] {
  return x === undefined
    ? thresholdLine(p)
    : [...thresholdLine(p), { kind: 'line', x, label: `best for the source: ${formatNumber(x)}` }]
}

type FluidSummary = Summary<FluidGoodput, OutputsOf<M>>

const sourceSummary = (): FluidSummary => ({
  show: [{ output: 'sourceGoodput' }, { output: 'optimalThreshold' }, { output: 'maxSourceGoodput' }],
  sentence: thresholdSentence,
})

const share = (value: number | undefined): string => (value ? formatProbability(value) : 'none')

const systemSummary = (): FluidSummary => ({
  show: [{ output: 'systemGoodput' }],
  needs: ['optimalThreshold'],
  sentence: ({ metrics }, p) =>
    `With K = ${formatNumber(p.threshold)}, ${share(metrics.systemGoodput)} of the fluid that is sent arrives in complete bursts.`,
})

const policySummary = (): FluidSummary => ({
  show: [{ output: 'systemGoodput' }, { output: 'partialSystemGoodput' }],
  needs: ['optimalThreshold'],
  sentence: ({ metrics }, p) =>
    `With K = ${formatNumber(p.threshold)}, ${share(metrics.systemGoodput)} of the fluid that is sent arrives in complete bursts. If a burst is stopped when it overflows, ${share(metrics.partialSystemGoodput)} does.`,
})

const levelSummary = (): FluidSummary => ({
  show: [{ output: 'acceptanceProbability' }, { output: 'emptyProbability' }],
  sentence: ({ metrics }, p) =>
    `Of all attempts, ${share(metrics.acceptanceProbability)} find the level below K = ${formatNumber(p.threshold)} and are accepted, and ${metrics.emptyProbability! < SMALLEST_PROBABILITY ? 'almost none' : share(metrics.emptyProbability)} find the buffer empty.`,
})

function iterationSentence({ series: { iterationError, truncationBound } }: Values, p: FluidGoodput): string {
  if (!iterationError || !truncationBound) return 'The iteration is not shown at these parameters.'
  const error = iterationError.y.at(-1)!
  const bound = truncationBound.y.at(-1)!
  const ofError =
    error < SMALLEST_PROBABILITY
      ? 'the error in the density at K is too small to compute'
      : `the density at K is too low by ${formatNumber(error)}`
  const ofBound = bound < SMALLEST_PROBABILITY ? '' : ` The bound on this error is ${formatNumber(bound)}.`
  return `At step ${p.iterations}, ${ofError}.${ofBound}`
}

export const figures = [
  defineFigure(model)({
    id: 'fig-4',
    number: 'Fig. 4',
    title: 'Goodput against the threshold',
    caption:
      'Goodput is the fraction of all data that arrives in complete bursts. Refusing nothing (K = B) is worse than every other threshold of 1 or more. The curve “As printed” is the paper’s formula, which contains an error.',
    tryThis:
      'Raise the peak rate: the flat top of the curve becomes narrower and moves to a small threshold.',
    set: { threshold: 15 },
    controls,
    plots: sourceGoodput,
    summary: sourceSummary,
    marks: bestPoint,
  }),
  defineFigure(model)({
    id: 'fig-3',
    number: 'Fig. 3',
    title: 'The level that attempts find',
    caption:
      'This is the density of the level at the moments when the source attempts a burst, not an average over time. The load is above 1, so the level rises until bursts are refused, and the density peaks at the threshold. The exact density is continuous there, but the printed one drops.',
    tryThis: 'Shorten the bursts to 0.02, so that the load is below 1: the peak moves to level 0.',
    set: {},
    controls,
    plots: (p) => [{ label: 'Density', x: SERIES, curves: exactAndPrinted(p, 'workloadDensity') }],
    summary: levelSummary,
    marks: thresholdLine,
  }),
  defineFigure(model)({
    id: 'fig-5',
    number: 'Fig. 5',
    title: 'The fraction of good fluid',
    caption:
      'For K above 0 and up to 15, more than 99.8% of the fluid sent arrives in complete bursts. The curve never rises, so by this measure alone the smallest threshold would be the best.',
    tryThis: 'Make the bursts longer: the curve starts to fall at a smaller threshold.',
    set: { threshold: 15 },
    controls,
    plots: (p) => [{ label: 'System goodput', x: SERIES, curves: exactAndPrinted(p, 'systemGoodputCurve') }],
    summary: systemSummary,
    marks: bestLine,
  }),
  defineFigure(model)({
    id: 'fig-6',
    number: 'Fig. 6',
    title: 'A much faster source',
    caption:
      'At peak rate 100 the threshold has a large effect. The best threshold is 2.4, and it gives 5.9 times the goodput of refusing nothing.',
    tryThis: 'Double the buffer: how much does the highest goodput rise?',
    set: { peakRate: 100, threshold: 4 },
    controls,
    plots: sourceGoodput,
    summary: sourceSummary,
    marks: bestPoint,
  }),
  defineFigure(model)({
    id: 'fig-7',
    number: 'Fig. 7',
    title: 'Stopping a burst that has overflowed',
    caption:
      'At every threshold above 0, less fluid is wasted if an overflowing burst is stopped than if it is sent to the end. The paper calls the second policy TMDF (threshold message discarding with feedback) and the first PTMDF (partial and threshold message discarding with feedback). Its caption has drain rate 20, but its text implies 10.',
    tryThis: 'Set the drain rate to 10, the value that the paper’s text implies.',
    set: { peakRate: 100, serviceRate: 20 },
    controls: ['serviceRate', ...controls],
    plots: (p) => [
      {
        label: 'System goodput',
        x: SERIES,
        curves: [
          ...policyCurves(p, { label: 'Sent to the end', output: 'systemGoodputCurve', colour: 0 }),
          ...policyCurves(p, { label: 'Stopped', output: 'partialSystemGoodputCurve', colour: 1 }),
        ],
      },
    ],
    summary: policySummary,
    marks: bestLine,
  }),
  defineFigure(model)({
    id: 'iterates',
    title: 'The Volterra iteration, step by step',
    caption:
      'Each step adds one more term of a series. The approximation rises towards the true density from below, at low levels first. After 10 steps it has reached only 1.1% of the true value at K.',
    tryThis: 'Add iterations until the curves meet, then plot the error and its bounds.',
    set: {},
    controls: ['iterations', 'threshold', 'meanBurstLength', 'burst'],
    plots: (p) => [
      {
        label: 'Density',
        x: { kind: 'series', to: p.threshold },
        curves: [
          { label: 'Solution', output: 'workloadDensity' },
          { label: `After ${p.iterations} steps`, output: 'iterateDensity' },
        ],
      },
      {
        label: 'Error and its bounds',
        log: true,
        x: SERIES,
        curves: [
          { label: 'True error', output: 'iterationError' },
          { label: 'Bound', output: 'truncationBound' },
          { label: 'Bound as printed', output: 'printedTruncationBound' },
        ],
      },
    ],
    summary: ({ iterations: at }) => ({
      show: [
        { output: 'iterationError', at },
        { output: 'truncationBound', at },
      ],
      sentence: iterationSentence,
    }),
  }),
  defineFigure(model)({
    id: 'video-frames',
    preset: true,
    title: 'Video frames into an 80 Mbit/s link',
    caption:
      'Fluid is in kB and time in ms. The link carries 80 Mbit/s (10 kB/ms), and frames are sent at 400 Mbit/s (50 kB/ms). Frame sizes are lognormal. A mean frame has 20 packets of 1,500 bytes and lasts 0.6 ms. The mean silence is 2.5 ms (attempt rate 0.4). The buffer holds 120 kB.',
    tryThis: 'Choose deterministic burst lengths: the curve gets a sharp corner at the best threshold.',
    set: {
      peakRate: 50,
      arrivalRate: 0.4,
      meanBurstLength: 0.6,
      buffer: 120,
      threshold: 110,
      burst: { kind: 'lognormal', scv: 0.5 },
    },
    controls: [...controls, 'burst'],
    plots: exactGoodput,
    summary: sourceSummary,
    marks: bestPoint,
  }),
  defineFigure(model)({
    id: 'shallow-switch',
    preset: true,
    title: 'A small buffer after a fast port',
    caption:
      'Fluid is in kB and time in ms. A port of 10,000 Mbit/s (1,250 kB/ms) sends to a port of 1,000 Mbit/s (125 kB/ms). A mean burst has 40 packets of 1,500 bytes and lasts 0.048 ms. The mean silence is 0.4 ms (attempt rate 2.5). The buffer holds 150 kB.',
    tryThis: 'Double the attempt rate: the best threshold falls.',
    set: {
      peakRate: 1250,
      serviceRate: 125,
      arrivalRate: 2.5,
      meanBurstLength: 0.048,
      buffer: 150,
      threshold: 140,
    },
    controls: ['arrivalRate', 'meanBurstLength', 'buffer', 'threshold'],
    plots: exactGoodput,
    summary: sourceSummary,
    marks: bestPoint,
  }),
]

export type PageFigure = (typeof figures)[number]
