/**
 * A two-state channel, which is a loss process as it stands.
 *
 *   here                  symbol
 *   channel.p, channel.r  P[good → bad] and P[bad → good]
 *   lossRate              p, the loss probability
 */
import { lossOf } from '../../../core/markov/loss-process'
import { CHANNEL_SIZE, channelProcess } from '../../../core/markov/matrix-process'
import { lazy } from '../../../core/memo'
import { unless, type LazyResult } from '../../../schema/lazy-result'
import { codeOutputsOf, lossRunOutputsOf, type FlowLosses } from '../loss-outputs-solver'
import { bestCode } from './best-code-solver'
import type { model } from './model'
import { channelOf, DEEPEST, LARGEST_BLOCK, type CodedChannel } from './params'

const NO_CODE = `No code with blocks of up to ${LARGEST_BLOCK} packets, interleaved up to ${DEEPEST} deep, meets the target loss within the delay allowed. Allow a longer delay or a higher loss.`

export function solver(params: CodedChannel): LazyResult<typeof model.outputs> {
  const channel = channelOf(params)
  const process = channelProcess(channel)
  const flow: FlowLosses = {
    loss: () => lossOf(process),
    process: () => process,
    size: () => CHANNEL_SIZE,
    refusal: () => false,
  }
  const best = lazy(() => bestCode(channel, params))
  // As a Gilbert channel, independent losses go to the bad state with the same probability from either state.
  const isIndependent = params.losses.kind === 'independent'
  return {
    ...lossRunOutputsOf(flow, params.horizon),
    ...codeOutputsOf(flow, params, params.packetRate),
    goodToBad: () => (isIndependent ? params.lossRate : channel.p),
    badToGood: () => (isIndependent ? 1 - params.lossRate : channel.r),
    ...unless(() => !best() && NO_CODE, {
      bestBlockSize: () => best()!.blockSize,
      bestParity: () => best()!.parity,
      bestInterleave: () => best()!.interleave,
      bestDecodedLossProbability: () => best()!.decodedLoss,
    }),
  }
}
