import { expect, test } from 'vitest'
import { solve } from '../library/solve'
import { models } from '../models/registry'
import { numericParametersOf } from '../scenario/change'
import { resolve } from '../scenario/resolve'
import { sweep } from './sweep'

function run(options, params = {}, model = 'queue') {
  const notes = []
  const [header, ...rows] = sweep(resolve({ model, params }), options, (line) => notes.push(line))
  return { header, rows, notes, values: rows.map(([value]) => value) }
}

test('a row holds what solve returns', () => {
  const { header, rows } = run({ vary: 'capacity', values: '3,5', outputs: 'lossProbability,lossRunPmf@3' })
  const { metrics, series } = solve({ model: 'queue', params: { waitingPlaces: 4 } })
  expect(header).toEqual(['capacity', 'lossProbability', 'lossRunPmf@3'])
  expect(rows[1]).toEqual([5, metrics.lossProbability, series.lossRunPmf.y[2]])
})

test.each(Object.values(models))('$id gives all its metrics, under names that differ', (model) => {
  const { header, rows } = run(
    { vary: numericParametersOf(resolve({ model: model.id }))[0].path, points: '2' },
    {},
    model.id,
  )
  expect(new Set(header).size).toBe(
    1 + Object.values(model.outputs).filter(({ type }) => type === 'metric').length,
  )
  expect(rows.flatMap((row) => row.slice(1)).some(Number.isFinite)).toBe(true)
})

test.each([
  [{ vary: 'load', from: '0.1', to: '0.4', points: '4' }, [0.1, 0.2, 0.3, 0.4]],
  [{ vary: 'arrivalRate', from: '1', to: '1000', points: '4', log: '' }, [1, 10, 100, 1000]],
  [{ vary: 'capacity', from: '1.5', to: '4.5' }, [2, 3, 4]],
  [{ vary: 'capacity', from: '1', to: '3', points: '9' }, [1, 2, 3]],
  [{ vary: 'capacity', from: '1', to: '6', points: '5' }, [1, 2, 4, 5, 6]],
  [{ vary: 'servers', points: '2' }, [1, 5]],
  [{ vary: 'dropping' }, ['tail', 'early', 'never']],
])('%j gives the values %j', (options, values) =>
  expect(run({ ...options, outputs: 'utilization' }).values).toEqual(values),
)

test('the scenario’s own kind keeps its parameters', () => {
  const params = { service: { kind: 'erlang', stages: 7 } }
  const { rows } = run({ vary: 'service.kind', values: 'exponential,erlang', outputs: 'meanWait' }, params)
  expect(rows.map((row) => row[1])).toEqual(
    [{}, params].map((one) => solve({ model: 'queue', params: one }).metrics.meanWait),
  )
})

test('an empty cell has its reason once, after what is held fixed', () => {
  const options = { vary: 'traffic.sources', values: '2,101,102', outputs: 'load,crossLossProbability' }
  const { rows, notes } = run(options, { traffic: { kind: 'onOff' } })
  expect(rows).toEqual([
    [2, 0.8, ''],
    [101, '', ''],
    [102, '', ''],
  ])
  expect(notes).toEqual([
    expect.stringMatching(/holds all other parameters fixed\. The total rate stays the same/),
    'No value for crossLossProbability at traffic.sources = 2. There is no cross traffic.',
    expect.stringMatching(/^Not allowed: traffic.sources = 101 and 1 more\. .* from 1 to 100/),
  ])
})

test.each([
  [{}, /^--vary: .*Allowed: capacity/],
  [{ vary: 'lod' }, /^--vary: .*Did you mean "load"/],
  [{ vary: 'servers', values: '0,1.5' }, /^--values: No value .* whole number from 1/],
  [{ vary: 'load', from: '-2', to: '-1' }, /^--from, --to: No value .* above 0/],
  [{ vary: 'load', values: '1,,2' }, /^--values: This must be a number/],
  [{ vary: 'load', values: '1', to: '2' }, /^--to: Give either/],
  [{ vary: 'load', from: '2', to: '1' }, /^--from: .* less than --to/],
  [{ vary: 'load', points: '10001' }, /^--points: .* from 2 to 10000/],
  [{ vary: 'parity', log: '' }, /^--log: .* above 0/],
  [{ vary: 'servers', from: '1.2', to: '1.8' }, /^--from: .* there is none/],
  [{ vary: 'service', values: 'fixed' }, /^--values: .*Allowed: exponential/],
  [{ vary: 'service', from: '1' }, /^--from: service has no range/],
  [{ vary: 'load', outputs: 'loss' }, /^--outputs: Unknown output/],
  [{ vary: 'load', outputs: 'lossRunPmf' }, /^--outputs: .*lossRunPmf@3/],
  [{ vary: 'load', outputs: 'meanWait@3' }, /^--outputs: .*takes no point/],
])('%j is refused', (options, message) => expect(() => run(options)).toThrow(message))
