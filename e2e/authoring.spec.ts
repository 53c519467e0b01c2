import {
  button,
  choose,
  field,
  menu,
  open,
  saved,
  settled,
  toggle,
  type,
  unfold,
  useTool,
} from './support/app'
import { expect, test } from './support/test'

const ADD = 'Add this view to my lesson'
const MAKE = 'Make a question of this view…'
const MARKUP = '<img src=x onerror=alert(1)> $x$ & <b>bold</b>'
const step = (page, number) => page.getByRole('listitem', { name: `step ${number}`, exact: true })
const storedDraft = (page) => page.evaluate(() => JSON.parse(localStorage.getItem('losslab.lesson-draft')))

test('a view becomes a question, which a student answers with numbers of their own', async ({ page }) => {
  await open(page, '#/block-loss/explore?y=lossProbability&x=capacity')
  await useTool(page, MAKE)
  const dialog = page.getByRole('dialog')
  await expect(dialog.locator('.answer')).toContainText('%')
  await unfold(dialog, 'Fresh numbers')
  await dialog.getByRole('checkbox', { name: 'Load', exact: true }).check()
  await unfold(dialog, 'Your own wording')
  await field(dialog, 'Question').fill('What is lost at a load of ')
  await button(dialog, 'Load {load}').first().click()

  await page.keyboard.press('Escape')
  await expect(button(page, 'Tools')).toBeFocused()
  await useTool(page, MAKE)
  await expect(field(dialog, 'Question')).toHaveValue('What is lost at a load of {load}')
  await type(dialog, 'Load: Step', 0)
  await button(dialog, 'Add to my lesson').click()
  await expect(field(dialog, 'Load: Step')).toBeFocused()
  expect(await storedDraft(page)).toBeNull()
  await type(dialog, 'Load: Step', 0.1)
  await type(dialog, 'Load: From', 0.5)
  await type(dialog, 'Load: To', 0.5)
  await expect(dialog.locator('.trials li').first()).toContainText('0.5:')
  const answer = (await dialog.locator('.trials li').first().innerText()).split(': ')[1]
  await button(dialog, 'Add to my lesson').click()

  await button(page, 'Edit the lesson').click()
  await expect(step(page, 1)).toBeInViewport()
  await button(page, 'Share').click()
  const link = await field(page, 'Link').inputValue()
  await toggle(page, 'Everyone gets the same numbers').check()
  await expect(field(page, 'Link')).toHaveValue(/lesson\.seed=/)
  expect(link).not.toContain('lesson.seed')
  await open(page, link)
  await expect(page.locator('.prompt')).toHaveText('What is lost at a load of 0.5')
  await page.locator('.response form').getByRole('textbox').fill(answer)
  await button(page, 'Check').click()
  await expect(page.locator('.verdict')).toContainText('That is right')
})

test('a question keeps what the form cannot express, and is not saved without an answer', async ({
  page,
}) => {
  const asks = { output: 'lossProbability', set: { load: 0.5 } }
  const question = {
    kind: 'choice',
    asks,
    options: [{ label: 'Few', below: 0.1 }, { label: 'Many' }],
    given: [],
  }
  const lesson = { version: 2, title: 'Mine', steps: [{ link: '#/block-loss', question }] }
  await page.goto('#/lessons')
  await choose(page, () => button(page, 'Open a file…').click(), JSON.stringify(lesson))
  await page.getByLabel('Closing summary').fill('Remember this.')
  await step(page, 1).getByLabel('Practice').check()
  await button(page, 'Edit the question…').click()
  await menu(page, 'Ask for').selectOption('goal')
  await expect(page.locator('.preview .answer')).toBeVisible()
  await menu(page, 'Goal').selectOption('least-above')
  await type(page, 'Target', '100%')
  await button(page, 'Save the question').click()
  await expect(page.getByRole('dialog')).toContainText('It was not saved')

  await menu(page, 'Ask for').selectOption('options')
  await toggle(page, 'Show the chart while the student works').check()
  await button(page, 'Save the question').click()
  await expect(page.getByRole('dialog')).toHaveCount(0)
  const { summary, steps } = await storedDraft(page)
  expect(summary).toBe('Remember this.')
  expect(steps[0].isPractice).toBe(true)
  expect(steps[0].link).toContain('figure=')
  expect(steps[0].question).toEqual({ ...question, showChart: true })
})

test('the course goes on at the first question that is not answered', async ({ page }) => {
  await page.goto('#/lessons')
  await expect(page.locator('.course > li')).toHaveCount(9)
  await expect(page.locator('main .primary')).toHaveText('Start the course')
  await page.locator('.course a').nth(3).click()
  await button(page, 'Show the answer').click()
  await page.goto('#/lessons')
  await expect(page.locator('.course > li').nth(3)).toContainText(/0 of \d+ solved/)
  await page.getByRole('link', { name: 'Continue with lesson 4' }).click()
  await expect(page.locator('.lesson-head')).toContainText('step 2 of')
})

test('a step of a copied lesson is moved on by the same key', async ({ page }) => {
  await page.goto('#/lessons')
  await menu(page, 'Lesson of the course').selectOption('loss-periods')
  await button(page, 'Edit a copy').click()
  await expect(page.getByRole('heading', { name: 'Your lesson' })).toBeFocused()
  const prompt = await step(page, 4).getByRole('textbox').first().inputValue()
  await button(page, 'Move step 4 up').press('Enter')
  await page.keyboard.press('Enter')
  await expect(step(page, 2).getByRole('textbox').first()).toHaveValue(prompt)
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
  await expect(page.locator('.draft .warning')).toContainText('Save it as a file')
  await expect(page.getByText('does not let your progress be stored')).toBeVisible()
})
