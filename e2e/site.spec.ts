import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { button, field, holdBack, open, plotted, settled, type } from './support/app'
import { host, ROOT } from './support/servers'
import { expect, test } from './support/test'

// These tests need a browser that has never seen the site.
test.use({ reuseContext: false })

test('on a plain static host, under a sub-path, the app runs and inline scripts do not', async ({
  page,
  faults,
}) => {
  const { address, stop } = await host(`${ROOT}dist`)
  await open(page, `${address}#/stream-mixing`)
  expect(await plotted(page)).toHaveLength(5)
  expect(faults).toEqual([])
  await page.evaluate(() =>
    document.head.append(Object.assign(document.createElement('script'), { text: 'window.hasRun = true' })),
  )
  expect(await page.evaluate(() => window.hasRun)).toBeUndefined()
  await expect.poll(() => faults.pop()).toContain('Content Security Policy')
  stop()
})

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' })
  const isKept = (page) => page.waitForFunction(() => navigator.serviceWorker.controller)

  test('nothing is fetched for the cache until the first chart is drawn', async ({ page }) => {
    await page.clock.install()
    const letThrough = await holdBack(page, /plotly-/)
    await page.goto('#/block-loss', { waitUntil: 'commit' })
    await page.getByText('Loading the chart').waitFor()
    await page.clock.runFor(10_000)
    expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([])
    letThrough()
    await isKept(page)
  })

  test('after one visit to the home page, everything works with the server gone', async ({ page }) => {
    const { address, stop } = await host(`${ROOT}dist`)
    await page.goto(address)
    await isKept(page)
    stop()
    await page.reload()
    for (const link of ['#/fluid-goodput', '#/block-loss/simulate', '#/trace'])
      await open(page, address + link)
    await page.goto(`${address}#/loss-periods/how`)
    await page.locator('.katex').first().waitFor()
    const fonts = await page.evaluate(async () =>
      [...(await document.fonts.ready)].map(({ family, status }) => `${family} ${status}`),
    )
    expect(fonts).toEqual(expect.arrayContaining(['KaTeX_Main loaded', 'Inter Variable loaded']))
  })

  /** Stands in for a new build: every script gets another name, and the old files are gone. */
  function release(folder) {
    const renamed = (text) => text.replace(/(-[\w-]{8})\.js\b/g, '$1-new.js')
    for (const name of readdirSync(folder, { recursive: true }).filter((one) => /\.(js|html)$/.test(one))) {
      const text = renamed(readFileSync(`${folder}/${name}`, 'utf8'))
      writeFileSync(`${folder}/${name}`, name === 'sw.js' ? text.replace(/[\da-f]{32}/g, '$&-new') : text)
      renameSync(`${folder}/${name}`, `${folder}/${renamed(name)}`)
    }
  }

  test('a new release is offered, and a tab left on the old one goes on working', async ({
    page,
    context,
  }, info) => {
    const folder = info.outputPath('site')
    cpSync(`${ROOT}dist`, folder, { recursive: true })
    const { address, stop } = await host(folder)
    const script = (tab) => tab.locator('script[type=module]').getAttribute('src')
    await page.goto(address)
    await isKept(page)
    release(folder)

    const other = await context.newPage()
    await open(other, `${address}#/block-loss`)
    await type(other, 'Capacity', 44)
    await Promise.all([
      other.waitForEvent('load'),
      button(other.locator('.notice[data-kind=release]'), 'Reload').click(),
    ])
    await settled(other)
    expect(await script(other)).toContain('-new.js')
    await expect(field(other, 'Capacity')).toHaveValue('44')

    await open(page, `${address}#/trace`)
    expect(await script(page)).not.toContain('-new.js')
    stop()
  })
})
