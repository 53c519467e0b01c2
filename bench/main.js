// `npm run bench` measures everything. Names of parts pick those parts, and `sliders voice` picks figures by name.
import { spawnSync } from 'node:child_process'
import { cpus } from 'node:os'
import { install } from '../scripts/run.js'

function node(...args) {
  if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1
}

const PARTS = {
  solvers: () => node('--min-semi-space-size=256', '--max-semi-space-size=256', 'bench/solvers.js'),
  'slow-input': () => node('bench/slow-input.js'),
  traces: () => node('bench/traces.js'),
  loading: async () => (await import('./loading.js')).loading(),
  sliders: async (only) => (await import('./sliders.js')).sliders(only),
  'main-thread': async () => (await import('./sliders.js')).mainThread(),
  heap: async () => (await import('./heap.js')).heap(),
}

const words = process.argv.slice(2)
const named = words.filter((word) => word in PARTS)
const others = words.filter((word) => !(word in PARTS))
if (others.length > 0 && !named.includes('sliders')) {
  console.error(`There is no part “${others[0]}”. The parts are ${Object.keys(PARTS).join(', ')}.`)
  process.exit(2)
}

install()
await import('../scripts/build.js')
const { closeSite } = await import('./site.js')

console.log(
  `${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n\n| What | Measured | Budget | |\n|---|---|---|---|`,
)
try {
  for (const part of named.length > 0 ? named : Object.keys(PARTS)) await PARTS[part](others)
} finally {
  await closeSite()
}
