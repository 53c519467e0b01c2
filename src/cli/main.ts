import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { version } from '../../package.json'
import { toLink } from '../library/links'
import { simulate } from '../library/simulate'
import { solve } from '../library/solve'
import { refuse, ScenarioError, unknown } from '../scenario/error'
import { readNumber } from '../scenario/number-text'
import { findModel } from '../scenario/resolve'
import { own } from '../scenario/tree'
import { toCsv, type Cell } from '../sharing/csv'
import { analyseSource } from '../trace/analyze'
import { generalHelp, modelHelp } from './help'
import { openTrace, readScenario } from './input'
import { writeNote, writeOutput } from './output'
import { serve } from './serve'
import { sweep } from './sweep'
import { printable } from './terminal'
import { estimatesTable, resultTable } from './tables'
import { TRACE_FLAGS, traceOptionsOf } from './trace-options'
import { traceReport, traceTable } from './trace-output'

/** Option values by name; a switch is the empty string. */
type Options = Record<string, string | undefined>

interface Command {
  /** What its one argument is, if it takes any. */
  takes?: string
  options: string[]
  run(source: string, options: Options): Promise<string>
}

const SWITCHES = ['csv', 'log', 'open', 'report', 'trust-lines', 'help', 'version']

/** Text that is no number goes on as it is, for the library to refuse by name. */
const numeric = (text: string | undefined): number | undefined =>
  text === undefined ? undefined : (readNumber(text) as number)

function print<T>(value: T, table: (value: T) => Cell[][], { csv }: Options): string {
  return csv === undefined ? `${JSON.stringify(value, undefined, 2)}\n` : toCsv(table(value))
}

const SCENARIO = 'a scenario file, a link, or - for standard input'

const commands: Record<string, Command> = {
  serve: {
    options: ['host', 'port', 'open'],
    run(_, { host, port, open }) {
      if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535))
        refuse('--port', `Port must be a whole number from 0 to 65535; got "${port}".`)
      return serve(fileURLToPath(new URL('../dist', import.meta.url)), {
        host,
        port: numeric(port),
        open: open !== undefined,
      })
    },
  },
  solve: {
    takes: SCENARIO,
    options: ['outputs', 'csv'],
    async run(source, options) {
      const result = solve(await readScenario(source), { outputs: options.outputs?.split(',') })
      // The table's columns are for numbers, so that programs can read it.
      if (options.csv !== undefined)
        for (const [key, reason] of Object.entries(result.absent ?? {}))
          writeNote(`${key} has no value. ${reason}`)
      return print(result, resultTable, options)
    },
  },
  simulate: {
    takes: SCENARIO,
    options: ['seed', 'packets', 'csv'],
    run: async (source, options) =>
      print(
        simulate(await readScenario(source), {
          seed: numeric(options.seed),
          packets: numeric(options.packets),
        }),
        estimatesTable,
        options,
      ),
  },
  sweep: {
    takes: SCENARIO,
    options: ['vary', 'from', 'to', 'points', 'log', 'values', 'outputs', 'csv'],
    run: async (source, options) => toCsv(sweep(await readScenario(source), options, writeNote)),
  },
  link: { takes: SCENARIO, options: [], run: async (source) => `${toLink(await readScenario(source))}\n` },
  trace: {
    takes: 'a trace file, or - for standard input',
    options: [...TRACE_FLAGS, 'report', 'csv'],
    async run(source, options) {
      if (options.report !== undefined && options.csv !== undefined)
        refuse('--report', 'Give either --report or --csv.')
      const { analysis, clock } = analyseSource(await openTrace(source), traceOptionsOf(options, numeric))
      return options.report === undefined
        ? print(analysis, traceTable, options)
        : traceReport(analysis, clock)
    },
  },
}

async function main(args: string[]): Promise<string> {
  const valued = Object.values(commands)
    .flatMap(({ options }) => options)
    .filter((name) => !SWITCHES.includes(name))
  const config = {
    ...Object.fromEntries(valued.map((name) => [name, { type: 'string' as const }])),
    help: { type: 'boolean' as const, short: 'h' },
    version: { type: 'boolean' as const, short: 'v' },
  }
  const { values, positionals } = parseArgs({ args, options: config, strict: false })
  if (values.version) return `${version}\n`
  if (values.help || positionals[0] === 'help') {
    const model = positionals.find((word) => word !== 'help' && !own(commands, word))
    return model ? modelHelp(findModel(model)) : generalHelp()
  }

  const [name = 'serve', ...sources] = positionals
  const command = own(commands, name) ?? refuse('', unknown('command', name, Object.keys(commands)))
  for (const [option, value] of Object.entries(values)) {
    if (!command.options.includes(option))
      refuse(
        '',
        unknown(
          `option of ${name}:`,
          `--${option}`,
          command.options.map((known) => `--${known}`),
        ),
      )
    if ((value === true) !== SWITCHES.includes(option))
      refuse(
        `--${option}`,
        value === true
          ? `This option needs a value${option === 'host' ? ', such as 0.0.0.0' : ''}.`
          : 'This option takes no value.',
      )
  }
  if (sources.length !== (command.takes ? 1 : 0))
    refuse('', `"losslab ${name}" takes ${command.takes ? `one argument: ${command.takes}` : 'no argument'}.`)
  return command.run(
    sources[0]!,
    Object.fromEntries(
      Object.entries(values).map(([option, value]) => [option, value === true ? '' : String(value)]),
    ),
  )
}

try {
  writeOutput(await main(process.argv.slice(2)))
} catch (error) {
  if (!(error instanceof ScenarioError)) throw error
  console.error(printable(error.message))
  process.exitCode = 2
}
