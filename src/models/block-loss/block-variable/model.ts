import { compare, formatShare } from '../../../core/format'
import { defineModel, pmf, probability } from '../../../schema/define'
import { glossary } from '../../shared/glossary'
import { finiteBufferAnimation, horizonParameter, OCCUPANCY, realNumber } from '../../shared/parameters'
import { blockOutputs, capacityParameter, occupancyOutput } from '../shared-description'

export type BlockVariable = { capacity: number; load: number; blockEndProbability: number; horizon: number }

export const model = defineModel<BlockVariable>()({
  id: 'block-variable',
  title: 'Blocks of random size',
  about:
    'In an M/M/1/M queue each packet ends its block with probability q, and a block fails if any of its packets is lost (VBBL). It is set against a queue of the same load and memory at which each block arrives as one piece, and is taken or refused whole (VPPL).',
  parameters: {
    capacity: capacityParameter(2000, 128, 200),
    load: { ...glossary.load, ...realNumber(0.001, 50, 0.8, { min: 0.1, max: 2 }) },
    blockEndProbability: {
      label: 'Block end probability',
      symbol: 'q',
      help: 'The probability that a packet is the last of its block; the mean block has 1/q packets.',
      ...realNumber(0.0001, 1, 0.1, { min: 0.01, max: 1 }),
    },
    horizon: horizonParameter(2000, 20),
  },
  controls: ['load', 'capacity', 'blockEndProbability'],
  outputs: {
    ...blockOutputs,
    blockFailureProbability: {
      ...blockOutputs.blockFailureProbability,
      help: 'The probability that a block sent packet by packet loses any of them (VBBL).',
    },
    wholeBlockFailureProbability: probability({
      label: 'Blocks refused whole',
      help: 'The probability that a block which arrives as one piece does not fit (VPPL).',
      drawnWith: ['blockFailureProbability'],
    }),
    occupancyPmf: occupancyOutput(
      'The law of the number of packets present when blocks come packet by packet.',
    ),
    wholeBlockOccupancyPmf: pmf(OCCUPANCY, {
      label: 'Occupancy with whole blocks',
      help: 'The law of the number of packets present when blocks come as one piece.',
      complete: true,
      drawnWith: ['occupancyPmf'],
    }),
  },
  defaultOutput: 'blockLossPmf',
  summary: () => ({
    show: [
      { output: 'lossProbability' },
      { output: 'blockFailureProbability' },
      { output: 'wholeBlockFailureProbability' },
    ],
    sentence: ({ metrics: { blockFailureProbability: spread, wholeBlockFailureProbability: whole } }) =>
      `Sent packet by packet, ${formatShare(spread!)} of blocks fail: ${compare(spread!, whole!)} the share refused when each arrives as one piece.`,
  }),
  animation: (p) => finiteBufferAnimation('M', p.capacity, 1 / p.load),
  animationDefaults: { capacity: 6, load: 1, blockEndProbability: 0.2 },
})
