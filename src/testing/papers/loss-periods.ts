/** What the tests of this paper's captions and errata share. */
import { judge } from '../../charts/printed'
import { integers } from '../../core/arrays'
import { lazy, memoise } from '../../core/memo'
import { solve } from '../../library/solve'
import printed from '../../papers/loss-periods/printed.json'
import { near } from '../statements'

export const exact = (model, output, params = {}) =>
  solve({ model, params }, { outputs: [output] }).metrics[output]
export const continuous = (output, params) => exact('deadline-continuous', output, params)
export const same = (a, b) => near(a, b, 1e-9)
/** The printed values of one table or section, each with its exact value. */
export const printedIn = memoise(8, (place) =>
  printed.flatMap(({ model, params, values }) => {
    const result = lazy(() => solve({ model, params }))
    const ours = ({ output, at }) => result().metrics[output] ?? result().series[output]?.y[at - 1]
    return values.filter(({ where }) => where === place).map((one) => ({ ...one, params, ours: ours(one) }))
  }),
)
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
