import { formatNumber } from '../../core/format'
import { loadOf, meanJumpOf, type FluidGoodput } from '../../models/fluid-goodput/fluid-goodput/params'
import type { ModelId } from '../../models/registry'
import type { Params } from '../../schema/paths'
import type { Introduction } from '../paper'

export function introduce(_: ModelId, params: Params): Introduction {
  const p = params as FluidGoodput
  const rule =
    p.threshold < p.buffer
      ? `so bursts are refused from level ${formatNumber(p.threshold)} on`
      : 'and no burst is refused'
  return {
    sentence: `Bursts of packets fill a buffer like a fluid, and a burst that overflows is useless, ${rule}.`,
    sources: [
      { label: `a burst adds ${formatNumber(meanJumpOf(p))}`, load: loadOf(p), burst: meanJumpOf(p) },
    ],
  }
}
