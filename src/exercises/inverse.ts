/**
 * A question holds a rate in the model's own terms. Where its view shows that rate as a time, the words must be turned
 * round: twice the rate is half the time. Each function here is its own inverse.
 */
import { quantityAt, unitAt } from '../calculator/quantities'
import { tidy } from '../core/arrays'
import type { Goal } from '../engine/search'
import type { View } from '../sharing/view'

const isInverse = (view: View, path: string): boolean =>
  quantityAt(view.scenario, path)?.measures === 'rate' && unitAt(view, path).kind === 'time'

export const shownFactor = (view: View, path: string, factor: number): number =>
  isInverse(view, path) ? tidy(1 / factor, 14) : factor

const OPPOSITES: Partial<Record<Goal, Goal>> = {
  'least-below': 'most-below',
  'most-below': 'least-below',
  'least-above': 'most-above',
  'most-above': 'least-above',
}

export const shownGoal = (view: View, path: string, goal: Goal): Goal =>
  (isInverse(view, path) && OPPOSITES[goal]) || goal
