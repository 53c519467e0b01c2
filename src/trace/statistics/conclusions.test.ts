import { describe, expect, test } from 'vitest'
import { integers, runningSums } from '../../core/arrays'
import { Random } from '../../core/simulation/random'
import { expectClose } from '../../testing/compare'
import { generate, independent, selectionOf, withOutages } from '../../testing/synthetic-traces'
import { each, text, writers } from '../../testing/traces'
import { analyzeTrace } from '../analyze'
import { misfitOf } from '../findings'
import { timelineOf } from '../timeline'
import { runsTest } from './runs-test'

const analyse = (content, options) => analyzeTrace(Buffer.from(content), options)
const table = (pattern, timeOf, delayOf = () => 30) =>
  text(
    'time,rtt',
    each(pattern, (lost, i) => `${timeOf(i).toFixed(4)},${lost ? '' : delayOf(i).toFixed(1)}`),
  )
const SEEDS = integers(1, 5)

describe('a period', () => {
  test('leads the findings on a satellite link, with ten outages 15 s apart', () => {
    const pattern = withOutages(
      integers(0, 9).map((k) => 400 + 937.5 * k),
      32,
      0.002,
      9600,
      1,
    )
    const analysis = analyse(table(pattern, (i) => 0.016 * i))
    expectClose(analysis.period.seconds, 15, 1e-3)
    expectClose(analysis.period.packets, 937.5, 1e-3)
    expect([analysis.verdict, analysis.findings[1], misfitOf(analysis)]).toEqual([
      'Losses recur every 15 seconds.',
      expect.stringMatching(/32\d are in 10 outages/),
      expect.stringMatching(/^None of the fitted models/),
    ])
  })

  test.each([
    ['a third of the outages skipped', (k, random) => (random.chance(1 / 3) ? [] : 200 * k), 6, 0.01],
    ['no two in a row', (k) => ([0, 2].includes(k % 5) ? 200 * k : []), 6, 0.005],
    ['jitter of 5%', (k, random) => 200 * k + 10 * random.uniform(), 6, 0.01],
    ['as many other outages', (k, random) => [200 * k, 6000 * random.uniform()], 6, 0],
    ['single losses among others', (k) => 200 * k, 1, 0.004],
  ])('is the fundamental with %s', (_, placesOf, packets, loss) => {
    for (const seed of SEEDS) {
      const random = new Random(seed)
      const { period } = analyse(
        withOutages(
          integers(1, 29).flatMap((k) => placesOf(k, random)),
          packets,
          loss,
          6000,
          seed,
        ),
      )
      expect(Object.keys(period)).toEqual(['packets'])
      expectClose(period.packets, 200, 0.02)
    }
  })

  test.each([4, 10, 100])('of %d packets is exact', (packets) =>
    expect(analyse(`${'0'.repeat(packets - 1)}1`.repeat(50)).period).toEqual({ packets }),
  )

  test('is found by the clock where the probes are unevenly spaced', () => {
    const random = new Random(2)
    const times = runningSums(
      integers(0, 5999).map((i) => 0.05 * (1.5 + Math.sin(i / 170)) + 0.01 * random.uniform()),
    )
    const pattern = times.map((time) => Number(time % 30 < 0.6)).join('')
    expectClose(analyse(table(pattern, (i) => times[i])).period.seconds, 30, 0.005)
  })

  test('is not claimed for three outages, for outages that merely keep their distance, or for a logger’s timetable', () => {
    expect(analyse(withOutages([500, 1000, 1500], 9, 0, 2000, 1)).period).toBeUndefined()
    for (const seed of SEEDS) {
      const random = new Random(seed)
      const places = runningSums(integers(1, 60).map(() => 60 + 120 * random.uniform()))
      expect(analyse(withOutages(places, 6, 0, 8000, seed)).period).toBeUndefined()
      expect(
        analyse(table(independent(0.05, 2000, seed), (i) => 60 * Math.floor(i / 5) + (i % 5))).period,
      ).toBeUndefined()
    }
  })
})

