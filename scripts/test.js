import { chromiumPath } from './chromium.js'
import { install, tool } from './run.js'

const step = (name) => console.log(`\n== ${name}`)

install()
const env = { ...process.env, CHROMIUM_PATH: await chromiumPath() }

step('Format')
tool('prettier', ['--check', '.'])
step('Lint')
tool('eslint', ['--max-warnings', '0', '.'])
step('Types')
tool(['typescript', 'tsc'], [])
step('Unit tests')
tool('vitest', ['run'])
step('Build')
await import('./build.js')
step('The built site, command and package')
tool(['@playwright/test', 'playwright'], ['test', '--config', 'e2e'], { env })
