/** The parameters and outputs of an erasure code, for every model that has one. */
import { pmf, probability } from '../../schema/define'
import type { NumberSpec } from '../../schema/parameters'
import { wholeNumber } from './parameters'

export type BlockCode = { blockSize: number; parity: number }

export function blockParameters(
  size: number,
  parity: number,
): Record<'blockSize' | 'parity', NumberSpec<BlockCode>> {
  return {
    blockSize: {
      label: 'Block size',
      symbol: 'n',
      unit: 'packets',
      help: 'The number of consecutive packets of the flow that are coded together, including the parity packets.',
      ...wholeNumber(1, 256, size, 40),
      bound: { text: 'more than the parity', of: (p) => ({ min: p.parity + 1 }) },
    },
    parity: {
      label: 'Parity',
      symbol: 'r',
      unit: 'packets',
      help: 'The number of extra packets in a block. A block with at most this many losses is repaired; one with more is not.',
      ...wholeNumber(0, 255, parity, 10),
      whenSwept: 'The data rate stays the same, so parity adds to the traffic.',
      bound: { text: 'less than the block size', of: (p) => ({ max: p.blockSize - 1 }) },
    },
  }
}

const LOSSES = { label: 'Packets lost in a block' }

export const blockFailureOutputs = {
  blockFailureProbability: probability({
    label: 'Blocks that fail',
    help: 'The probability that a block loses more packets than its parity can repair.',
    drawnWith: ['independentBlockFailureProbability'],
  }),
  independentBlockFailureProbability: probability({
    label: 'Blocks that fail if independent',
    help: 'The fraction of blocks that would fail if each packet were lost independently, with the same loss probability.',
    role: 'independent',
  }),
}

export const blockLossPmfs = {
  blockLossPmf: pmf(LOSSES, {
    label: 'Losses in a block',
    help: 'The distribution of the number of packets lost in a block.',
    drawnWith: ['independentBlockLossPmf'],
  }),
  independentBlockLossPmf: pmf(LOSSES, {
    label: 'If losses were independent',
    help: 'The distribution of the losses in a block if each packet were lost independently, with the same loss probability.',
    role: 'independent',
  }),
}

/** For blocks of a fixed size, whose distribution of losses is given whole. */
export const lossesPerBlockOutputs = {
  ...blockFailureOutputs,
  blockLossPmf: { ...blockLossPmfs.blockLossPmf, complete: true },
  independentBlockLossPmf: { ...blockLossPmfs.independentBlockLossPmf, complete: true },
  decodedLossProbability: probability({
    label: 'Loss after decoding',
    help: 'The fraction of all packets that are lost and are in a block that parity cannot repair.',
    drawnWith: ['independentDecodedLossProbability'],
  }),
  independentDecodedLossProbability: probability({
    label: 'Loss after decoding if independent',
    help: 'The loss after decoding if each packet were lost independently, with the same loss probability.',
    role: 'independent',
  }),
}

export const noFecLossProbability = probability({
  label: 'Loss with no parity',
  help: 'The loss probability if only the data packets were sent.',
})
