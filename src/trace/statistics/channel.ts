import { integers, sum } from '../../core/arrays'
import { addScaled, rowTimes } from '../../core/linalg/matrix'
import { fateMatrices, stateDistribution, type Channel } from '../../core/markov/channel'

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

export function unrepaired(blockLossPmf: number[], parity: number): number {
  return (
    sum(
      blockLossPmf.map((chance, j) => chance * j),
      parity + 1,
    ) /
    (blockLossPmf.length - 1)
  )
}

export function predict(
  channel: Channel,
  longestRun: number,
  blockSize: number,
  parity: number,
): LossFigures {
  const [keep, lose] = fateMatrices(channel)
  const start = stateDistribution(channel)
  const afterLoss = rowTimes(start, lose)
  const loss = sum(afterLoss)
  const runRate = sum(rowTimes(afterLoss, keep))

  let byLosses = [start]
  for (let packet = 1; packet <= blockSize; packet++) {
    const next = integers(0, packet).map(() => new Float64Array(2))
    byLosses.forEach((states, j) => {
      addScaled(next[j]!, rowTimes(states, keep))
      addScaled(next[j + 1]!, rowTimes(states, lose))
    })
    byLosses = next
  }
  const blockLossPmf = byLosses.map((states) => sum(states))
  const figures = {
    lossProbability: loss,
    lossRunPmf: [],
    blockLossPmf,
    decodedLossProbability: unrepaired(blockLossPmf, parity),
  }
  if (runRate === 0) return figures

  let inRun = rowTimes(start, keep)
  return {
    ...figures,
    meanLossRun: loss / runRate,
    conditionalLossProbability: sum(rowTimes(afterLoss, lose)) / loss,
    burstRatio: (loss / runRate) * sum(rowTimes(start, keep)),
    lossRunPmf: integers(1, longestRun).map(
      () => sum(rowTimes((inRun = rowTimes(inRun, lose)), keep)) / runRate,
    ),
  }
}
