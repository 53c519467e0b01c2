import AxeBuilder from '@axe-core/playwright'
import { button, field, frames, open, PAGES, plotted, settled, slider, toggle, unfold } from './support/app'
import { expect, test } from './support/test'

const faultsOf = async (axe) =>
  (await axe.analyze()).violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`),
  )

/** The themes differ only in colour, so the dark one needs only the rules about that. */
async function violations(page) {
  const axe = () => new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] })
  const light = await faultsOf(axe().withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa']))
  await page.emulateMedia({ colorScheme: 'dark' })
  await frames(page)
  const dark = await faultsOf(axe().withRules(['color-contrast', 'link-in-text-block']))
  await page.emulateMedia({ colorScheme: 'light' })
  return [...light, ...dark]
}

async function visit(page, link) {
  await page.goto(link)
  if (link === '#/') await page.locator('main [role=img]').first().waitFor()
  else if (link === '#/lessons') await page.locator('.course').waitFor()
  else if (link.endsWith('/how')) await page.locator('.katex').first().waitFor()
  else await settled(page)
}

const GROUPS = {
  ...Object.fromEntries(
    PAGES.map((id) => [id, ['', '/explore', '/simulate', '/how', '/check'].map((tab) => `#/${id}${tab}`)]),
  ),
  calculator: [
    '#/calculator?pins=1&pin1.servers=2&x=capacity&goal=least-below&units=serviceRate:Mbit/s',
    '#/calculator?model=channel',
    '#/calculator/simulate',
  ],
  'the other views': [
    '#/',
    '#/trace',
    '#/lessons',
    '#/handout?lesson=block-loss',
    '#/records',
    '#/loss-periods?figure=table-2&table=1&load=7',
    '#/block-loss?mode=present&predict=1',
    '#/block-loss?mode=embed',
    '#/block-loss?lesson=block-loss&lesson.step=1',
    '#/block-loss?lesson=block-loss&lesson.step=99',
  ],
}

test.describe('in both themes', () => {
  test.use({ contextOptions: { reducedMotion: 'reduce' } })
  for (const [name, links] of Object.entries(GROUPS)) {
    test(`no WCAG 2.1 AA violation in ${name}`, async ({ page }) => {
      for (const link of links) {
        await visit(page, link)
        expect.soft(await violations(page), link).toEqual([])
      }
    })
  }

  test('no violation in editors, menus and dialogs', async ({ page }) => {
    await open(page, '#/correlated-arrivals/explore?source=markov&y=lossProbability&x=capacity&goal=lowest')
    for (const title of ['More parameters', 'Range and family', 'All results']) await unfold(page, title)
    await settled(page)
    for (const name of ['Tools', 'Share']) {
      await button(page, name).click()
      expect.soft(await violations(page), name).toEqual([])
    }
  })
})

test('the keyboard alone moves a slider and opens the chart’s table', async ({ page }) => {
  await open(page, '#/block-loss')
  const tabTo = async (target, key = 'Tab') => {
    for (let presses = 0; presses < 50; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return
      await page.keyboard.press(key)
    }
    throw new Error(`${target} cannot be reached.`)
  }
  await tabTo(slider(page, 'Capacity'))
  await page.keyboard.press('ArrowRight')
  await expect(field(page, 'Capacity')).toHaveValue('21')
  await settled(page)
  const [{ x }] = await plotted(page)
  await tabTo(toggle(page, 'Table'), 'Shift+Tab')
  await page.keyboard.press('Space')
  await expect(page.locator('.display tbody tr')).toHaveCount(x.length)
  await tabTo(button(page, 'Share'), 'Shift+Tab')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('dialog')).toBeVisible()
  await page.keyboard.press('Escape')
  await expect(button(page, 'Share')).toBeFocused()
})

for (const [name, width, height] of [
  ['at 200% zoom', 683, 384],
  ['on a phone', 390, 844],
]) {
  test(`${name}, no view scrolls sideways and a slider can be used`, async ({ page }) => {
    await page.setViewportSize({ width, height })
    for (const link of [
      '#/',
      '#/trace',
      '#/lessons',
      ...GROUPS.calculator,
      ...GROUPS['block-loss'],
      ...PAGES.map((id) => `#/${id}`),
    ]) {
      await visit(page, link)
      expect
        .soft(await page.evaluate(() => document.documentElement.scrollWidth), link)
        .toBeLessThanOrEqual(width)
    }
    await slider(page, 'Capacity').click()
    await expect(field(page, 'Capacity')).not.toHaveValue('10')
    if (height > width) await expect(page.locator('.plot')).toBeInViewport({ ratio: 0.9 })
  })
}
