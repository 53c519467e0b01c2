import { simulate } from '../lib/index.js'
import {
  button,
  field,
  menu,
  open,
  PAGES,
  plotted,
  scenarioOf,
  settled,
  toggle,
  type,
  useTool,
} from './support/app'
import { expect, test } from './support/test'

const finished = (page) => page.locator('.simulation-bar[data-state=finished]').waitFor()
const packets = async (page) => Number(await page.locator('.tallies').getAttribute('data-packets'))
const stage = (page) =>
  page
    .locator('.display canvas')
    .first()
    .evaluate((canvas) => canvas.toDataURL())

for (const [link, output] of [
  ['#/loss-periods', 'lossRunPmf'],
  ['#/block-loss', 'blockLossPmf'],
]) {
  test(`${link}: one switch lays over the chart the very points that Node simulates`, async ({ page }) => {
    await open(page, `${link}?seed=7&packets=300000&load=0.85`)
    await toggle(page, 'Simulation').check()
    await finished(page)
    const [dots] = await plotted(page, 'simulated')
    const { mean } = simulate(await scenarioOf(page), { seed: 7, packets: 300_000 }).series[output]
    expect(dots.y).toEqual(mean)
    expect(Math.min(...dots.errors.array, ...dots.errors.arrayminus)).toBeGreaterThan(0)
  })
}

test('the points tighten as the run goes on, sliders still work, and Stop keeps them', async ({ page }) => {
  await open(page, '#/loss-periods?sim=1&packets=100000000')
  const width = async () => (await plotted(page, 'simulated'))[0]?.errors.array[0] ?? Infinity
  await expect.poll(width).toBeLessThan(1)
  await expect.poll(width).toBeLessThan(0.8 * (await width()))
  const curves = await plotted(page)
  await type(page, 'Load', 0.7)
  await settled(page)
  expect(await plotted(page)).not.toEqual(curves)
  await expect(page.getByRole('progressbar', { name: 'Simulating' })).toBeVisible()
  await expect.poll(width).toBeLessThan(1)
  await button(page, 'Stop').click()
  await expect(page.getByText('Stopped early.')).toBeVisible()
  expect(await width()).toBeLessThan(1)
})

test('a loss that is too rare to see is said, not drawn', async ({ page }) => {
  await open(page, '#/block-loss?load=0.3&sim=1&packets=100000')
  await finished(page)
  await expect(page.locator('.chart-key')).toContainText(
    /too rare to see in 100,000 packets.*needs about 10¹/i,
  )
  expect(await plotted(page, 'simulated')).toEqual([])
})

for (const id of PAGES) {
  test(`${id}: the animation starts paused under reduced motion, steps, skips and plays`, async ({
    page,
  }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' })
    await open(page, `#/${id}/simulate`)
    await expect(button(page, 'Play')).toBeVisible()
    const counted = page.locator('.tallies tbody tr').first()
    let picture = await stage(page)
    for (const name of ['Step', 'Skip to the next loss']) {
      await button(page, name).click()
      await expect.poll(() => stage(page)).not.toBe(picture)
      picture = await stage(page)
    }
    await expect(counted).toContainText(/%/)
    await expect(page.locator('.tallies tbody tr').last()).toContainText(/\d%/)
    const before = await packets(page)
    await menu(page, 'Speed').selectOption('20')
    await button(page, 'Play').click()
    await expect.poll(() => packets(page)).toBeGreaterThan(before + 20)
  })
}

test('the animation plays at once, and sends its losses to the trace page', async ({ page }) => {
  await open(page, '#/block-loss/simulate')
  await expect.poll(() => packets(page)).toBeGreaterThan(2)
  await button(page, 'Pause').click()
  await useTool(page, 'Analyse these losses as a trace')
  await expect(page.locator('.read-as')).toContainText('Simulated')
  await expect(page.locator('.verdict')).toContainText('cluster')
})

test('a fast-forward fills the histogram with a million packets, through a change of the load', async ({
  page,
}) => {
  await open(page, '#/block-loss/simulate')
  await button(page, 'Fast-forward').click()
  await type(page, 'Load', 0.9)
  await expect.poll(() => packets(page), { timeout: 60_000 }).toBe(1e6)
  await toggle(page, 'Independent losses').check()
  await expect(page.locator('.histogram')).toContainText('independent')
  await expect(page.locator('.histogram')).toContainText('100,000 blocks')
})

test('a slider changes the running queue, and the counts start again', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await open(page, '#/block-loss/simulate')
  await page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      if (text.endsWith(' present') && /^\d/.test(text)) window.present = text
      fillText.call(this, text, ...place)
    }
  })
  const present = () => page.evaluate(() => window.present)
  await button(page, 'Skip to the next loss').click()
  await expect.poll(present).toBe('4 of 4 present')
  await type(page, 'Capacity', 9)
  await expect.poll(present).toBe('4 of 9 present')
  await expect.poll(() => packets(page)).toBe(0)
})

test('where losses are too rare to watch, the values stay and others are offered', async ({ page }) => {
  await open(page, '#/correlated-arrivals')
  await page.getByRole('link', { name: 'Simulate' }).click()
  await expect(page.locator('.rare-losses')).toContainText('one packet in 1,400,000')
  await expect(field(page, 'Capacity')).toHaveValue('80')
  await button(page, 'Use values that lose often').click()
  await expect(field(page, 'Capacity')).toHaveValue('6')
  await expect(page.locator('.rare-losses')).toHaveCount(0)
  await button(page, 'Back to my values').click()
  await expect(field(page, 'Capacity')).toHaveValue('80')
})
