import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { sum } from '../core/arrays'
import { SMALLEST_REPORTED } from '../core/underflow'
import { solve } from '../library/solve'
import { scaledQueueOf } from '../models/calculator/queue/rates'
import { planOf } from '../models/calculator/queue/work'
import { models } from '../models/registry'
import { change } from '../scenario/change'
import { orError, ScenarioError } from '../scenario/error'
import { arbitraryScenario } from '../testing/arbitrary'
import { expectAllClose, expectClose } from '../testing/compare'
import { computeOutputs } from './solve'

const runs = {
  seed: Number(process.env.PROPERTY_SEED ?? 20),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 50),
  endOnFailure: true,
}
const SIGNED = ['log10LossProbability', 'interdepartureCorrelation', 'arrivalAutocorrelation']
const dot = (x, y) => sum(x.map((value, i) => value * y[i]))

/** A queue with few places and sources can still take seconds, so its own estimate of the work holds it back. */
function isQuick({ model, params }) {
  if (model !== 'queue') return true
  const { stationary, sizeFor } = planOf(scaledQueueOf(params))
  const steps = 2 * params.horizon + params.blockSize ** 2 * params.interleave
  return stationary.work + steps * sizeFor(params.horizon).stepWork < 1e8
}

/** Pairs that must be equal because what goes in comes out. A check of 1 − p is a sum, so that small values count. */
const balances = {
  'deadline-continuous': ({ metrics: m }, p) => [
    [m.lossPeriodRate * m.meanLossPeriodPackets, p.load * p.serviceRate * m.lossProbability],
  ],
  'deadline-discrete': ({ metrics: m }, p) => [
    [
      p.discardLate
        ? m.meanLossRun / m.meanNoLossPeriod
        : m.meanCompositeLossPeriod / (m.meanCompositeLossPeriod + m.meanCompositeNoLossPeriod),
      m.load * m.lossProbability,
    ],
  ],
  'bounded-wait': ({ metrics: m }) => [
    [m.meanLossPeriod / (m.meanLossPeriod + m.meanNoLossPeriod), m.lossProbability],
  ],
  'overflow-continuous': ({ metrics: m }, p) => [
    [
      m.meanLossPeriodPackets / (m.meanLossPeriod + m.meanNoLossPeriod),
      p.load * p.servers * p.serviceRate * m.lossProbability,
    ],
  ],
  'overflow-discrete': ({ metrics: m }, p) => {
    const load = p.batch.pmf ? dot(p.batch.pmf, [...p.batch.pmf.keys()]) : p.load
    return [
      [m.utilization + load * m.lossProbability, load],
      [m.conditionalLossProbability + 1 / m.meanLossRun, 1],
    ]
  },
  'correlated-arrivals': ({ metrics: m }) => [
    [m.utilization + m.load * m.lossProbability, m.load],
    [m.meanLossPeriod / (m.meanLossPeriod + m.meanNoLossPeriod), m.slotLossProbability],
    [m.meanIdlePeriod / (m.meanIdlePeriod + m.meanBusyPeriod), m.emptyProbability],
  ],
  'block-continuous': ({ metrics: m, series: { blockLossPmf: distribution } }) => [
    [dot(distribution.x, distribution.y), m.meanLossesPerBlock],
  ],
  'block-slotted': ({ metrics: m, series: { blockLossPmf: distribution, occupancyPmf } }) => [
    [dot(distribution.x, distribution.y), m.meanLossesPerBlock],
    [sum(occupancyPmf.y, 1) + m.sentLoad * m.lossProbability, m.sentLoad],
  ],
  'block-variable': ({ metrics: m, series }, p) => [
    [series.blockLossPmf.y[0] + m.blockFailureProbability, 1],
    [sum(series.occupancyPmf.y, 1) + p.load * m.lossProbability, p.load],
  ],
  'fluid-goodput': ({ metrics: m }, p) =>
    p.formula === 'exact'
      ? [[m.emptyProbability + (m.load * m.sourceGoodput) / m.partialSystemGoodput, 1, 1e-7]]
      : [],
  'streams-continuous': ({ metrics: m }) => [[m.utilization + m.load * m.lossProbability, m.load]],
  'streams-discrete': ({ metrics: m }) => [[m.utilization + m.load * m.lossProbability, m.load]],
  queue: ({ metrics: m, series: { occupancyPmf, blockLossPmf } }, p) => [
    [m.utilization + m.load * (m.overallLossProbability ?? m.lossProbability), m.load],
    [m.meanInQueue + m.throughput / p.serviceRate, m.meanInSystem],
    [m.conditionalLossProbability + 1 / m.meanLossRun, 1],
    [p.dropping.kind === 'never' ? NaN : sum(occupancyPmf.y), 1],
    [blockLossPmf ? dot(blockLossPmf.x, blockLossPmf.y) : NaN, p.blockSize * m.lossProbability],
  ],
  channel: ({ metrics: m, series: { blockLossPmf } }, p) => [
    [dot(blockLossPmf.x, blockLossPmf.y), p.blockSize * m.lossProbability],
    [sum(blockLossPmf.y, p.parity + 1), m.blockFailureProbability],
    [m.conditionalLossProbability + 1 / m.meanLossRun, 1],
  ],
}

