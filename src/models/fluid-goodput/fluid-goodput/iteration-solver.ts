/**
 * The paper's iteration for Eq. 12, with its true error and the bounds of Lemma 3. It is computed only to be shown.
 * Levels are in units of the mean jump, as in workload-solver.ts.
 *
 *   p.iterations   n
 *   meanJump       (h − c)/μ
 *   threshold      K
 *   attempts       λK/c
 *   densityScale   ρ(0), divided by the mean jump to return to units of fluid
 */
import { integers, runningSums, scaled } from '../../../core/arrays'
import { poisson } from '../../../core/distributions/count'
import { lazy } from '../../../core/memo'
import { neumannSeries } from '../../../core/volterra/neumann'
import { seriesFrom, tabulate, unless, type LazyResult } from '../../../schema/lazy-result'
import { equationOf } from './equation-solver'
import type { model } from './model'
import { loadOf, meanJumpOf, pointsOf, type FluidGoodput } from './params'
import type { Workload } from './workload-solver'

type IterationKey = 'iterateDensity' | 'iterationError' | 'truncationBound' | 'printedTruncationBound'

const FEWEST_ATTEMPTS = 1e-100
/** The bound grows like e^attempts, and an overloaded queue needs more than `attempts` steps. */
const MOST_ATTEMPTS = 200

export function iterationOutputs(
  p: FluidGoodput,
  workload: Workload,
  densityScale: number,
): LazyResult<typeof model.outputs, IterationKey> {
  const load = loadOf(p)
  const meanJump = meanJumpOf(p)
  const threshold = p.threshold / meanJump
  const attempts = load * threshold
  const isShown =
    p.formula === 'exact' && attempts > FEWEST_ATTEMPTS && attempts <= MOST_ATTEMPTS * (1 + 1e-14)
  const steps = integers(0, p.iterations)

  // The partial sums of Eq. 14, with the lower limit of its iterated kernels corrected (erratum E1).
  const iteration = lazy(() => neumannSeries(equationOf(p.burst, load, threshold), p.iterations))
  // Lemma 3 bounds term i by boundFactor · P[a Poisson count with mean `attempts` is i − 1].
  const count = lazy(() => poisson(attempts))
  const boundFactor = (): number =>
    densityScale * Math.exp(attempts) * load ** 2 * workload.entering(threshold)

  return unless(
    () =>
      !isShown &&
      `The iteration is shown only for the exact formula, and only if threshold × attempt rate / drain rate is above 0 and at most ${MOST_ATTEMPTS}.`,
    {
      iterateDensity: () =>
        tabulate(
          pointsOf(p).filter((level) => level <= p.threshold),
          (level) => densityScale * iteration().iterate(level / meanJump),
        ),
      iterationError: () => seriesFrom(0, scaled(iteration().errors(), densityScale)),
      // Eq. 24 corrected: the sum over the terms that are left out (erratum E3).
      truncationBound: () => tabulate(steps, (n) => boundFactor() * count().atLeast(n)),
      // Eq. 24 as printed: the sum over the terms that are kept.
      printedTruncationBound: () =>
        seriesFrom(0, runningSums(steps.map((i) => boundFactor() * count().exactly(i - 1)))),
    },
  )
}
