import { capitalise, formatNumber } from '../../../core/format'
import { defineModel, issue, metric, pmf, probability } from '../../../schema/define'
import type { Axis, MetricOutput, SeriesOutput } from '../../../schema/outputs'
import { glossary } from '../../shared/glossary'
import { runHistogram } from '../../shared/histograms'
import { realNumber, SLOTS, wholeNumber } from '../../shared/parameters'
import { runOutputs, runSummary } from '../shared-outputs'
import { batch, customBatchLimit, horizon, meanBatch, ROUNDING } from '../shared-parameters'
import { GREATEST_STABLE_LOAD, LEAST_LOAD, takesTarget, targetOf, type DeadlineDiscrete } from './params'

const GREATEST_LOAD = 10
const JUMP: Axis = { label: 'Jump', unit: 'packets' }

/** The mean and the distribution of one random length. */
function lengthOutputs(
  name: string,
  symbol: string,
  help: string,
  axis = SLOTS,
): { mean: MetricOutput<never>; pmf: SeriesOutput<never> } {
  return {
    mean: metric({ label: `Mean ${name}`, symbol: `E[${symbol}]`, unit: axis.unit, help }),
    pmf: pmf(axis, { label: capitalise(name), symbol, help }),
  }
}

const compositeLossPeriod = lengthOutputs(
  'composite loss period',
  'L̃',
  'The number of slots in a row that hold more than h packets. For h ≥ 1 it equals the number of packets lost in a row.',
)
const lossPeriod = lengthOutputs(
  'simple loss period',
  'L',
  'The number of slots from a batch that takes the queue above h packets to the first slot with exactly h + 1 packets.',
)
const compositeInitialJump = lengthOutputs(
  'composite initial jump',
  'J̃',
  'The number of packets above h in the first slot of a composite loss period.',
  JUMP,
)
const initialJump = lengthOutputs(
  'initial jump',
  'J',
  'The number of packets above h in the first slot of a simple loss period.',
  JUMP,
)
const compositeNoLossPeriod = lengthOutputs(
  'composite no-loss period',
  'Ñ',
  'The number of slots between two composite loss periods.',
)
const noLossPeriod = lengthOutputs(
  'no-loss period',
  'N',
  'The number of slots between two simple loss periods, which may be 0.',
)
const compositeBusyPeriod = lengthOutputs(
  'composite busy period',
  'B̃',
  'The number of slots in a row that serve a packet.',
)
const busyPeriod = lengthOutputs(
  'simple busy period',
  'B',
  'The number of slots from a batch that finds the queue empty to the first slot that leaves it empty.',
)
const idlePeriod = lengthOutputs(
  'idle period',
  'I',
  'The number of slots between two simple busy periods, which may be 0.',
)

const greatestLoad = (p: DeadlineDiscrete): number => (p.discardLate ? GREATEST_LOAD : GREATEST_STABLE_LOAD)

export const model = defineModel<DeadlineDiscrete>()({
  id: 'deadline-discrete',
  title: 'Deadline, slotted time',
  about:
    'In each slot a batch of packets arrives, and then one packet is served. A packet with h or more packets ahead of it, including those of its own batch, is late and counts as lost. It is still served, unless late packets are discarded.',
  parameters: {
    batch,
    load: {
      ...glossary.load,
      ...realNumber(LEAST_LOAD, GREATEST_LOAD, 0.8, { min: 0.05, max: 0.99 }),
      applies: {
        text: 'batches are not custom and no target loss is given',
        of: (p) => p.batch.kind !== 'custom' && targetOf(p) === undefined,
      },
      bound: {
        text: `the queue is unstable from load 1, so the limit is ${GREATEST_STABLE_LOAD} unless late packets are discarded; with binomial batches the load is below the number of sources`,
        of: (p) => ({ max: greatestLoad(p), ...(p.batch.kind === 'binomial' && { below: p.batch.trials }) }),
      },
    },
    targetLossProbability: {
      label: 'Target loss',
      symbol: 'α',
      help: 'Sets the load to the value that gives this loss probability.',
      ...realNumber(1e-12, 0.99, 0.1, { min: 1e-4, max: 0.9, log: true }),
      optional: true,
      applies: { text: 'batches are not custom, h ≥ 1 and nothing is discarded', of: takesTarget },
    },
    deadline: {
      label: 'Deadline',
      symbol: 'h',
      unit: 'slots',
      help: 'A packet that finds at least this many packets ahead of it is late.',
      ...wholeNumber(0, 500, 3, 20),
      bound: {
        text: 'at least 1 if late packets are discarded',
        of: (p) => ({ min: p.discardLate ? 1 : 0 }),
      },
    },
    discardLate: {
      label: 'Discard late packets',
      help: 'Late packets never enter the queue, so they delay no other packet. Jumps and loss periods then count the packets dropped in one slot.',
      type: 'boolean',
      default: false,
    },
    horizon,
  },
  controls: ['load', 'deadline', 'batch', 'discardLate'],
  limits: [
    customBatchLimit,
    {
      text: `The mean of a custom batch distribution must be at most ${GREATEST_STABLE_LOAD}, or at most ${GREATEST_LOAD} if late packets are discarded.`,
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
      help: 'The probability that no packet arrives in a slot.',
      log: false,
    }),
    meanCompositeLossPeriod: compositeLossPeriod.mean,
    compositeLossPeriodPmf: compositeLossPeriod.pmf,
    meanLossPeriod: lossPeriod.mean,
    lossPeriodPmf: lossPeriod.pmf,
    meanCompositeInitialJump: compositeInitialJump.mean,
    compositeInitialJumpPmf: compositeInitialJump.pmf,
    meanInitialJump: initialJump.mean,
    initialJumpPmf: initialJump.pmf,
    meanCompositeNoLossPeriod: compositeNoLossPeriod.mean,
    compositeNoLossPeriodPmf: compositeNoLossPeriod.pmf,
    meanNoLossPeriod: noLossPeriod.mean,
    noLossPeriodPmf: noLossPeriod.pmf,
    meanCompositeBusyPeriod: compositeBusyPeriod.mean,
    compositeBusyPeriodPmf: compositeBusyPeriod.pmf,
    meanBusyPeriod: busyPeriod.mean,
    busyPeriodPmf: busyPeriod.pmf,
    meanIdlePeriod: idlePeriod.mean,
    idlePeriodPmf: idlePeriod.pmf,
  },
  defaultOutput: 'lossRunPmf',
  summary: runSummary,
  animation: (p) => ({
    level: 'Packets present',
    top: p.deadline + 5,
    guides: [{ label: 'deadline h', level: p.deadline }],
    buffer: 'work',
    servesLate: !p.discardLate,
    histogram: runHistogram(p),
    meanGap: 1,
    isSlotted: true,
    shading: 'loss period',
    marksJumps: !p.discardLate,
  }),
  animationDefaults: { batch: { kind: 'poisson' } },
})
