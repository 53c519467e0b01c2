import { describe, expect, test } from 'vitest'
import { computeOutputs } from '../engine/solve'
import { numericParameterAt, scenarioOf } from '../scenario/change'
import { expectClose } from '../testing/compare'
import { editInUnits } from './keep-amounts'
import { kendallName, readKendall } from './kendall'
import { equivalentsAt } from './quantities'
import { fieldText, readField, readPacketSize } from './quantity-input'
import { resultConversion, showAmount } from './quantity-text'
import { whyUnreachable } from './unreachable'
import { readVariability } from './variability'

function apply(view, input) {
  const { choices, ...edit } = editInUnits(view, input, view.movedValues ?? {})
  return { ...choices, ...edit }
}

/** Types into fields, in this order. */
function typed(...entries) {
  return entries.reduce(
    (view, [path, text]) => {
      if (path === 'size') return apply(view, readPacketSize(view, text))
      if (path === 'system') return apply(view, { changes: readKendall(view.scenario.params, text) })
      if (path === 'variability')
        return apply(view, { changes: { sizeVariability: readVariability(view, text) } })
      return apply(
        view,
        typeof text === 'string' ? readField(view, path, text) : { changes: { [path]: text } },
      )
    },
    { scenario: scenarioOf('queue') },
  )
}

describe('a field takes', () => {
  test.each([
    ['arrivalRate', '125/s', 125, '125/s'],
    ['arrivalRate', '125', 125, '125/s'],
    ['arrivalRate', 'λ = 125 packets per second', 125, '125/s'],
    ['arrivalRate', '1e3/s', 1000, '1000/s'],
    ['arrivalRate', '150/min', 2.5, '150/min'],
    ['arrivalRate', '2,5 / ms', 2500, '2.5/ms'],
    ['arrivalRate', '36 calls/hour', 0.01, '36/h'],
    ['arrivalRate', '3 per 10 min', 0.005, '0.3/min'],
    ['arrivalRate', '25*5/s', 125, '125/s'],
    ['arrivalRate', '2 kpps', 2000, '2000/s'],
    ['arrivalRate', 'every 8 ms', 125, 'every 8 ms'],
    ['arrivalRate', '0.25 Erl', 250, '0.25 erlangs'],
    ['arrivalRate', '12 Mbit/s', 1000, '12 Mbit/s'],
    ['arrivalRate', '12 mbps', 1000, '12 Mbit/s'],
    ['arrivalRate', '12Mb/s', 1000, '12 Mbit/s'],
    ['arrivalRate', '1.5 MB/s', 1000, '1.5 MB/s'],
    ['serviceRate', '2 ms', 500, '2 ms'],
    ['serviceRate', '1/500 s', 500, '0.002 s'],
    ['serviceRate', '500 μs', 2000, '500 µs'],
    ['serviceRate', '3 minutes', 1 / 180, '3 min'],
    ['waitingPlaces', '12', 11, 'K = 12'],
    ['waitingPlaces', 'K=12', 11, 'K = 12'],
    ['waitingPlaces', '12 packets', 11, 'K = 12'],
    ['waitingPlaces', '12 in all', 11, 'K = 12'],
    ['waitingPlaces', '11 waiting', 11, '11 waiting'],
    ['waitingPlaces', '0', 0, '0 waiting'],
    ['waitingPlaces', '20 ms', 19, '20 ms'],
    ['waitingPlaces', '64 kB', 41, '64 kB'],
    ['waitingPlaces', '64 KiB', 42, '64 KiB'],
    ['waitingPlaces', '∞', 9, 'no limit'],
  ])('%s as %s', (path, text, value, shown) => {
    const view = typed([path, text])
    expectClose(view.scenario.params[path], value, 1e-14)
    expect(fieldText(view, path)).toBe(shown)
    expectClose(typed([path, shown]).scenario.params[path], value, 1e-14)
  })

  test('a bare number in the unit that it shows', () =>
    expect(typed(['serviceRate', '2 ms'], ['serviceRate', '4']).scenario.params.serviceRate).toBe(250))
})

