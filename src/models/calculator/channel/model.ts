import { formatProbability } from '../../../core/format'
import { defineModel, metric, probability } from '../../../schema/define'
import type { KindsFor } from '../../../schema/parameters'
import { realNumber } from '../../shared/parameters'
import { CODE_SENTENCE_NEEDS, codeSentence } from '../code-sentence'
import { codeOutputs, codeParameters, duration, horizon, lossRunOutputs, rate } from '../shared-description'
import { animation } from './animation'
import type { CodedChannel, Losses } from './params'

const SMALL = { min: 1e-4, max: 1, log: true }
/** Keeps rounding from refusing a mean run that is exactly at its limit. */
const ROUNDING = 1e-14

const goodToBad = {
  label: 'Good to bad',
  help: 'The probability that the channel moves from its good state to its bad state after a packet.',
}
const badToGood = {
  label: 'Bad to good',
  help: 'The probability that the channel moves from its bad state to its good state after a packet.',
}

const kinds: KindsFor<Losses, CodedChannel> = {
  independent: { label: 'Independent' },
  gilbert: {
    label: 'In runs (Gilbert)',
    parameters: {
      meanRun: {
        label: 'Mean run',
        unit: 'packets',
        help: 'The mean number of packets lost in a row.',
        ...realNumber(1, 1e9, 4, { min: 1, max: 20 }),
        bound: {
          text: 'at least p/(1 − p) for the loss rate p',
          of: (p) => ({ min: (p.lossRate / (1 - p.lossRate)) * (1 - ROUNDING) }),
        },
      },
    },
  },
  gilbertElliott: {
    label: 'Gilbert-Elliott',
    parameters: {
      goodToBad: { ...goodToBad, ...realNumber(0, 1, 0.01, SMALL) },
      badToGood: { ...badToGood, ...realNumber(1e-12, 1, 0.2, { ...SMALL, min: 0.01 }) },
      lossInBad: {
        label: 'Loss when bad',
        help: 'The probability that a packet is lost in the bad state.',
        ...realNumber(0, 1, 0.8),
      },
      lossInGood: {
        label: 'Loss when good',
        help: 'The probability that a packet is lost in the good state.',
        ...realNumber(0, 1, 0.001, { min: 0, max: 0.1 }),
      },
    },
  },
}

const OF_BEST =
  'of the best code, which meets the target loss within the delay allowed with the smallest fraction of parity.'

export const model = defineModel<CodedChannel>()({
  id: 'channel',
  title: 'A channel with measured losses',
  about:
    'Packets are lost as you measured, with no queue behind the losses. The channel has a good and a bad state, and can change state after each packet. Parity packets therefore add no loss here, as they do in a queue.',
  parameters: {
    losses: {
      label: 'Losses',
      help: 'The Gilbert model loses all packets in its bad state and none in its good state. The Gilbert-Elliott model loses some in both.',
      type: 'variant',
      kinds,
      default: 'gilbert',
    },
    lossRate: {
      label: 'Loss rate',
      symbol: 'p',
      help: 'The fraction of the packets that the channel loses.',
      ...realNumber(0, 1, 0.05, { ...SMALL, max: 0.5 }),
      range: { min: 0, below: 1 },
      applies: {
        text: 'losses are independent or gilbert',
        of: (p) => p.losses.kind !== 'gilbertElliott',
      },
    },
    packetRate: {
      label: 'Packet rate',
      help: 'The rate of the data packets. It sets only the delay of a code.',
      ...rate(500),
    },
    ...codeParameters(2),
    horizon,
    targetLoss: {
      label: 'Target loss',
      help: 'The largest loss after decoding that the best code may leave.',
      ...realNumber(0, 1, 0.001, { min: 1e-9, max: 0.1, log: true }),
    },
    maxSpan: {
      label: 'Delay allowed',
      help: 'The longest time from the first packet of a block to its last that the best code may take.',
      ...duration(0.15),
      orZero: true,
    },
  },
  controls: ['lossRate', 'losses', 'parity', 'interleave', 'blockSize'],
  outputs: {
    ...lossRunOutputs,
    ...codeOutputs,
    goodToBad: probability(goodToBad),
    badToGood: probability(badToGood),
    bestBlockSize: metric({ label: 'Best block size', unit: 'packets', help: `The block size ${OF_BEST}` }),
    bestParity: metric({ label: 'Best parity', unit: 'packets', help: `The parity ${OF_BEST}` }),
    bestInterleave: metric({ label: 'Best interleaving depth', help: `The interleaving depth ${OF_BEST}` }),
    bestDecodedLossProbability: probability({
      label: 'Loss with the best code',
      help: `The loss after decoding ${OF_BEST}`,
    }),
  },
  defaultOutput: 'decodedLossProbability',
  defaultSweep: 'interleave',
  summary: () => ({
    show: [{ output: 'lossProbability' }, { output: 'meanLossRun' }, { output: 'decodedLossProbability' }],
    needs: [...CODE_SENTENCE_NEEDS],
    sentence: ({ metrics }, p) =>
      p.parity > 0
        ? codeSentence(metrics, metrics.lossProbability!, p)
        : `With no parity nothing is repaired, and the loss stays at ${formatProbability(metrics.lossProbability!)}.`,
  }),
  animation,
  animationDefaults: { lossRate: 0.2 },
})
