import { pmfMean, type CountShape } from '../../../core/distributions/shapes'
import { defineModel, issue } from '../../../schema/define'
import { blockParameters } from '../../shared/blocks'
import { glossary } from '../../shared/glossary'
import { blockHistogram } from '../../shared/histograms'
import { binomialKind, finiteBufferAnimation, pmfParameter } from '../../shared/parameters'
import * as shared from '../shared-description'

export type BlockSlotted = shared.FixedBlocks & { batch: CountShape }

const maxSentLoad = (p: BlockSlotted): number =>
  p.batch.kind === 'binomial' ? Math.min(50, p.batch.trials) : 50

/** The mean batch with parity. A custom distribution includes the parity already. */
export function meanSentBatch(p: BlockSlotted): number {
  if (p.batch.kind === 'custom') return pmfMean(p.batch.pmf)
  // If all binomial sources send in every slot, rounding must not leave the mean just short of their number.
  return shared.sentLoadOf(p) > maxSentLoad(p) * (1 - 1e-15) ? maxSentLoad(p) : shared.sentLoadOf(p)
}

const ALIGNED =
  'With custom batches these may always start at the same place in a batch, and the bars then differ from the curve.'

export const model = defineModel<BlockSlotted>()({
  id: 'block-slotted',
  title: 'Fixed blocks, slotted time',
  about:
    'A batch of packets arrives during each slot. The system has room for M packets, and those that do not fit are lost. At the end of the slot one packet leaves, if it was there when the slot began. Every n consecutive packets form a block, and r of them are parity packets.',
  parameters: {
    capacity: shared.capacityParameter(200, 20, 60),
    ...blockParameters(20, 1),
    load: {
      ...shared.dataLoadParameter(
        'the load with the parity packets is at most 50, and at most the number of binomial sources',
        maxSentLoad,
      ),
      applies: { text: 'batches are not custom', of: (p) => p.batch.kind !== 'custom' },
    },
    batch: {
      ...glossary.batch,
      type: 'variant',
      default: 'poisson',
      kinds: {
        poisson: { label: 'Poisson' },
        geometric: { label: 'Geometric' },
        binomial: binomialKind(1000),
        custom: { label: 'Custom, parity included', parameters: { pmf: pmfParameter(2, 51, 'weights') } },
      },
    },
  },
  controls: ['load', 'capacity', 'blockSize', 'parity', 'batch'],
  limits: [
    {
      text: 'Custom batch probabilities are divided by their sum. The mean batch must then be above 1e-100.',
      check: (p) =>
        !(meanSentBatch(p) > 1e-100) &&
        issue('batch.pmf', 'Batch probabilities must be above 0 for some batch of at least 1 packet.'),
    },
  ],
  outputs: {
    ...shared.fixedBlockOutputs,
    occupancyPmf: shared.occupancyOutput(
      'The distribution of the number of packets in the system at the start of a slot.',
    ),
  },
  defaultOutput: 'blockLossPmf',
  summary: shared.fixedBlockSummary,
  animation: (p) => ({
    ...finiteBufferAnimation('M', p.capacity, 'slotted'),
    histogram: blockHistogram(p.blockSize),
    counting: p.batch.kind === 'custom' ? `${shared.countingNote} ${ALIGNED}` : shared.countingNote,
  }),
  animationDefaults: { capacity: 3, blockSize: 10, parity: 2 },
})
