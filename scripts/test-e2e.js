// Builds everything, and tests the site, the command and the package. Arguments go to Playwright.
import { chromiumPath } from './chromium.js'
import { tool } from './run.js'

await import('./build.js')
const env = { ...process.env, CHROMIUM_PATH: await chromiumPath() }
tool(['@playwright/test', 'playwright'], ['test', '--config', 'e2e', ...process.argv.slice(2)], { env })