describe('appended measurements', () => {
  const log = (make) =>
    integers(0, 11)
      .map((i) => writers.linux(make(i)))
      .join('')
  const bursty = (p, seed) => generate({ p, r: 0.3, lossInBad: 1, lossInGood: 0 }, 300, seed)

  test.each([
    [
      'a varying rate alone',
      (i) => independent(i % 3 ? 0.01 : 0.2, 300, i),
      true,
      'not significant',
      /varies.*no sign of bursts/,
    ],
    ['bursts alone', (i) => bursty(0.02, i), false, 'clustered', /^These losses cluster/],
    ['both', (i) => bursty(i % 3 ? 0.005 : 0.08, i), true, 'clustered', /varies.*also cluster/],
    ['neither', (i) => independent(0.05, 300, i), false, 'not significant', /^No sign/],
  ])('with %s', (_, make, rateVaries, verdict, sentence) =>
    expect(analyse(log(make))).toMatchObject({
      rateVaries,
      runsTest: { verdict },
      verdict: expect.stringMatching(sentence),
    }),
  )

  test('have the runs test that listing every order gives', () => {
    const orders = (length, lost) =>
      integers(0, 2 ** length - 1)
        .map((n) => n.toString(2).padStart(length, '0'))
        .filter((bits) => bits.replaceAll('0', '').length === lost)
    const pairs = orders(7, 3).flatMap((one) => orders(6, 4).map((two) => [one, two]))
    const runs = pairs.map(([one, two]) => one.match(/1+/g).length + two.match(/0+/g).length)
    pairs.forEach((pair, i) => {
      const { pattern, starts } = selectionOf(pair)
      expectClose(
        runsTest(pattern, starts).pValue,
        runs.filter((other) => other <= runs[i]).length / runs.length,
      )
    })
  })

  test('that are long have about the p-value of the exact test', () => {
    const long = independent(0.3, 40_000, 3)
    const { pattern, starts } = selectionOf([long, `${'0'.repeat(5000)}101`])
    expectClose(runsTest(pattern, starts).pValue, runsTest(pattern.subarray(0, long.length)).pValue, 0.01)
  })
})

test('no model describes outages of one length, or one long outage among short ones', () => {
  const random = new Random(1)
  const places = runningSums(integers(1, 60).map(() => 20 + random.exponential(200)))
  const short = generate({ p: 0.02, r: 0.4, lossInBad: 1, lossInGood: 0 }, 20_000, 1)
  const mixed = generate({ p: 0.01, r: 0.02, lossInBad: 0.3, lossInGood: 0 }, 20_000, 1)
  expect(
    [withOutages(places, 10, 0, 14_000, 1), `${mixed}${'1'.repeat(60)}${mixed}`, short].map(
      (pattern) => analyse(pattern).isModelAdequate,
    ),
  ).toEqual([false, false, true])
})

describe('delay', () => {
  /** A queue of 20 places, probed at every step, whose length walks at random. */
  function queue(seed) {
    const random = new Random(seed)
    let length = 0
    return integers(1, 3000).map(() => (length = Math.max(0, Math.min(20, length + random.below(5) - 2))))
  }

  test.each(SEEDS)('rises before the losses of a full queue, and not before others (seed %d)', (seed) => {
    const lengths = queue(seed)
    const verdictOf = (pattern) =>
      analyse(
        table(
          pattern,
          (i) => i,
          (i) => 600 + lengths[i],
        ),
      ).delayTest.verdict
    expect(
      [lengths.map((length) => Number(length === 20)).join(''), independent(0.05, 3000, 50 + seed)].map(
        verdictOf,
      ),
    ).toEqual(['rises', 'no rise'])
  })

  test('beyond the limit is a loss, and a delay at the limit is not', () => {
    const content = 'seq,rtt\n1,20.1\n2,20.2\n3,\n4,150\n5,9'
    expect(analyse(content, { maxDelay: 20.1 })).toMatchObject({ lost: 3, late: 2, lossRuns: [3] })
    expect(() => analyse(content, { maxDelay: 0 })).toThrow(/^maxDelay: .* above 0/)
    expect(() => analyse('0010', { maxDelay: 5 })).toThrow(/has no delays/)
  })
})

test('the outages are the hundred longest runs, in order', () => {
  const { outages } = analyse(`${'10'.repeat(150)}1110`)
  expect([outages.length, outages[0], outages.at(-1)]).toEqual([
    100,
    { firstPacket: 1, packets: 1 },
    { firstPacket: 301, packets: 3 },
  ])
})

test('the timeline loses no packet and no peak, and shows single packets when zoomed', () => {
  const delays = Float64Array.from({ length: 100_000 }, (_, i) => (i === 54_321 ? 900 : 20))
  const selection = selectionOf([withOutages([70_000], 1, 0, 100_000, 1)], { delays })
  const { bins } = timelineOf(selection)
  expect([
    runningSums(bins.map(({ sent }) => sent)).at(-1),
    bins.filter(({ lost }) => lost).length,
    Math.max(...bins.map(({ delay }) => delay.most)),
  ]).toEqual([100_000, 1, 900])
  expect(timelineOf(selection, [69_999.5, 70_002.5]).bins.map(({ x, lost }) => [x, lost])).toEqual([
    [70_000, 0],
    [70_001, 1],
    [70_002, 0],
  ])
})

test('a bar of the timeline does not cover the pause between two measurements', () => {
  const times = Float64Array.from({ length: 100 }, (_, i) => 86_400 * Math.floor(i / 10) + (i % 10))
  expect(timelineOf(selectionOf([withOutages([50], 1, 0, 100, 1)], { times })).width).toBeLessThan(3600)
})
