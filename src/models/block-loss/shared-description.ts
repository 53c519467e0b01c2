import { compare, formatShare } from '../../core/format'
import { metric, pmf, probability } from '../../schema/define'
import type { Summary } from '../../schema/model'
import type { OutputValues } from '../../schema/output-values'
import type { SeriesOutput } from '../../schema/outputs'
import type { NumberSpec } from '../../schema/parameters'
import { glossary } from '../shared/glossary'
import { OCCUPANCY, realNumber, wholeNumber } from '../shared/parameters'

export type FixedBlocks = { capacity: number; blockSize: number; parity: number; load: number }

/** The flow's load with its parity packets. */
export const sentLoadOf = (p: FixedBlocks): number => (p.load * p.blockSize) / (p.blockSize - p.parity)

export const capacityParameter = (max: number, initial: number, sliderMax: number): NumberSpec<unknown> => ({
  ...glossary.capacity,
  symbol: 'M',
  ...wholeNumber(1, max, initial, sliderMax),
})

export function blockParameters(
  size: number,
  parity: number,
): Record<'blockSize' | 'parity', NumberSpec<FixedBlocks>> {
  return {
    blockSize: {
      label: 'Block size',
      symbol: 'n',
      unit: 'packets',
      help: 'Consecutive packets of the flow that are coded together, parity included.',
      ...wholeNumber(1, 256, size, 40),
      bound: { text: 'more than the parity', of: (p) => ({ min: p.parity + 1 }) },
    },
    parity: {
      label: 'Parity',
      symbol: 'r',
      unit: 'packets',
      help: 'Redundant packets in a block: up to this many losses are repaired, and more are not.',
      ...wholeNumber(0, 255, parity, 10),
      bound: { text: 'less than the block size', of: (p) => ({ max: p.blockSize - 1 }) },
    },
  }
}

export function dataLoadParameter<P extends FixedBlocks>(
  text: string,
  mostSent: (p: P) => number,
): NumberSpec<P> {
  return {
    ...glossary.load,
    help: 'The load of the flow’s data; parity packets come on top of it.',
    ...realNumber(0.001, 50, 0.8, { min: 0.05, max: 1.5 }),
    // The margin lets a sent load of exactly the limit through its own rounding.
    bound: {
      text,
      of: (p) =>
        p.parity < p.blockSize
          ? { max: ((mostSent(p) * (p.blockSize - p.parity)) / p.blockSize) * (1 + 1e-14) }
          : {},
    },
  }
}

export const counting = 'They start a block at every packet; the picture shows only back-to-back ones.'

const LOSSES = { label: 'Packets lost in a block' }

export const blockOutputs = {
  lossProbability: probability({
    ...glossary.lossProbability,
    symbol: 'p',
    help: 'The share of the flow’s packets that the queue loses, before any repair.',
  }),
  blockFailureProbability: probability({
    label: 'Blocks that fail',
    help: 'The probability that a block loses more packets than it can repair.',
    drawnWith: ['independentBlockFailureProbability'],
  }),
  independentBlockFailureProbability: probability({
    label: 'Blocks that fail if independent',
    help: 'The share of blocks that would fail if each packet were lost by its own coin toss, at the same rate.',
    role: 'independent',
  }),
  meanLossesPerBlock: metric({
    label: 'Mean losses per block',
    unit: 'packets',
    help: 'The mean number of a block’s packets that are lost.',
    log: true,
  }),
  varianceLossesPerBlock: metric({
    label: 'Variance of losses per block',
    help: 'The variance of the number of a block’s packets that are lost.',
    log: true,
  }),
  blockLossPmf: pmf(LOSSES, {
    label: 'Losses in a block',
    help: 'The law of the number of a block’s packets that are lost.',
    drawnWith: ['independentBlockLossPmf'],
  }),
  independentBlockLossPmf: pmf(LOSSES, {
    label: 'If losses were independent',
    help: 'The law of a block’s losses if each packet were lost by its own coin toss, at the same rate.',
    role: 'independent',
  }),
}

export const occupancyOutput = (help: string): SeriesOutput<never> =>
  pmf(OCCUPANCY, { label: 'Occupancy', help, complete: true })

export const fixedBlockOutputs = {
  ...blockOutputs,
  blockLossPmf: { ...blockOutputs.blockLossPmf, complete: true },
  independentBlockLossPmf: { ...blockOutputs.independentBlockLossPmf, complete: true },
  decodedLossProbability: probability({
    label: 'Loss after decoding',
    help: 'The share of packets that are lost in blocks which cannot be repaired.',
    drawnWith: ['independentDecodedLossProbability'],
  }),
  independentDecodedLossProbability: probability({
    label: 'Loss after decoding if independent',
    help: 'What decoding would leave if each packet were lost by its own coin toss.',
    role: 'independent',
  }),
  noFecLossProbability: probability({
    label: 'Loss with no parity',
    help: 'The loss probability if only the data were sent.',
  }),
  noFecBlockFailureProbability: probability({
    label: 'Blocks that fail with no parity',
    help: 'The probability that some data packet of a block is lost if only the data are sent.',
  }),
  sentLoad: metric({ label: 'Sent load', help: 'The load of the flow with its parity packets.' }),
  divergence: metric({
    label: 'Divergence from independence',
    symbol: 'D',
    help: 'The Kullback-Leibler divergence of the law of losses per block from the binomial law.',
  }),
  conditionalLossProbability: probability({ ...glossary.conditionalLossProbability, log: false }),
  meanLossRun: metric(glossary.meanLossRun),
}

export type BlockOutputs = typeof blockOutputs
export type FixedBlockOutputs = typeof fixedBlockOutputs

function fixedBlockSentence({ metrics }: OutputValues<FixedBlockOutputs>, { parity }: FixedBlocks): string {
  if (metrics.lossProbability === 0) return 'No packet is lost here, or too few for double precision.'
  if (parity === 0) {
    const { blockFailureProbability: failure, independentBlockFailureProbability: independent } = metrics
    return `With no parity, ${formatShare(failure!)} of blocks are damaged; independent losses at this rate would damage ${formatShare(independent!)}.`
  }
  const decoded = metrics.decodedLossProbability!
  const promised = compare(decoded, metrics.independentDecodedLossProbability!)
  const plain = compare(decoded, metrics.noFecLossProbability!)
  return `After repair ${formatShare(decoded)} of packets stay lost: ${promised} what independence promises, and ${plain} the loss with no parity sent.`
}

export const fixedBlockSummary = (): Summary<FixedBlocks, FixedBlockOutputs> => ({
  show: [
    { output: 'lossProbability' },
    { output: 'blockFailureProbability' },
    { output: 'decodedLossProbability' },
  ],
  needs: ['independentBlockFailureProbability', 'independentDecodedLossProbability', 'noFecLossProbability'],
  sentence: fixedBlockSentence,
})
