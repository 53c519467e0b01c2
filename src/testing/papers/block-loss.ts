/** What the tests of this paper's captions and errata share. */
import { computeOutputs } from '../../engine/solve'
import printed from '../../papers/block-loss/printed.json'
import { scenarioOf } from '../../scenario/change'
import { near, roundsTo } from '../statements'

export const solved = (model, changes, key) => computeOutputs(scenarioOf(model, changes), key && [key])
export const continuous = (changes) => solved('block-continuous', changes)
export const spans = (values, low, high) =>
  roundsTo(Math.min(...values), low) && roundsTo(Math.max(...values), high)
export const allNear = (values, others) =>
  values.length === others.length && values.every((value, i) => near(value, others[i], 1e-9))

/** The printed numbers of a table or section whose entry matches, each with our value. */
export const printedIn = (where, entry) =>
  printed.flatMap(({ model, params, values }) =>
    values
      .filter((one) => one.where === where && entry.test(one.entry))
      .map(({ output, at, value, erratum }) => {
        const { metrics, series } = solved(model, params, output)
        return {
          params,
          at,
          erratum,
          text: value,
          value: Number(value),
          ours: metrics[output] ?? series[output].y[at],
        }
      }),
  )
export const digitsOf = ({ text }) => text.split('e')[0].length - 1
export const agrees = (entry, value) => Number(value.toPrecision(digitsOf(entry))) === entry.value

/** The blocks that fail packet by packet, minus those that fail whole, at load 1. */
export const failureDifference = (capacity) => (blockEndProbability) => {
  const { metrics } = solved('block-variable', { load: 1, capacity, blockEndProbability })
  return metrics.blockFailureProbability - metrics.wholeBlockFailureProbability
}
export function crossingAt(capacity) {
  let low = 0.05
  let high = 0.95
  while (high - low > 1e-5) {
    const middle = (low + high) / 2
    if (failureDifference(capacity)(middle) < 0) low = middle
    else high = middle
  }
  return low
}
