import { sum } from '../../core/arrays'
import { logBinomial } from '../../core/distributions/log-binomial'
import { compare, formatProbability } from '../../core/format'
import { SMALLEST_PROBABILITY, SMALLEST_REPORTED } from '../../core/underflow'
import { metric, pmf, probability } from '../../schema/define'
import type { Summary } from '../../schema/model'
import type { OutputValues } from '../../schema/output-values'
import type { SeriesOutput } from '../../schema/outputs'
import type { NumberSpec } from '../../schema/parameters'
import {
  blockFailureOutputs,
  blockLossPmfs,
  lossesPerBlockOutputs,
  noFecLossProbability,
  type BlockCode,
} from '../shared/blocks'
import { glossary } from '../shared/glossary'
import { OCCUPANCY, realNumber, wholeNumber } from '../shared/parameters'

export type FixedBlocks = BlockCode & { capacity: number; load: number }

/** The flow's load with its parity packets. */
export const sentLoadOf = (p: FixedBlocks): number => (p.load * p.blockSize) / (p.blockSize - p.parity)

export const capacityParameter = (max: number, initial: number, sliderMax: number): NumberSpec<unknown> => ({
  ...glossary.capacity,
  symbol: 'M',
  ...wholeNumber(1, max, initial, sliderMax),
})

export function dataLoadParameter<P extends FixedBlocks>(
  text: string,
  maxSentLoad: (p: P) => number,
): NumberSpec<P> {
  return {
    ...glossary.load,
    help: 'The load of the flow’s data packets. Parity packets add to it.',
    ...realNumber(0.001, 50, 0.8, { min: 0.05, max: 1.5 }),
    // The margin keeps rounding from refusing a sent load that is exactly at the limit.
    bound: {
      text,
      of: (p) =>
        p.parity < p.blockSize
          ? { max: ((maxSentLoad(p) * (p.blockSize - p.parity)) / p.blockSize) * (1 + 1e-14) }
          : {},
    },
  }
}

export const countingNote =
  'The table counts a block from every packet. The animation and the histogram show only blocks that do not overlap.'

export const blockOutputs = {
  lossProbability: probability({
    ...glossary.lossProbability,
    symbol: 'p',
    help: 'The fraction of the flow’s packets that the queue loses, before any repair.',
  }),
  ...blockFailureOutputs,
  meanLossesPerBlock: metric({
    label: 'Mean losses per block',
    unit: 'packets',
    help: 'The mean number of packets lost in a block.',
    log: true,
  }),
  varianceLossesPerBlock: metric({
    label: 'Variance of losses per block',
    help: 'The variance of the number of packets lost in a block.',
    log: true,
  }),
  ...blockLossPmfs,
}

export const occupancyOutput = (help: string): SeriesOutput<never> =>
  pmf(OCCUPANCY, { label: 'Occupancy', help, complete: true })

export const fixedBlockOutputs = {
  ...blockOutputs,
  ...lossesPerBlockOutputs,
  noFecLossProbability,
  noFecBlockFailureProbability: probability({
    label: 'Blocks that fail with no parity',
    help: 'The probability that a block would lose at least one packet if only its data packets were sent.',
  }),
  sentLoad: metric({ label: 'Sent load', help: 'The load of the flow with its parity packets.' }),
  divergence: metric({
    label: 'Divergence from independence',
    symbol: 'D',
    help: 'How far the distribution of the losses in a block is from the binomial distribution (the Kullback-Leibler divergence). It is 0 for independent losses.',
  }),
  conditionalLossProbability: probability({ ...glossary.conditionalLossProbability, log: false }),
  meanLossRun: metric(glossary.meanLossRun),
}

export type BlockOutputs = typeof blockOutputs
/** Both models with fixed blocks add `occupancyPmf`, each with its own help text. */
export type FixedBlockOutputs = typeof fixedBlockOutputs & { occupancyPmf: SeriesOutput<never> }

/** The loss after decoding under independence, over the true one. The first can underflow where the ratio does not. */
function independentOverExact(loss: number, decoded: number, { blockSize, parity }: FixedBlocks): number {
  const terms = logBinomial(blockSize, loss).map((logTerm, j) => j * Math.exp(logTerm - Math.log(decoded)))
  return sum(terms, parity + 1) / blockSize
}

function fixedBlockSentence({ metrics }: OutputValues<FixedBlockOutputs>, p: FixedBlocks): string {
  if (metrics.lossProbability! < SMALLEST_REPORTED)
    return 'No packet is lost here, or the loss probability is too small to compute.'
  if (p.parity === 0) {
    const { blockFailureProbability: exact, independentBlockFailureProbability: independent } = metrics
    return `With no parity, a block fails with probability ${formatProbability(exact!)}. If losses were independent, it would be ${formatProbability(independent!)}.`
  }
  const decoded = metrics.decodedLossProbability!
  if (decoded < SMALLEST_REPORTED) return 'The loss after decoding is 0 here, or too small to compute.'
  const { independentDecodedLossProbability: independent, noFecLossProbability: noParity } = metrics
  const toIndependent =
    independent! < SMALLEST_REPORTED
      ? compare(1, independentOverExact(metrics.lossProbability!, decoded, p))
      : compare(decoded, independent!)
  const opening = `The loss after decoding is ${formatProbability(decoded)}: ${toIndependent} the value for independent losses`
  return noParity! < SMALLEST_PROBABILITY
    ? `${opening}. With no parity sent, the loss is too small to compute.`
    : `${opening}, and ${compare(decoded, noParity!)} the loss with no parity sent.`
}

export const fixedBlockSummary = ({ parity }: FixedBlocks): Summary<FixedBlocks, FixedBlockOutputs> => ({
  show: [
    { output: 'lossProbability' },
    { output: 'blockFailureProbability' },
    { output: 'decodedLossProbability' },
  ],
  needs: ['independentBlockFailureProbability', 'independentDecodedLossProbability', 'noFecLossProbability'],
  describes: (isPlotted) =>
    isPlotted('blockLossPmf') || isPlotted(parity > 0 ? 'decodedLossProbability' : 'blockFailureProbability'),
  sentence: fixedBlockSentence,
})
