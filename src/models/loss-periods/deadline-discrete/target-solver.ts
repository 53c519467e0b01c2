/**
 * The load at which the slotted queue has a given loss probability, as in Table 7 and Fig. 6. Validation loads this
 * file on the main thread, so its imports must stay small.
 *
 *   target     α
 *   load       ρ
 *   deadline   h
 */
import { clamp } from '../../../core/arrays'
import { countDistribution } from '../../../core/distributions/count'
import type { CountShape } from '../../../core/distributions/shapes'
import { formatNumber } from '../../../core/format'
import { memoise } from '../../../core/memo'
import { secantRoot } from '../../../core/roots'
import { issue } from '../../../schema/define'
import type { Target } from '../../../schema/model'
import { ROUNDING } from '../shared-parameters'
import { foundUnbounded, overshoot } from '../slotted-solver'
import { GREATEST_STABLE_LOAD, LEAST_LOAD, targetOf, type DeadlineDiscrete } from './params'

/** Sec. 3.3: α = E[L̃]/(ρ (E[L̃] + E[Ñ])), where E[L̃] = E[J̃]/(1 − ρ). */
function lossAt(shape: CountShape, deadline: number, load: number): number {
  const batch = countDistribution(shape, load)
  return overshoot(foundUnbounded(batch, deadline - 1), batch, deadline).packets / (load * (1 - load))
}

/** The least and the greatest loss probability that an allowed load gives. */
const reachableLoss = memoise(16, (shape: CountShape, deadline: number): [number, number] => [
  lossAt(shape, deadline, LEAST_LOAD),
  lossAt(shape, deadline, GREATEST_STABLE_LOAD),
])

/** log α rises with log ρ, along a straight line if batches are geometric. */
const loadForLoss = memoise(32, (shape: CountShape, deadline: number, target: number): number => {
  const excess = (logLoad: number): number => Math.log(lossAt(shape, deadline, Math.exp(logLoad)) / target)
  const load = Math.exp(secantRoot(excess, Math.log(LEAST_LOAD), Math.log(GREATEST_STABLE_LOAD)))
  return clamp(load, LEAST_LOAD, GREATEST_STABLE_LOAD)
})

export const lossTarget: Target<DeadlineDiscrete> = {
  limit: {
    text: `The target loss must be the loss probability at some load from 10⁻⁶ to ${GREATEST_STABLE_LOAD}.`,
    check(p) {
      const target = targetOf(p)
      if (target === undefined) return false
      const [least, most] = reachableLoss(p.batch, p.deadline)
      if (target * ROUNDING >= least && target <= most * ROUNDING) return false
      const allowed =
        most > 0
          ? `from ${formatNumber(least)} to ${formatNumber(most)}`
          : 'left out, because no packet can be late'
      return issue(
        'targetLossProbability',
        `Target loss must be ${allowed} with these batches and this deadline; got ${target}.`,
      )
    },
  },
  solve(p): DeadlineDiscrete {
    const target = targetOf(p)
    if (target === undefined) return p
    return { ...p, load: loadForLoss(p.batch, p.deadline, target), targetLossProbability: undefined }
  },
}
