import { sum } from '../../core/arrays'
import { unrepairedOf } from '../../core/markov/loss-process'
import type { LossFigures } from './channel'

/** The distribution of runs is given up to this length. */
const LONGEST_RUN = 200

export function measure(
  pattern: Uint8Array,
  runs: Uint32Array,
  blockSize: number,
  parity: number,
): LossFigures {
  const lost = sum(runs)
  const runCounts = new Array<number>(
    Math.min(
      LONGEST_RUN,
      runs.reduce((a, b) => Math.max(a, b), 0),
    ),
  ).fill(0)
  for (const run of runs) if (run <= LONGEST_RUN) runCounts[run - 1]!++
  const blocks = Math.floor(pattern.length / blockSize)
  const blockCounts = new Array<number>(blocks > 0 ? blockSize + 1 : 0).fill(0)
  for (let block = 0; block < blocks; block++)
    blockCounts[sum(pattern, block * blockSize, (block + 1) * blockSize)]!++
  const blockLossPmf = blockCounts.map((count) => count / blocks)
  // The last packet has no successor.
  const followed = lost - pattern.at(-1)!
  return {
    lossProbability: lost / pattern.length,
    ...(lost > 0 && { meanLossRun: lost / runs.length }),
    ...(followed > 0 && { conditionalLossProbability: (lost - runs.length) / followed }),
    ...(lost > 0 &&
      lost < pattern.length && {
        burstRatio: ((lost / runs.length) * (pattern.length - lost)) / pattern.length,
      }),
    lossRunPmf: runCounts.map((count) => count / runs.length),
    blockLossPmf,
    ...(blocks > 0 && { decodedLossProbability: unrepairedOf(blockLossPmf, parity).packets }),
  }
}
