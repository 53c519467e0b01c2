import { compare, formatProbability } from '../../../core/format'
import { SMALLEST_REPORTED } from '../../../core/underflow'
import { defineModel, pmf, probability } from '../../../schema/define'
import { glossary } from '../../shared/glossary'
import { blockHistogram } from '../../shared/histograms'
import { finiteBufferAnimation, horizonParameter, OCCUPANCY, realNumber } from '../../shared/parameters'
import { blockOutputs, capacityParameter, occupancyOutput } from '../shared-description'

export type BlockVariable = { capacity: number; load: number; blockEndProbability: number; horizon: number }

function comparisonSentence(packetByPacket: number, whole: number): string {
  if (packetByPacket >= SMALLEST_REPORTED)
    return `A block sent packet by packet fails with probability ${formatProbability(packetByPacket)}. That is ${compare(packetByPacket, whole)} the probability for a block that arrives whole.`
  if (whole < SMALLEST_REPORTED) return 'The probability that a block fails is too small to compute here.'
  return `A block that arrives whole is refused with probability ${formatProbability(whole)}. For a block sent packet by packet, the probability is too small to compute.`
}

export const model = defineModel<BlockVariable>()({
  id: 'block-variable',
  title: 'Blocks of random size',
  about:
    'In an M/M/1/M queue, each packet is the last of its block with probability q, and a block fails if any of its packets is lost. A second queue has the same load and capacity, but there each block arrives whole, and is refused if it does not fit.',
  parameters: {
    capacity: capacityParameter(2000, 128, 200),
    load: { ...glossary.load, ...realNumber(0.001, 50, 0.8, { min: 0.1, max: 2 }) },
    blockEndProbability: {
      label: 'Block end probability',
      symbol: 'q',
      help: 'The probability that a packet is the last of its block. The mean block size is 1/q packets.',
      ...realNumber(0.0001, 1, 0.1, { min: 0.01, max: 1 }),
    },
    horizon: horizonParameter(2000, 20),
  },
  controls: ['load', 'capacity', 'blockEndProbability'],
  outputs: {
    ...blockOutputs,
    blockFailureProbability: {
      ...blockOutputs.blockFailureProbability,
      help: 'The probability that a block sent packet by packet loses at least one packet. The paper calls this system VBBL (variable-length blocks, block-level recovery).',
    },
    wholeBlockFailureProbability: probability({
      label: 'Blocks refused whole',
      help: 'The probability that a block which arrives whole does not fit. The paper calls this system VPPL (variable-length packets, packet-level recovery).',
      drawnWith: ['blockFailureProbability'],
    }),
    occupancyPmf: occupancyOutput(
      'The distribution of the number of packets in the system when blocks arrive packet by packet.',
    ),
    wholeBlockOccupancyPmf: pmf(OCCUPANCY, {
      label: 'Occupancy with whole blocks',
      help: 'The distribution of the number of packets in the system when blocks arrive whole.',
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
    describes: (isPlotted) =>
      isPlotted('blockFailureProbability') && isPlotted('wholeBlockFailureProbability'),
    sentence: ({ metrics }) =>
      comparisonSentence(metrics.blockFailureProbability!, metrics.wholeBlockFailureProbability!),
  }),
  animation: (p) => ({
    ...finiteBufferAnimation('M', p.capacity, 1 / p.load),
    histogram: blockHistogram(p.horizon),
  }),
  animationDefaults: { capacity: 6, load: 1, blockEndProbability: 0.2 },
})
