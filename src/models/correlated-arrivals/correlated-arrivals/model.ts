import { formatNumber, formatProbability, plural, superscript } from '../../../core/format'
import { SMALLEST_PROBABILITY } from '../../../core/underflow'
import { defineModel } from '../../../schema/define'
import type { OutputValues } from '../../../schema/output-values'
import { glossary } from '../../shared/glossary'
import { MOST_BARS } from '../../shared/histograms'
import { finiteBufferAnimation, horizonParameter, wholeNumber } from '../../shared/parameters'
import { limits } from './limits'
import { outputs, type CorrelatedOutputs } from './outputs'
import type { CorrelatedArrivals } from './params'
import { sourceParameter } from './source-parameter'

function sentence({ metrics }: OutputValues<CorrelatedOutputs>): string {
  const {
    load,
    lossProbability: loss,
    log10LossProbability: power,
    meanLossPeriod,
    meanNoLossPeriod,
  } = metrics
  const opening = `At load ${formatNumber(load!)} this buffer`
  if (power === undefined) return `${opening} never loses a packet.`
  if (power < Math.log10(SMALLEST_PROBABILITY))
    return `${opening} loses about one packet in 10${superscript(Math.round(-power))}.`
  const amount =
    loss! < 0.01
      ? `one packet in ${formatNumber(1 / loss!, 2)}`
      : `${formatProbability(loss!)} of the packets`
  const lost = `${opening} loses ${amount}.`
  if (meanLossPeriod === undefined || meanNoLossPeriod === undefined) return lost
  return `${lost} On average, loss periods last ${plural(meanLossPeriod, 'slot')} and are ${plural(meanNoLossPeriod, 'slot')} apart.`
}

export const model = defineModel<CorrelatedArrivals>()({
  id: 'correlated-arrivals',
  title: 'Markov batch arrivals',
  about:
    'A Markov chain decides how many packets arrive in each slot. They arrive as one batch just before the slot ends, while the packet in service still holds its place. Packets that do not fit into the N places are lost.',
  parameters: {
    source: sourceParameter,
    capacity: {
      ...glossary.capacity,
      symbol: 'N',
      unit: 'packets',
      ...wholeNumber(1, 5000, 80, 150),
      sharesLevels: () => true,
    },
    horizon: horizonParameter(500, 40),
    pattern: {
      label: 'Departure pattern',
      unit: 'slots',
      help: 'A sequence of times between departures. Its probability is one of the outputs.',
      type: 'numbers',
      integer: true,
      range: { min: 1, max: 500 },
      length: { min: 1, max: 20 },
      default: [1, 1, 1],
    },
  },
  controls: ['source', 'capacity'],
  limits,
  outputs,
  defaultOutput: 'lossProbability',
  defaultSweep: 'capacity',
  isSlow: ({ source }) => source.kind === 'onOff',
  summary: () => ({
    show: [
      { output: 'lossProbability' },
      { output: 'conditionalLossProbability' },
      { output: 'meanLossPeriod' },
    ],
    needs: ['load', 'log10LossProbability', 'meanNoLossPeriod'],
    describes: (isPlotted) => isPlotted('lossPeriodPmf') || isPlotted('noLossPeriodPmf'),
    sentence,
  }),
  animation: (p) => ({
    ...finiteBufferAnimation('N', p.capacity, 'slotted'),
    histogram: {
      item: 'loss period',
      label: 'Slots in a row with a loss',
      first: 1,
      last: Math.min(p.horizon, MOST_BARS),
      outputs: ['lossPeriodPmf'],
      countsLosses: true,
    },
  }),
  animationDefaults: { capacity: 6, 'source.variation': 0.8 },
})
