import { describe, expect, test } from 'vitest'
import { solve } from '../../library/solve'
import { expectAllClose, expectClose } from '../../testing/compare'
import { predict } from '../../trace/statistics/channel'

const queue = (params) => solve({ model: 'queue', params: { serviceRate: 1, ...params } })
const deterministic = { kind: 'deterministic' }

function expectSame(actual, expected, keys) {
  for (const key of keys) {
    if (key in expected.series) expectAllClose(actual.series[key].y, expected.series[key].y, 1e-11, key)
    else expectClose(actual.metrics[key], expected.metrics[key], 1e-11, key)
  }
}

describe.each([0.05, 0.8, 6])('at load %d, the queue agrees with', (load) => {
  const RUNS = ['lossProbability', 'meanLossRun', 'lossRunPmf', 'independentLossRunPmf']

  test.each([{ kind: 'poisson' }, { kind: 'erlang', stages: 4 }, { kind: 'hyperexponential', scv: 9 }])(
    'overflow-continuous for G/M/3/12 with $kind arrivals',
    (arrivals) => {
      const params = { load, arrivals, servers: 3, capacity: 12, horizon: 20 }
      const actual = queue({ arrivalRate: 3 * load, traffic: arrivals, servers: 3, waitingPlaces: 9 })
      expectSame(actual, solve({ model: 'overflow-continuous', params }), RUNS)
    },
  )

  test('overflow-continuous for M/D/1/1, out to runs of 80', () => {
    const params = { load, service: deterministic, capacity: 1, horizon: 80 }
    const actual = queue({ arrivalRate: load, service: deterministic, waitingPlaces: 0, horizon: 80 })
    expectSame(actual, solve({ model: 'overflow-continuous', params }), RUNS)
  })

  test.each([
    [{ kind: 'poisson' }, { kind: 'poisson' }],
    [
      { kind: 'ipp', meanOn: 7, meanOff: 30 },
      { kind: 'onOff', sources: 1, meanOn: 7, meanOff: 30 },
    ],
  ])('block-continuous for a flow of kind $kind among cross traffic', (arrivals, traffic) => {
    const code = { blockSize: 14, parity: 3 }
    const params = { load, crossLoad: 0.3, arrivals, capacity: 16, ...code }
    const actual = queue({ arrivalRate: load, crossRate: 0.3, traffic, waitingPlaces: 15, ...code })
    expectSame(actual, solve({ model: 'block-continuous', params }), [
      'lossProbability',
      'conditionalLossProbability',
      'blockLossPmf',
      'blockFailureProbability',
      'decodedLossProbability',
      'independentDecodedLossProbability',
      'noFecLossProbability',
    ])
  })

  test('streams-continuous for on/off sources beside a Poisson stream', () => {
    const streams = [
      { arrivalRate1: 0, arrivalRate2: load / 2, switchRate12: 0.01, switchRate21: 0.03, count: 8 },
      { arrivalRate1: 0.2, arrivalRate2: 0.2 },
    ]
    const expected = solve({ model: 'streams-continuous', params: { streams, serviceRate: 1, capacity: 30 } })
    const traffic = { kind: 'onOff', sources: 8, meanOn: 1 / 0.03, meanOff: 100 }
    const actual = queue({ arrivalRate: load, traffic, crossRate: 0.2, waitingPlaces: 29 })
    expectSame(actual, expected, ['utilization', 'occupancyPmf'])
    expectClose(actual.metrics.overallLossProbability, expected.metrics.lossProbability, 1e-11)
  })
})

test.each([
  [{ kind: 'exponential' }, { dropping: { kind: 'never' } }],
  [{ kind: 'exponential' }, { waitingPlaces: 400 }],
  [deterministic, { waitingPlaces: 400 }],
])(
  'with $kind service, the tail of the wait is the late fraction of deadline-continuous',
  (service, buffer) => {
    const at = [0.4, 1, 3.7, 25]
    const late = at.map(
      (deadline) =>
        solve(
          { model: 'deadline-continuous', params: { load: 0.7, serviceRate: 1, service, deadline } },
          { outputs: ['lossProbability'] },
        ).metrics.lossProbability,
    )
    expectAllClose(queue({ arrivalRate: 0.7, service, at, ...buffer }).series.waitTail.y, late, 1e-10)
  },
)

test('the channel agrees with the prediction for a trace', () => {
  const losses = { kind: 'gilbertElliott', goodToBad: 0.02, badToGood: 0.3, lossInBad: 0.7, lossInGood: 0.01 }
  const { metrics, series } = solve({ model: 'channel', params: { losses, blockSize: 12, parity: 3 } })
  const predicted = predict({ p: 0.02, r: 0.3, lossInBad: 0.7, lossInGood: 0.01 }, 20, 12, 3)
  for (const key of [
    'lossProbability',
    'meanLossRun',
    'conditionalLossProbability',
    'decodedLossProbability',
  ])
    expectClose(metrics[key], predicted[key], 1e-13, key)
  for (const key of ['lossRunPmf', 'blockLossPmf']) expectAllClose(series[key].y, predicted[key], 1e-13, key)
  expect(metrics.decodedLossProbability).toBeGreaterThan(metrics.independentDecodedLossProbability)
})
