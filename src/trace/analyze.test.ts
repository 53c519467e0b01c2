import { describe, expect, test } from 'vitest'
import { integers, sum } from '../core/arrays'
import { expectAllClose, expectClose } from '../testing/compare'
import { generate } from '../testing/synthetic-traces'
import { analyzeTrace } from './analyze'
import { netemCommand } from '../core/channel'
import { predict } from './statistics/channel'
import { runsTest } from './statistics/runs-test'

const analyse = (pattern, options) => analyzeTrace(Buffer.from(pattern), options)

test('the example of RFC 3357: of ten packets, 2, 5, 7, 9 and 10 are lost', () => {
  expect(analyse('0100101011', { blockSize: 5, parity: 2 })).toMatchObject({
    ...{
      sent: 10,
      lost: 5,
      lossRuns: [1, 1, 1, 2],
      meanLossRun: 1.25,
      burstRatio: 0.625,
      conditionalLossProbability: 0.25,
    },
    ...{
      lossRunPmf: [0.75, 0.25],
      blockLossPmf: [0, 0, 0.5, 0.5, 0, 0],
      decodedLossProbability: 0.3,
      runsTest: { verdict: 'too short' },
    },
    independent: {
      meanLossRun: 2,
      burstRatio: 1,
      blockLossPmf: [1, 5, 10, 10, 5, 1].map((ways) => ways / 32),
    },
  })
})

describe('the runs test', () => {
  const testOf = (bits) => runsTest(Uint8Array.from(bits, Number))

  test.each([0, 1])(
    'has the distribution that listing every order gives, where %d is the rarer digit',
    (digit) => {
      const orders = integers(0, 4095)
        .map((n) => n.toString(2).padStart(12, '0'))
        .filter((bits) => bits.replaceAll(digit, '').length === 7)
      const runs = orders.map((bits) => bits.match(/0+|1+/g).filter((run) => run.startsWith(digit)).length)
      orders.forEach((bits, i) =>
        expectClose(testOf(bits).pValue, runs.filter((one) => one <= runs[i]).length / runs.length),
      )
    },
  )

  test('keeps its digits for one long outage', () => {
    expectClose(
      testOf('1'.repeat(50) + '0'.repeat(50)).pValue,
      51 / integers(1, 50).reduce((ways, k) => (ways * (50 + k)) / k, 1),
      1e-11,
    )
  })

  test('does not take the loss of the first and last packets for clustering', () =>
    expect(testOf(`1${'0'.repeat(998)}1`)).toEqual({ pValue: 1, verdict: 'too short' }))

  test.each([
    [30, 0.3],
    [2000, 0.05],
  ])('raises a false alarm on at most one in 20 independent traces of %d packets', (length, loss) => {
    const alarms = integers(1, 3000).filter((seed) => {
      const pattern = generate({ p: 0, r: 1, lossInGood: loss }, length, seed)
      return testOf(pattern).verdict === 'clustered'
    })
    expect(alarms.length / 3000).toBeGreaterThan(0.01)
    expect(alarms.length / 3000).toBeLessThanOrEqual(0.05)
  })
})

test('a channel that alternates is found', () =>
  expect(analyzeTrace(Buffer.from('0001'.repeat(100))).fits[2].logLikelihood).toBeCloseTo(
    201 * Math.log(0.5),
    1,
  ))

test('losses that never touch are fitted with no loss after a loss', () =>
  expect(analyzeTrace(Buffer.from('0010000100100')).fits[1].r).toBe(1))

describe('fits of long synthetic traces', () => {
  test.each([
    ['independent', { p: 0, r: 1, lossInBad: 0.03, lossInGood: 0.03 }],
    ['gilbert', { p: 0.01, r: 0.3, lossInBad: 1, lossInGood: 0 }],
    ['gilbert-elliott', { p: 0.005, r: 0.05, lossInBad: 0.5, lossInGood: 0.01 }],
    ['gilbert-elliott', { p: 0.002, r: 0.004, lossInBad: 0.1, lossInGood: 0.02 }],
  ])('choose %s and recover %j', (model, channel) => {
    const {
      supportedModel,
      fits,
      runsTest: { verdict },
    } = analyse(generate(channel, 400_000, 1))
    expect([supportedModel, verdict === 'clustered']).toEqual([model, model !== 'independent'])
    for (const [key, value] of Object.entries(channel))
      expectClose(fits.find((fit) => fit.model === model)[key], value, 0.1, key)
    expect(fits[2].logLikelihood).toBeGreaterThanOrEqual(fits[1].logLikelihood)
  })
})

test('the Gilbert fit is the maximum of its likelihood, also on a short trace that ends in an outage', () => {
  const logLikelihood = (p, r) =>
    Math.log(r / (p + r)) + 6 * Math.log(1 - p) + Math.log(p) + 3 * Math.log(1 - r)
  const { p, r, logLikelihood: found } = analyse('00000001111').fits[1]
  expectClose(found, logLikelihood(p, r))
  expect(
    Math.max(...integers(1, 99).flatMap((i) => integers(1, 99).map((j) => logLikelihood(i / 100, j / 100)))),
  ).toBeLessThan(found + 1e-6)
})

test('a simple Gilbert channel predicts its closed forms', () => {
  const figures = predict({ p: 0.02, r: 0.25, lossInBad: 1, lossInGood: 0 }, 3, 4, 1)
  expectAllClose(
    [figures.lossProbability, figures.meanLossRun, figures.burstRatio, sum(figures.blockLossPmf)],
    [0.02 / 0.27, 4, 1 / 0.27, 1],
  )
  expectAllClose(figures.lossRunPmf, [0.25, 0.25 * 0.75, 0.25 * 0.75 ** 2])
})

test('the netem command has four percentages that each begin with a digit', () => {
  expect(netemCommand({ p: 5e-9, r: 0.005, lossInBad: 1, lossInGood: 0 })).toBe(
    'tc qdisc add dev eth0 root netem loss gemodel 0.0000005% 0.5% 100% 0%',
  )
})
