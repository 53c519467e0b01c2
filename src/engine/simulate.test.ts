import { describe, expect, test } from 'vitest'
import { integers } from '../core/arrays'
import { simulate } from '../library/simulate'
import { solve } from '../library/solve'
import { models } from '../models/registry'
import { resolve } from '../scenario/resolve'
import { readOutput } from '../schema/output-values'
import { simulatedScenarios } from '../testing/simulated-scenarios'
import { RecordedSimulation } from './recorded-simulation'
import { SimulationRun } from './simulation-run'

/** Every estimate that has an exact value, with its distance from it in half-widths of the 95% interval. */
function distances(estimates, exact) {
  const points = [
    ...Object.entries(estimates.metrics).map(([output, interval]) => ({ output, ...interval })),
    ...Object.entries(estimates.series).flatMap(([output, { x, mean, low, high }]) =>
      x.map((at, i) => ({ output, at, mean: mean[i], low: low[i], high: high[i] })),
    ),
  ]
  return points
    .map((point) => ({ ...point, exact: readOutput(exact, point) }))
    .filter((point) => point.exact !== undefined)
    .map((point) => ({
      ...point,
      distance:
        (point.exact - point.mean) / ((point.exact > point.mean ? point.high : point.low) - point.mean),
    }))
}

const headline = (model) => (model === 'fluid-goodput' ? 'sourceGoodput' : 'lossProbability')

describe('simulation agrees with the exact solution', () => {
  test('for every model', () =>
    expect(new Set(simulatedScenarios.map(({ model }) => model))).toEqual(new Set(Object.keys(models))))

  // About 5,000 points are compared, so the bound is 2.75 half-widths (5.6 standard errors).
  test.each(simulatedScenarios)('$model $name', ({ model, params }) => {
    const estimates = simulate({ model, params }, { seed: 7, packets: 300_000 })
    const compared = distances(estimates, solve({ model, params }))
    expect(compared.length).toBeGreaterThan(5)
    expect(compared.filter(({ distance }) => distance > 2.75)).toEqual([])
    for (const { low, mean, high } of compared) expect(low < mean && mean < high).toBe(true)
  })

  const firstOfEach = simulatedScenarios.filter((one, i) => one.model !== simulatedScenarios[i - 1]?.model)
  test.each(firstOfEach.filter(({ model }) => model !== 'channel'))(
    'and that bound sees one place more in $model',
    ({ model, params }) => {
      const full = resolve({ model, params }).params
      const key = ['capacity', 'deadline', 'buffer', 'waitingPlaces'].find((name) => name in full)
      const wrong = solve({ model, params: { ...params, [key]: full[key] + 1 } })
      const compared = distances(simulate({ model, params }, { seed: 7, packets: 300_000 }), wrong)
      expect(compared.find(({ output }) => output === headline(model)).distance).toBeGreaterThan(5)
    },
  )

  test('at the times that the solver chooses for the wait', () => {
    const { x } = simulate({ model: 'queue' }, { packets: 50_000 }).series.waitTail
    expect(x).toEqual(solve({ model: 'queue' }).series.waitTail.x.slice(0, x.length))
  })

  test('and tells the two orders of events in a slot apart', () => {
    const params = { batch: { kind: 'poisson' }, load: 0.8, capacity: 4 }
    const servedFirst = solve({ model: 'block-slotted', params: { ...params, parity: 0 } })
    const compared = distances(
      simulate({ model: 'overflow-discrete', params }, { packets: 300_000 }),
      servedFirst,
    )
    expect(compared.find(({ output }) => output === 'lossProbability').distance).toBeGreaterThan(5)
  })
})

describe('what only simulation gives', () => {
  const contains = ({ low, high }, value) => expect([low < value, value < high]).toEqual([true, true])

  test('the distribution of the no-loss period matches transform inversion', () => {
    const { low, high } = simulate({ model: 'deadline-continuous', params: { at: [15] } }, { packets: 2e6 })
      .series.noLossPeriodCdf
    contains({ low: low[0], high: high[0] }, 0.8571)
  })

  test('the wait of M/E2/1 has the tail that its transform gives', () => {
    // At load 1/2 with μ = 1, the tail has two exponential terms, whose rates are the roots of s² − 3.5 s + 2.
    const [slow, fast] = [-1, 1].map((side) => 1.75 + side * Math.sqrt(1.0625))
    const weight = (0.5 * fast - 0.25) / (fast - slow)
    const params = {
      arrivalRate: 0.5,
      serviceRate: 1,
      service: { kind: 'erlang' },
      dropping: { kind: 'never' },
    }
    const { x, low, high } = simulate({ model: 'queue', params }, { packets: 300_000 }).series.waitTail
    const i = x.indexOf(2)
    contains(
      { low: low[i], high: high[i] },
      weight * Math.exp(-2 * slow) + (0.5 - weight) * Math.exp(-2 * fast),
    )
  })

  test('D/M/1 with discarding at deadline 0 has the no-loss period 0.7519', () => {
    contains(
      simulate({ model: 'bounded-wait', params: { arrivals: { kind: 'deterministic' }, deadline: 0 } })
        .metrics.meanNoLossPeriod,
      0.7519,
    )
  })

  test('with one place every policy loses the same runs, so LIFO with random dropping can be checked', () => {
    const params = { capacity: 1, discipline: 'lifo', dropping: 'random' }
    contains(simulate({ model: 'overflow-discrete', params }).metrics.meanLossRun, 2.5)
  })
})

