import { describe, expect, test } from 'vitest'
import { integers, sum } from '../core/arrays'
import { scenarioOf } from '../scenario/change'
import { expectClose } from '../testing/compare'
import { solveHere } from '../testing/lessons'
import { MISTAKES, ofEachMistake } from './mistakes'

const valueOf = (id, scenario, output, at) => MISTAKES[id].value(solveHere, scenario, { output, at })

async function expectValues(id, scenario, expected, tolerance = 1e-10) {
  for (const [output, value] of Object.entries(expected))
    expectClose(await valueOf(id, scenario, output), value, tolerance, `${id} for ${output}`)
}

const factorial = (n) => (n <= 1 ? 1 : n * factorial(n - 1))
const binomial = (n, k, p) => (factorial(n) / factorial(k) / factorial(n - k)) * p ** k * (1 - p) ** (n - k)

const MU = 1000
const queue = (erlangs, servers, capacity, others) =>
  scenarioOf('queue', {
    arrivalRate: erlangs * MU,
    serviceRate: MU,
    servers,
    waitingPlaces: capacity - servers,
    ...others,
  })

function mm1k(rho, K) {
  const loss = ((1 - rho) * rho ** K) / (1 - rho ** (K + 1))
  const L = rho / (1 - rho) - ((K + 1) * rho ** (K + 1)) / (1 - rho ** (K + 1))
  return { loss, L, Lq: L - rho * (1 - loss) }
}

/** The probability of n packets in M/M/c, before it is normalised. */
const weight = (a, c, n) => (n <= c ? a ** n / factorial(n) : (a ** c / factorial(c)) * (a / c) ** (n - c))

function mmck(a, c, K) {
  const weights = integers(0, K).map((n) => weight(a, c, n))
  return { loss: weights[K] / sum(weights), L: sum(weights.map((w, n) => n * w)) / sum(weights) }
}

function erlangC(a, c) {
  const waiting = (weight(a, c, c) * c) / (c - a)
  return waiting / (sum(integers(0, c - 1).map((n) => weight(a, c, n))) + waiting)
}

describe.each([
  [0.8, 5],
  [0.95, 2],
  [0.3, 60],
])('M/M/1/K at the load %d with K = %d', (rho, K) => {
  const scenario = queue(rho, 1, K)
  const lambda = rho * MU
  const { loss, L, Lq } = mm1k(rho, K)

  test('the infinite queue gives powers of the load', async () => {
    await expectValues('tailFromK', scenario, { lossProbability: rho ** K, fullProbability: rho ** K })
    await expectValues('tailAboveK', scenario, { lossProbability: rho ** (K + 1) })
    await expectValues('exactlyK', scenario, { lossProbability: (1 - rho) * rho ** K })
  })

  test('the infinite queue gives the means of M/M/1', () =>
    expectValues('infiniteMeans', scenario, {
      meanInSystem: rho / (1 - rho),
      meanInQueue: rho ** 2 / (1 - rho),
      meanSystemTime: 1 / (MU - lambda),
      meanWait: rho / (MU - lambda),
    }))

  test('the offered rate takes the place of the accepted one', () =>
    expectValues('offeredRate', scenario, {
      meanSystemTime: L / lambda,
      meanWait: Lq / lambda,
      meanInSystem: lambda * (L / (lambda * (1 - loss))),
      meanInQueue: lambda * (Lq / (lambda * (1 - loss))),
      throughput: lambda,
      utilization: rho,
    }))

  test.each([
    ['capacityAsWaiting', K + 1],
    ['waitingAsCapacity', K - 1],
  ])('%s gives the queue with K = %d', (id, other) =>
    expectValues(id, scenario, { lossProbability: mm1k(rho, other).loss, meanInSystem: mm1k(rho, other).L }),
  )

  test('independent losses give a geometric run', async () => {
    await expectValues('independentLosses', scenario, {
      conditionalLossProbability: loss,
      meanLossRun: 1 / (1 - loss),
    })
    expectClose(await valueOf('independentLosses', scenario, 'lossRunPmf', 3), loss ** 2 * (1 - loss), 1e-10)
    expectClose(await valueOf('independentLosses', scenario, 'lossAfterLag', 4), loss, 1e-10)
  })

  test.each([{ kind: 'onOff' }, { kind: 'hyperexponential' }])(
    'independent arrivals in place of $kind ones give the M/M/1/K loss',
    (traffic) =>
      expectValues('independentArrivals', queue(rho, 1, K, { traffic }), { lossProbability: loss }),
  )

  test('the model of a paper gives the same values', async () => {
    const paper = scenarioOf('block-continuous', { load: rho, capacity: K, parity: 0 })
    await expectValues('tailFromK', paper, { lossProbability: rho ** K })
    await expectValues('capacityAsWaiting', paper, { lossProbability: mm1k(rho, K + 1).loss })
  })
})

describe('M/M/c/K', () => {
  const [a, c, K] = [2.4, 3, 8]
  const scenario = queue(a, c, K)
  const tail = erlangC(a, c) * (a / c) ** (K - c)

  test('the infinite queue is M/M/c', async () => {
    await expectValues('tailFromK', scenario, { lossProbability: tail })
    await expectValues('tailAboveK', scenario, { lossProbability: (tail * a) / c })
    await expectValues('exactlyK', scenario, { lossProbability: tail * (1 - a / c) })
    await expectValues('infiniteMeans', scenario, { meanWait: erlangC(a, c) / (MU * (c - a)) })
  })

  test('K is miscounted by all the servers', async () => {
    await expectValues('capacityAsWaiting', scenario, { lossProbability: mmck(a, c, K + c).loss })
    await expectValues('waitingAsCapacity', scenario, { lossProbability: mmck(a, c, K - c).loss })
  })

  test('the offered rate takes the place of the accepted one', () =>
    expectValues('offeredRate', scenario, { meanSystemTime: mmck(a, c, K).L / (a * MU), utilization: a / c }))
})

