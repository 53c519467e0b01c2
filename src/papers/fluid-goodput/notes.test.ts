/** The statements of "How it works", of the summary sentence and of docs/fluid-goodput.md. */
import { expect, test } from 'vitest'
import { computeOutputs } from '../../engine/solve'
import { models } from '../../models/registry'
import { scenarioOf } from '../../scenario/change'
import { expectAllClose } from '../../testing/compare'

const model = 'fluid-goodput'
const resultAt = (changes) => computeOutputs(scenarioOf(model, changes))
const BEST = ['optimalThreshold', 'maxSourceGoodput']
const ITERATION = ['iterateDensity', 'iterationError', 'truncationBound', 'printedTruncationBound']

test('below K, exponential bursts give the density ρ(0) · b · e^((b − a)v)', () => {
  const at = [0, 3, 9.5]
  const { metrics, series } = resultAt({ at })
  const a = 30 / (30 - 10)
  const b = 20 / 10
  expectAllClose(
    series.workloadDensity.y,
    at.map((v) => metrics.emptyProbability * b * Math.exp((b - a) * v)),
    1e-10,
  )
})

test('K = 0 accepts nothing, and K = B refuses nothing', () => {
  expect(resultAt({ threshold: 0 }).metrics.acceptanceProbability).toBe(0)
  expect(resultAt({ threshold: 20 }).metrics.acceptanceProbability).toBeCloseTo(1, 12)
})

test('a burst that fills the buffer exactly is good', () => {
  const changes = { burst: { kind: 'deterministic' }, meanBurstLength: 0.25, buffer: 5, threshold: 5 }
  const { sourceGoodput, emptyProbability } = resultAt(changes).metrics
  expect(sourceGoodput / emptyProbability).toBeCloseTo(1, 12)
})

test.each([
  [{}, []],
  [{ buffer: 0.3 }, []],
  ...['deterministic', 'uniform', 'pareto'].map((kind) => [{ burst: { kind }, buffer: 0.3 }, BEST]),
  [{ formula: 'as-printed' }, ITERATION],
  [{ threshold: 0 }, ITERATION],
  [{ threshold: 100 }, []],
  [{ threshold: 101 }, ITERATION],
])('at %j the absent outputs are %j', (changes, keys) =>
  expect(Object.keys(resultAt(changes).absent)).toEqual(keys),
)

test.each([
  [{ threshold: 2 }, /^With K = 2, 68\.5% .* The best threshold, K = 13\.2, gives 75%\.$/],
  [{ threshold: 13 }, /No other threshold is noticeably better\.$/],
  [{ threshold: 0 }, /^With K = 0, none of/],
  [{ threshold: 15, formula: 'as-printed' }, /^By the printed formula, with K = 15, 72\.8% /],
  [{ burst: { kind: 'deterministic' }, buffer: 0.3 }, /none of .* There is no best threshold/],
])('the summary sentence at %j', (changes, words) => {
  const scenario = scenarioOf(model, changes)
  const { sentence } = models[model].summary(scenario.params)
  expect(sentence(computeOutputs(scenario), scenario.params)).toMatch(words)
})