describe('95% intervals cover the exact value 90 to 99% of the time, over 200 seeds on bursty scenarios', () => {
  test.each([
    ['deadline-continuous', { load: 0.85, deadline: 10 }, 'meanLossRun', 60_000],
    [
      'correlated-arrivals',
      { capacity: 20, source: { kind: 'twoState', variation: 0.8, correlation: 0.98 } },
      'meanLossPeriod',
      30_000,
    ],
    [
      'block-continuous',
      { load: 0.6, arrivals: { kind: 'ipp', meanOn: 20, meanOff: 40 } },
      'blockFailureProbability',
      30_000,
    ],
    ['streams-continuous', { capacity: 6 }, 'meanOccupancy', 15_000],
    ['fluid-goodput', { burst: { kind: 'hyperexponential', scv: 8 }, at: [15] }, 'emptyProbability', 30_000],
  ])('%s', (model, params, second, packets) => {
    const exact = solve({ model, params }).metrics
    const runs = integers(1, 200).map((seed) => simulate({ model, params }, { seed, packets }).metrics)
    for (const key of [headline(model), second]) {
      const covered = runs.filter(
        (metrics) => metrics[key]?.low <= exact[key] && exact[key] <= metrics[key]?.high,
      ).length
      if (process.env.SHOW_COVERAGE) console.log(model, key, covered / 2)
      expect(covered, key).toBeGreaterThanOrEqual(180)
      expect(covered, key).toBeLessThanOrEqual(198)
    }
  })
})

describe('too little evidence', () => {
  test('a loss that was never seen is too rare, with the size of run that it needs', () => {
    const { metrics, series, tooRare } = simulate(
      { model: 'overflow-continuous', params: { load: 0.5, capacity: 30 } },
      { packets: 10_000 },
    )
    expect(metrics.lossProbability).toBeUndefined()
    expect(series.lossRunPmf).toBeUndefined()
    expect(tooRare.lossProbability.seen).toBe(0)
    expect(tooRare.lossProbability.packetsNeeded).toBeGreaterThan(2 ** 31)
  })

  test('a run of the size that was asked for does see it', () => {
    const scenario = { model: 'overflow-continuous', params: { load: 0.5, capacity: 10 } }
    const { packetsNeeded } = simulate(scenario, { packets: 3000 }).tooRare.lossProbability
    expect(simulate(scenario, { packets: packetsNeeded }).metrics.lossProbability.low).toBeGreaterThan(0)
  })

  test('a run shorter than the memory of the source gives no interval', () => {
    const params = { capacity: 2, source: { kind: 'twoState', correlation: 0.99999 } }
    const { metrics, tooRare } = simulate({ model: 'correlated-arrivals', params }, { packets: 20_000 })
    expect(metrics).toEqual({})
    expect(tooRare.lossProbability.packetsNeeded).toBeGreaterThan(1e6)
  })

  test('a quantity that never varied has no interval of width 0', () => {
    const params = { service: { kind: 'deterministic' }, deadline: 0 }
    expect(simulate({ model: 'deadline-continuous', params }, { packets: 20_000 }).tooRare).toHaveProperty(
      'meanInitialJump',
    )
  })
})

describe('a run', () => {
  const scenario = { model: 'streams-discrete', params: { capacity: 2 } }

  test('depends on its seed, and not on how it is sliced', () => {
    const sliced = new SimulationRun(resolve(scenario), 3, 20_000)
    while (!sliced.advance(777));
    expect(sliced.estimates()).toEqual(simulate(scenario, { seed: 3, packets: 20_000 }))
    expect(sliced.estimates()).not.toEqual(simulate(scenario, { seed: 4, packets: 20_000 }))
  })

  test.each([
    [{ seed: 1.5 }, /seed: Seed must be a whole number/],
    [{ packets: 1e10 }, /packets: Packets must be a whole number from 1 to 1e9/],
    [{ pakets: 10 }, /Did you mean "packets"/],
  ])('refuses %j', (options, message) => expect(() => simulate(scenario, options)).toThrow(message))

  test('is refused at once if its packets are too far apart', () => {
    expect(() => simulate({ model: 'deadline-discrete', params: { load: 1e-6 } }, { packets: 1e6 })).toThrow(
      /Packets must be at most 10000 here/,
    )
  })
})

test.each(simulatedScenarios)(
  'the animation of $model $name moves forward in time and shows the losses that are counted',
  ({ model, params }) => {
    const key = model === 'fluid-goodput' ? 'acceptanceProbability' : 'lossProbability'
    const frames = new RecordedSimulation({
      scenario: resolve({ model, params }),
      seed: 1,
      outputRefs: [{ output: key }],
    }).next(600)
    const events = frames.flatMap((frame) => frame.events)
    expect(events.filter(({ time }, i) => !(time >= (events[i - 1]?.time ?? 0) - 1e-9))).toEqual([])
    const packets = events.filter(
      ({ type, stream }) => type === 'packet' && !(/^block|^queue/.test(model) && stream === 1),
    )
    const counted = packets.filter(({ fate }) =>
      model === 'fluid-goodput' ? fate === 'kept' : fate === 'lost',
    )
    expect(frames.at(-1).tallies[0] ?? 0).toBe(counted.length / frames.at(-1).packets)
  },
)
