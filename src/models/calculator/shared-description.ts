/** What `queue` and `channel` have in common: the code, and the outputs of a loss process. */
import { metric, pmf, probability } from '../../schema/define'
import type { NumberSpec } from '../../schema/parameters'
import { blockParameters, lossesPerBlockOutputs, type BlockCode } from '../shared/blocks'
import { glossary } from '../shared/glossary'
import { horizonParameter, realNumber, RUN_LENGTH, wholeNumber } from '../shared/parameters'

export type InterleavedCode = BlockCode & { interleave: number }

/** The units that the Calculator converts. A parameter or output has one of them, or is shown as it is. */
export const SECONDS = 's'
export const PER_SECOND = 'packets/s'

export const horizon = horizonParameter(500, 20)

/** A slider around the present value, in whole powers of ten. */
function decadesAround(value: number, min: number, max: number): NumberSpec['slider'] {
  const power = Math.round(Math.log10(value))
  const end = (exponent: number): number => Number(`1e${exponent}`)
  return { min: Math.max(min, end(power - 1)), max: Math.min(max, end(power + 1)), log: true }
}

type Scaled = Pick<NumberSpec<unknown>, 'type' | 'range' | 'default' | 'slider' | 'unit' | 'sliderAt'>

function scaled(unit: string, min: number, max: number, initial: number): Scaled {
  return {
    ...realNumber(min, max, initial, decadesAround(initial, min, max)),
    unit,
    sliderAt: (_, value) => decadesAround(value || initial, min, max),
  }
}

export const rate = (initial: number): Scaled => scaled(PER_SECOND, 1e-9, 1e12, initial)
export const duration = (initial: number): Scaled => scaled(SECONDS, 1e-12, 1e9, initial)

export function codeParameters(parity: number): Record<keyof InterleavedCode, NumberSpec<InterleavedCode>> {
  const block = blockParameters(10, parity)
  return {
    ...block,
    blockSize: {
      ...block.blockSize,
      help: 'The number of packets of the flow that are coded together, including the parity packets.',
    },
    interleave: {
      label: 'Interleaving depth',
      symbol: 'D',
      help: 'A block takes one packet out of every D that the flow sends. A run of losses is then shared among several blocks.',
      ...wholeNumber(1, 100, 1, 12),
    },
  }
}

/** The rate of a flow with its parity packets. */
export const sentRateOf = (dataRate: number, { blockSize, parity }: BlockCode): number =>
  dataRate * (blockSize / (blockSize - parity))

/** The mean time from the first packet of a block to its last. */
export const blockSpanOf = (dataRate: number, code: InterleavedCode): number =>
  ((code.blockSize - 1) * code.interleave) / sentRateOf(dataRate, code)

export const lossRunOutputs = {
  lossProbability: probability({
    ...glossary.lossProbability,
    help: 'The fraction of the flow’s packets that is lost, before any repair. It is also called the blocking probability.',
  }),
  conditionalLossProbability: probability({ ...glossary.conditionalLossProbability, log: false }),
  meanLossRun: metric({ ...glossary.meanLossRun, drawnWith: ['independentMeanLossRun'] }),
  independentMeanLossRun: metric({ ...glossary.independentMeanLossRun, role: 'independent' }),
  lossRunPmf: pmf(RUN_LENGTH, { ...glossary.lossRunPmf, drawnWith: ['independentLossRunPmf'] }),
  independentLossRunPmf: pmf(RUN_LENGTH, { ...glossary.independentLossRunPmf, role: 'independent' }),
  lossAfterLag: pmf(
    { label: 'Packets after a lost one' },
    {
      label: 'Loss some packets after a loss',
      help: 'The probability that the packet so many places after a lost one is lost too. It shows how deep to interleave.',
    },
  ),
}

export const codeOutputs = {
  ...lossesPerBlockOutputs,
  uninterleavedLossProbability: probability({
    label: 'Loss after decoding, not interleaved',
    help: 'The loss after decoding with the same code at an interleaving depth of 1.',
  }),
  blockSpan: metric({
    label: 'Delay of the code',
    unit: SECONDS,
    help: 'The mean time from the first packet of a block to its last. The receiver may wait this long to repair a loss.',
  }),
}

export type LossRunOutputs = typeof lossRunOutputs
export type CodeOutputs = typeof codeOutputs
