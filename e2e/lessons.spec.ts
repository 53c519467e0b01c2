import { deflateSync } from 'fflate'
import { button, choose, field, open, PAGES, saved, settled, toggle, type, useTool } from './support/app'
import { expect, test } from './support/test'

const ADD = 'Add this view to my lesson'
const MARKUP = '<img src=x onerror=alert(1)> $x$ & <b>bold</b>'
const step = (page, number) => page.getByRole('listitem', { name: `step ${number}`, exact: true })
const pack = (text) => Buffer.from(deflateSync(Buffer.from(text))).toString('base64url')

for (const [index, id] of PAGES.entries()) {
  test(`the tour of ${id} runs to its end`, async ({ page }) => {
    await page.goto('#/lessons')
    await page.locator('.tours > li > a').nth(index).click()
    const bar = page.locator('.lesson-bar')
    const steps = Number(/step 1 of (\d)/.exec(await bar.innerText())[1])
    expect([5, 6, 7, 8]).toContain(steps)
    for (let number = 1; number <= steps; number++) {
      await expect(bar).toContainText(`step ${number} of`)
      await settled(page)
      if (await button(bar, 'Reveal').isVisible()) {
        await expect(bar.locator('.answer')).toHaveCount(0)
        await button(bar, 'Reveal').click()
        await expect(bar.locator('.answer')).toBeVisible()
      }
      await expect(page.locator('.notice')).toHaveCount(0)
      await button(bar, number < steps ? 'Next' : 'Finish').click()
    }
    await expect(bar).toHaveCount(0)
  })
}

test('a step is moved on by the same key, and a bare link to a tour starts it', async ({ page }) => {
  await page.goto('#/lessons')
  await page.getByRole('button', { name: 'Edit a copy' }).first().click()
  const prompt = await step(page, 4).getByRole('textbox').first().inputValue()
  await button(page, 'Move step 4 up').press('Enter')
  await page.keyboard.press('Enter')
  await expect(step(page, 2).getByRole('textbox').first()).toHaveValue(prompt)

  await open(page, '#/block-loss?lesson=block-loss')
  await expect(field(page, 'Parity')).toHaveValue('2')
})

test('during a lesson, Share can give this view only', async ({ page }) => {
  await open(page, '#/block-loss?lesson=block-loss')
  await button(page, 'Share').click()
  await expect(field(page, 'Link')).toHaveValue(/lesson=/)
  await toggle(page, 'This view only, without the lesson').check()
  await open(page, await field(page, 'Link').inputValue())
  await expect(page.locator('.lesson-bar')).toHaveCount(0)
  await expect(field(page, 'Parity')).toHaveValue('2')
})

test('a lesson is made, reordered, kept, shared and printed, and its text stays text', async ({
  page,
  context,
}) => {
  await open(page, '#/block-loss')
  await type(page, 'Capacity', 9)
  await useTool(page, ADD)
  await open(page, '#/fluid-goodput')
  await useTool(page, ADD)
  await button(page, 'Edit the lesson').click()
  await step(page, 2).getByLabel('Caption or question').fill(MARKUP)
  await step(page, 2).getByLabel('Answer').fill('Near the top.')
  await button(page, 'Move step 2 up').click()
  await page.reload()
  await expect(step(page, 1).getByLabel('Caption or question')).toHaveValue(MARKUP)

  const file = await saved(page, () => button(page, 'Save as a file').click())
  await button(page, 'Clear').click()
  await expect(step(page, 1)).toHaveCount(0)
  await choose(page, () => button(page, 'Open a file…').click(), file)
  await button(page, 'Share').click()
  const student = await context.newPage()
  await open(student, await field(page, 'Link').inputValue())
  await expect(student.locator('.prompt')).toHaveText(MARKUP)
  await button(student, 'Reveal').click()
  await button(student, 'Next').click()
  await expect(field(student, 'Capacity')).toHaveValue('9')
  await student.close()

  await button(page, 'Close').click()
  await button(page, 'Handout').click()
  await settled(page)
  await expect(page.locator('.handout .plot')).toHaveCount(2)
  await expect(page.locator('.handout')).toContainText(MARKUP)
  await expect(page.locator('.handout')).not.toContainText('Near the top.')
  await toggle(page, 'With the answers').check()
  await page.emulateMedia({ media: 'print' })
  await expect(page.getByText('Near the top.')).toBeVisible()
  await expect(button(page, 'Print')).toBeHidden()
})

test('two tabs add to one draft, and keep their own parameters', async ({ page, context }) => {
  const other = await context.newPage()
  await open(page, '#/block-loss?capacity=5')
  await open(other, '#/block-loss?capacity=6')
  await useTool(page, ADD)
  await useTool(other, ADD)
  await expect(other.locator('.notice')).toContainText('step 2')
  await expect(field(page, 'Capacity')).toHaveValue('5')
  await page.goto('#/lessons')
  await expect(step(page, 2).getByRole('link')).toHaveAttribute('href', /capacity=6/)
})

test('with storage disabled, the draft works and says that it will not last', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError')
      },
    }),
  )
  await open(page, '#/loss-periods')
  await useTool(page, ADD)
  await button(page, 'Edit the lesson').click()
  await expect(step(page, 1)).toBeVisible()
  await expect(page.locator('.warning')).toContainText('Save it as a file')
})

test('an oversized or over-nested lesson is refused, and the view still opens', async ({ page }) => {
  for (const [text, message] of [
    [' '.repeat(5_000_000), /300/],
    ['['.repeat(50_000) + ']'.repeat(50_000), /nest/],
  ]) {
    await open(page, `#/block-loss?capacity=8&lesson=${pack(text)}`)
    await expect(page.locator('.notice')).toContainText(message)
    await expect(field(page, 'Capacity')).toHaveValue('8')
  }
})
