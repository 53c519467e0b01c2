import { install, run } from './run.js'

install()
console.log('Building…')
await import('./build.js')
run(process.execPath, ['lib/cli.js', '--open', ...process.argv.slice(2)])
