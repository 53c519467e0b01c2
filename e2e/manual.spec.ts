import { button, choose, open, useTool } from './support/app'
import { examples } from './support/docs'
import { expect, test } from './support/test'

test('the links in the manual open without a notice', async ({ page }) => {
  const links = examples('text').flatMap((block) => block.match(/^#\/.*/gm) ?? [])
  expect(links.length).toBeGreaterThan(0)
  for (const link of links) {
    await open(page, link)
    await expect(page.locator('.notice'), link).toHaveCount(0)
  }
})

test('the files in the manual open', async ({ page }) => {
  const [scenario, lesson] = examples('json')
  await open(page, '#/loss-periods')
  await choose(page, () => useTool(page, 'Open scenario…'), scenario)
  await expect(page).toHaveURL(new RegExp(JSON.parse(scenario).model))
  await page.goto('#/lessons')
  await choose(page, () => button(page, 'Open a file…').click(), lesson)
  await expect(page.getByLabel('Title')).toHaveValue(JSON.parse(lesson).title)
})
