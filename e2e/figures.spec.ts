import { button, field, menu, open, PAGES, plotted, settled, toggle, type } from './support/app'
import { expect, test } from './support/test'

/** The texts of the chart that reach beyond it. */
const clippedLabels = (page) =>
  page.locator('.plot').evaluate((plot) => {
    const frame = plot.getBoundingClientRect()
    return [...plot.querySelectorAll('text')].flatMap((text) => {
      const { left, right, top, bottom, width } = text.getBoundingClientRect()
      const overhang = Math.max(
        frame.left - left,
        right - frame.right,
        frame.top - top,
        bottom - frame.bottom,
      )
      return width > 0 && overhang > 2 ? text.textContent : []
    })
  })

const PRINTED = {
  'loss-periods': 14,
  'correlated-arrivals': 11,
  'block-loss': 5,
  'fluid-goodput': 5,
  'stream-mixing': 6,
}

for (const id of PAGES) {
  test(`${id}: every figure of the gallery is drawn`, async ({ page }) => {
    await open(page, `#/${id}`)
    const cards = page.locator('.gallery a').filter({ hasNotText: 'animated' })
    await expect(cards.locator('small', { hasText: /^(Fig|Table)/ })).toHaveCount(PRINTED[id])
    for (const card of await cards.all()) {
      const title = await card.innerText()
      await card.click()
      await expect(card).toHaveAttribute('aria-current', 'true')
      await toggle(page, 'Table').uncheck()
      const plots = Math.max(1, await menu(page, 'Plotted').locator('option').count())
      for (let index = 0; index < plots; index++) {
        if (index > 0) await menu(page, 'Plotted').selectOption({ index })
        await settled(page)
        const values = [...(await plotted(page)), ...(await plotted(page, 'grid'))]
          .flatMap(({ y }) => y)
          .filter((y) => y !== null)
        expect(values.length, title).toBeGreaterThan(0)
        expect(values.every(Number.isFinite), title).toBe(true)
        expect(await clippedLabels(page), title).toEqual([])
      }
      await expect(page.locator('.plot').locator('..'), title).toHaveAttribute('aria-label', /\d/)
      expect(page.url().length, title).toBeLessThan(2000)
    }
  })

  test(`${id}: the paper is checked and explained`, async ({ page }) => {
    await open(page, `#/${id}/check`)
    await expect(
      page
        .locator('.check')
        .getByText(/agree|upheld|holds/i)
        .first(),
    ).toBeVisible()
    await expect(page.locator('.check')).not.toContainText(/NaN|undefined/)
    await page.getByRole('link', { name: 'Show it' }).first().click()
    await settled(page)
    await expect(page.locator('.notice')).toHaveCount(0)

    await page.getByRole('link', { name: 'How it works' }).click()
    await expect(page.locator('.katex').first()).toBeVisible()
    await expect(page.locator('.diagram').first()).toBeVisible()
    await expect(page.locator('.katex-error')).toHaveCount(0)
  })
}

test('a table is seen as a chart or as a table, beside what was printed', async ({ page }) => {
  await open(page, '#/block-loss?figure=table-1&table=0')
  const [{ y }] = await plotted(page, 'printed')
  expect(y.length).toBeGreaterThan(5)
  await toggle(page, 'Table').check()
  await expect(page.locator('.display table').first()).toContainText(String(y[0]).slice(0, 5))
})

test('the goodput page draws the paper’s formula beside the exact curve, and simulation decides', async ({
  page,
}) => {
  await open(page, '#/fluid-goodput')
  expect((await plotted(page)).map(({ x, y }) => y[x.indexOf(15)].toFixed(4))).toEqual(['0.7491', '0.7281'])
  await page.getByRole('link', { name: 'Paper check' }).click()
  await button(page, 'Check by simulation').first().click()
  await expect(page.locator('.trial[data-state=finished]')).toContainText(
    /0\.728\d+, is outside this interval\. Our value, 0\.749\d+, is inside/,
  )
})

test('Table 5 opens as a table, with exact, printed and simulated values in columns', async ({ page }) => {
  await open(page, '#/loss-periods')
  await menu(page, 'Figure').selectOption('table-5')
  await page.locator('.simulation-bar[data-state=finished]').waitFor()
  await expect(page.locator('.display thead tr').last().locator('th').first()).toHaveText('Exact')
  const cells = await page
    .getByRole('row', { name: /^Composite loss period/ })
    .getByRole('cell')
    .allInnerTexts()
  expect(cells.slice(0, 3)).toEqual(['9', '9.000', expect.stringMatching(/^8\.\d+ to 9\.\d+$/)])
})

