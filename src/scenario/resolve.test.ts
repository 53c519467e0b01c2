import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { solve } from '../library/solve'
import { models } from '../models/registry'
import { readScenarioFile, writeScenarioFile } from '../sharing/files'
import { change, numericParametersOf, scenarioOf } from './change'
import { orError, ScenarioError } from './error'
import { resolve } from './resolve'
import { parseRows, parseTyped } from './typed-number'

const paramsOf = (model, params) => resolve({ model, params }).params

describe('bad input is refused, naming the parameter and what is allowed', () => {
  test.each([
    ['block-continous', {}, 'model', /Did you mean "block-continuous"/],
    ['queue', { capacity: 5 }, 'capacity', /computed from other parameters.*waitingPlaces/],
    ['block-continuous', { capcity: 5 }, 'capcity', /Did you mean "capacity"/],
    ['block-continuous', { constructor: 5 }, 'constructor', /Unknown parameter/],
    [
      'block-continuous',
      { capacity: '5' },
      'capacity',
      /Capacity must be a whole number from 1 to 200; got "5"/,
    ],
    ['block-continuous', { capacity: 2.5 }, 'capacity', /whole number/],
    ['block-continuous', { capacity: 1e9 }, 'capacity', /1 to 200/],
    ['block-continuous', { load: NaN }, 'load', /got NaN/],
    ['block-continuous', { load: Infinity }, 'load', /got Infinity/],
    ['block-continuous', { load: null }, 'load', /got null/],
    [
      'block-continuous',
      { blockSize: 4, parity: 4 },
      'parity',
      /at most 3 here \(less than the block size\)/,
    ],
    ['block-continuous', { arrivals: { kind: 'erlnag' } }, 'arrivals.kind', /Did you mean "erlang"/],
    ['block-continuous', { arrivals: 'poisson' }, 'arrivals', /an object whose "kind" is one of/],
    ['block-continuous', [], 'params', /must be an object/],
    ['deadline-discrete', { load: 1 }, 'load', /at most 0.999 here \(the queue is unstable/],
    [
      'deadline-discrete',
      { batch: { kind: 'custom', pmf: [0.5, 0.4] } },
      'batch.pmf',
      /must sum to 1; they sum to 0.9/,
    ],
    [
      'deadline-discrete',
      { batch: { kind: 'custom', pmf: [0.1, 0, 0.9] } },
      'batch.pmf',
      /mean \(the load\) of at most 0.999/,
    ],
    [
      'deadline-discrete',
      { deadline: 1, targetLossProbability: 1e-12 },
      'targetLossProbability',
      /Target loss must be from/,
    ],
    [
      'deadline-continuous',
      { arrivals: { kind: 'erlang' }, service: { kind: 'erlang' } },
      'service',
      /Poisson, or service must be exponential/,
    ],
    ['deadline-continuous', { at: new Array(1e6) }, 'at', /1 to 2000 numbers/],
    ['overflow-discrete', { capacity: 101, dropping: 'front' }, 'capacity', /at most 100/],
    [
      'correlated-arrivals',
      {
        source: {
          kind: 'markov',
          transition: [
            [1, 0],
            [0.5, 0.5],
          ],
        },
      },
      'source.transition',
      /reducible, as state 2 cannot be reached from state 1/,
    ],
    [
      'correlated-arrivals',
      {
        source: {
          kind: 'markov',
          transition: [
            [1, 1],
            [1, 0],
          ],
        },
      },
      'source.transition',
      /row 1 sums to 2/,
    ],
    [
      'correlated-arrivals',
      { source: { kind: 'markov', transition: [[1]], batches: [{}, {}] } },
      'source.batches',
      /must have 1 entries/,
    ],
    [
      'correlated-arrivals',
      { source: { kind: 'mmpp', rates: [0, 0] } },
      'source.rates',
      /load must be above 0/,
    ],
    [
      'correlated-arrivals',
      { source: { kind: 'onOff', sources: 50 }, capacity: 5000 },
      'capacity',
      /at most 301 with this source/,
    ],
    ['fluid-goodput', { formula: 'as-printed', burst: { kind: 'pareto' } }, 'formula', /must be exact here/],
    ['fluid-goodput', { buffer: 1e6 }, 'buffer', /from 0.01 to 500/],
    ['streams-continuous', { streams: [{}, { count: 0 }] }, 'streams.1.count', /whole number from 1 to 100/],
    [
      'streams-continuous',
      { streams: [{ count: 20 }, { count: 20 }] },
      'streams',
      /at most 256 joint phases/,
    ],
    [
      'streams-discrete',
      { streams: [{ switchRate12: 1, switchRate21: 1 }] },
      'streams.0.switchRate21',
      /depends on the start/,
    ],
  ])('%s, case %#', (model, params, path, message) => {
    const error = orError(() => solve({ model, params }))
    expect(error).toBeInstanceOf(ScenarioError)
    expect(error.issues).toEqual([{ path, message: expect.stringMatching(message) }])
  })

  test('an unknown output, with the nearest', () =>
    expect(() => solve({ model: 'bounded-wait' }, { outputs: ['meanLosRun'] })).toThrow(
      /Did you mean "meanLossRun"/,
    ))

  test('anything at all gives a scenario or a ScenarioError', () => {
    const junk = (model) =>
      fc.dictionary(
        fc.constantFrom(...Object.keys(model.parameters)),
        fc.anything({ key: fc.constantFrom('kind', 'pmf', 'count', '0'), maxDepth: 3 }),
        { maxKeys: 2 },
      )
    for (const model of Object.values(models)) {
      const property = fc.property(
        junk(model),
        (params) => void expect(orError(() => resolve({ model: model.id, params }))).toBeTypeOf('object'),
      )
      fc.assert(property, { seed: 1, numRuns: 200 })
    }
  })
})

describe('omitted parameters', () => {
  test.each([
    ['fluid-goodput', { buffer: 5 }, { threshold: 5 }],
    ['fluid-goodput', { threshold: 30 }, { buffer: 30 }],
    ['overflow-continuous', { servers: 10 }, { capacity: 10 }],
    ['overflow-continuous', { service: { kind: 'deterministic' } }, { capacity: 1 }],
    ['block-slotted', { blockSize: 1 }, { parity: 0 }],
    ['block-continuous', { parity: 15 }, { blockSize: 16 }],
    ['streams-discrete', { capacity: 50 }, { threshold: 50 }],
    ['streams-discrete', { threshold: 50 }, { capacity: 50 }],
    ['overflow-discrete', { batch: { kind: 'binomial', trials: 1 } }, { load: 0.99 }],
  ])('of %s move into the range that %j leaves', (model, given, moved) =>
    expect(paramsOf(model, given)).toMatchObject({ ...given, ...moved }),
  )

  test('a parameter that does not apply is ignored', () => {
    expect(
      paramsOf('block-continuous', { crossLoad: -3, arrivals: { kind: 'deterministic', stages: 0 } }),
    ).toEqual(paramsOf('block-continuous', { arrivals: { kind: 'deterministic' } }))
  })
})

describe('a change', () => {
  test('moves what is in its way, unless told to hold it', () => {
    expect(change(scenarioOf('fluid-goodput'), { buffer: 4 }).params.threshold).toBe(4)
    expect(() => change(scenarioOf('fluid-goodput'), { buffer: 4 }, 'hold')).toThrow(
      /Threshold must be at most 4 here/,
    )
  })

  test('of the capacity takes the threshold along only while the two are equal', () => {
    expect(scenarioOf('streams-continuous', { capacity: 20 }).params.threshold).toBe(20)
    expect(
      change(scenarioOf('streams-continuous', { threshold: 6 }), { capacity: 20 }).params.threshold,
    ).toBe(6)
  })

  test('of a derived parameter reads back as it was set', () => {
    for (const scenario of [
      scenarioOf('streams-continuous'),
      scenarioOf('block-continuous', { load: 0.4, crossLoad: 0.6 }),
    ]) {
      for (const { path, slider } of numericParametersOf(scenario).filter(
        (parameter) => parameter.path in models[scenario.model].derivedParameters,
      )) {
        const value = 0.75 * slider.min + 0.25 * slider.max
        expect(
          numericParametersOf(change(scenario, { [path]: value })).find(
            (parameter) => parameter.path === path,
          ).value,
        ).toBeCloseTo(value, 9)
      }
    }
  })
})

describe('scenario files', () => {
  const scenario = scenarioOf('block-slotted', { load: 0.1 + 0.2 })
  const text = writeScenarioFile(scenario)
  const utf16 = (content) => Buffer.from(content, 'utf16le')

  test.each([
    ['as written', Buffer.from(text)],
    ['with a byte-order mark and CRLF', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['in UTF-16', utf16(`\ufeff${text}`)],
    ['in big-endian UTF-16', utf16(`\ufeff${text}`).swap16()],
    ['in UTF-16 with no mark', utf16(text)],
  ])('are read %s', (_, bytes) => expect(readScenarioFile(bytes)).toEqual(scenario))

  test.each([
    ['', /empty/],
    ['{"model": ', /must be JSON/],
    ['['.repeat(1e5), /nested at most/],
    ['{"version": 2}', /format version 2/],
  ])('refuse case %#', (content, message) => {
    expect(() => readScenarioFile(Buffer.from(content))).toThrow(message)
  })
})

test.each([
  ['0.8', 0.8],
  ['0,8', 0.8],
  [' 1e-6 ', 1e-6],
  ['1/30', 1 / 30],
  ['80%', 0.8],
  ['7 %', 0.07],
  ['0,125', 0.125],
  ['1,000', undefined],
  ['', undefined],
  ['1/0', undefined],
  ['0x10', undefined],
])('typing %j gives %s', (text, value) => expect(parseTyped(text)).toBe(value))

test.each([
  '0.9\t0.1\r\n0.2\t0.8\r\n',
  '0,9;0,1\n0,2;0,8',
  '0.9,0.1\n0.2,0.8',
  '[[0.9, 0.1], [0.2, 0.8]]',
  '90% 10%\n1/5 4/5',
])('the paste %j is a matrix', (text) => {
  expect(parseRows(text)).toEqual([
    [0.9, 0.1],
    [0.2, 0.8],
  ])
})
