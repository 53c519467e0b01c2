// `npm run bench` measures everything; `npm run bench -- solvers sliders calculator slowest bundles heap` picks parts.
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
const inNode =
  parts.length === 0 || parts.includes('solvers')
    ? node('--min-semi-space-size=256', '--max-semi-space-size=256', 'bench/solvers.js')
    : 0
process.exitCode = node('bench/browser.js', ...parts) || inNode
