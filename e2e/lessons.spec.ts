import AxeBuilder from '@axe-core/playwright'
import { deflateSync } from 'fflate'
import {
  button,
  field,
  open,
  plotted,
  scenarioOf,
  settled,
  slider,
  toggle,
  type,
  unfold,
} from './support/app'
import { expect, test } from './support/test'

const pack = (text) => Buffer.from(deflateSync(Buffer.from(text))).toString('base64url')
const linkTo = (steps, more = '') =>
  `#/calculator?lesson=${pack(JSON.stringify({ title: 'Trial', steps }))}${more}`
const asks = { output: 'lossProbability' }
const QUEUE = '#/calculator?waitingPlaces=3'
const DRAWN = {
  link: QUEUE,
  prompt: '<b>Packets</b> arrive at {arrivalRate}.',
  question: { kind: 'number', asks, draw: { arrivalRate: { from: 500, to: 900, step: 1 } } },
}
const feedback = (page) => page.getByRole('group', { name: 'Feedback' })
const labels = (page) => page.locator('.plot .annotation-text')
const tab = (page, name) => page.getByRole('navigation', { name: 'Views' }).getByRole('link', { name })
const loadOf = async (page) => Number(/(\d+)\/s/.exec(await page.locator('.prompt').innerText())[1]) / 1000

test('a number is checked, a mistake is named, another one has fresh numbers, and progress stays', async ({
  page,
}) => {
  await open(page, linkTo([DRAWN], '&lesson.seed=5'))
  await expect(page.locator('.prompt')).toContainText('<b>Packets</b>')
  expect(await plotted(page)).toEqual([])
  await type(page, 'Your answer', 'a lot')
  await expect(page.getByRole('alert')).toContainText('must be a number')
  const first = await loadOf(page)
  await type(page, 'Your answer', `${first}^4`)
  await expect(feedback(page)).toContainText(/not right.*queue with no limit/s)
  await expect(labels(page)).toContainText(['Exact: ', 'You: '])

  await button(page, 'Another one').click()
  await expect(field(page, 'Your answer')).toHaveValue('')
  await settled(page)
  const load = await loadOf(page)
  expect(load).not.toBe(first)
  await type(page, 'Your answer', `(1-${load})*${load}^4/(1-${load}^5)`)
  await expect(feedback(page)).toContainText('That is right')
  await page.reload()
  await expect(feedback(page)).toContainText('That is right')
  await unfold(page, 'Show the working')
  await expect(page.locator('.working .katex').first()).toContainText(`${Math.round(1000 * load)}/s`)
  await button(page, 'Next').click()
  await expect(page.locator('.lesson-summary')).toContainText(
    'solved 1 of 1 question, and 0 at the first try',
  )
})

test('a name gives its own numbers, and Share can leave the seed out', async ({ page }) => {
  await open(page, linkTo([DRAWN], '&lesson.seed=42'))
  const of42 = await loadOf(page)
  await open(page, linkTo([DRAWN], '&lesson.seed=1'))
  expect(await loadOf(page)).not.toBe(of42)
  await unfold(page, 'These numbers')
  await type(page, 'Your name or number', '42')
  await expect.poll(() => loadOf(page)).toBe(of42)
  expect((await scenarioOf(page)).params.arrivalRate).toBeCloseTo(1000 * of42, 9)

  await button(page, 'Share').click()
  const withSeed = await field(page, 'Link').inputValue()
  await toggle(page, 'Each student gets their own numbers').check()
  expect((await field(page, 'Link').inputValue()).length).toBeLessThan(withSeed.length)
  await toggle(page, 'Each student gets their own numbers').uncheck()
  await toggle(page, 'This question only, without the lesson').check()
  await open(page, await field(page, 'Link').inputValue())
  await expect(page.locator('.own-numbers')).toHaveCount(0)
  expect(await loadOf(page)).toBe(of42)
  expect(await plotted(page)).toEqual([])
})

