import { BUDGETS, scriptBytes } from '../scripts/budgets.js'
import { slowNetwork } from '../scripts/slow-network.js'
import { button, choose, holdBack, open, PAGES, settled, slider, type } from './support/app'
import { host, ROOT } from './support/servers'
import { expect, test } from './support/test'

// These tests need a browser that has never seen the site.
test.use({ reuseContext: false })

test('the home page stays within its budget of JavaScript', async ({ context, site }) => {
  const isReady = (page) => page.locator('main [role=img]').first().waitFor()
  expect(await scriptBytes(context, site, isReady)).toBeLessThanOrEqual(BUDGETS.home)
})

for (const id of PAGES)
  test(`the first chart of ${id} stays within its budget on plain HTTP, with gzip`, async ({
    page,
    site,
  }) => {
    const network = await slowNetwork(site)
    await open(page, `http://lab.test:${network.port}/#/${id}`)
    await page.evaluate(() => document.fonts.ready)
    expect(network.bytes()).toBeGreaterThan(BUDGETS.firstChart / 2)
    expect(network.bytes()).toBeLessThanOrEqual(BUDGETS.firstChart)
    network.stop()
  })

test('the controls and the numbers work before Plotly has arrived', async ({ page }) => {
  const letThrough = await holdBack(page, /plotly-/)
  await page.goto('#/block-loss', { waitUntil: 'commit' })
  await expect(page.getByText('Loading the chart')).toBeVisible()
  await expect(slider(page, 'Load')).toBeVisible()
  const before = await page.locator('.summary').textContent()
  await type(page, 'Load', 0.95)
  await expect(page.locator('.summary')).not.toHaveText(before)
  letThrough()
  await settled(page)
  await expect(page.getByText('Loading the chart')).toHaveCount(0)
})

for (const [link, unused] of [
  ['#/fluid-goodput', /simulation|heat-map|trace|Math/],
  ['#/calculator', /simulation|heat-map|trace|Math/],
  ['#/block-loss/simulate', /plotly/],
  ['#/calculator/simulate', /plotly/],
  ['#/stream-mixing/how', /heat-map|trace/],
  ['#/stream-mixing/check', /plotly|simulation/],
  ['#/trace', /solver\.worker/],
  ['#/records', /plotly|simulation/],
])
  test(`${link} asks for its scripts before the app has run, and for no others`, async ({
    page,
    context,
  }) => {
    const scripts = new Set()
    context.on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()))
    const letThrough = await holdBack(page, /index-.*js/)
    await page.goto(link, { waitUntil: 'commit' })
    await page.locator('link[href*=Router]').waitFor({ state: 'attached' })
    const early = new Set(
      await page.locator('link, script').evaluateAll((all) => all.map((one) => one.href ?? one.src)),
    )
    letThrough()
    await settled(page)
    // The gallery is below the first screen, and Plotly waits for its turn.
    expect([...scripts].filter((url) => !early.has(url) && !/Gallery|plain-line|plotly/.test(url))).toEqual(
      [],
    )
    expect([...scripts].filter((url) => unused.test(url))).toEqual([])
  })

test.describe('where the app cannot run, it says why', () => {
  const expectOnly = (frame, text) => expect(frame.locator('.start p:visible')).toHaveText([text])

  test('an older browser', async ({ page }) => {
    await page.addInitScript(() => delete Array.prototype.toSorted)
    await page.goto('#/block-loss')
    await expectOnly(page, /too old/)
  })

  test('no workers', async ({ page }) => {
    await page.addInitScript(() => delete window.Worker)
    await page.goto('#/block-loss')
    await expectOnly(page, /Web Workers/)
  })

  for (const [script, text] of [
    [/index-.*js/, /could not be loaded/],
    [/\.js$/, /may be blocking/],
  ])
    test(`blocked scripts: ${script}`, async ({ page, faults }) => {
      await page.route(script, (route) => route.abort())
      await page.goto('#/block-loss')
      await expectOnly(page, text)
      faults.length = 0
    })

  test('a blocked worker', async ({ page, context, faults }) => {
    await context.route(/\.worker-/, (route) => route.abort())
    for (const link of ['#/', '#/block-loss', '#/trace']) {
      await page.goto(link)
      await expect(page.getByRole('alert')).toContainText('could not be loaded')
      await expect(page.locator('.notice')).toHaveCount(0)
    }
    await page.goto('#/block-loss')
    await button(page, 'Solve again').waitFor()
    await context.unrouteAll()
    await button(page, 'Solve again').click()
    await settled(page)
    faults.length = 0
  })

  test('a sandboxed frame', async ({ page, faults }) => {
    const { address, stop } = await host(`${ROOT}dist`)
    await page.route('**/course.html', (route) => route.fulfill({ contentType: 'text/html', body: '' }))
    await page.goto(`${address}course.html`)
    const embed = async (sandbox) => {
      await page.setContent(`<iframe sandbox="${sandbox}" src="${address}#/block-loss" width=900 height=600>`)
      return page.frameLocator('iframe')
    }
    await expectOnly(await embed(''), /needs JavaScript/)
    await expectOnly(await embed('allow-scripts'), /cannot run in this frame/)
    await (await embed('allow-scripts allow-same-origin')).locator('.plot .main-svg').first().waitFor()
    stop()
    faults.length = 0
  })
})

test('a file input is in the page while its file is chosen', async ({ page }) => {
  await page.goto('#/lessons')
  const chooser = page.waitForEvent('filechooser')
  await choose(page, () => page.getByRole('button', { name: /^Open/ }).first().click(), '{}')
  expect(await (await chooser).element().evaluate((input) => input.isConnected)).toBe(true)
})
