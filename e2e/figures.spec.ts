import { button, menu, open, PAGES, plotted, settled, toggle } from './support/app'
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
    await expect(cards.locator('small')).toHaveCount(PRINTED[id])
    for (const card of await cards.all()) {
      const title = await card.innerText()
      await card.click()
      await expect(card).toHaveAttribute('aria-current', 'true')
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

test('the home page shows two strips and leads to the five questions', async ({ page }) => {
  await page.goto('')
  await expect(page.locator('main').getByRole('img')).toHaveCount(2)
  await expect(page.locator('.questions a')).toHaveCount(5)
  await page.locator('.questions a').nth(2).click()
  await settled(page)
  await expect(page).toHaveTitle('Block loss · LossLab')
})
