import { pmfMean, type CountShape } from '../../../core/distributions/shapes'
import { defineModel, issue } from '../../../schema/define'
import { glossary } from '../../shared/glossary'
import { binomialKind, finiteBufferAnimation, pmfParameter } from '../../shared/parameters'
import * as shared from '../shared-description'

export type BlockSlotted = shared.FixedBlocks & { batch: CountShape }

const mostSent = (p: BlockSlotted): number =>
  p.batch.kind === 'binomial' ? Math.min(50, p.batch.trials) : 50

/** The mean batch with parity. A custom law is the batch as sent. */
export function meanSent(p: BlockSlotted): number {
  if (p.batch.kind === 'custom') return pmfMean(p.batch.pmf)
  // Sources that all send in every slot must not miss that by a rounding.
  return shared.sentLoadOf(p) > mostSent(p) * (1 - 1e-15) ? mostSent(p) : shared.sentLoadOf(p)
}

export const model = defineModel<BlockSlotted>()({
  id: 'block-slotted',
  title: 'Fixed blocks, slotted time',
  about:
    'A batch arrives during each slot, and what does not fit into the M places is lost. At the end of the slot one packet leaves, if it was there when the slot began. Every n consecutive packets form a block, of which r are parity.',
  parameters: {
    capacity: shared.capacityParameter(200, 20, 60),
    ...shared.blockParameters(20, 1),
    load: {
      ...shared.dataLoadParameter(
        'with parity the sent load is at most 50, and at most the number of binomial sources',
        mostSent,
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
      text: 'A custom batch law has a positive mean. Its entries are divided by their sum.',
      check: (p) =>
        !(meanSent(p) > 1e-100) &&
        issue('batch.pmf', 'Batch probabilities must be above 0 for some batch of at least 1 packet.'),
    },
  ],
  outputs: {
    ...shared.fixedBlockOutputs,
    occupancyPmf: shared.occupancyOutput('The law of the number of packets at the start of a slot.'),
  },
  defaultOutput: 'blockLossPmf',
  summary: shared.fixedBlockSummary,
  animation: (p) => ({ ...finiteBufferAnimation('M', p.capacity, 'slotted'), counting: shared.counting }),
  animationDefaults: { capacity: 3, blockSize: 10, parity: 2 },
})
