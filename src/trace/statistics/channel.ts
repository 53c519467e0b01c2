import type { Channel } from '../../core/channel'
import { blockLossPmf, lossAfterLoss, lossOf, lossRunPmf, unrepairedOf } from '../../core/markov/loss-process'
import { channelProcess } from '../../core/markov/matrix-process'

/** What a channel predicts, in the shape in which a trace is measured. */
export interface LossFigures {
  lossProbability: number
  meanLossRun?: number
  conditionalLossProbability?: number
  /** The mean run over that of independent losses at the same rate. */
  burstRatio?: number
  /** On 1, 2, … */
  lossRunPmf: number[]
  /** On 0..blockSize. Empty if the trace is shorter than a block. */
  blockLossPmf: number[]
  /** What an erasure code with this parity would leave lost. */
  decodedLossProbability?: number
}

export function predict(
  channel: Channel,
  longestRun: number,
  blockSize: number,
  parity: number,
): LossFigures {
  const process = channelProcess(channel)
  const loss = lossOf(process)
  const blockLosses = blockLossPmf(process, blockSize)
  const figures = {
    lossProbability: loss.probability,
    lossRunPmf: [],
    blockLossPmf: Array.from(blockLosses),
    decodedLossProbability: unrepairedOf(blockLosses, parity).packets,
  }
  if (loss.probability === 0 || loss.complement === 0) return figures

  const next = lossAfterLoss(process)
  return {
    ...figures,
    meanLossRun: 1 / next.complement,
    conditionalLossProbability: next.probability,
    burstRatio: loss.complement / next.complement,
    lossRunPmf: Array.from(lossRunPmf(process, longestRun)),
  }
}
