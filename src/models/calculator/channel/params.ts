import { independentChannel, type Channel } from '../../../core/channel'
import type { InterleavedCode } from '../shared-description'

export type Losses =
  | { kind: 'independent' }
  | { kind: 'gilbert'; meanRun: number }
  | { kind: 'gilbertElliott'; goodToBad: number; badToGood: number; lossInBad: number; lossInGood: number }

export type CodedChannel = InterleavedCode & {
  losses: Losses
  lossRate: number
  packetRate: number
  horizon: number
  targetLoss: number
  maxSpan: number
}

/** The codes among which the best one is searched for. */
export const LARGEST_BLOCK = 64
export const DEEPEST = 100

/** The two-state chain that the parameters describe. */
export function channelOf({ losses, lossRate }: CodedChannel): Channel {
  if (losses.kind === 'independent') return independentChannel(lossRate)
  if (losses.kind === 'gilbertElliott') {
    const { goodToBad: p, badToGood: r, lossInBad, lossInGood } = losses
    return { p, r, lossInBad, lossInGood }
  }
  const r = 1 / losses.meanRun
  return { p: Math.min(1, (r * lossRate) / (1 - lossRate)), r, lossInBad: 1, lossInGood: 0 }
}
