// `npm run bench` measures everything; `npm run bench -- solvers traces sliders calculator slowest bundles heap` picks parts.
import { spawnSync } from 'node:child_process'
import { cpus } from 'node:os'
import { install } from '../scripts/run.js'

install()
await import('../scripts/build.js')

const parts = process.argv.slice(2)
const node = (...args) => spawnSync(process.execPath, args, { stdio: 'inherit' }).status

console.log(
  `${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n\n| What | Measured | Budget | |\n|---|---|---|---|`,
)
const isWanted = (part) => parts.length === 0 || parts.includes(part)
const statuses = [
  isWanted('solvers') && node('--min-semi-space-size=256', '--max-semi-space-size=256', 'bench/solvers.js'),
  isWanted('traces') && node('bench/traces.js'),
  node('bench/browser.js', ...parts),
]
process.exitCode = statuses.find(Boolean) ?? 0
