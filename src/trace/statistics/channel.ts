import { integers, sum } from '../../core/arrays'
import { addScaled, rowTimes } from '../../core/linalg/matrix'

/** The two-state model of loss, as netem has it: a packet is lost by the state that it meets, and then the state moves. */
export interface Channel {
  /** P[good → bad] and P[bad → good], per packet. */
  p: number
  r: number
  lossInBad: number
  lossInGood: number
}

export const independentChannel = (loss: number): Channel => ({
  p: 0,
  r: 1,
  lossInBad: loss,
  lossInGood: loss,
})

/** The stationary distribution of (good, bad). */
export const stateDistribution = ({ p, r }: Channel): Float64Array =>
  Float64Array.of(r / (p + r), p / (p + r))

/** For a kept packet and for a lost one: the 2 × 2 matrix of that fate together with each move. */
export function fateMatrices({ p, r, lossInBad, lossInGood }: Channel): [Float64Array, Float64Array] {
  const of = (good: number, bad: number): Float64Array =>
    Float64Array.of(good * (1 - p), good * p, bad * r, bad * (1 - r))
  return [of(1 - lossInGood, 1 - lossInBad), of(lossInGood, lossInBad)]
}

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

/** All four arguments are given, as their defaults have changed between versions of tc. Each must begin with a digit. */
export function netemCommand({ p, r, lossInBad, lossInGood }: Channel): string {
  const percent = (share: number): string =>
    `${Number((100 * share).toPrecision(5))
      .toFixed(8)
      .replace(/\.?0+$/, '')}%`
  return `tc qdisc add dev eth0 root netem loss gemodel ${[p, r, lossInBad, lossInGood].map(percent).join(' ')}`
}
