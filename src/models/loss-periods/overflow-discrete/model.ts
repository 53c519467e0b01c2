import type { CountShape } from '../../../core/distributions/shapes'
import { defineModel, metric, pmf, probability } from '../../../schema/define'
import { glossary } from '../../shared/glossary'
import { runHistogram } from '../../shared/histograms'
import {
  finiteBufferAnimation,
  OCCUPANCY,
  realNumber,
  RUN_LENGTH,
  SLOTS,
  wholeNumber,
} from '../../shared/parameters'
import { runOutputs, runSummary } from '../shared-outputs'
import { batch, customBatchLimit, horizon } from '../shared-parameters'

export type OverflowDiscrete = {
  batch: CountShape
  load: number
  discipline: 'fifo' | 'lifo'
  dropping: 'rear' | 'front' | 'random' | 'randomOlder'
  capacity: number
  horizon: number
}

export const model = defineModel<OverflowDiscrete>()({
  id: 'overflow-discrete',
  title: 'Full buffer, slotted time',
  about:
    'In each slot the packets of a batch arrive one after another. Each packet that finds K packets present is either lost or pushes another packet out. Then one packet is served.',
  parameters: {
    batch,
    load: {
      ...glossary.load,
      symbol: 'λ',
      ...realNumber(0.01, 10, 1.5, { min: 0.05, max: 3 }),
      applies: { text: 'batches are not custom', of: (p) => p.batch.kind !== 'custom' },
      bound: {
        text: 'with binomial batches the load is below the number of sources',
        of: (p) => (p.batch.kind === 'binomial' ? { below: p.batch.trials } : {}),
      },
    },
    discipline: {
      label: 'Served next',
      help: 'Which of the packets present is served in a slot: the oldest (first in, first out, FIFO) or the newest (last in, first out, LIFO).',
      type: 'choice',
      options: { fifo: 'Oldest (FIFO)', lifo: 'Newest (LIFO)' },
      default: 'fifo',
    },
    dropping: {
      label: 'Dropped',
      help: 'Which packet is lost when one arrives at a full buffer. The two choices that begin with “Any” pick a packet at random.',
      type: 'choice',
      options: {
        rear: 'The arrival',
        front: 'The oldest',
        random: 'Any present',
        randomOlder: 'Any but the newest',
      },
      default: 'rear',
    },
    capacity: {
      ...glossary.capacity,
      ...wholeNumber(1, 1000, 4, 30),
      bound: {
        text: 'at most 100 unless the arriving packet is the one dropped',
        of: (p) => (p.dropping === 'rear' ? {} : { max: 100 }),
      },
    },
    horizon,
  },
  controls: ['load', 'capacity', 'batch', 'discipline', 'dropping'],
  limits: [customBatchLimit],
  outputs: {
    ...runOutputs,
    utilization: probability({ ...glossary.utilization, log: false }),
    meanWait: metric({
      ...glossary.meanWait,
      unit: 'slots',
      help: 'The mean number of slots from arrival to service, for the packets that are served.',
    }),
    slotLossProbability: probability({
      label: 'Slots with a loss',
      help: 'The fraction of slots in which at least one packet is lost.',
    }),
    meanLossSlotRun: metric({
      label: 'Mean run of loss slots',
      unit: 'slots',
      help: 'The mean number of slots in a row that each lose a packet.',
    }),
    approximateMeanLossRun: metric({
      label: 'Mean loss run at capacity 1',
      unit: 'packets',
      help: 'The paper’s approximation of the mean loss run at any capacity (Eq. 19).',
      role: 'approximate',
    }),
    occupancyPmf: pmf(OCCUPANCY, {
      label: 'Occupancy',
      help: 'The distribution of the number of packets that a batch finds.',
      complete: true,
    }),
    lossSlotRunPmf: pmf(SLOTS, {
      label: 'Run of loss slots',
      help: 'The distribution of the number of slots in a row that each lose a packet.',
    }),
    approximateLossRunPmf: pmf(RUN_LENGTH, {
      label: 'Loss run at capacity 1',
      help: 'The paper’s approximation of the loss run at any capacity (Eq. 18).',
      role: 'approximate',
      drawnWith: ['lossRunPmf'],
    }),
  },
  defaultOutput: 'lossRunPmf',
  summary: runSummary,
  animation: (p) => ({ ...finiteBufferAnimation('K', p.capacity, 'slotted'), histogram: runHistogram(p) }),
  animationDefaults: { load: 1.2, capacity: 3 },
})
