/** The paper's claims, and the statements of "How it works", of the summary sentence and of the docs. */
import { describe, expect, test } from 'vitest'
import { paperCheck } from '../../charts/paper-check'
import { runJob } from '../../engine/run-job'
import { computeOutputs } from '../../engine/solve'
import { models } from '../../models/registry'
import { scenarioOf } from '../../scenario/change'
import { expectClose } from '../../testing/compare'
import { numbersIn, roundsTo } from '../../testing/statements'
import { errata } from './errata'
import { notes } from './notes'
import { continuous, discrete } from './plots'

const resultAt = (model, changes) => computeOutputs(scenarioOf(model, changes))

test('exactly these claims of the paper are refuted', () => {
  const { jobs, check } = paperCheck('stream-mixing')
  const { claims } = check(jobs.map(runJob))
  expect(new Set(claims.map(({ id }) => id)).size).toBe(claims.length)
  expect(claims.flatMap(({ values }) => values).every(Number.isFinite)).toBe(true)
  expect(claims.filter(({ isUpheld }) => !isUpheld).map(({ id }) => id)).toEqual([
    'losses-differ-fig-9',
    'penalty-in-overload',
    'penalty-with-long-bursts',
    'losses-rise-with-one-place',
  ])
})

test('the disputed number of E1 is the self-loss of the smooth stream', () => {
  const { model, set, paper: stated } = errata.find(({ id }) => id === 'E1').disputed
  expect(roundsTo(resultAt(model, set).series.selfLossByStream.y[0], stated)).toBe(true)
})

describe('the note on Eq. 5', () => {
  const { says } = notes.equations.find(({ number }) => number === '5')

  /** Loss divided by the probability of finding K packets: overall, for stream 1 and for stream 2. */
  function lossPerFull(model, changes) {
    const { metrics, series } = resultAt(model, changes)
    const full = [series.arrivalOccupancyPmf, series.arrivalOccupancyPmf1, series.arrivalOccupancyPmf2]
    return [metrics.lossProbability, ...series.lossByStream.y].map((loss, i) => loss / full[i].y.at(-1))
  }

  test('holds in continuous time with no threshold, overall and for each stream', () => {
    expect(says).toMatch(/^In continuous time and with no threshold, .* The same then holds for each stream/)
    for (const changes of [{}, { load: 1.25, capacity: 3 }, { 'streams.1.priority': 'low' }])
      for (const ratio of lossPerFull(continuous, changes)) expectClose(ratio, 1)
  })

  test('a threshold causes further losses', () => {
    expect(says).toContain('A threshold, or packets that arrive in the same slot, cause further losses.')
    const [overall, high, low] = lossPerFull(continuous, { 'streams.1.priority': 'low', threshold: 9 })
    expectClose(high, 1)
    expect(Math.min(overall, low)).toBeGreaterThan(2)
  })

  test('packets that arrive in the same slot cause further losses', () =>
    expect(Math.min(...lossPerFull(discrete))).toBeGreaterThan(1.1))
})

test('a tiny loss has as many correct digits as the method says', () => {
  const [words] = /a loss of \S+ is correct to \d+ digits/.exec(notes.method)
  const [loss, digits] = numbersIn(words).map(({ value }) => value)
  // Two smooth streams make an M/M/1/K queue at load 0.1, which loses 0.9 · 0.1^K.
  const capacity = -Math.round(Math.log10(loss))
  const { lossProbability } = resultAt(continuous, { rateGap: 0, capacity }).metrics
  expectClose(lossProbability, 0.9 * loss, 10 ** -digits)
})

test('the output for a stream that does not exist says why it is absent', () => {
  const { absent } = resultAt(continuous)
  expect(Object.keys(absent)).toHaveLength(8)
  expect(absent.arrivalOccupancyPmf3).toBe('The scenario has no stream 3.')
})

test.each([
  [
    {},
    /^Stream 1 loses 5,000,000 times its self-loss \(.+\)\. Stream 2 loses 34% less than its self-loss\.$/,
  ],
  [{ load: 1.25 }, /^Stream 2 loses 14% more than its self-loss \(.+\)\. Stream 1 loses 38% less than/],
  [{ streams: [{}, {}] }, /^(Stream \d loses about the same as its self-loss[^.]*\. ?){2}$/],
  [{ streams: [{}] }, /^There is only one stream/],
  [{ 'streams.1.arrivalRate2': 0.4 }, /self-loss is computed at another load/],
  [{ 'streams.1.priority': 'low' }, /Priority has no effect until the threshold is below the capacity\.$/],
])('the summary sentence at %j', (changes, words) => {
  const scenario = scenarioOf(continuous, changes)
  const { sentence } = models[continuous].summary(scenario.params)
  expect(sentence(computeOutputs(scenario), scenario.params)).toMatch(words)
})
