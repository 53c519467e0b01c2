import { expect, test } from '@playwright/test'
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { analyzeTrace, fromLink, simulate, solve } from '../lib/index.js'
import { examples } from './support/docs'
import { COMMAND, losslab, ROOT } from './support/servers'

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

test('trace takes the choices of the page, and gives its verdict in a report and in CSV', () => {
  const table = 'n;state;wait\n1;A;20\n2;B;20\n3;C;20\n4;A;90\n5;A;20\n'
  const refused = losslab(['trace', '-'], table)
  expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining('--lost-values')])
  const args = [
    'trace',
    '-',
    '--lost-values',
    'B,C',
    '--delay-column',
    '3',
    '--order-column',
    'none',
    '--max-delay',
    '50',
  ]
  expect(printed(args, table)).toMatchObject({
    lossRuns: [3],
    late: 1,
    columns: { fate: 'state', delay: 'wait' },
  })
  expect(losslab([...args, '--report'], table).stdout).toMatch(
    /^This trace is too short.*3 of 5.*as root.*qdisc del.*#\/calculator\S+model=channel/s,
  )
  expect(losslab([...args, '--csv'], table).stdout).toMatch(
    /^output,x,observed,independent\r\n.*\nverdict: This trace.*notes: Losses are read/s,
  )
  const file = `${ROOT}/src/trace/fixtures/recorded/icmp6.pcapng`
  expect(printed(['trace', file])).toMatchObject({ sent: 20, lost: 6 })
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

test.describe('a failed write', () => {
  test.skip(!existsSync('/dev/full'), 'This system has no /dev/full.')
  const inShell = (script, input = INPUT) =>
    spawnSync('bash', ['-c', `losslab() { "${process.execPath}" "${COMMAND}" "$@"; }; ${script}`], {
      input,
      encoding: 'utf8',
    })
  const SWEEP = 'losslab sweep - --vary load --points 2000'

  test('is reported by every command', () => {
    const commands = [
      'solve -',
      'simulate - --packets 1000',
      'sweep - --vary load',
      'link -',
      'trace -',
      '--help',
      '--version',
      '--port 0',
    ]
    for (const command of commands) {
      const { status, stderr } = inShell(
        `losslab ${command} >/dev/full`,
        command === 'trace -' ? '0110' : INPUT,
      )
      expect(status, command).toBe(1)
      expect(stderr, command).toMatch(/^Cannot write the output: the disk is full\.\n$/m)
    }
    expect(inShell(`${SWEEP} >/dev/null 2>/dev/full`).status).toBe(1)
  })

  test('is reported when a file takes only a part', () => {
    const { status, stderr } = inShell(
      `file=$(mktemp); trap 'rm $file' EXIT; ulimit -f 1; losslab --help >$file`,
    )
    expect([status, stderr]).toEqual([1, 'Cannot write the output: the file is too large.\n'])
  })

  test('is no fault when the reader has seen enough', () => {
    const { status, stderr } = inShell(`set -o pipefail; ${SWEEP} | head -c 4`)
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^The sweep varies.*\n$/)])
  })
})

test('the manual’s commands hold nothing that cmd or PowerShell reads differently', () => {
  const commands = examples('sh').flatMap((block) => block.match(/.*npx losslab .*/g) ?? [])
  expect(commands.length).toBeGreaterThan(0)
  for (const command of commands)
    expect(command.replace(/"[\w#/?=.,@-]+"/g, 'quoted'), command).toMatch(/^[\w .|-]+$/)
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
  [['trace', 'no-such-file'], '', /there is no such file/],
  [['trace', '-', '--csv', '--report'], '01', /either/],
]) {
  test(`${args.join(' ')} with ${input || 'no input'} is refused with status 2`, () => {
    const { status, stdout, stderr } = losslab(args, input)
    expect([status, stdout]).toEqual([2, ''])
    expect(stderr).toMatch(message)
    expect(stderr).not.toMatch(/^\s+at /m)
  })
}
