import { formatNumber, formatShare } from '../../../core/format'
import { cdf, defineModel, metric, probability } from '../../../schema/define'
import type { OutputValues } from '../../../schema/output-values'
import type { Output } from '../../../schema/outputs'
import { glossary } from '../../shared/glossary'
import { limits, parameters } from './parameters'
import type { FluidGoodput } from './params'

const LEVEL = { label: 'Level v' }

const goodputs = {
  sourceGoodput: {
    label: 'Source goodput',
    help: 'The share of all attempted fluid that arrives in bursts which lose nothing.',
  },
  systemGoodput: {
    label: 'System goodput',
    help: 'The share of the fluid sent that is in good bursts, if a burst that overflows is sent to its end (TMDF).',
  },
  partialSystemGoodput: {
    label: 'System goodput, cut short',
    help: 'The share of the fluid sent that is in good bursts, if a burst stops when it overflows (PTMDF).',
  },
}

const curveOf = (key: keyof typeof goodputs): Output<never> => ({
  type: 'series',
  x: { label: 'Threshold K' },
  y: 'Goodput',
  label: `${goodputs[key].label} by threshold`,
  help: goodputs[key].help,
  jumpsAtZero: 'At K = 0 nothing is accepted.',
})

const byIteration = (label: string, help: string): Output<never> & { type: 'series' } => ({
  type: 'series',
  x: { label: 'Iterations', discrete: true },
  y: 'Error in the density at K',
  label,
  help,
  log: true,
})

function sentence({ metrics }: OutputValues, p: FluidGoodput): string {
  const { sourceGoodput: now, optimalThreshold: best, maxSourceGoodput: most } = metrics
  const opening = `${p.formula === 'exact' ? 'With' : 'By the printed formula, with'} K = ${formatNumber(p.threshold)}, ${now === 0 ? 'none' : formatShare(now!)} of the attempted fluid arrives in whole bursts`
  if (best === undefined)
    return `${opening}; the buffer is no larger than the smallest burst needs, so there is no best threshold.`
  if (formatShare(most!) === formatShare(now!)) return `${opening}, and no threshold does noticeably better.`
  return `${opening}; the best threshold, K = ${formatNumber(best)}, gives ${formatShare(most!)}.`
}

export const model = defineModel<FluidGoodput>()({
  id: 'fluid-goodput',
  title: 'Fluid queue with a threshold',
  about:
    'A buffer of size B drains at rate c. After each silence the source attempts a burst at rate h, which is accepted only if the level is below K. A burst is good if it loses no fluid.',
  parameters,
  limits,
  controls: ['peakRate', 'meanBurstLength', 'buffer', 'threshold'],
  outputs: {
    sourceGoodput: probability({ ...goodputs.sourceGoodput, log: false }),
    systemGoodput: probability({ ...goodputs.systemGoodput, log: false }),
    partialSystemGoodput: probability({
      ...goodputs.partialSystemGoodput,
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
      help: 'Good fluid per unit of time, if a burst that overflows is sent to its end (TMDF).',
    }),
    partialGoodThroughput: metric({
      label: 'Good throughput, cut short',
      help: 'Good fluid per unit of time, if a burst stops when it overflows (PTMDF).',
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
      help: 'What attempts would add to the buffer during silences, over what drains from it.',
    }),
    sourceGoodputCurve: curveOf('sourceGoodput'),
    systemGoodputCurve: curveOf('systemGoodput'),
    partialSystemGoodputCurve: { ...curveOf('partialSystemGoodput'), drawnWith: ['systemGoodputCurve'] },
    workloadDensity: {
      type: 'series',
      x: LEVEL,
      y: 'Density',
      label: 'Density of the level',
      help: 'The density of the level that attempts find, without the atom at 0.',
    },
    workloadCdf: cdf(LEVEL, {
      label: 'Level, cumulative',
      help: 'The probability that an attempt finds at most this level.',
    }),
    iterateDensity: {
      type: 'series',
      x: LEVEL,
      y: 'Density',
      label: 'Volterra iterate',
      help: 'The density below K after n steps of the iteration.',
      role: 'approximate',
      drawnWith: ['workloadDensity'],
    },
    iterationError: {
      ...byIteration('Error of the iteration', 'How far each iterate is below the true density at K.'),
      drawnWith: ['truncationBound', 'printedTruncationBound'],
    },
    truncationBound: {
      ...byIteration(
        'Error bound',
        'A bound on that error: the sum of the bounds on the terms that are dropped.',
      ),
      role: 'approximate',
    },
    printedTruncationBound: {
      ...byIteration('Error bound as printed', 'Eq. 24, which sums the terms that are kept.'),
      role: 'printed',
    },
  },
  defaultOutput: 'sourceGoodput',
  defaultSweep: 'threshold',
  summary: () => ({
    show: [{ output: 'sourceGoodput' }, { output: 'systemGoodput' }, { output: 'acceptanceProbability' }],
    needs: ['optimalThreshold', 'maxSourceGoodput'],
    sentence,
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
    shading: 'overflow',
    variants: ['Sent to the end (TMDF)', 'Stopped at overflow (PTMDF)', 'Bursts as jumps (M/G/1 view)'],
  }),
  animationDefaults: { buffer: 3, threshold: 2 },
})
