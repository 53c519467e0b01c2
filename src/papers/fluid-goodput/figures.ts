import { formatNumber } from '../../core/format'
import type { FluidGoodput } from '../../models/fluid-goodput/fluid-goodput/params'
import type { OutputValues } from '../../schema/output-values'
import { defineFigure, SERIES, type Curve, type Mark, type Plot } from '../figure'

const model = 'fluid-goodput'
const controls = ['peakRate', 'meanBurstLength', 'buffer', 'threshold']

/** The paper's formula exists for exponential bursts only. */
function exactAndPrinted(p: FluidGoodput, output: string, name = 'Exact', colour = 0): Curve[] {
  const exact: Curve = { label: name, output, colour, set: { formula: 'exact' } }
  const label = name === 'Exact' ? 'As printed' : `${name}, as printed`
  const printed: Curve = {
    label,
    output,
    role: 'printed',
    colour: name === 'Exact' ? 1 : colour,
    set: { formula: 'as-printed' },
  }
  return p.burst.kind === 'exponential' ? [exact, printed] : [exact]
}

const sourceGoodput = (p: FluidGoodput): Plot[] => [
  { label: 'Source goodput', x: SERIES, curves: exactAndPrinted(p, 'sourceGoodputCurve') },
]
const exactGoodput = (): Plot[] => [
  { label: 'Source goodput', x: SERIES, curves: [{ label: 'Exact', output: 'sourceGoodputCurve' }] },
]

const thresholdLine = (p: FluidGoodput): Mark[] => [
  { kind: 'line', x: p.threshold, label: `K = ${formatNumber(p.threshold)}` },
]

function bestPoint(
  p: FluidGoodput,
  { metrics: { optimalThreshold: x, maxSourceGoodput: y } }: OutputValues,
): Mark[] {
  return x === undefined
    ? thresholdLine(p)
    : [...thresholdLine(p), { kind: 'point', x, y: y!, label: `best: K = ${formatNumber(x)}` }]
}

function bestLine(p: FluidGoodput, { metrics: { optimalThreshold: x } }: OutputValues): Mark[] {
  return x === undefined
    ? thresholdLine(p)
    : [...thresholdLine(p), { kind: 'line', x, label: `best for the source: ${formatNumber(x)}` }]
}

export const figures = [
  defineFigure(model)({
    id: 'fig-4',
    number: 'Fig. 4',
    title: 'Goodput against the threshold',
    caption:
      'Refusing nothing (K = B) is worse than any threshold from 1 up. The paper’s formula has a slip, so both are drawn: at K = 15 it gives 0.7281 as printed, against the exact 0.7491.',
    tryThis: 'Raise the peak rate: the flat top turns into a sharp peak at a small threshold.',
    set: { threshold: 15 },
    controls,
    plots: sourceGoodput,
    marks: bestPoint,
  }),
  defineFigure(model)({
    id: 'fig-3',
    number: 'Fig. 3',
    title: 'Where the level spends its time',
    caption:
      'The load is above 1, so the level climbs until bursts are refused, and its density peaks at the threshold. The exact density is continuous there; the printed one drops.',
    tryThis: 'Shorten the bursts to 0.02, a load below 1: the peak moves to the empty buffer.',
    set: {},
    controls,
    plots: (p) => [{ label: 'Density', x: SERIES, curves: exactAndPrinted(p, 'workloadDensity') }],
    marks: thresholdLine,
  }),
  defineFigure(model)({
    id: 'fig-5',
    number: 'Fig. 5',
    title: 'The share of what is sent that is good',
    caption:
      'Up to K = 15, over 99.8% of what is sent arrives in whole bursts. The curve never rises, so this measure alone would favour the smallest threshold.',
    tryThis: 'Lengthen the bursts and watch the cliff move to the left.',
    set: { threshold: 15 },
    controls,
    plots: (p) => [{ label: 'System goodput', x: SERIES, curves: exactAndPrinted(p, 'systemGoodputCurve') }],
    marks: bestLine,
  }),
  defineFigure(model)({
    id: 'fig-6',
    number: 'Fig. 6',
    title: 'A much faster source',
    caption:
      'At peak rate 100 the threshold matters greatly: the best one, near 2.4, gives almost six times the goodput of refusing nothing.',
    tryThis: 'Double the buffer: how much does the best goodput gain?',
    set: { peakRate: 100, threshold: 4 },
    controls,
    plots: sourceGoodput,
    marks: bestPoint,
  }),
  defineFigure(model)({
    id: 'fig-7',
    number: 'Fig. 7',
    title: 'Stopping a burst that has overflowed',
    caption:
      'If the source stops at the overflow (PTMDF) instead of sending to the end (TMDF), less of what it sends is wasted, at every threshold. The paper’s caption has drain rate 20; its text implies 10.',
    tryThis: 'Set the drain rate to 10 for the other reading.',
    set: { peakRate: 100, serviceRate: 20 },
    controls: ['serviceRate', ...controls],
    plots: (p) => [
      {
        label: 'System goodput',
        x: SERIES,
        curves: [
          ...exactAndPrinted(p, 'systemGoodputCurve', 'TMDF', 0),
          ...exactAndPrinted(p, 'partialSystemGoodputCurve', 'PTMDF', 1),
        ],
      },
    ],
    marks: bestLine,
  }),
  defineFigure(model)({
    id: 'iterates',
    title: 'The Volterra iteration at work',
    caption:
      'Each step adds one more term of the series, and the iterate climbs towards the true density from below, low levels first. After 10 steps it has under 2% of the value at K.',
    tryThis: 'Add iterations until the curves meet, then look at the error and its bounds.',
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
    summary: () => ({
      show: [{ output: 'load' }, { output: 'emptyProbability' }],
      needs: ['iterationError', 'truncationBound'],
      sentence({ series: { iterationError, truncationBound } }, { iterations }) {
        if (!iterationError || !truncationBound) return 'The iteration is not shown at these parameters.'
        const [error, bound] = [iterationError, truncationBound].map(({ y }) => formatNumber(y.at(-1)!))
        return `At step ${iterations} the density at K is still ${error} too low; the bound promises at most ${bound}.`
      },
    }),
  }),
  defineFigure(model)({
    id: 'video-frames',
    preset: true,
    title: 'Video frames into an 80 Mbit/s link',
    caption:
      'Fluid is in kB and time in ms. The link drains 80 Mbit/s (10 kB/ms) and the sender bursts at 400 Mbit/s (50). A frame is twenty 1,500-byte packets on average, so 0.6 ms, with lognormal sizes and 2.5 ms between frames (rate 0.4). The buffer is 120 kB.',
    tryThis: 'Make the frames all the same size: the best threshold becomes a corner.',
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
    marks: bestPoint,
  }),
  defineFigure(model)({
    id: 'shallow-switch',
    preset: true,
    title: 'A shallow buffer behind a fast port',
    caption:
      'Fluid is in kB and time in ms. A 10,000 Mbit/s port (1,250 kB/ms) feeds one of 1,000 Mbit/s (125). A burst is forty 1,500-byte packets on average, so 0.048 ms, with 0.4 ms between bursts (rate 2.5). The buffer is 150 kB.',
    tryThis: 'Double the attempt rate, and see the best threshold fall.',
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
    marks: bestPoint,
  }),
]

export type PageFigure = (typeof figures)[number]
