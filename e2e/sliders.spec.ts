import {
  drag,
  expectSame,
  field,
  open,
  PAGES,
  plotted,
  scenarioOf,
  settled,
  solveWith,
  unfold,
} from './support/app'
import { expect, test } from './support/test'

/** As the page rounds the rates that it derives. */
const rounded = (value) => Number(value.toPrecision(12))

/** The first curve of each headline figure, from the library. */
const HEADLINES = {
  'loss-periods': (scenario) => solveWith(scenario, {}, 'lossRunPmf').y,
  'correlated-arrivals': (scenario, xs) =>
    xs.map((correlation) =>
      solveWith(
        scenario,
        { source: { ...scenario.params.source, variation: 0.2, correlation } },
        'lossProbability',
      ),
    ),
  'block-loss': (scenario) => solveWith(scenario, {}, 'blockLossPmf').y,
  'fluid-goodput': (scenario) => solveWith(scenario, {}, 'sourceGoodputCurve').y,
  'stream-mixing': (scenario, xs) => {
    const [steady, bursty] = scenario.params.streams
    const share = bursty.switchRate12 / (bursty.switchRate12 + bursty.switchRate21)
    const mean = (1 - share) * bursty.arrivalRate1 + share * bursty.arrivalRate2
    return xs.map((gap) => {
      const arrivalRate1 = rounded(rounded(mean) - rounded(share * gap))
      const streams = [steady, { ...bursty, arrivalRate1, arrivalRate2: rounded(arrivalRate1 + gap) }]
      return solveWith(scenario, { streams }, 'lossByStream').y[0]
    })
  },
}

async function expectHeadline(page, id) {
  await settled(page)
  const [{ x, y }] = await plotted(page)
  const points = [...x.keys()].filter((i) => y[i] !== null)
  const wanted = HEADLINES[id](
    await scenarioOf(page),
    x.filter((_, i) => points.includes(i)),
  )
  expectSame(
    points.map((i) => y[i]),
    wanted.filter((value, i) => value > 0 || y[i] === 0),
  )
}

for (const id of PAGES) {
  test(`${id}: the chart follows a drag, and plots what the library solves`, async ({ page }) => {
    await open(page, `#/${id}`)
    await expectHeadline(page, id)
    const sentence = await page.locator('.sentence').innerText()
    let before = await plotted(page)
    await drag(page, page.getByRole('slider').first(), [0.25, 0.45, 0.65], async () => {
      await expect.poll(() => plotted(page)).not.toEqual(before)
      await settled(page)
      before = await plotted(page)
    })
    await expectHeadline(page, id)
    await expect(page.locator('.sentence')).not.toHaveText(sentence)

    await drag(page, page.getByRole('slider').first(), [0.1, 0.9, 0.2, 0.8, 0.55])
    await expectHeadline(page, id)
  })

  test(`${id}: every slider goes to both ends fast`, async ({ page }) => {
    await open(page, `#/${id}`)
    await unfold(page, 'More parameters')
    for (const input of await page.getByRole('slider').all()) {
      await drag(page, input, [1.05, -0.05, 0.5])
      await expect(page.getByRole('alert')).toHaveCount(0)
    }
    await settled(page)
    const [{ y }] = await plotted(page)
    expect(y.filter(Number.isFinite).length).toBeGreaterThan(0)
    await expect(page.locator('.summary')).not.toContainText(/NaN|undefined|Infinity/)
  })
}

for (const [link, pushed, key, bound, value] of [
  ['#/fluid-goodput', 'Buffer', 'Home', 'Threshold', 'buffer'],
  ['#/block-loss?parity=5', 'Block size', 'Home', 'Parity', 'blockSize'],
  ['#/loss-periods/explore?model=overflow-continuous&servers=3', 'Capacity', 'Home', 'Servers', 'capacity'],
]) {
  test(`${pushed} moves ${bound} out of its way, and lets it come back`, async ({ page }) => {
    await open(page, link)
    await unfold(page, 'More parameters')
    const before = await field(page, bound).inputValue()
    const input = page.getByRole('slider', { name: pushed, exact: true })
    await input.press(key)
    await settled(page)
    await expect(field(page, bound)).not.toHaveValue(before)
    expect((await scenarioOf(page)).params[value]).toBe(Number(await field(page, pushed).inputValue()))
    await input.press('End')
    await expect(field(page, bound)).toHaveValue(before)
    await expect(page.getByRole('alert')).toHaveCount(0)
  })
}