test('a jump is drawn as a gap', async ({ page }) => {
  await open(page, '#/loss-periods?figure=table-1&plot=3')
  const [{ x, y }] = await plotted(page)
  const gap = y.indexOf(null)
  expect([x[gap - 1] < 1, x[gap + 1], y.lastIndexOf(null)]).toEqual([true, 1, gap])
})

test('each page introduces its system on the first screen, and the drawing follows a slider', async ({
  page,
}) => {
  const sliders = ['Deadline', 'Capacity', 'Parity', 'Threshold', 'Capacity']
  for (const [i, id] of PAGES.entries()) {
    await open(page, `#/${id}`)
    const introduction = page.locator('.introduction')
    await expect(introduction).toBeInViewport({ ratio: 1 })
    const drawing = await introduction.locator('svg').innerHTML()
    await type(page, sliders[i], 7)
    await expect(introduction.locator('figcaption')).toContainText('7')
    expect(await introduction.locator('svg').innerHTML()).not.toBe(drawing)
  }
})

test('the gallery is one click from any tab, and each card has its curves', async ({ page }) => {
  await open(page, '#/loss-periods/explore')
  await button(page, 'Gallery').click()
  await expect(page.locator('.gallery a').first()).toBeFocused()
  await expect(page.locator('.gallery h2').first()).toBeInViewport()
  await page.locator('.gallery a').last().scrollIntoViewIfNeeded()
  await expect(page.locator('.thumbnail:not(:has(path[d*=L]))')).toHaveCount(0)
})

test('the search box finds a textbook name from the home page, and a figure by keys', async ({ page }) => {
  await page.goto('')
  const box = page.getByRole('searchbox')
  await box.fill('M/D/1/K')
  await page.getByRole('option').first().click()
  await expect(field(page, 'System')).toHaveValue('M/D/1/10')
  await box.fill('table 9')
  await expect(page.getByRole('option').first()).toContainText('Four ways')
  await box.press('Enter')
  await expect(menu(page, 'Figure')).toHaveValue('table-9')
  await box.fill('xqzzy')
  await expect(page.locator('.found')).toContainText('Nothing was found')
  const { y, height } = await box.boundingBox()
  expect((await page.locator('.found').boundingBox()).y).toBeGreaterThan(y + height)
})

test('“How it works” follows the sliders, and steps through each method', async ({ page }) => {
  await open(page, '#/loss-periods/how')
  await type(page, 'Load', 0.75)
  await expect(page.locator('.worked annotation', { hasText: 'E[C_C]' })).toContainText(/0\.75.*= 7$/)
  for (const name of ['Absorbing chain', 'R matrices', 'Volterra iteration']) {
    await button(page, name).click()
    await settled(page)
    const first = await page.locator('.method-step').innerText()
    await button(page, 'Next step').click()
    await expect(page.locator('.method')).toContainText('Step 1 of')
    expect(await page.locator('.method-step').innerText()).not.toBe(first)
  }
})

test('on the home page the reader causes the first loss, under a full buffer', async ({ page }) => {
  await page.goto('')
  const [level, strip, independent] = [0, 1, 2].map((i) => page.locator('main').getByRole('img').nth(i))
  await expect(page.locator('.under').first()).toContainText('none lost')
  await expect(page.locator('.lead')).toContainText('full now is probably still full for the next packet')
  await button(page, 'Send a burst').click()
  await expect(strip).toHaveAttribute('aria-label', /^[2-9] lost/)
  await button(page, 'Pause').click()
  const columns = async (image) => (await image.locator('.lost').getAttribute('d')).match(/M[\d.]+/g)
  await expect(async () => {
    expect(await columns(level)).toEqual(await columns(strip))
    expect(await columns(independent)).toHaveLength((await columns(strip)).length)
  }).toPass()
  await expect(page.locator('.questions a')).toHaveCount(5)
  await page.locator('main .primary').click()
  await expect(page.locator('.lesson-head')).toContainText('Why a buffer loses packets · step 1 of')
})
