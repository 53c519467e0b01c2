import { expect, test } from '@playwright/test'
import { readFileSync } from 'node:fs'
import { analyzeTrace, fromLink, simulate, solve } from '../lib/index.js'
import { losslab, ROOT } from './support/servers'

const SCENARIO = { model: 'overflow-continuous', params: { load: 0.9, capacity: 6 } }
const INPUT = JSON.stringify(SCENARIO)
const printed = (args, input = INPUT) => JSON.parse(losslab(args, input).stdout)

test('each command prints what the library returns', () => {
  expect(printed(['solve', '-'])).toEqual(solve(SCENARIO))
  expect(printed(['simulate', '-', '--seed', '3', '--packets', '50000'])).toEqual(
    simulate(SCENARIO, { seed: 3, packets: 50_000 }),
  )
  expect(fromLink(losslab(['link', '-'], INPUT).stdout.trim())).toMatchObject(SCENARIO)
  expect(printed(['trace', '-'], '0011100010')).toEqual(
    JSON.parse(JSON.stringify(analyzeTrace(Buffer.from('0011100010')))),
  )
})

test('solve says why an output has no value', () => {
  const input = JSON.stringify({ model: 'streams-continuous' })
  const args = ['solve', '-', '--outputs', 'load,arrivalOccupancyPmf3']
  const reason = printed(args, input).absent.arrivalOccupancyPmf3
  expect(reason).toMatch(/no stream 3/)
  const { status, stdout, stderr } = losslab([...args, '--csv'], input)
  expect(status).toBe(0)
  expect(stderr).toContain(`arrivalOccupancyPmf3 has no value. ${reason}\n`)
  expect(stdout).toMatch(/^output,x,y,value\r\nload,,,[\d.]+\r\n$/)
})

test('sweep prints CSV, and its notes on standard error', () => {
  const args = [
    'sweep',
    '-',
    '--vary',
    'capacity',
    '--values',
    '6,0',
    '--outputs',
    'lossProbability',
    '--csv',
  ]
  const { status, stdout, stderr } = losslab(args, INPUT)
  expect([status, stdout]).toEqual([
    0,
    `capacity,lossProbability\r\n6,${solve(SCENARIO).metrics.lossProbability}\r\n0,\r\n`,
  ])
  expect(stderr).toMatch(/fixed\.\nNot allowed: capacity = 0/)
})

test('--help and --version', () => {
  expect(losslab(['--help']).stdout).toMatch(/solve.*simulate.*link.*trace/s)
  expect(losslab(['--help', 'fluid-goodput']).stdout).toMatch(/threshold.*sourceGoodput/s)
  expect(losslab(['--version']).stdout.trim()).toBe(JSON.parse(readFileSync(`${ROOT}package.json`)).version)
})

for (const [args, input, message] of [
  [['solve', '-'], '{"model": "bounded-wait", "params": {"lod": 1}}', /lod.*load/],
  [['solve', '-'], '{"model": ', /JSON/],
  [['solve', 'no-such-file.json'], '', /no-such-file\.json/],
  [['solve', '-', '--outputs', 'loss'], INPUT, /loss/],
  [['simulate', '-', '--packets', 'many'], INPUT, /packets/i],
  [['solv'], '', /solve/],
  [['--port', '99999'], '', /65535/],
  [['trace', '-'], 'hello', /ping/],
]) {
  test(`${args.join(' ')} with ${input || 'no input'} is refused with status 2`, () => {
    const { status, stdout, stderr } = losslab(args, input)
    expect([status, stdout]).toEqual([2, ''])
    expect(stderr).toMatch(message)
    expect(stderr).not.toMatch(/^\s+at /m)
  })
}