describe.each(Object.values(models))('$id, anywhere in its range', (model) => {
  test('gives finite, nonnegative outputs, whole distributions that sum to 1, flows that balance and a readable sentence', () => {
    expect(balances, 'a flow balance for this model').toHaveProperty(model.id)
    let balanced = 0
    const property = fc.property(arbitraryScenario(model).filter(isQuick), (scenario) => {
      const result = computeOutputs(scenario)
      for (const [key, output] of Object.entries(model.outputs)) {
        if (key in result.absent) continue
        const values = {
          metric: () => [result.metrics[key]],
          series: () => result.series[key].y,
          grid: () => result.grids[key].z.flat(),
        }[output.type]()
        const least = SIGNED.includes(key) ? -Infinity : 0
        const most =
          (output.type === 'metric' && output.isProbability) || /Pmf|Cdf|Curve/.test(key)
            ? 1 + 1e-9
            : Infinity
        expect(
          values.filter((value) => !(Number.isFinite(value) && value >= least && value <= most)),
          key,
        ).toEqual([])
        if (output.complete) expectClose(sum(values), 1, 1e-9, key)
        else if (/Pmf/.test(key)) expect(sum(values), key).toBeLessThan(1 + 1e-9)
      }
      for (const [left, right, tolerance = 1e-9] of balances[model.id](result, scenario.params)) {
        // A side is NaN where one of its outputs does not exist.
        if (Number.isNaN(left + right) || right < SMALLEST_REPORTED) continue
        expectClose(left, right, tolerance, 'the balance')
        balanced++
      }
      expect(model.summary(scenario.params).sentence(result, scenario.params)).not.toMatch(
        /NaN|undefined|Infinity|∞/,
      )
    })
    fc.assert(property, runs)
    expect(balanced).toBeGreaterThan(3)
  })
})

// Under a priority threshold the low streams can lose more as the capacity grows, so those scenarios are left out.
// So can a flow among cross traffic, so there the loss of all traffic is compared.
const growing = Object.values(models).flatMap((model) =>
  ['capacity', 'deadline', 'waitingPlaces']
    .filter((key) => key in model.parameters)
    .map((key) => [model.id, key]),
)

test.each(growing)('%s loses no more with a larger %s', (id, key) => {
  let compared = 0
  const property = fc.property(arbitraryScenario(models[id], 30).filter(isQuick), (scenario) => {
    const { streams, targetLossProbability } = scenario.params
    if (streams?.some(({ priority }) => priority === 'low') || targetLossProbability) return
    const larger = orError(() => change(scenario, { [key]: scenario.params[key] + 1 }, 'hold'))
    if (larger instanceof ScenarioError) return
    const loss = scenario.params.crossRate > 0 ? 'overallLossProbability' : 'lossProbability'
    const [before, after] = [scenario, larger].map((one) => computeOutputs(one, [loss]).metrics[loss])
    if (before === undefined) return
    expect(after).toBeLessThanOrEqual(before * (1 + 1e-11) + 1e-280)
    compared++
  })
  fc.assert(property, runs)
  expect(compared).toBeGreaterThan(2)
})

describe('models that coincide agree', () => {
  const load = fc.integer({ min: 1, max: 500 }).map((n) => n / 100)
  const capacity = fc.integer({ min: 1, max: 100 })

  test('M/M/1/K by four models and in closed form', () => {
    const property = fc.property(load, capacity, (load, capacity) => {
      const weights = Array.from({ length: capacity + 1 }, (_, n) => load ** n)
      const distribution = weights.map((weight) => weight / sum(weights))
      const streams = [{ arrivalRate1: load, arrivalRate2: load }]
      for (const [model, params] of [
        ['overflow-continuous', { load, capacity }],
        ['block-continuous', { load, capacity }],
        ['block-variable', { load, capacity }],
        ['streams-continuous', { streams, serviceRate: 1, capacity }],
      ]) {
        const { metrics, series } = solve({ model, params }, { outputs: ['lossProbability', 'occupancyPmf'] })
        expectClose(metrics.lossProbability, distribution[capacity], 1e-11, model)
        expectAllClose(series.occupancyPmf.y, distribution, 1e-11, model)
      }
    })
    fc.assert(property, runs)
  })

  test('slotted blocks, and correlated arrivals from a source with one state', () => {
    const shape = fc.constantFrom({ kind: 'poisson' }, { kind: 'geometric' }, { kind: 'binomial', trials: 7 })
    const property = fc.property(load, fc.integer({ min: 1, max: 60 }), shape, (load, capacity, batch) => {
      const outputs = ['lossProbability', 'occupancyPmf']
      const blocks = solve(
        { model: 'block-slotted', params: { load, capacity, batch, parity: 0 } },
        { outputs },
      )
      const source = { kind: 'markov', transition: [[1]], batches: [{ ...batch, mean: load }] }
      const packets = solve({ model: 'correlated-arrivals', params: { capacity, source } }, { outputs })
      expectClose(blocks.metrics.lossProbability, packets.metrics.lossProbability, 1e-11)
      expectAllClose(blocks.series.occupancyPmf.y, packets.series.occupancyPmf.y, 1e-11)
    })
    fc.assert(property, runs)
  })
})

test.each([1, 2, 3, 4, 5])(
  'loss periods balance when a batch of 3 only just fills a capacity of %d',
  (capacity) => {
    const source = { kind: 'onOff', sources: 3, meanOn: 2, meanOff: 2, sendProbability: 0.6 }
    const { metrics: m, series } = solve({
      model: 'correlated-arrivals',
      params: { source, capacity, horizon: 100 },
    })
    expectClose(m.meanLossPeriod / (m.meanLossPeriod + m.meanNoLossPeriod), m.slotLossProbability, 1e-12)
    expectClose(sum(series.lossPeriodPmf.y), 1, 1e-12)
  },
)

test('the correlation of gaps that are all but constant keeps its digits', () => {
  const source = { kind: 'onOff', sources: 8, meanOn: 200, meanOff: 2, sendProbability: 1 }
  const { metrics } = solve({ model: 'correlated-arrivals', params: { source, capacity: 1 } })
  // From a solve in 150 digits.
  expectClose(metrics.interdepartureCorrelation, 1.69673142233e-8, 1e-9)
})