test('a goal and a sketch are answered by keyboard, and a sketch by pointer too', async ({ page }) => {
  const goal = { kind: 'goal', asks, search: { vary: 'capacity', goal: 'least-below', target: 1e-6 } }
  const sketch = { link: '#/calculator?y=lossProbability&x=capacity', question: { kind: 'sketch' } }
  await open(page, linkTo([{ link: QUEUE, question: goal }, sketch, sketch]))
  await slider(page, 'Capacity').focus()
  while (!(await page.locator('.goal-result').innerText()).includes('meets')) {
    const before = await page.locator('.goal-result').innerText()
    await page.keyboard.press('ArrowRight')
    await expect(page.locator('.goal-result')).not.toHaveText(before, { useInnerText: true })
  }
  await button(page, 'Check').press('Enter')
  await expect(feedback(page)).toContainText(/That is right.*K = 55/s)
  await expect(feedback(page)).toBeFocused()
  await button(page, 'Next').press('Enter')

  const points = page.getByRole('group', { name: 'Your sketch' }).getByRole('slider')
  await expect(points).toHaveCount(6)
  expect((await new AxeBuilder({ page }).include('.exercise').analyze()).violations).toEqual([])
  const valueOf = async (i) => Number(await points.nth(i).getAttribute('aria-valuenow'))
  await points.first().focus()
  for (const [i, capacity] of [1, 5, 9, 13, 17, 21].entries()) {
    const exact = (0.2 * 0.8 ** capacity) / (1 - 0.8 ** (capacity + 1))
    await page.keyboard.press('End')
    while ((await valueOf(i)) > 2 * exact) await page.keyboard.press('Shift+ArrowDown')
    await page.keyboard.press('ArrowRight')
  }
  await button(page, 'Check').click()
  await expect(feedback(page)).toContainText('That is right')

  await button(page, 'Next').click()
  const { x, y, width } = await page.locator('.sketch rect').boundingBox()
  await page.mouse.click(x + width - 5, y + 1)
  expect(await valueOf(5)).toBeGreaterThan(0.9)
  await button(page, 'Check').click()
  await expect(feedback(page)).toContainText(/not right.*too high at .*21/s)
})

test('other tabs keep the lesson and what was typed, and give nothing away', async ({ page }) => {
  const link = '#/loss-periods/explore?y=meanLossRun&x=load&table=1&goal=least-above&goal.target=5'
  await open(
    page,
    linkTo([{ link, question: { kind: 'number', asks: { output: 'meanLossRun' }, showChart: true } }]),
  )
  expect((await plotted(page)).length).toBeGreaterThan(0)
  expect(await page.locator('.plot').evaluate((plot) => plot.layout.hovermode)).toBe(false)
  await field(page, 'Your answer').fill('8')
  const results = page.locator(
    'main :is(table, .sentence, .search-answer, .worked, .gallery, .all-results, .panel input)',
  )
  await expect(results).toHaveCount(0)
  for (const name of ['Figures', 'Simulate', 'How it works', 'Paper check', 'Explore']) {
    await tab(page, name).click()
    await expect(tab(page, name)).toHaveAttribute('aria-current')
    await expect(page.locator('.loading')).toHaveCount(0)
    if (!name.includes(' ')) await settled(page)
    await expect(page.locator('.lesson-bar')).toContainText('results stay hidden')
    await expect(results, name).toHaveCount(0)
  }
  await button(page, 'Back to the question').click()
  await expect(field(page, 'Your answer')).toHaveValue('8')
  await button(page, 'Check').click()
  await tab(page, 'Simulate').click()
  await expect(page.locator('.tallies')).toBeVisible()
  await expect(button(page, 'Back to the lesson')).toBeVisible()
})

test('a step with no question is revealed, also on another tab', async ({ page }) => {
  await open(
    page,
    linkTo([{ link: '#/block-loss', prompt: 'How many?', answer: 'Several.' }, { link: '#/fluid-goodput' }]),
  )
  await tab(page, 'Explore').click()
  await button(page, 'Reveal').click()
  await button(page, 'Back to the step').click()
  await expect(page.locator('.answer')).toHaveText('Several.')
  await button(page, 'Next').click()
  await button(page, 'Finish').click()
  await expect(page.locator('.lesson-bar')).toHaveCount(0)
})

test('a clicker alone drives a lesson of the course, with the question as the largest text', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1024, height: 768 })
  await open(page, '#/calculator?lesson=buffer-size&mode=present')
  const layout = () =>
    page.evaluate(() => {
      const sizeOf = (element) => parseFloat(getComputedStyle(element).fontSize)
      const others = [...document.querySelectorAll('main *:not(.prompt, .page-head *)')].filter((one) =>
        one.checkVisibility(),
      )
      const response = document.querySelector('.response')
      return {
        isLargest: others.every((one) => sizeOf(one) < sizeOf(document.querySelector('.prompt'))),
        isWhole:
          response.scrollHeight <= response.clientHeight &&
          document.documentElement.scrollHeight <= innerHeight,
      }
    })
  let steps = 0
  for (; await page.locator('.exercise').isVisible(); steps++) {
    const head = await page.locator('.lesson-head').innerText()
    await page.keyboard.press('PageDown')
    await expect(feedback(page)).toBeVisible()
    await settled(page)
    expect(await layout(), head).toEqual({ isLargest: true, isWhole: true })
    await page.keyboard.press('PageDown')
    await expect(page.locator('.lesson-head')).not.toHaveText(head)
    await expect(feedback(page)).toHaveCount(0)
  }
  expect(steps).toBeGreaterThan(5)
  await expect(page.getByRole('heading', { name: 'What to remember' })).toBeVisible()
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
