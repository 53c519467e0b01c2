import fc from 'fast-check'
import katex from 'katex'
import { describe, expect, test } from 'vitest'
import { computeOutputs } from '../../engine/solve'
import cases from '../../models/calculator/reference.json'
import { models } from '../../models/registry'
import { resolve } from '../../scenario/resolve'
import { arbitraryScenario } from '../../testing/arbitrary'
import { evaluateTex, relativeError } from '../../testing/tex-arithmetic'
import { workingNeeds, workingOf } from './working'

const UNITS = Object.entries({ ms: 1e-3, s: 1, µs: 1e-6, min: 60, h: 3600 }).map(([symbol, seconds]) => ({
  symbol,
  seconds,
}))
/** A few numbers, each rounded to five digits. */
const TOLERANCE = 4e-4
const runs = {
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 40),
}

const queue = (params) => resolve({ model: 'queue', params })
const metricsOf = (scenario) => computeOutputs(scenario, workingNeeds(scenario)).metrics
const textOf = ({ steps }) => steps.map(({ says, tex = '' }) => `${says} ${tex}`).join('\n')

/** After the name and the formula in symbols, every side must be arithmetic that gives the last. */
function checkArithmetic(tex) {
  const [, ...sides] = tex
    .replace(/\\(begin|end)\{aligned\}|\\\\(\[9pt\])?|&|\\quad/g, '')
    .split(/= |\\approx /)
  for (const side of sides.slice(1, -1))
    if (!(relativeError(evaluateTex(side), evaluateTex(sides.at(-1))) < TOLERANCE))
      expect.fail(`Not true: ${tex}`)
  return sides.length > 2
}