test('with cross traffic, the offered rate is that of all packets', () =>
  expectValues('offeredRate', queue(0.5, 1, 4, { crossRate: 400 }), {
    throughput: 900,
    meanSystemTime: mm1k(0.9, 4).L / 900,
  }))

test.each([
  [1, 2],
  [10, 18],
  [5, 60],
])('for Erlang B at %d erlangs and %d lines, the infinite queue gives Erlang C', async (a, c) => {
  const B = mmck(a, c, c).loss
  await expectValues('erlangC', queue(a, c, c), { lossProbability: B / (1 - (a / c) * (1 - B)) })
  await expectValues('erlangC', queue(a, c, c), { lossProbability: erlangC(a, c) })
})

describe('M/D/1/K', () => {
  const rho = 0.8
  const fixed = (K) => queue(rho, 1, K, { service: { kind: 'deterministic' } })
  /** P(N ≤ n) in M/D/1, by Erlang's formula. Its terms alternate, so it serves only for small n. */
  const atMost = (n) =>
    (1 - rho) * sum(integers(0, n).map((k) => ((-k * rho) ** (n - k) / factorial(n - k)) * Math.exp(k * rho)))

  test.each([1, 2, 6])('the tail at K = %d is that of M/D/1', async (K) => {
    await expectValues('tailFromK', fixed(K), { lossProbability: 1 - atMost(K - 1) })
    await expectValues('tailAboveK', fixed(K), { lossProbability: 1 - atMost(K) })
    await expectValues('exactlyK', fixed(K), { lossProbability: atMost(K) - atMost(K - 1) })
  })

  /** Far out, the tail is C/z^K, where z > 1 solves z = exp(ρ(z − 1)). */
  function farTail(K) {
    const z = integers(1, 500).reduce((guess) => 1 + Math.log(guess) / rho, 2)
    return ((1 - rho) / (rho * z - 1)) * z ** (1 - K)
  }

  test('a far tail keeps its digits', () =>
    expectValues('tailFromK', fixed(100), { lossProbability: farTail(100) }, 1e-8))

  test('the means are those of the Pollaczek-Khinchine formula', () =>
    expectValues('infiniteMeans', fixed(4), { meanWait: rho / (2 * MU * (1 - rho)) }))
})

test.each([
  [0.05, 10, 2],
  [1e-6, 20, 3],
])('independent losses at p = %d give a binomial block for n = %d and r = %d', async (p, n, r) => {
  const scenario = scenarioOf('channel', { lossRate: p, blockSize: n, parity: r, interleave: 3 })
  const failing = integers(r + 1, n)
  await expectValues('independentLosses', scenario, {
    blockFailureProbability: sum(failing.map((k) => binomial(n, k, p))),
    decodedLossProbability: sum(failing.map((k) => (k / n) * binomial(n, k, p))),
  })
  expectClose(await valueOf('independentLosses', scenario, 'blockLossPmf', 4), binomial(n, 4, p), 1e-10)
})

describe('a mistake applies only where it can be made', () => {
  const TAILS = ['tailFromK', 'tailAboveK', 'exactlyK']
  const MISCOUNTS = ['capacityAsWaiting', 'waitingAsCapacity']
  const unlimited = scenarioOf('queue', { dropping: { kind: 'never' } })

  test.each([
    ['the loss of M/M/1/K', queue(0.8, 1, 5), 'lossProbability', [...TAILS, ...MISCOUNTS]],
    ['its delay', queue(0.8, 1, 5), 'meanSystemTime', ['infiniteMeans', 'offeredRate', ...MISCOUNTS]],
    [
      'a load above 1, at which no queue without a limit is stable',
      queue(1.2, 1, 5),
      'lossProbability',
      MISCOUNTS,
    ],
    ['a load of 1', queue(1, 1, 5), 'lossProbability', MISCOUNTS],
    ['no waiting places', queue(0.8, 1, 1), 'lossProbability', [...TAILS, 'capacityAsWaiting']],
    [
      'bursts',
      queue(0.8, 1, 5, { traffic: { kind: 'onOff' } }),
      'lossProbability',
      ['independentArrivals', ...MISCOUNTS],
    ],
    ['regular arrivals', queue(0.8, 1, 5, { traffic: { kind: 'erlang' } }), 'lossProbability', MISCOUNTS],
    ['parity', queue(0.5, 1, 5, { parity: 2 }), 'lossProbability', MISCOUNTS],
    ['cross traffic', queue(0.5, 1, 5, { crossRate: 100 }), 'lossProbability', MISCOUNTS],
    ['a queue with no limit', unlimited, 'meanSystemTime', []],
    ['the loss rate of a channel', scenarioOf('channel'), 'lossProbability', []],
    ['the delay of a code', scenarioOf('channel'), 'blockSpan', []],
    ['the blocks of a channel', scenarioOf('channel'), 'blockFailureProbability', ['independentLosses']],
  ])('%s', async (_, scenario, output, expected) => {
    const made = await ofEachMistake((mistake) => mistake.value(solveHere, scenario, { output }))
    expect(made.map(({ mistake }) => mistake.explanation)).toEqual(
      expected.map((id) => MISTAKES[id].explanation),
    )
  })
})
