import {
  button,
  expectSame,
  field,
  menu,
  open,
  paste,
  plotted,
  scenarioOf,
  settled,
  solveWith,
  type,
  unfold,
} from './support/app'
import { expect, test } from './support/test'

test('a bad value is refused at its field, and nothing is lost', async ({ page }) => {
  await open(page, '#/loss-periods?deadline=5')
  const before = await plotted(page)
  for (const [text, message] of [
    ['1.5', /Load must be .*1\.5/],
    ['much', /Load must be a number/],
  ]) {
    await type(page, 'Load', text)
    await expect(page.getByRole('alert')).toHaveText(message)
    await expect(field(page, 'Load')).toHaveValue(text)
  }
  expect(await plotted(page)).toEqual(before)
  await type(page, 'Load', '0,7')
  expect((await scenarioOf(page)).params).toMatchObject({ load: 0.7, deadline: 5 })
})

test('each of the papers’ twelve models plots a number and its curves', async ({ page }) => {
  let count = 0
  for (const [id, models] of Object.entries({
    'loss-periods': 5,
    'correlated-arrivals': 1,
    'block-loss': 3,
    'fluid-goodput': 1,
    'stream-mixing': 2,
  })) {
    await open(page, `#/${id}/explore`)
    for (let index = 0; index < models; index++) {
      if (index > 0) await menu(page, 'Model').selectOption({ index })
      await settled(page)
      const outputs = await menu(page, 'Plot')
        .locator('option')
        .evaluateAll((all) => all.map(({ value }) => value))

      const numbers = await menu(page, 'Plot').locator('[label=Numbers] option').count()
      for (const output of [outputs[0], outputs[numbers], outputs.at(-1)]) {
        await menu(page, 'Plot').selectOption(output)
        await settled(page)
        const drawn = [...(await plotted(page)), ...(await plotted(page, 'grid'))].flatMap(({ y }) => y)
        expect(drawn.some(Number.isFinite), output).toBe(true)
      }
      count++
    }
  }
  expect(count).toBe(12)
})

test('a pmf is picked, edited and normalised; parameters that do not apply are hidden', async ({ page }) => {
  await open(page, '#/loss-periods/explore')
  await page.locator('[data-path=batch] select').selectOption('custom')
  await expect(field(page, 'Load')).toHaveCount(0)
  await paste(page.locator('.cells input').first(), '6\n3\n0\n1\n')
  await expect(page.getByRole('alert')).toContainText('Batch probabilities must')
  await button(page, 'Normalise').click()
  expect(Object.values((await scenarioOf(page)).params.batch)).toEqual(['custom', [0.6, 0.3, 0, 0.1]])
})

test('a matrix is pasted from a spreadsheet, and a reducible one is refused', async ({ page }) => {
  await open(page, '#/correlated-arrivals/explore')
  await unfold(page, 'More parameters')
  await page.locator('[data-path=source] select').selectOption('markov')
  const cell = page.getByRole('textbox', { name: /row 1, column 1/ }).first()
  await paste(cell, '1\t0\r\n0\t1\r\n')
  await expect(page.getByRole('alert')).toContainText(/reach/)
  await paste(cell, '8\t1\t1\r\n2\t8\t0\r\n0,5\t0\t0,5\r\n')
  await button(page, 'Normalise rows').click()
  await settled(page)
  expect(Object.values((await scenarioOf(page)).params.source)).toContainEqual([
    [0.8, 0.1, 0.1],
    [0.2, 0.8, 0],
    [0.5, 0, 0.5],
  ])
})

test('streams are added, copied, removed and given a priority', async ({ page }) => {
  await open(page, '#/stream-mixing/explore')
  await unfold(page, 'More parameters')
  const { streams } = (await scenarioOf(page)).params
  await unfold(page, 'Stream 2')
  await button(page, 'Copy Stream 2').click()
  await menu(page, 'Stream 2: Priority').selectOption('low')
  await button(page, 'Add a stream').click()
  await unfold(page, 'Stream 1')
  await button(page, 'Remove Stream 1').click()
  await settled(page)
  expect((await scenarioOf(page)).params.streams).toEqual([
    { ...streams[1], priority: 'low' },
    streams[1],
    expect.anything(),
  ])
})

test('a joint distribution is a heat map of the solved values', async ({ page }) => {
  await open(page, '#/correlated-arrivals/explore?y=occupancyStatePmf&capacity=10')
  const [{ z }] = await plotted(page, 'grid')
  const wanted = solveWith(await scenarioOf(page), {}, 'occupancyStatePmf').z
  expectSame(
    z[0],
    wanted.map(([first]) => first),
  )
  await expect(page.locator('.plot .hm image')).toBeVisible()
})

test('an output that does not exist says why', async ({ page }) => {
  await open(page, '#/loss-periods/explore?model=overflow-discrete&dropping=random&y=lossRunPmf')
  await expect(page.locator('.chart-key')).toContainText(/simulat/i)
})
