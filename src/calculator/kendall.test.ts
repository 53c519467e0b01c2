import fc from 'fast-check'
import { expect, test } from 'vitest'
import { models } from '../models/registry'
import { change, scenarioOf } from '../scenario/change'
import { arbitraryScenario } from '../testing/arbitrary'
import { kendallName, readKendall, textbookName, TEXTBOOK_SYSTEMS } from './kendall'

const named = (name, from = scenarioOf('queue')) => change(from, readKendall(from.params, name))

test('each name that can be picked gives its system', () => {
  const systems = Object.keys(TEXTBOOK_SYSTEMS).map((name) => named(name).params)
  expect(systems.map((params) => [kendallName(params), textbookName(params)].join(' ').trim())).toEqual([
    'M/M/1',
    'M/M/1/10',
    'M/M/2/11',
    'M/D/1/10',
    'M/G/1',
    'M/G/1/10',
    'M/M/2/2 Erlang B',
    'M/M/2 Erlang C',
    'M/M/2/2/10 Engset',
    'M/M/1/10/10 machine repair',
    'MMPP/D/1/10',
  ])
})

test('any of them can follow any other', () => {
  const names = Object.keys(TEXTBOOK_SYSTEMS)
  const letters = ({ params }) => [
    ...kendallName(params).split('/').slice(0, 2),
    params.dropping.kind,
    textbookName(params),
  ]
  for (const first of names)
    for (const second of names) expect(letters(named(second, named(first)))).toEqual(letters(named(second)))
})

test.each([
  ['m/m/2/5', 'M/M/2/5'],
  ['M / E₃ / 1 / ∞', 'M/E3/1'],
  ['H2/M/1/7', 'H2/M/1/7'],
  ['M/M/3//8', 'M/M/3/8/8'],
  ['erlang-b', 'M/M/2/2'],
])('%s is read as %s', (text, name) => expect(kendallName(named(text).params)).toBe(name))

test('Erlang C starts with enough servers', () =>
  expect(named('Erlang C', scenarioOf('queue', { arrivalRate: 33_400 })).params.servers).toBe(34))

test('the arrivals M hold for the cross traffic too', () => {
  const from = scenarioOf('queue', { crossRate: 100, cross: { kind: 'onOff' } })
  expect(['M/M/1/K', 'M/M/1'].map((name) => kendallName(named(name, from).params))).toEqual([
    'M/M/1/10',
    'M/M/1',
  ])
})

test.each([
  ['M/M', 'Kendall’s notation'],
  ['D/M/1/5', 'The arrivals in System must be'],
  ['M/X/1', 'The service in System must be'],
  ['M/M/3/2', 'must be at least 3; got 2'],
  ['M/D/2/5', 'more than one server needs exponential service'],
  ['MMPP/D/1', 'a queue with no limit needs Poisson arrivals'],
])('%s is refused', (text, message) => expect(() => named(text)).toThrow(message))

test('a system keeps its name when that name is typed again', () => {
  const property = fc.property(arbitraryScenario(models.queue, 12), (scenario) => {
    const name = kendallName(scenario.params)
    expect(kendallName(named(name, scenario).params)).toBe(name)
  })
  fc.assert(property, { seed: 3, numRuns: 100 })
})
