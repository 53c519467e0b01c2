import type { CountShape } from '../../../core/distributions/shapes'

export type DeadlineDiscrete = {
  batch: CountShape
  load: number
  targetLossProbability?: number
  deadline: number
  discardLate: boolean
  horizon: number
}

export const LEAST_LOAD = 1e-6
export const GREATEST_STABLE_LOAD = 0.999

export const takesTarget = (p: DeadlineDiscrete): boolean =>
  p.batch.kind !== 'custom' && p.deadline >= 1 && !p.discardLate

export const targetOf = (p: DeadlineDiscrete): number | undefined =>
  takesTarget(p) ? p.targetLossProbability : undefined
