import { defineModel, pmf } from '../../../schema/define'
import { glossary } from '../../shared/glossary'
import { runHistogram } from '../../shared/histograms'
import { finiteBufferAnimation, OCCUPANCY, wholeNumber } from '../../shared/parameters'
import { multiServerOutputs, runSummary } from '../shared-outputs'
import * as shared from '../shared-parameters'

export type OverflowContinuous = shared.MultiServer & {
  capacity: number
  service: { kind: 'exponential' | 'deterministic' }
}

const SUCCESSES = { label: 'Packets accepted in a row' }
const isFixed = (p: OverflowContinuous): boolean => p.service.kind === 'deterministic'
const ONLY_MD11 = 'deterministic service needs Poisson arrivals, one server and capacity 1'

export const model = defineModel<OverflowContinuous>()({
  id: 'overflow-continuous',
  title: 'Full buffer, continuous time',
  about:
    'The G/M/c/K queue has c servers and room for K packets, including those in service. A packet that arrives when it is full is lost.',
  parameters: {
    service: {
      ...shared.service,
      kinds: { exponential: { label: 'Exponential' }, deterministic: { label: 'Deterministic (M/D/1/1)' } },
      allows: {
        text: ONLY_MD11,
        of: (p) =>
          p.arrivals.kind === 'poisson' && p.capacity === 1 && p.servers === 1 ? undefined : ['exponential'],
      },
    },
    arrivals: {
      ...shared.arrivals,
      allows: { text: ONLY_MD11, of: (p) => (isFixed(p) ? ['poisson'] : undefined) },
    },
    load: shared.multiServerLoad,
    serviceRate: shared.serviceRate,
    servers: { ...shared.servers, bound: { text: 'at most the capacity', of: (p) => ({ max: p.capacity }) } },
    capacity: {
      ...glossary.capacity,
      ...wholeNumber(1, 500, 4, 30),
      bound: {
        text: 'at least the number of servers, and 1 with deterministic service',
        of: (p) => (isFixed(p) ? { max: 1 } : { min: p.servers }),
      },
    },
    horizon: shared.horizon,
  },
  controls: ['load', 'capacity', 'servers', 'arrivals'],
  outputs: {
    ...multiServerOutputs,
    occupancyPmf: pmf(OCCUPANCY, {
      label: 'Occupancy',
      help: 'The distribution of the number of packets that an arrival finds.',
      complete: true,
    }),
    successRunPmf: pmf(SUCCESSES, {
      label: 'Success run length',
      help: 'The distribution of the number of packets accepted between two loss runs.',
      drawnWith: ['gilbertSuccessRunPmf'],
    }),
    gilbertSuccessRunPmf: pmf(SUCCESSES, {
      label: 'Gilbert model',
      help: 'The geometric distribution with the same mean as the success run. A model of loss with two states predicts this.',
      role: 'approximate',
    }),
  },
  defaultOutput: 'lossRunPmf',
  summary(p) {
    const summary = runSummary()
    const caveat = isFixed(p)
      ? ' No packet can wait here, because this model has deterministic service only with capacity 1. The Calculator has any capacity.'
      : ''
    return { ...summary, sentence: (result) => summary.sentence(result, p) + caveat }
  },
  animation: (p) => ({
    ...finiteBufferAnimation('K', p.capacity, 1 / (p.load * p.servers * p.serviceRate)),
    histogram: runHistogram(p),
  }),
  animationDefaults: { load: 1 },
})
