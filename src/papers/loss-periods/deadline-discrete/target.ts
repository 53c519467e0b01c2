import { countLaw } from '../../../core/count-law'
import type { CountShape } from '../../../core/laws'
import { memoise } from '../../../core/memo'
import { bisect } from '../../../core/roots'
import { meanBatch } from '../shared-fields'
import { foundUnbounded, overshoot } from '../slotted-solver'
import { GREATEST_STABLE_LOAD, LEAST_LOAD, targetOf, type DeadlineDiscrete } from './params'

function lossAt(shape: CountShape, deadline: number, load: number): number {
  const batch = countLaw(shape, load)
  return overshoot(foundUnbounded(batch, deadline - 1), batch, deadline).packets / (load * (1 - load))
}

/** The least and the greatest loss probability that a load in range gives. */
export const reachableLoss = memoise(16, (shape: CountShape, deadline: number): [number, number] => [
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
