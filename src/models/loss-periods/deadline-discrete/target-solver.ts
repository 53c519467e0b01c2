import { countDistribution } from '../../../core/distributions/count'
import type { CountShape } from '../../../core/distributions/shapes'
import { formatNumber } from '../../../core/format'
import { memoise } from '../../../core/memo'
import { bisect } from '../../../core/roots'
import { issue } from '../../../schema/define'
import type { Target } from '../../../schema/model'
import { meanBatch, ROUNDING } from '../shared-parameters'
import { foundUnbounded, overshoot } from '../slotted-solver'
import { GREATEST_STABLE_LOAD, LEAST_LOAD, targetOf, type DeadlineDiscrete } from './params'

function lossAt(shape: CountShape, deadline: number, load: number): number {
  const batch = countDistribution(shape, load)
  return overshoot(foundUnbounded(batch, deadline - 1), batch, deadline).packets / (load * (1 - load))
}

/** The least and the greatest loss probability that a load in range gives. */
const reachableLoss = memoise(16, (shape: CountShape, deadline: number): [number, number] => [
  lossAt(shape, deadline, LEAST_LOAD),
  lossAt(shape, deadline, GREATEST_STABLE_LOAD),
])

const loadForLoss = memoise(32, (shape: CountShape, deadline: number, target: number): number => {
  const isPast = (logLoad: number): boolean => lossAt(shape, deadline, Math.exp(logLoad)) >= target
  return Math.exp(bisect(isPast, Math.log(LEAST_LOAD), Math.log(GREATEST_STABLE_LOAD), 56))
})

/** The mean batch: as given, or the one that meets the target. */
export function loadOf(p: DeadlineDiscrete): number {
  const target = targetOf(p)
  return target === undefined ? meanBatch(p) : loadForLoss(p.batch, p.deadline, target)
}

export const lossTarget: Target<DeadlineDiscrete> = {
  limit: {
    text: 'The target loss must be one that some allowed load gives.',
    check(p) {
      const target = targetOf(p)
      if (target === undefined) return false
      const [least, most] = reachableLoss(p.batch, p.deadline)
      if (target * ROUNDING >= least && target <= most * ROUNDING) return false
      const allowed =
        most > 0
          ? `from ${formatNumber(least)} to ${formatNumber(most)}`
          : 'left out, as no packet can be late'
      return issue(
        'targetLossProbability',
        `Target loss must be ${allowed} with these batches and deadline; got ${target}.`,
      )
    },
  },
  solve: (p) => (targetOf(p) === undefined ? p : { ...p, load: loadOf(p), targetLossProbability: undefined }),
}
