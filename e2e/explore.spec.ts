import Papa from 'papaparse'
import {
  button,
  choose,
  expectSame,
  field,
  menu,
  open,
  PAGES,
  plotted,
  saved,
  scenarioOf,
  settled,
  solveWith,
  type,
  unfold,
  useTool,
} from './support/app'
import { losslab } from './support/servers'
import { expect, test } from './support/test'

const against = (page) => page.getByRole('combobox', { name: /^against/ })

test('a metric is swept, with a family of curves and the current parameters marked', async ({ page }) => {
  await open(page, '#/block-loss/explore')
  await menu(page, 'Plot').selectOption('lossProbability')
  await against(page).selectOption('capacity')
  await settled(page)
  expect((await plotted(page, 'now'))[0].x).toEqual([20])
  await unfold(page, 'Range and family')
  await page.getByLabel('A curve for each value of').selectOption('load')
  await type(page, 'Values', '0.5, 0.9')
  await useTool(page, 'Linear scale')
  await page.reload()
  await settled(page)
  const scenario = await scenarioOf(page)
  const curves = await plotted(page)
  for (const [i, load] of [0.5, 0.9].entries())
    expectSame(
      curves[i].y,
      curves[i].x.map((capacity) => solveWith(scenario, { load, capacity }, 'lossProbability')),
    )
  expect(await page.locator('.plot').evaluate(({ layout }) => layout.yaxis.type)).toBe('linear')
})

test('one stream’s loss is swept against another stream’s rate', async ({ page }) => {
  await open(page, '#/stream-mixing/explore')
  await menu(page, 'Plot').selectOption('lossByStream')
  await against(page).selectOption('streams.1.arrivalRate1')
  await settled(page)
  const scenario = await scenarioOf(page)
  const [first, second] = scenario.params.streams
  const [{ x, y }] = await plotted(page)
  expectSame(
    y,
    x.map(
      (arrivalRate1) =>
        solveWith(scenario, { streams: [first, { ...second, arrivalRate1 }] }, 'lossByStream').y[0],
    ),
  )
})

test('a slow curve appears coarse first', async ({ page }) => {
  await page.goto('#/block-loss/explore?capacity=200&blockSize=100&y=blockFailureProbability&x=load')
  const coarse = await page.waitForFunction(
    () => document.querySelector('[data-state=refining] .plot')?.data?.[0].x.length,
  )
  const points = await coarse.jsonValue()
  await settled(page)
  expect((await plotted(page))[0].x.length).toBeGreaterThan(points)
})

test('an invalid stretch is a gap with a reason', async ({ page }) => {
  await open(page, '#/loss-periods/explore?y=meanLossRun&x=load&x.from=0.5&x.to=1.5')
  const [{ x, y }] = await plotted(page)
  expect(y.map((value) => value === null)).toEqual(x.map((load) => load >= 1))
  await expect(page.locator('.chart-key')).toContainText(/Load must be/)
})

test('up to six curves are pinned, each labelled by what differs', async ({ page }) => {
  await open(page, '#/block-loss/explore?y=occupancyPmf')
  const [first] = await plotted(page)
  for (const load of [0.3, 0.4, 0.5, 0.6, 0.7, 0.9]) {
    await useTool(page, 'Pin these curves')
    await type(page, 'Load', load)
    await settled(page)
  }
  await page.reload()
  await settled(page)
  const curves = await plotted(page)
  expect(new Set(curves.map(({ name }) => name)).size).toBe(7)
  expect(curves.find(({ name }) => /0\.8/.test(name)).y).toEqual(first.y)
  await button(page, 'Tools').click()
  await expect(button(page, 'There is room for only 6 pins')).toBeDisabled()
})

test('a pin is made once, and its curves are exported under the name that it is given', async ({ page }) => {
  await open(page, '#/block-loss')
  await useTool(page, 'Pin these curves')
  await button(page, 'Tools').click()
  await expect(button(page, 'These curves are pinned')).toBeDisabled()
  await type(page, 'Name of pin 1', '<b>Large')
  await type(page, 'Capacity', 5)
  await settled(page)
  const { data } = Papa.parse(String(await saved(page, () => useTool(page, 'Save data as CSV'))))
  expect(data[0].slice(3)).toEqual(['<b>Large: In the queue', '<b>Large: If independent'])
  expect(String(await saved(page, () => useTool(page, 'Save picture as SVG')))).toMatch(
    /&(lt|#60);b&(gt|#62);Large/,
  )
})

test('asked backwards, the smallest buffer for a loss of 1e-9 is found and applied', async ({ page }) => {
  await open(page, '#/block-loss/explore?y=lossProbability&x=capacity')
  await unfold(page, 'Ask backwards')
  await menu(page, 'Find').selectOption('the smallest capacity')
  await button(page, 'Apply').click()
  const scenario = await scenarioOf(page)
  const { capacity } = scenario.params
  expect(solveWith(scenario, {}, 'lossProbability')).toBeLessThanOrEqual(1e-9)
  expect(solveWith(scenario, { capacity: capacity - 1 }, 'lossProbability')).toBeGreaterThan(1e-9)
  await type(page, 'Load', 1.2)
  await expect(page.locator('.search-answer')).toContainText('No value')
  await expect(page.locator('.search-answer')).toBeInViewport({ ratio: 1 })
  await menu(page, 'Comparison with the target').selectOption('at least')
  await expect(page).toHaveURL(/goal=least-above/)
})

for (const id of PAGES) {
  test(`${id} has examples from real networks`, async ({ page }) => {
    await open(page, `#/${id}`)
    const presets = page.locator('.gallery a', { hasText: 'From a real network' })
    await expect(presets).toHaveCount(2)
    for (const preset of await presets.all()) {
      await preset.click()
      await expect(preset).toHaveAttribute('aria-current', 'true')
      for (const unit of [/[MG]bit\/s/, /byte/, /\d\s(ms|µs)/])
        await expect(page.locator('.caption')).toContainText(unit, { timeout: 2000 })
    }
  })
}

test('a chart is saved as SVG, PNG and CSV at full precision', async ({ page }) => {
  await open(page, '#/block-loss')
  const svg = String(await saved(page, () => useTool(page, 'Save picture as SVG')))
  expect(svg).toMatch(/^<svg.*If independent.*<\/svg>$/s)
  expect(svg).toMatch(/Capacity M\s=\s20/)
  const png = await saved(page, () => useTool(page, 'Save picture as PNG'))
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual(['PNG', 2250])
  const { data } = Papa.parse(String(await saved(page, () => useTool(page, 'Save data as CSV'))).trim())
  expect(data.slice(1).map((row) => Number(row[1]))).toEqual((await plotted(page))[0].y)
})

test('a saved scenario is read by the command and by the page, and a bad one changes nothing', async ({
  page,
}) => {
  await open(page, '#/block-loss?capacity=12')
  const file = await saved(page, () => useTool(page, 'Save scenario'))
  expectSame(
    (await plotted(page))[0].y,
    JSON.parse(losslab(['solve', '-'], file).stdout).series.blockLossPmf.y,
  )

  await open(page, '#/fluid-goodput')
  await choose(page, () => useTool(page, 'Open scenario…'), '{"model": "block-continous"}')
  await expect(page.locator('.notice')).toContainText('block-continuous')
  await expect(field(page, 'Buffer')).toBeVisible()
  await choose(page, () => useTool(page, 'Open scenario…'), Buffer.from(`\ufeff${file}`, 'utf16le'))
  await expect(field(page, 'Capacity')).toHaveValue('12')
})
