import { describe, expect, test } from 'vitest'
import { integers } from '../../core/arrays'
import { solve } from '../../library/solve'
import { models } from '../../models/registry'
import { resolve } from '../../scenario/resolve'
import { expectAllClose, expectClose } from '../../testing/compare'

const factorial = (n) => integers(1, n).reduce((product, i) => product * i, 1)

describe('the equations of "How it works"', () => {
  const load = 0.6
  const serviceRate = 2
  const deadline = 1.5
  const mm1 = () => solve({ model: 'deadline-continuous', params: { load, serviceRate, deadline } })
  const busyPackets = (n) =>
    ((factorial(2 * n - 2) / factorial(n - 1) ** 2 / n) * load ** (n - 1)) / (1 + load) ** (2 * n - 1)

  test('the loss probability of M/M/1', () =>
    expectClose(mm1().metrics.lossProbability, load * Math.exp(-serviceRate * (1 - load) * deadline)))

  test('Eq. 2', () => expectClose(mm1().metrics.meanLossRun, (1 + load) / (1 - load)))

  test.each(['exponential', 'deterministic', 'erlang'])('Eq. 7 holds with %s service', (kind) => {
    const { metrics } = solve({ model: 'deadline-continuous', params: { service: { kind } } })
    const cycle = metrics.meanLossPeriod + metrics.meanNoLossPeriod
    expectClose(metrics.lossProbability, metrics.meanLossPeriod / cycle)
  })

  test('Eq. 10 gives the busy period of geometric batches and the loss run of M/M/1', () => {
    const lengths = integers(1, 30)
    const slotted = solve({ model: 'deadline-discrete', params: { load } })
    expectAllClose(slotted.series.busyPeriodPmf.y, lengths.map(busyPackets))
    expectAllClose(
      mm1().series.lossRunPmf.y,
      lengths.map((n) => busyPackets(n + 1) / (1 - busyPackets(1))),
    )
  })

  test('Eq. 15', () => {
    const params = { arrivals: { kind: 'deterministic' }, load, servers: 2 }
    const { metrics } = solve({ model: 'overflow-continuous', params })
    expectClose(metrics.conditionalLossProbability, Math.exp(-1 / load))
  })
})

test.each([
  [
    'deadline-continuous',
    {},
    '9 packets on average; independent losses with the same probability would give 1.78.',
  ],
  ['deadline-discrete', { deadline: 0 }, 'Every packet is lost'],
  ['deadline-discrete', { batch: { kind: 'binomial', trials: 1 } }, 'No loss can occur'],
  ['deadline-discrete', { load: 0.1, deadline: 500 }, 'too small to compute'],
  ['bounded-wait', { arrivals: { kind: 'deterministic' } }, 'Losses come in runs of 1.4 packets on average.'],
  ['overflow-continuous', { capacity: 1 }, 'about the same as independent losses'],
  ['overflow-discrete', { batch: { kind: 'binomial', trials: 2 } }, 'the queue makes the runs shorter'],
  ['overflow-discrete', { discipline: 'lifo', dropping: 'random' }, 'is 38.4%. Only a simulation can tell'],
])('the summary of %s at %j', (model, params, words) =>
  expect(
    models[model].summary(resolve({ model, params }).params).sentence(solve({ model, params }), params),
  ).toContain(words),
)
