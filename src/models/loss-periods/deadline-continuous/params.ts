import { linearGrid } from '../../../core/arrays'
import type { StagedShape } from '../../../core/distributions/shapes'

export type DeadlineContinuous = {
  arrivals: StagedShape
  service: StagedShape
  load: number
  serviceRate: number
  deadline: number
  step: number
  horizon: number
  at?: number[]
}

export const isMM1 = (p: DeadlineContinuous): boolean =>
  p.arrivals.kind === 'poisson' && p.service.kind === 'exponential'

/** μh. M/D/1 is discontinuous at μh = 1, so a value within rounding error of a whole number counts as that number. */
export function deadlineInServices(p: DeadlineContinuous): number {
  const services = p.serviceRate * p.deadline
  const isWhole = p.service.kind === 'deterministic' && Math.abs(services - Math.round(services)) <= 1e-9
  return isWhole ? Math.round(services) : services
}

export const periodTimes = (p: DeadlineContinuous): number[] => p.at ?? linearGrid(0, 15 / p.serviceRate, 61)

export const jumpSizes = (p: DeadlineContinuous): number[] =>
  p.at ?? (p.service.kind === 'deterministic' ? linearGrid(0, 1.25 / p.serviceRate, 51) : periodTimes(p))