function check(scenario, metrics, unit) {
  const working = workingOf(scenario, metrics, unit)
  expect(textOf(working)).not.toMatch(/NaN|Infinity|undefined|\de[-+]\d/)
  for (const { says, tex } of working.steps) {
    const parts = says.split('$')
    expect(parts.length % 2, says).toBe(1)
    expect(parts.filter((_, i) => i % 2 === 0).join('')).not.toMatch(/[\\_^{]/)
    for (const math of parts.filter((_, i) => i % 2)) katex.renderToString(math, { strict: 'error' })
    if (tex) katex.renderToString(tex, { strict: 'error', displayMode: true })
  }
  return working.steps.filter(({ tex }) => tex && checkArithmetic(tex)).length
}

test('the check of the arithmetic notices a wrong number or unit', () => {
  const little = (result) => () => checkArithmetic(String.raw`W = L = \frac{3}{800\text{/s}} = ${result}`)
  little(String.raw`3.75\,\text{ms}`)()
  expect(little(String.raw`3.76\,\text{ms}`)).toThrow()
  expect(little(String.raw`3.75\,\text{s}`)).toThrow()
})

test('the reference cases typeset, and their arithmetic gives the reference values', () => {
  const checked = cases.map(({ model, params, metrics }, i) =>
    check(resolve({ model, params }), metrics, UNITS[i % UNITS.length]),
  )
  expect(checked.reduce((a, b) => a + b)).toBeGreaterThan(5 * cases.length)
})

describe('each textbook case is worked down to every result', () => {
  const never = { dropping: { kind: 'never' } }
  const finite = (sources) => ({ traffic: { kind: 'finite', sources, sourceRate: 300 } })
  const general = (service) => ['M/G/1 (Pollaczek-Khinchine)', { ...never, service }]
  test.each([
    ['M/M/1', never],
    ['M/M/1', { ...never, arrivalRate: 999.99912 }],
    ['M/M/1/10', {}],
    ['M/M/1/10', { arrivalRate: 1000 }],
    ['M/M/1/10', { arrivalRate: 1000.0001 }],
    ['M/M/1/10', { arrivalRate: 1e-9 }],
    ['M/M/1/10', { arrivalRate: 1e12, serviceRate: 1 }],
    ['M/M/1/10', { crossRate: 130, parity: 3, interleave: 2 }],
    ['M/M/1/10001', { arrivalRate: 1234.5678, waitingPlaces: 10_000 }],
    ['M/M/3 (Erlang C)', { ...never, servers: 3 }],
    ['M/M/1000 (Erlang C)', { ...never, servers: 1000, arrivalRate: 987_654 }],
    ['M/M/2/11', { servers: 2 }],
    ['M/M/2/11', { servers: 2, arrivalRate: 2000 }],
    ['M/M/1000/11000', { servers: 1000, waitingPlaces: 10_000, arrivalRate: 1.1e6 }],
    ['M/M/3/3 (Erlang B)', { servers: 3, waitingPlaces: 0 }],
    ['M/M/1000/1000 (Erlang B)', { servers: 1000, waitingPlaces: 0, arrivalRate: 950_000 }],
    ['M/M/1000/1000 (Erlang B)', { servers: 1000, waitingPlaces: 0, arrivalRate: 1e-9 }],
    ['M/D/1/1 (Erlang B)', { waitingPlaces: 0, service: { kind: 'deterministic' } }],
    ['M/M/3/3/7 (Engset)', { ...finite(7), servers: 3, waitingPlaces: 0 }],
    ['M/M/3/3/2 (Engset)', { ...finite(2), servers: 3, waitingPlaces: 0 }],
    ['M/M/1/10/5 (machine repair)', finite(5)],
    ['M/M/2/11/14 (machine repair)', { ...finite(14), servers: 2 }],
    ['M/D/1 (Pollaczek-Khinchine)', { ...never, service: { kind: 'deterministic' } }],
    general({ kind: 'erlang', stages: 3 }),
    general({ kind: 'hyperexponential', scv: 5 }),
    general({ kind: 'sizes', sizes: [40, 576, 1500], weights: [7, 4, 1] }),
  ])('%s %j', (title, params) => {
    const scenario = queue(params)
    const metrics = metricsOf(scenario)
    const working = workingOf(scenario, metrics, UNITS[0])
    expect(working.title).toBe(title)
    for (const symbol of ['U', 'L', 'L_q', 'W', 'W_q'])
      expect(textOf(working)).toMatch(new RegExp(`[ {]${symbol} (&?=|&?\\\\approx)`))
    expect(check(scenario, metrics, UNITS[0])).toBeGreaterThan(4)
  })
})

test('times in milliseconds are worked in seconds, and converted last', () => {
  const scenario = queue({})
  const text = (unit) => textOf(workingOf(scenario, metricsOf(scenario), unit))
  expect(text(UNITS[0])).toMatch(/781\.21\\text\{\/s\}.*0\.0037971\\,\\text\{s\}.*3\.7971\\,\\text\{ms\}/)
  expect(text(UNITS[3])).toContain(String.raw`\lambda = 48000\text{/min}`)
})

test('a time that is worked in hours ends in the unit of the results', () => {
  const scenario = queue({ arrivalRate: 30 / 3600, serviceRate: 1 / 90, waitingPlaces: 4 })
  const text = textOf(workingOf(scenario, metricsOf(scenario), UNITS[4], UNITS[1]))
  expect(text).toMatch(/0\.061108\\,\\text\{h\}.*219\.99\\,\\text\{s\}/)
})

test.each(['queue', 'channel'])('any %s has a true working, from the metrics that it asks for', (id) => {
  const property = fc.property(
    arbitraryScenario(models[id], 12),
    fc.constantFrom(...UNITS),
    (scenario, unit) => {
      const needs = workingNeeds(scenario)
      const watched = new Proxy(metricsOf(scenario), {
        get: (metrics, key) => (needs.includes(key) ? metrics[key] : expect.fail(`${key} is not asked for`)),
      })
      check(scenario, watched, unit)
      expect(textOf(workingOf(scenario, {}, unit))).not.toMatch(/NaN|absent/)
    },
  )
  fc.assert(property, runs)
})
