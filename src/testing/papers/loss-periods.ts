/** What the tests of this paper's captions, lesson and errata share. */
import { judge } from '../../charts/printed'
import { integers, sum } from '../../core/arrays'
import { lazy } from '../../core/memo'
import { solve } from '../../library/solve'
import { printedValues } from '../printed'
import { near } from '../statements'

export const exact = (model, output, params = {}) =>
  solve({ model, params }, { outputs: [output] }).metrics[output]
export const continuous = (output, params) => exact('deadline-continuous', output, params)
export const same = (a, b) => near(a, b, 1e-9)
export const printedIn = (place) => printedValues('loss-periods', place)
export const differing = (place) => printedIn(place).filter((one) => judge(one, one.ours) === 'differs')

/** The true distribution of the no-loss period: the error of the dam chain is proportional to its step. */
export const trueNoLoss = lazy(() => {
  const lower = (step) =>
    solve({ model: 'deadline-continuous', params: { step, at: integers(1, 15) } }).series.damLowerCdf.y
  const coarse = lower(0.02)
  const fine = lower(0.01)
  return (time) => 2 * fine[time - 1] - coarse[time - 1]
})

export const FOUR_BATCHES = [
  { kind: 'geometric' },
  { kind: 'poisson' },
  { kind: 'binomial', trials: 10 },
  { kind: 'binomial', trials: 5 },
]

/** The probability of a run of `from` packets or more. */
export const tailFrom = (curve, from) => 1 - sum(curve.y, 0, from - 1)

export const runsStay = (before, after) =>
  near(after.metrics().meanLossRun, before.metrics().meanLossRun, 1e-3)
/** The mean of a geometric distribution on 1, 2, … */
export const geometricMean = (curve) => 1 / curve.first
