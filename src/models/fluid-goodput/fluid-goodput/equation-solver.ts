/** Eq. 12 for each distribution of the burst length. Levels are in units of the mean jump, as in workload-solver.ts. */
import { clamp } from '../../../core/arrays'
import type { TimeShape } from '../../../core/distributions/shapes'
import { timeDistribution } from '../../../core/distributions/time'
import { memoise } from '../../../core/memo'
import { KernelBlocks } from '../../../core/volterra/blocks'
import type { Cuts } from '../../../core/volterra/panels'
import type { VolterraEquation } from '../../../core/volterra/volterra'

/** Where the survival function is steep or changes its scale, the lags of one piece differ by at most this ratio. */
function gradingOf(burst: TimeShape): { ratio: number; smoothBelow: number } {
  switch (burst.kind) {
    case 'erlang':
      return { ratio: Math.SQRT2, smoothBelow: 4 / burst.stages }
    case 'pareto':
      return { ratio: Math.SQRT2, smoothBelow: 1 - 1 / burst.shape }
    case 'lognormal': {
      const sigma = Math.sqrt(Math.log1p(burst.scv))
      // Seven standard deviations below the median.
      const smoothBelow = Math.max(1e-5, Math.exp(-sigma * (7 + sigma / 2)))
      return { ratio: clamp(Math.exp(1.3 * sigma), Math.SQRT2, 3), smoothBelow }
    }
    default:
      return { ratio: Infinity, smoothBelow: 0 }
  }
}

/**
 * Where to split the quadrature of a function of the jump.
 *
 * @param downTo for a function that starts at 0, and so needs relative accuracy at small lags too
 */
export function cutsOf(burst: TimeShape, downTo = Infinity): Cuts {
  const { kinks } = timeDistribution(burst, 1)
  const { ratio, smoothBelow } = gradingOf(burst)
  const finest = Math.min(smoothBelow, downTo)
  return (lag) => {
    let cut = lag > finest ? lag / ratio : 0
    for (const kink of kinks) if (kink < lag && kink > cut) cut = kink
    return cut
  }
}

/** In these units the kernel depends on the shape alone, so its blocks serve every position of the other sliders. */
const blocksOf = memoise(
  3,
  (burst: TimeShape) =>
    new KernelBlocks({ at: timeDistribution(burst, 1).survival, cutBelow: cutsOf(burst) }),
)

/** For levels up to `end`. */
export function equationOf(burst: TimeShape, load: number, end: number): VolterraEquation {
  const { kinks } = timeDistribution(burst, 1)
  return {
    blocks: blocksOf(burst),
    gain: load,
    end,
    kinks,
    firstWidth: Math.min(1, 1 / load, end),
    widest: 4,
  }
}
