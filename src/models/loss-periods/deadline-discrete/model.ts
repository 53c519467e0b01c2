import { capitalise, formatNumber } from '../../../core/format'
import { defineModel, issue, metric, pmf, probability } from '../../../schema/define'
import type { Axis, Output } from '../../../schema/outputs'
import { glossary } from '../../shared/glossary'
import { realNumber, SLOTS, wholeNumber } from '../../shared/parameters'
import { runOutputs, runSummary } from '../shared-outputs'
import { batch, customBatchLimit, horizon, meanBatch, ROUNDING } from '../shared-parameters'
import { GREATEST_STABLE_LOAD, LEAST_LOAD, takesTarget, targetOf, type DeadlineDiscrete } from './params'

const JUMP: Axis = { label: 'Jump', unit: 'packets' }

/** The mean and the law of one random length. */
function lengthOutputs(
  key: string,
  name: string,
  symbol: string,
  help: string,
  axis = SLOTS,
): Record<string, Output<never>> {
  return {
    [`mean${capitalise(key)}`]: metric({
      label: `Mean ${name}`,
      symbol: `E[${symbol}]`,
      unit: axis.unit,
      help,
    }),
    [`${key}Pmf`]: pmf(axis, { label: capitalise(name), symbol, help }),
  }
}

const greatestLoad = (p: DeadlineDiscrete): number => (p.discardLate ? 10 : GREATEST_STABLE_LOAD)

export const model = defineModel<DeadlineDiscrete>()({
  id: 'deadline-discrete',
  title: 'Deadline, slotted time',
  about:
    'In each slot a batch arrives, then one packet is served. A packet with h or more packets ahead of it, those of its own batch included, is late and counts as lost. It is served all the same, unless late packets are discarded.',
  parameters: {
    batch,
    load: {
      ...glossary.load,
      ...realNumber(LEAST_LOAD, 10, 0.8, { min: 0.05, max: 0.99 }),
      applies: {
        text: 'batches are not custom and no loss is targeted',
        of: (p) => p.batch.kind !== 'custom' && targetOf(p) === undefined,
      },
      bound: {
        text: 'the queue is unstable from load 1 unless late packets are discarded, and a binomial load is below its number of sources',
        of: (p) => ({ max: greatestLoad(p), ...(p.batch.kind === 'binomial' && { below: p.batch.trials }) }),
      },
    },
    targetLossProbability: {
      label: 'Target loss',
      symbol: 'α',
      help: 'Sets the load to whatever gives this loss probability.',
      ...realNumber(1e-12, 0.99, 0.1, { min: 1e-4, max: 0.9, log: true }),
      optional: true,
      applies: { text: 'batches are not custom, h ≥ 1 and nothing is discarded', of: takesTarget },
    },
    deadline: {
      label: 'Deadline',
      symbol: 'h',
      unit: 'slots',
      help: 'A packet that finds this many packets ahead of it is late.',
      ...wholeNumber(0, 500, 3, 20),
      bound: {
        text: 'at least 1 if late packets are discarded',
        of: (p) => ({ min: p.discardLate ? 1 : 0 }),
      },
    },
    discardLate: {
      label: 'Discard late packets',
      help: 'Late packets never enter the queue, so they delay nobody.',
      type: 'boolean',
      default: false,
    },
    horizon,
  },
  controls: ['load', 'deadline', 'batch', 'discardLate'],
  limits: [
    customBatchLimit,
    {
      text: 'The mean of a custom batch law obeys the upper limit of the load.',
      check: (p) =>
        p.batch.kind === 'custom' &&
        meanBatch(p) > greatestLoad(p) * ROUNDING &&
        issue(
          'batch.pmf',
          `Batch probabilities must have a mean (the load) of at most ${greatestLoad(p)}; got ${formatNumber(meanBatch(p), 6)}.`,
        ),
    },
  ],
  outputs: {
    ...runOutputs,
    load: metric(glossary.load),
    emptyBatchProbability: probability({
      label: 'Empty slots',
      symbol: 'a₀',
      help: 'The probability that a slot brings no packet.',
      log: false,
    }),
    ...lengthOutputs(
      'compositeLossPeriod',
      'composite loss period',
      'L̃',
      'An unbroken string of slots that hold more than h packets; it is as long as its loss run.',
    ),
    ...lengthOutputs(
      'lossPeriod',
      'simple loss period',
      'L',
      'From a batch that carries the queue past h to the first slot with exactly h + 1 packets.',
    ),
    ...lengthOutputs(
      'compositeInitialJump',
      'composite initial jump',
      'J̃',
      'How far past h the queue is in the first slot of a composite loss period.',
      JUMP,
    ),
    ...lengthOutputs(
      'initialJump',
      'initial jump',
      'J',
      'How far past h the queue is in the first slot of a simple loss period.',
      JUMP,
    ),
    ...lengthOutputs(
      'compositeNoLossPeriod',
      'composite noloss period',
      'Ñ',
      'The slots between two composite loss periods.',
    ),
    ...lengthOutputs(
      'noLossPeriod',
      'noloss period',
      'N',
      'The slots between two simple loss periods, which may be none.',
    ),
    ...lengthOutputs(
      'compositeBusyPeriod',
      'composite busy period',
      'B̃',
      'An unbroken string of slots that serve a packet.',
    ),
    ...lengthOutputs(
      'busyPeriod',
      'simple busy period',
      'B',
      'From a batch that finds the queue empty to the first slot that empties it.',
    ),
    ...lengthOutputs(
      'idlePeriod',
      'idle period',
      'I',
      'The slots between two simple busy periods, which may be none.',
    ),
  },
  defaultOutput: 'lossRunPmf',
  summary: runSummary,
  animation: (p) => ({
    level: 'Packets present',
    top: p.deadline + 5,
    guides: [{ label: 'deadline h', level: p.deadline }],
    buffer: p.discardLate ? p.deadline : 'unbounded',
    meanGap: 1,
    isSlotted: true,
    shading: 'loss period',
    marksJumps: !p.discardLate,
  }),
  animationDefaults: { batch: { kind: 'poisson' } },
})
