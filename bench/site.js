// The built site in Chromium, for the parts of the benchmark that need a browser.
import { chromium } from '@playwright/test'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chromiumPath, PLAIN_HTTP, QUIET } from '../scripts/chromium.js'
import { installProbe } from './in-page.js'

export const PAGES = ['loss-periods', 'correlated-arrivals', 'block-loss', 'fluid-goodput', 'stream-mixing']

const server = spawn(process.execPath, ['lib/cli.js', '--port', '0'])
export const site = /http\S+/.exec(String(await once(server.stdout, 'data')))[0]
const browser = await chromium.launch({
  executablePath: await chromiumPath(),
  args: [...QUIET, ...PLAIN_HTTP],
})

export const newContext = (serviceWorkers = 'block') =>
  browser.newContext({ viewport: { width: 1366, height: 768 }, serviceWorkers })
export const drawn = (page) =>
  page.locator('.slider-layout[data-state=current] .plot .main-svg').first().waitFor()

export async function withPage(link, use) {
  const context = await newContext()
  const page = await context.newPage()
  await page.goto(site + link)
  await drawn(page)
  await page.evaluate(installProbe)
  const result = await use(page)
  await context.close()
  return result
}

export async function closeSite() {
  await browser.close()
  server.kill()
}
