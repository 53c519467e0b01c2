import { toLink } from '../lib/index.js'
import {
  button,
  expectSame,
  field,
  menu,
  open,
  plotted,
  scenarioOf,
  settled,
  SLOW,
  solveWith,
  type,
  useTool,
} from './support/app'
import { expect, test } from './support/test'

const solving = (page) => page.getByRole('progressbar', { name: 'Solving' })

async function expectBlockLosses(page) {
  await settled(page)
  expectSame((await plotted(page))[0].y, solveWith(await scenarioOf(page), {}, 'blockLossPmf').y)
}

test('a long solve shows progress, is cancelled, and leaves no stale chart as current', async ({ page }) => {
  await open(page, '#/block-loss/explore?model=block-slotted&y=blockFailureProbability&x=load')
  await type(page, 'Capacity', 200)
  await type(page, 'Block size', 256)
  await expect(solving(page)).toBeVisible()
  await button(page, 'Cancel').click()
  await expect(page.getByRole('alert')).toContainText('out of date')
  await expect(page.locator('.slider-layout.stale')).toBeVisible()
  await expect(field(page, 'Capacity')).toHaveValue('200')
  await button(page, 'Solve again').click()
  await expect(solving(page)).toBeVisible()
})

test('changing page, figure or model in the middle of a long solve', async ({ page }) => {
  const leave = {
    async page() {
      await page.getByRole('link', { name: 'LossLab', exact: true }).click()
      await page.evaluate(() => (location.hash = '#/block-loss'))
    },
    model: async () => {
      await menu(page, 'Model').selectOption('block-variable')
      await menu(page, 'Plot').selectOption('blockLossPmf')
    },
    async figure() {
      await page.getByRole('link', { name: 'Figures', exact: true }).click()
      await menu(page, 'Figure').selectOption({ index: 0 })
    },
  }
  for (const action of Object.values(leave)) {
    await page.goto(SLOW)
    await expect(solving(page)).toBeVisible()
    await action()
    await expectBlockLosses(page)
  }
})

test('a worker that dies is replaced, with a message, and the parameters are kept', async ({ page }) => {
  await open(page, '#/block-loss?capacity=31')
  for (const worker of page.workers()) await worker.evaluate(() => void setTimeout(() => self.close()))
  await expect(page.locator('.notice[data-kind=worker]')).toContainText('parameters are kept')
  await type(page, 'Load', 0.95)
  await expectBlockLosses(page)
  await expect(field(page, 'Capacity')).toHaveValue('31')
})

test('a worker that dies in the middle of a solve has its work done by the next', async ({ page }) => {
  await open(page, '#/block-loss')
  for (const worker of page.workers()) {
    // It dies instead of handing back its first result.
    await worker.evaluate(() => {
      const post = self.postMessage.bind(self)
      self.postMessage = (message, ...rest) =>
        Array.isArray(message.value) ? self.close() : post(message, ...rest)
    })
  }
  await type(page, 'Load', 0.6)
  await expect(page.locator('.notice[data-kind=worker]')).toBeVisible()
  await expectBlockLosses(page)
})

test('each model is solved and drawn at its largest size', async ({ page }) => {
  const streams = [{ arrivalRate2: 0.1, switchRate12: 0.01, switchRate21: 0.03, count: 12 }]
  for (const [model, params, output] of [
    ['deadline-discrete', { deadline: 500, horizon: 500, load: 0.99 }, 'lossRunPmf'],
    ['deadline-continuous', { deadline: 100, horizon: 500 }, 'lossRunPmf'],
    ['bounded-wait', { servers: 100, horizon: 500 }, 'lossRunPmf'],
    ['overflow-continuous', { capacity: 500, arrivals: { kind: 'deterministic' } }, 'occupancyPmf'],
    ['overflow-discrete', { capacity: 1000 }, 'occupancyPmf'],
    ['correlated-arrivals', { capacity: 5000 }, 'occupancyPmf'],
    ['block-continuous', { capacity: 200, blockSize: 256 }, 'blockLossPmf'],
    ['block-variable', { capacity: 2000 }, 'occupancyPmf'],
    ['block-slotted', { capacity: 200, blockSize: 256 }, 'blockLossPmf'],
    ['fluid-goodput', { buffer: 320 }, 'sourceGoodputCurve'],
    ['streams-continuous', { capacity: 2000, streams }, 'occupancyPmf'],
    ['streams-discrete', { capacity: 2000, streams }, 'occupancyPmf'],
    ['queue', { servers: 10_000, waitingPlaces: 10_000, arrivalRate: 9.9e6 }, 'occupancyPmf'],
    ['channel', { blockSize: 256, interleave: 100 }, 'blockLossPmf'],
  ]) {
    await open(page, toLink({ model, params }).replace('&end', `&y=${output}&end`))
    await expect(page.locator('.notice'), model).toHaveCount(0)
    expect((await plotted(page))[0].y.filter((y) => y > 0).length, model).toBeGreaterThan(20)
    await expect(page.locator('.summary'), model).not.toContainText(/NaN|undefined|Infinity/)
  }
})

test('more than four simulations at once all finish', async ({ page }) => {
  await open(page, '#/loss-periods/check')
  const buttons = await button(page, 'Check by simulation').elementHandles()
  expect(buttons.length).toBeGreaterThan(4)
  await page.evaluate((all) => all.forEach((one) => one.click()), buttons.slice(0, 5))
  await expect(page.locator('.trial[data-state=finished]')).toHaveCount(5)
})

test('an animation goes on after any number of restarts and a worker that dies while idle', async ({
  page,
}) => {
  await open(page, '#/block-loss/simulate')
  for (let i = 0; i < 4; i++) await useTool(page, 'Start again')
  await button(page, 'Fast-forward').click()
  await button(page, 'Stop').click()
  const worker = page.workers().find((one) => one.url().includes('simulation'))
  await worker.evaluate(() => void setTimeout(() => self.close()))
  await expect(page.locator('.notice[data-kind=worker]')).toBeVisible()
  const before = await page.locator('.summary').innerText()
  await button(page, 'Play').click()
  await menu(page, 'Speed').selectOption('20')
  await expect(page.locator('.summary')).not.toHaveText(before, { useInnerText: true })
  await expect(page.locator('.stopped')).toHaveCount(0)
})
