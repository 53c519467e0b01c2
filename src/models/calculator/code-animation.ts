import type { AnimationSpec } from '../../schema/animation'
import { blockHistogram, runHistogram } from '../shared/histograms'
import type { InterleavedCode } from './shared-description'

/** Blocks are drawn and counted only where there is parity to repair them. */
export const codeAnimation = (
  p: InterleavedCode & { horizon: number },
): Pick<AnimationSpec, 'interleave' | 'histogram'> =>
  p.parity > 0
    ? { interleave: p.interleave, histogram: blockHistogram(p.blockSize) }
    : { histogram: runHistogram(p) }
