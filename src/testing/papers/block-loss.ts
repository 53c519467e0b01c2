/** What the tests of this paper's captions, lesson and errata share. */
import { digitsOf } from '../../charts/printed'
import { bisect } from '../../core/roots'
import { computeOutputs } from '../../engine/solve'
import { scenarioOf } from '../../scenario/change'
import { printedValues } from '../printed'
import { near, roundsTo } from '../statements'

export const solved = (model, changes, key) => computeOutputs(scenarioOf(model, changes), key && [key])
export const continuous = (changes) => solved('block-continuous', changes)
export const spans = (values, low, high) =>
  roundsTo(Math.min(...values), low) && roundsTo(Math.max(...values), high)
export const allNear = (values, others) =>
  values.length === others.length && values.every((value, i) => near(value, others[i], 1e-9))

/** The printed numbers of a table or section whose entry matches, each with our value. */
export const printedIn = (where, entry) =>
  printedValues('block-loss', where)
    .filter((one) => entry.test(one.entry))
    .map((one) => ({ ...one, text: one.value, value: Number(one.value) }))
export const agrees = (entry, value) => Number(value.toPrecision(digitsOf(entry.text))) === entry.value

/** The blocks that fail packet by packet, minus those that fail whole, at load 1. */
export const failureDifference = (capacity) => (blockEndProbability) => {
  const { metrics } = solved('block-variable', { load: 1, capacity, blockEndProbability })
  return metrics.blockFailureProbability - metrics.wholeBlockFailureProbability
}
export const crossingAt = (capacity) => bisect((q) => failureDifference(capacity)(q) >= 0, 0.05, 0.95, 17)

export const ratios = (curve, other) => curve.y.map((value, i) => value / other.y[i])
export const isIncreasing = (values) => values.every((value, i) => i === 0 || value > values[i - 1])
export const bestParity = ([decoded]) => decoded.x[decoded.y.indexOf(decoded.min)]

export const parityNeverHelps = ([decoded, , , noParity]) => decoded.isAbove(noParity)
export const byFlowLoad = (output) =>
  [0.1, 0.4, 0.7].map((flowLoad) => continuous({ totalLoad: 0.8, flowLoad }).metrics[output])
