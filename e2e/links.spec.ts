import { toLink } from '../lib/index.js'
import { button, field, menu, open, plotted, scenarioOf, settled, type, unfold } from './support/app'
import { expect, test } from './support/test'

test('the address follows the view through reload, Back, Forward and a paste', async ({ page }) => {
  await open(page, '#/block-loss')
  await type(page, 'Load', 0.9)
  await type(page, 'Capacity', 33)
  await settled(page)
  const curves = await plotted(page)
  await page.reload()
  await settled(page)
  expect(await plotted(page)).toEqual(curves)

  await menu(page, 'Figure').selectOption('table-4')
  await page.getByRole('link', { name: 'Goodput', exact: true }).click()
  await expect(field(page, 'Buffer')).toBeVisible()
  await page.goBack()
  await expect(menu(page, 'Figure')).toHaveValue('table-4')
  await page.goBack()
  await expect(field(page, 'Capacity')).toHaveValue('33')
  await page.goForward()
  await expect(menu(page, 'Figure')).toHaveValue('table-4')

  await open(page, toLink({ model: 'bounded-wait', params: { deadline: 7.25 } }))
  await expect(field(page, 'Deadline')).toHaveValue('7.25')
})

test('a damaged link opens with one notice and all that is valid in it', async ({ page }) => {
  await open(page, '#/block-loss?load=-3&capacty=4&blockSize=17')
  await expect(page.locator('.notice')).toHaveCount(1)
  await expect(page.locator('.notice li')).toHaveCount(2)
  await expect(page.locator('.notice')).toContainText('capacity')
  await expect(field(page, 'Block size')).toHaveValue('17')

  await page.goto('#/nowhere%')
  await expect(page.locator('.notice')).toContainText('does not lead to any page')
  await expect(page.locator('main.home')).toBeVisible()
})

test('a link survives a mail program, and one cut short says so', async ({ page }) => {
  const link = toLink({ model: 'block-variable', params: { capacity: 77, load: 0.625 } })
  for (const mangled of [`${link.replaceAll('&', '&amp;')}).`, `#${encodeURIComponent(link.slice(1))}`]) {
    await open(page, mangled)
    await expect(field(page, 'Load')).toHaveValue('0.625')
    await expect(page.locator('.notice')).toHaveCount(0)
  }
  await open(page, link.slice(0, link.indexOf('0.625') + 3))
  await expect(page.locator('.notice')).toContainText(/cut/)
  await expect(field(page, 'Capacity')).toHaveValue('77')
})

for (const [where, hostname, warnings] of [
  ['on this computer', '127.0.0.1', 1],
  ['on plain HTTP, which has no clipboard API', 'lab.test', 0],
]) {
  test(`Share copies the link ${where}`, async ({ page, site }) => {
    await open(page, `${site.replace('127.0.0.1', hostname)}#/fluid-goodput`)
    expect(await page.evaluate(() => 'clipboard' in navigator)).toBe(warnings === 1)
    await type(page, 'Buffer', 27)
    await button(page, 'Share').click()
    await expect(page.getByText('Copied.')).toBeVisible()
    await expect(page.getByText(/phone.*--host.*dist\//)).toHaveCount(warnings)
    expect((await page.getByRole('img', { name: 'QR code' }).boundingBox()).width).toBeGreaterThan(300)
    await button(page, 'Close').click()
    expect((await scenarioOf(page)).params.buffer).toBe(27)

    await field(page, 'Buffer').clear()
    await page.keyboard.press('ControlOrMeta+V')
    await expect(field(page, 'Buffer')).toHaveValue(page.url())
  })
}

test('thousands of unknown keys give a short notice, and the rest is shown', async ({ page }) => {
  await open(
    page,
    `#/block-loss?blockSize=17&${Array.from({ length: 20_000 }, (_, i) => `k${i}=1`).join('&')}`,
  )
  await expect(page.locator('.notice li')).toHaveCount(5)
  await expect(field(page, 'Block size')).toHaveValue('17')
})

for (const hasFullScreen of [true, false]) {
  test(`the code fills the screen from Present, ${hasFullScreen ? 'with' : 'without'} the Fullscreen API`, async ({
    page,
    site,
  }) => {
    if (!hasFullScreen) await page.addInitScript(() => delete Element.prototype.requestFullscreen)
    await open(page, `${site.replace('127.0.0.1', 'lab.test')}#/stream-mixing?mode=present`)
    await button(page, 'Share').click()
    await button(page, 'Show the code full screen').click()
    const full = page.getByRole('dialog', { name: 'Full-screen QR code' })
    await expect.poll(() => page.evaluate(() => Boolean(document.fullscreenElement))).toBe(hasFullScreen)
    const { width, height } = await full.getByRole('img').boundingBox()
    expect(Math.min(width, height)).toBe(await page.evaluate(() => innerHeight))
    await button(full, 'Close').click()
    await expect(full).toHaveCount(0)
    await expect.poll(() => page.evaluate(() => Boolean(document.fullscreenElement))).toBe(false)
    await expect(field(page, 'Link')).toHaveValue(/mode=present/)
  })
}

test('the embed code shows the chart with only the chosen controls', async ({ page, site }) => {
  await open(page, '#/block-loss?load=0.9')
  await button(page, 'Share').click()
  await unfold(page, 'Embed in a course page')
  await expect(page.getByText(/plain HTTP.*cannot be embedded/)).toBeVisible()
  for (const name of ['Capacity', 'Block size', 'Parity'])
    await page.getByRole('checkbox', { name, exact: true }).uncheck()
  const body = await field(page, 'Embed code').inputValue()
  await page.route('**/course.html', (route) =>
    route.fulfill({ contentType: 'text/html', body: `<link rel="icon" href="icon.svg">${body}` }),
  )
  await page.goto(`${site}course.html`)
  const frame = page.frameLocator('iframe')
  await expect(frame.locator('.plot .main-svg').first()).toBeVisible()
  await expect(frame.getByRole('slider')).toHaveCount(1)
  await expect(field(frame, 'Load')).toHaveValue('0.9')
  await expect(frame.getByRole('navigation')).toHaveCount(0)
})
