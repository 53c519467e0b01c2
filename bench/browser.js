import { chromium } from '@playwright/test'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { BUNDLE_BUDGETS, scriptBytes } from '../scripts/bundle-size.js'
import { chromiumPath, QUIET } from '../scripts/chromium.js'
import { installProbe } from './in-page.js'
import { quantile, report, round } from './report.js'

const PAGES = {
  'loss-periods': false,
  'correlated-arrivals': true,
  'block-loss': false,
  'fluid-goodput': false,
  'stream-mixing': true,
}

const server = spawn(process.execPath, ['lib/cli.js', '--port', '0'])
const site = /http\S+/.exec(String(await once(server.stdout, 'data')))[0]
const browser = await chromium.launch({ executablePath: await chromiumPath(), args: QUIET })
const newContext = () =>
  browser.newContext({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' })
const drawn = (page) => page.locator('.slider-layout[data-state=current] .plot .main-svg').first().waitFor()

async function withPage(link, use) {
  const context = await newContext()
  const page = await context.newPage()
  await page.goto(site + link)
  await drawn(page)
  await page.evaluate(installProbe)
  const result = await use(page)
  await context.close()
  return result
}

/** Every slider in turn, to positions all over its range and back, each move followed by a bare redraw of what it drew. */
function timeMoves(page, count) {
  return page.evaluate(async (moves) => {
    const sliders = [...document.querySelectorAll('.panel input[type=range]')]
    const homes = sliders.map(({ min, max, value }) => (value - min) / (max - min))
    const samples = []
    for (let i = -20; i < moves; i++) {
      const index = Math.floor((i + 20) / 10) % sliders.length
      const times = await probe.move(index, (i + 20) % 10 === 9 ? homes[index] : ((i + 20) * 0.618) % 1)
      await probe.pause(30)
      if (i >= 0 && times) samples.push({ ...times, bare: probe.redraw() })
      await probe.pause(30)
    }
    return samples
  }, count)
}

async function sliders(name, link, isSwept) {
  const samples = await withPage(link, (page) => timeMoves(page, 120))
  const [first, whole, bare] = ['first', 'whole', 'bare'].map((key) =>
    quantile(
      samples.map((sample) => sample[key]),
      0.95,
    ),
  )
  const against = (ms) => `${round(ms)} ms (${(ms / bare).toFixed(1)}×)`
  if (isSwept)
    report(
      name,
      `coarse ${against(first)}, whole ${against(whole)}; bare ${round(bare)} ms`,
      '≤ 3×, ≤ 10×',
      first <= 3 * bare && whole <= 10 * bare,
    )
  else report(name, `${against(whole)}; bare ${round(bare)} ms`, '≤ 2×', whole <= 2 * bare)
}

/** Every figure, by how long it takes to answer near the high end of any one slider, the slowest first. */
async function figuresBySpeed() {
  const timed = []
  for (const id of Object.keys(PAGES)) {
    await withPage(`#/${id}`, async (page) => {
      const cards = page.locator('.gallery a[href*="figure="]')
      await cards.first().waitFor()
      // Two figures open as tables, and are timed as charts.
      const hashes = await cards.evaluateAll((links) => links.map(({ hash }) => hash))
      for (const link of hashes.map((hash) => hash.replace(/&(table|sim)=1/g, ''))) {
        await page.evaluate(
          (hash) =>
            new Promise(
              (resolve) => (
                addEventListener('hashchange', () => setTimeout(resolve, 50), { once: true }),
                (location.hash = hash)
              ),
            ),
          link,
        )
        await drawn(page)
        if ((await page.locator('.panel input[type=range]').count()) === 0) continue
        // Relative to a redraw at the same moment, since a machine's speed drifts.
        const time = await page.evaluate(async () => {
          const sliders = [...document.querySelectorAll('.panel input[type=range]')]
          let longest = 0
          for (const [index, { min, max, value }] of sliders.entries()) {
            const ratios = []
            for (const share of [0.85, 0.95, 0.9])
              ratios.push(((await probe.move(index, share))?.whole ?? 0) / probe.redraw())
            longest = Math.max(longest, ratios.sort((a, b) => a - b)[1])
            await probe.move(index, (value - min) / (max - min))
          }
          return longest
        })
        timed.push({ link, name: `${id}, ${/figure=([^&]+)/.exec(link)[1]}`, time })
      }
    })
  }
  return timed.sort((a, b) => b.time - a.time)
}

async function mainThread(links) {
  let longest = 0
  for (const link of links) {
    const found = await withPage(link, async (page) => {
      await page.getByRole('switch', { name: 'Simulation' }).check()
      return page.evaluate(async () => {
        await probe.pause(300)
        probe.longestTask()
        for (let i = 0; i < 20; i++)
          await Promise.all([probe.move(0, 0.3 + i / 50), probe.pause(i % 5 ? 0 : 800)])
        return probe.longestTask()
      })
    })
    longest = Math.max(longest, found)
  }
  report(
    'Main thread while solving and simulating, Plotly apart',
    longest > 0 ? `longest task ${round(longest)} ms` : 'no task of 50 ms',
    '≤ 50 ms',
    longest <= 50,
  )
}

async function bundles() {
  const home = await scriptBytes(await newContext(), site, (page) =>
    page
      .getByText(/none lost/)
      .first()
      .waitFor(),
  )
  const paper = await scriptBytes(await newContext(), `${site}#/correlated-arrivals`, drawn)
  report(
    'JavaScript of the home page, gzipped',
    `${round(home / 1000)} kB`,
    '≤ 150 kB',
    home <= BUNDLE_BUDGETS.home,
  )
  report(
    'JavaScript of a paper page with Plotly and its worker',
    `${round(paper / 1000)} kB`,
    '≤ 700 kB',
    paper <= BUNDLE_BUDGETS.paper,
  )
}

/** The Calculator's opening views, and then its examples. Only a sweep says what it holds fixed. */
async function calculator() {
  const views = await withPage('#/calculator', async (page) => {
    const found = [
      ['a queue', '#/calculator', true],
      ['a channel', '#/calculator?model=channel', true],
    ]
    await page.getByRole('button', { name: 'Examples' }).click()
    for (const name of await page.locator('.menu-panel button').allInnerTexts()) {
      await page.getByRole('button', { name }).click()
      await page.locator('.drawing', { hasText: name }).waitFor()
      await drawn(page)
      found.push([name, new URL(page.url()).hash, (await page.getByText('Held fixed').count()) > 0])
      await page.getByRole('button', { name: 'Examples' }).click()
    }
    return found
  })
  for (const [name, link, isSwept] of views) await sliders(`Calculator: ${name}`, link, isSwept)
}

function heap() {
  return withPage('#/stream-mixing', async (page) => {
    const session = await page.context().newCDPSession(page)
    const sizes = []
    for (let change = 1; change <= 200; change++) {
      const id = Object.keys(PAGES)[(change - 1) % 5]
      await page.evaluate(
        (hash) =>
          new Promise(
            (resolve) => (
              addEventListener('hashchange', () => setTimeout(resolve), { once: true }),
              (location.hash = hash)
            ),
          ),
        `#/${id}`,
      )
      await page.waitForFunction(
        () => document.querySelector('.slider-layout[data-state=current] .main-svg') !== null,
      )
      await page.evaluate(async () => {
        for (let i = 0; i < 10; i++) await probe.move(0, 0.2 + i / 20)
        probe.forget()
        probe.longestTask()
      })
      if (change !== 20 && change !== 200) continue
      await session.send('HeapProfiler.collectGarbage')
      sizes.push((await session.send('Runtime.getHeapUsage')).usedSize / 1e6)
    }
    const growth = sizes[1] / sizes[0] - 1
    report(
      'Heap after 200 page changes and 2,000 slider moves',
      `${round(sizes[1])} MB, ${round(100 * growth)}% above the first tenth`,
      '≤ 20%',
      growth <= 0.2,
    )
  })
}

const wants = (part) => process.argv.length <= 2 || process.argv.includes(part)
try {
  if (wants('sliders'))
    for (const [id, isSwept] of Object.entries(PAGES))
      await sliders(`Slider to chart, p95: ${id}`, `#/${id}`, isSwept)
  if (wants('calculator')) await calculator()
  if (wants('slowest')) {
    const [slowest, ...next] = await figuresBySpeed()
    await sliders(`The slowest figure: ${slowest.name}`, slowest.link, true)
    for (const { name, link } of next.slice(0, 3)) await sliders(`Next: ${name}`, link, true)
    await mainThread([...Object.keys(PAGES).map((id) => `#/${id}`), slowest.link])
  }
  if (wants('bundles')) await bundles()
  if (wants('heap')) await heap()
} finally {
  await browser.close()
  server.kill()
}
