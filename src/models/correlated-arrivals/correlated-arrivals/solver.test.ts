import { expect, test } from 'vitest'
import { computeOutputs } from '../../../engine/solve'
import { scenarioOf } from '../../../scenario/change'
import { expectAllClose, expectClose } from '../../../testing/compare'

const solved = (changes) => computeOutputs(scenarioOf('correlated-arrivals', changes))

test.each([1, 2, 3, 9, 40])(
  'batches by state give the results of batches by move, at capacity %d',
  (capacity) => {
    const states = [0, 1, 2, 3, 4, 5]
    const transition = states.map((i) => states.map((j) => (1 + ((2 * i + j) % 6)) / 21))
    const batches = states.map((i) => ({ kind: 'binomial', trials: i + 1, mean: i / 4 }))
    const [byState, byMove] = [batches, batches.map((batch) => states.map(() => batch))].map((given) =>
      solved({ capacity, source: { kind: 'markov', transition, batches: given } }),
    )
    expect(byState.absent).toEqual(byMove.absent)
    for (const [key, value] of Object.entries(byMove.metrics))
      expectClose(byState.metrics[key], value, 1e-11, key)
    for (const [key, { y }] of Object.entries(byMove.series))
      expectAllClose(byState.series[key].y, y, 1e-11, key)
  },
)

test('the variation of the departures survives an empty system that is too rare to compute', () => {
  // In overload, each further place divides the probability of an empty system by the same factor.
  const [first, second, third] = [100, 200, 300].map(
    (capacity) => solved({ 'source.load': 6, capacity }).metrics,
  )
  expect(third.emptyProbability).toBe(0)
  expectClose(
    third.interdepartureCv / second.interdepartureCv,
    second.interdepartureCv / first.interdepartureCv,
    1e-9,
  )
})