test.each([
  ['arrivalRate', '-5/min', 'Arrivals must be from 6e-8/min to 6e13/min; got -5/min.'],
  ['arrivalRate', '5 kB', 'Arrivals must be a number with a unit, such as 125/s'],
  ['arrivalRate', '5 apples', 'Arrivals must be a number with a unit'],
  ['arrivalRate', '80%', 'Arrivals must be a number with a unit'],
  ['arrivalRate', '1,000/s', 'has a comma that can be read in two ways'],
  ['crossRate', 'every 5 ms', 'Cross traffic must be a number with a unit'],
  ['variability', '3 kB', 'a variance such as 9 min^2'],
  ['arrivalRate', '1/10 min', 'can be read in two ways'],
  ['serviceRate', '0 ms', 'Service must be from 1e-9 ms to 1e12 ms; got 0 ms.'],
  ['serviceRate', '3 erlangs', 'Service must be a number with a unit, such as 500/s, 2 ms'],
  ['waitingPlaces', '2.5', 'Buffer must be a whole number from K = 1 to K = 10001; got K = 2.5.'],
  ['waitingPlaces', '1 kB', 'from 1.5 kB to 15001.5 kB; got 1 kB. It includes the packets in service.'],
  ['waitingPlaces', '11 s', 'Buffer must be from 0.001 s to 10.001 s; got 11 s.'],
  ['size', '2 ms', 'Packet size must be a size'],
])('%s refuses %s in the user’s units', (path, text, message) =>
  expect(() => typed([path, text])).toThrow(message),
)

describe('the order of typing does not matter', () => {
  const orders = (entries) =>
    entries.length < 2
      ? [entries]
      : entries.flatMap((first, i) => orders(entries.toSpliced(i, 1)).map((rest) => [first, ...rest]))

  test.each([
    [
      { arrivalRate: '33 erlangs', serviceRate: '3 min', waitingPlaces: '0', servers: 45 },
      [33 / 180, 1 / 180, 0],
    ],
    [
      { arrivalRate: '8 Mbit/s', serviceRate: '10 Mbit/s', waitingPlaces: '64 kB', size: '1000 bytes' },
      [1000, 1250, 63],
    ],
    [
      { arrivalRate: '100/s', serviceRate: '7 Mbit/s', waitingPlaces: '20 ms', size: '1000 bit' },
      [100, 7000, 139],
    ],
    [{ arrivalRate: '3/s', serviceRate: '2/s', waitingPlaces: 'K = 5', servers: 2 }, [3, 2, 3]],
  ])('%j', (fields, wanted) => {
    for (const order of orders(Object.entries(fields))) {
      const { arrivalRate, serviceRate, waitingPlaces } = typed(...order).scenario.params
      ;[arrivalRate, serviceRate, waitingPlaces].forEach((value, i) =>
        expectClose(value, wanted[i], 1e-12, String(order)),
      )
    }
  })
})

test('K grows with the servers only when it must, says so, and goes back', () => {
  const crowded = typed(['waitingPlaces', 'K = 5'], ['servers', 8])
  expect([fieldText(crowded, 'waitingPlaces'), ...crowded.notes]).toEqual([
    'K = 8',
    expect.stringContaining('from K = 5 to K = 8'),
  ])
  expect(fieldText(apply(crowded, { changes: { servers: 2 } }), 'waitingPlaces')).toBe('K = 5')
})

test('equivalents and results follow the units that were typed', () => {
  const view = typed(['arrivalRate', '150/min'], ['serviceRate', '6 Mbit/s'])
  const equivalents = (path) =>
    equivalentsAt(view, path).map((one) => showAmount(one, view.scenario.params[path]))
  expect(equivalents('arrivalRate')).toEqual(['2.5/s', '0.005 erlangs', '30 kbit/s'])
  expect(equivalents('waitingPlaces')).toEqual(['9 waiting', '20 ms', '15 kB'])
  expect(showAmount(resultConversion(view, { unit: 's' }), 0.0025)).toBe('2.5 ms')
  expect(showAmount(resultConversion(view, { unit: 'packets/s' }), 2)).toBe('120/min')
  expect(showAmount(resultConversion(typed(['serviceRate', '20/h']), { unit: 's' }), 900)).toBe('15 min')
})

