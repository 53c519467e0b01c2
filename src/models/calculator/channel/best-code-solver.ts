/**
 * The code with the least parity that meets a target loss within a delay.
 *
 *   here        symbol
 *   blockSize   n
 *   parity      r
 *   interleave  D
 *
 * For each D, one pass over a growing block gives every n and r.
 */
import type { Channel } from '../../../core/channel'
import { growingBlocks, stepsForBlockLossPmf } from '../../../core/markov/loss-process'
import { CHANNEL_SIZE, channelProcess, interleaved } from '../../../core/markov/matrix-process'
import { blockSpanOf, type InterleavedCode } from '../shared-description'
import { DEEPEST, LARGEST_BLOCK, type CodedChannel } from './params'

/** Keeps rounding from refusing a code that is exactly at the target or at the delay allowed. */
const ROUNDING = 1 + 1e-12

export type BestCode = InterleavedCode & { decodedLoss: number }

/** By r/n, then span, n and D. Where r/n is the same the span goes with (n − 1) D, so whole numbers decide. */
function isBetter(a: InterleavedCode, b: InterleavedCode): boolean {
  const order =
    a.parity * b.blockSize - b.parity * a.blockSize ||
    (a.blockSize - 1) * a.interleave - (b.blockSize - 1) * b.interleave ||
    a.blockSize - b.blockSize
  return order < 0
}

/** A channel that can lose the same patterns, with no probability so small that it could underflow to 0. */
function withEvenChances({ p, r, lossInBad, lossInGood }: Channel): Channel {
  const even = (chance: number): number => (chance > 0 && chance < 1 ? 0.5 : chance)
  return { p: even(p), r: even(r), lossInBad: even(lossInBad), lossInGood: even(lossInGood) }
}

export function bestCode(
  channel: Channel,
  { targetLoss, maxSpan, packetRate }: CodedChannel,
): BestCode | undefined {
  const process = channelProcess(targetLoss === 0 ? withEvenChances(channel) : channel)
  const fits = (code: InterleavedCode): boolean => blockSpanOf(packetRate, code) <= maxSpan * ROUNDING
  // Interleaving independent losses only adds delay.
  const deepest = channel.lossInBad === channel.lossInGood ? 1 : DEEPEST
  let best: BestCode | undefined

  for (let interleave = 1; interleave <= deepest; interleave++) {
    const steps = stepsForBlockLossPmf(LARGEST_BLOCK)
    const blocks = growingBlocks(interleaved(process, CHANNEL_SIZE, interleave, steps))
    for (let blockSize = 1; blockSize <= LARGEST_BLOCK; blockSize++) {
      // Parity shortens the span. If the most that could still win is not enough, no larger block fits either.
      const most = best ? (blockSize * best.parity) / best.blockSize : blockSize - 1
      if (!fits({ blockSize, parity: most, interleave })) break
      const pmf = blocks.next().value()
      let lost = 0
      for (let parity = blockSize - 1; parity >= 0; parity--) {
        lost += (parity + 1) * pmf[parity + 1]!
        if (lost > blockSize * targetLoss * ROUNDING) break
        if (parity > most) continue
        const code = { blockSize, parity, interleave, decodedLoss: lost / blockSize }
        if (fits(code) && (!best || isBetter(code, best))) best = code
      }
    }
  }
  return best
}
