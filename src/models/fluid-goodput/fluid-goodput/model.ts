import { formatNumber, formatProbability } from '../../../core/format'
import { cdf, defineModel, metric, probability, series } from '../../../schema/define'
import type { OutputValues } from '../../../schema/output-values'
import { glossary } from '../../shared/glossary'
import { jumps } from './jumps'
import { limits, parameters } from './parameters'
import { histogramLevels, VARIANTS, type FluidGoodput } from './params'

const SOURCE_GOODPUT = 'The fraction of all attempted fluid that is in good bursts, which lose nothing.'
const SYSTEM_GOODPUT =
  'The fraction of the fluid sent that is in good bursts, if a burst that overflows is sent to its end.'
const PARTIAL_SYSTEM_GOODPUT =
  'The fraction of the fluid sent that is in good bursts, if a burst is stopped when it overflows.'

const VARIANT_LABELS = {
  sentToTheEnd: 'Sent to the end',
  stoppedAtOverflow: 'Stopped at overflow',
  asJumps: 'Bursts as jumps',
}

const LEVEL = { label: 'Level v' }
const BY_THRESHOLD = {
  x: { label: 'Threshold K' },
  y: 'Goodput',
  isProbability: true,
}
const BY_ITERATION = { x: { label: 'Iterations', discrete: true }, y: 'Error in the density at K', log: true }

const outputs = {
  sourceGoodput: probability({ label: 'Source goodput', help: SOURCE_GOODPUT, log: false }),
  systemGoodput: probability({ label: 'System goodput', help: SYSTEM_GOODPUT, log: false }),
  partialSystemGoodput: probability({
    label: 'System goodput if stopped',
    help: PARTIAL_SYSTEM_GOODPUT,
    log: false,
    drawnWith: ['systemGoodput'],
  }),
  acceptanceProbability: probability({
    label: 'Bursts accepted',
    help: 'The probability that an attempt finds the level below the threshold.',
    log: false,
  }),
  emptyProbability: probability({
    label: 'Buffer found empty',
    help: 'The probability that an attempt finds the buffer empty.',
  }),
  goodThroughput: metric({
    label: 'Good throughput',
    help: 'The fluid in good bursts per unit of time, if a burst that overflows is sent to its end.',
  }),
  partialGoodThroughput: metric({
    label: 'Good throughput if stopped',
    help: 'The fluid in good bursts per unit of time, if a burst is stopped when it overflows.',
    drawnWith: ['goodThroughput'],
  }),
  optimalThreshold: metric({
    label: 'Best threshold',
    help: 'The threshold with the highest source goodput.',
  }),
  maxSourceGoodput: probability({
    label: 'Highest source goodput',
    help: 'The source goodput at the best threshold.',
    log: false,
  }),
  load: metric({
    ...glossary.load,
    help: 'How far a burst would raise the level on average, divided by the fluid that can drain in a mean silence.',
  }),
  sourceGoodputCurve: series({ ...BY_THRESHOLD, label: 'Source goodput by threshold', help: SOURCE_GOODPUT }),
  systemGoodputCurve: series({ ...BY_THRESHOLD, label: 'System goodput by threshold', help: SYSTEM_GOODPUT }),
  partialSystemGoodputCurve: series({
    ...BY_THRESHOLD,
    label: 'System goodput if stopped, by threshold',
    help: PARTIAL_SYSTEM_GOODPUT,
    drawnWith: ['systemGoodputCurve'],
  }),
  workloadDensity: series({
    x: LEVEL,
    y: 'Density',
    label: 'Density of the level found',
    help: 'The density of the level that attempts find. The probability of an empty buffer is not part of it.',
  }),
  workloadCdf: cdf(LEVEL, {
    label: 'Level found, cumulative',
    cdfOf: 'the level that an attempt finds',
    help: 'The probability that an attempt finds at most this level.',
  }),
  iterateDensity: series({
    x: LEVEL,
    y: 'Density',
    label: 'Density after n iterations',
    help: 'The approximation to the density below K that the Volterra iteration gives after n steps.',
    role: 'approximate',
    drawnWith: ['workloadDensity'],
  }),
  iterationError: series({
    ...BY_ITERATION,
    label: 'Error of the iteration',
    help: 'How far the approximation is below the true density at K after each step.',
    drawnWith: ['truncationBound', 'printedTruncationBound'],
  }),
  truncationBound: series({
    ...BY_ITERATION,
    label: 'Error bound',
    help: 'An upper bound on the error of the iteration. It adds up the bounds on the terms that are left out.',
    role: 'approximate',
  }),
  printedTruncationBound: series({
    ...BY_ITERATION,
    label: 'Error bound as printed',
    help: 'The paper’s Eq. 24, which by mistake adds up the bounds on the terms that are kept.',
    role: 'printed',
  }),
}

export function thresholdSentence({ metrics }: OutputValues<typeof outputs>, p: FluidGoodput): string {
  const { sourceGoodput, optimalThreshold, maxSourceGoodput } = metrics
  const condition = p.formula === 'exact' ? 'With' : 'By the printed formula, with'
  const fraction = sourceGoodput === 0 ? 'none' : formatProbability(sourceGoodput!)
  const opening = `${condition} K = ${formatNumber(p.threshold)}, ${fraction} of the attempted fluid arrives in complete bursts.`
  if (optimalThreshold === undefined)
    return `${opening} There is no best threshold, because even the shortest burst fills the whole buffer.`
  const highest = formatProbability(maxSourceGoodput!)
  if (highest === formatProbability(sourceGoodput!))
    return `${opening} No other threshold is noticeably better.`
  return `${opening} The best threshold, K = ${formatNumber(optimalThreshold)}, gives ${highest}.`
}

export const model = defineModel<FluidGoodput>()({
  id: 'fluid-goodput',
  title: 'Fluid queue with a threshold',
  about:
    'A buffer of size B drains at rate c. After each silence the source attempts to send a burst at rate h. The burst is accepted only if the level is below K. A burst is good if it loses no fluid.',
  parameters,
  limits,
  controls: ['peakRate', 'meanBurstLength', 'buffer', 'threshold'],
  outputs,
  defaultOutput: 'sourceGoodput',
  defaultSweep: 'threshold',
  jumps,
  summary: () => ({
    show: [{ output: 'sourceGoodput' }, { output: 'systemGoodput' }, { output: 'acceptanceProbability' }],
    needs: ['optimalThreshold', 'maxSourceGoodput'],
    describes: (isPlotted) => isPlotted('sourceGoodput'),
    sentence: thresholdSentence,
  }),
  animation: (p) => ({
    level: 'Fluid level',
    top: p.buffer,
    guides: [
      { label: 'threshold K', level: p.threshold },
      { label: 'buffer B', level: p.buffer },
    ],
    buffer: 'fluid',
    meanGap: 1 / p.arrivalRate + p.meanBurstLength,
    histogram: {
      item: 'burst',
      label: 'Level that a burst finds',
      first: 1,
      last: histogramLevels(p).length,
      edges: histogramLevels(p),
      outputs: ['workloadCdf'],
    },
    shading: 'overflow',
    variants: VARIANTS.map((variant) => VARIANT_LABELS[variant]),
  }),
  animationDefaults: { buffer: 3, threshold: 2 },
})