test('a bare rate is per the same time as the other, and λ is always a rate', () => {
  expect(fieldText(typed(['arrivalRate', '10/h'], ['serviceRate', '15']), 'serviceRate')).toBe('15/h')
  expect(fieldText(typed(['arrivalRate', '5 min'], ['arrivalRate', 'λ=4']), 'arrivalRate')).toBe('4/min')
})

test('bits and bytes stay when the rules move another parameter', () => {
  const link = [
    ['serviceRate', '10 Mbit/s'],
    ['arrivalRate', '8 Mbit/s'],
    ['waitingPlaces', '30 kB'],
  ]
  const sizes = [
    ['service', { kind: 'sizes', weights: [7, 4, 1] }],
    ['service.sizes', [64, 1500]],
    ['service.sizes', [64, 500, 1500]],
  ]
  for (const steps of [1, 2, 3]) {
    const view = typed(...link, ...sizes.slice(0, steps))
    expect(link.map(([path]) => [path, fieldText(view, path)])).toEqual(link)
  }
  const fixed = [
    ['system', 'M/M/2/5'],
    ['service', { kind: 'deterministic' }],
  ]
  expect(kendallName(typed(...fixed).scenario.params)).toBe('M/D/1/5')
  expect(kendallName(typed(...fixed, ['service', { kind: 'exponential' }]).scenario.params)).toBe('M/M/2/5')
})

test('Erlang C gets the servers that it needs, and gives them back', () => {
  const fields = [
    ['system', 'Erlang C'],
    ['arrivalRate', '200/h'],
    ['serviceRate', '180 s'],
  ]
  expect(typed(...fields)).toMatchObject({
    scenario: { params: { servers: 11 } },
    notes: [expect.stringContaining('servers to 11')],
  })
  expect(typed(...fields, ['arrivalRate', '20/h']).scenario.params.servers).toBe(2)
  expect(() => typed(...fields, ['servers', 10])).toThrow('load below 1')
})

test('machine repair keeps a place for every machine, and Engset does not', () => {
  const after = (name) => kendallName(typed(['system', name], ['traffic.sources', 8]).scenario.params)
  expect(['M/M/1/5/5', 'M/M/3/3/3'].map(after)).toEqual(['M/M/1/8/8', 'M/M/3/3/8'])
})

test.each(['9 min^2', '9 min²', 'variance 9', '3 min', 'sd 180 s', '9/16'])(
  'M/G/1 takes a variability of %s',
  (text) => {
    const { scenario } = typed(
      ['arrivalRate', '10/h'],
      ['serviceRate', '4 min'],
      ['system', 'M/G/1'],
      ['variability', text],
    )
    expectClose(computeOutputs(scenario, ['meanWait']).metrics.meanWait, 6.25 * 60, 1e-10)
  },
)

test('a target that cannot be met has its reason', () => {
  const overloaded = scenarioOf('queue', { arrivalRate: 1200 })
  expect(whyUnreachable(overloaded, 'lossProbability', 'capacity', 1e-6)).toContain('at least 16.7%')
  expect(whyUnreachable(overloaded, 'meanSystemTime', 'servers', 1e-4)).toContain(
    'less than the service time',
  )
  expect(whyUnreachable(overloaded, 'meanWait', 'servers', 1e-4)).toBeUndefined()
})

test('a delay of 0 still has a slider', () =>
  expect(numericParameterAt(scenarioOf('channel', { maxSpan: 0 }), 'maxSpan').slider).toEqual({
    min: 0.01,
    max: 1,
    log: true,
  }))
