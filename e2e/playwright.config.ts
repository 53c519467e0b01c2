import { defineConfig } from '@playwright/test'
import { PLAIN_HTTP, QUIET } from '../scripts/chromium.js'

export default defineConfig({
  outputDir: '../test-results',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  reporter: 'dot',
  // Generous, since no test here measures speed.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  use: {
    viewport: { width: 1366, height: 768 },
    actionTimeout: 60_000,
    // Chromium takes longer to open a window than most tests take to run. Storage is cleared between tests.
    reuseContext: true,
    serviceWorkers: 'block',
    launchOptions: {
      executablePath: process.env.CHROMIUM_PATH,
      args: [...QUIET, ...PLAIN_HTTP, '--disable-gpu'],
    },
  },
  projects: [
    { name: 'site', testIgnore: 'package.spec.ts' },
    // Packing builds the site anew, so it must not run beside the others.
    { name: 'package', testMatch: 'package.spec.ts', dependencies: ['site'] },
  ],
})
