import { button, field, open, PAGES, plotted, settled, type } from './support/app'
import { expect, test } from './support/test'

/** The visible texts under 20 px. Exponents and indices are smaller than their line by nature. */
const smallTexts = (page) =>
  page.evaluate(() => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT)
    const small = []
    while (walker.nextNode()) {
      const { parentElement, textContent } = walker.currentNode
      const element = parentElement.closest('text') ?? parentElement
      const isSeen = element.checkVisibility() && !element.closest('.visually-hidden, #js-plotly-tester')
      if (isSeen && textContent.trim() && parseFloat(getComputedStyle(element).fontSize) < 20)
        small.push(textContent)
    }
    return small
  })

for (const [width, height] of [
  [1024, 768],
  [1920, 1080],
]) {
  test(`at ${width}×${height}, the chart fills the screen with large text and thick lines`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height })
    for (const id of PAGES) {
      await open(page, `#/${id}?mode=present`)
      expect(await smallTexts(page), id).toEqual([])
      const strokes = await page
        .locator('.plot .js-line')
        .evaluateAll((all) => all.map((line) => parseFloat(line.style.strokeWidth)))
      expect(
        strokes.filter((stroke) => !(stroke >= 3)),
        id,
      ).toEqual([])
      const chart = await page.locator('.display').boundingBox()
      expect((chart.width * chart.height) / (width * height), id).toBeGreaterThan(0.4)
      expect(await page.evaluate(() => document.documentElement.scrollHeight), id).toBeLessThanOrEqual(height)
    }
  })
}

test('a phone that follows a projected link gets a chart of its usual size', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 })
  await open(page, '#/block-loss?mode=present')
  expect((await page.locator('.canvas').boundingBox()).height).toBeGreaterThan(250)
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390)
})

test('a presentation is driven by keys: choose sliders, predict, reveal, turn, leave', async ({ page }) => {
  await open(page, '#/block-loss')
  await button(page, 'Present').click()
  await button(page, 'Sliders').click()
  for (const name of ['Load', 'Block size', 'Parity'])
    await page.getByRole('checkbox', { name, exact: true }).uncheck()
  await page.keyboard.press('Escape')
  await expect(page.getByRole('slider')).toHaveCount(1)

  await page.keyboard.press('b')
  await expect(page.locator('.sentence')).toHaveCount(0)
  await expect.poll(() => plotted(page)).toEqual([])
  await page.keyboard.press('1')
  await page.keyboard.press('ArrowUp')
  await expect(field(page, 'Capacity')).toHaveValue('21')
  await page.keyboard.press('PageDown')
  await settled(page)
  expect(await plotted(page)).toHaveLength(2)

  await page.keyboard.press('PageDown')
  await expect(page.getByRole('heading', { name: /^Table 1/ })).toBeVisible()
  await expect(button(page, 'Predict, then reveal')).toBeVisible()
  await page.keyboard.press('Escape')
  await expect(button(page, 'Present')).toBeVisible()
})

test('the queue stays on the screen, in large type, when an answer is revealed', async ({ page }) => {
  await open(page, '#/block-loss')
  await page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      if (text === 'server' || text === 'drain') window.queueFont = parseFloat(this.font)
      fillText.call(this, text, ...place)
    }
  })
  for (const width of [1024, 1366])
    for (const id of PAGES) {
      await page.setViewportSize({ width, height: 768 })
      await page.evaluate((hash) => (location.hash = hash), `#/${id}?lesson=${id}&mode=present`)
      await button(page, 'Show the answer').click()
      await settled(page)
      await page.evaluate(() => (window.queueFont = 0))
      await expect.poll(() => page.evaluate(() => window.queueFont), id).toBeGreaterThanOrEqual(20)
    }
})

test('a number field fits its text in a browser without field-sizing', async ({ page }) => {
  await open(page, '#/block-loss?mode=present')
  await page.addStyleTag({ content: '* { field-sizing: fixed !important }' })
  const widths = []
  for (const text of ['0.8', '0.812345']) {
    await type(page, 'Load', text)
    expect(await field(page, 'Load').evaluate((input) => input.scrollWidth - input.clientWidth)).toBe(0)
    widths.push((await field(page, 'Load').boundingBox()).width)
  }
  expect(widths[0]).toBeLessThan(widths[1] / 1.5)
})
