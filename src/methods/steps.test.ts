import katex from 'katex'
import { expect, test } from 'vitest'
import { sum } from '../core/arrays'
import { computeOutputs } from '../engine/solve'
import { scenarioOf } from '../scenario/change'
import { resolve } from '../scenario/resolve'
import { expectClose } from '../testing/compare'
import { simulatedScenarios } from '../testing/simulated-scenarios'
import { METHODS } from './method'
import { methodSteps } from './steps'

const solved = (scenario, key) => computeOutputs(scenario, [key]).series[key].y
const drawn = (step, chart = 0, line = 0) => step.charts[chart].lines[line].y

test('the probability that drains from the chain is the distribution of the loss period', () => {
  const scenario = scenarioOf('deadline-discrete', { load: 0.3, deadline: 2, batch: { kind: 'poisson' } })
  const { steps } = methodSteps('absorption', scenario)
  const pmf = solved(scenario, 'compositeLossPeriodPmf')
  steps.forEach((step, slot) => {
    const drained = drawn(step, 1).filter((p) => p !== null)
    expect(drained).toHaveLength(slot)
    drained.forEach((p, i) => expectClose(p, pmf[i], 1e-12))
    // The rest is in states above those that are drawn.
    expectClose(sum(drained) + sum(drawn(step)), 1, 1e-6)
  })
})

test.each(['correlated-arrivals', 'streams-continuous'])(
  'the R matrices build the occupancy of %s from the top down',
  (model) => {
    const { steps } = methodSteps('recursion', scenarioOf(model))
    const pmf = solved(scenarioOf(model, { capacity: 5 }), 'occupancyPmf')
    drawn(steps.at(-1)).forEach((p, level) => expectClose(p, pmf[level], 1e-12))
    expect(steps.map((step) => drawn(step).filter((p) => p !== null).length)).toEqual([
      1, 2, 3, 4, 5, 1, 2, 3, 4, 5, 6, 6,
    ])
  },
)

test('the Volterra iterates rise to the solution', () => {
  const { steps } = methodSteps('volterra', scenarioOf('fluid-goodput'))
  const reached = steps.map((step) => drawn(step, 0, 1).at(-1) / drawn(step).at(-1))
  expect(reached).toEqual(reached.toSorted((a, b) => a - b))
  // With exponential bursts, the first iterate is the solution times e^(−λK/c).
  expectClose(reached[0], Math.exp(-3), 1e-9)
  expect(reached.at(-1)).toBeGreaterThan(0.99)
})

test('each method can be shown from any scenario', () => {
  const edges = [
    scenarioOf('fluid-goodput', { threshold: 0 }),
    scenarioOf('deadline-discrete', { load: 0.01, deadline: 500 }),
  ]
  for (const scenario of [
    ...simulatedScenarios
      .filter((_, i) => i % 3 === 0)
      .map(({ model, params }) => resolve({ model, params })),
    ...edges,
  ])
    for (const method of Object.keys(METHODS)) {
      const { introduction, steps } = methodSteps(method, scenario)
      expect(JSON.stringify([introduction, steps.map(({ text, tex }) => [text, tex])])).not.toMatch(
        /NaN|undefined|Infinity/,
      )
      katex.renderToString(steps.at(-1).tex, { strict: true })
    }
})
