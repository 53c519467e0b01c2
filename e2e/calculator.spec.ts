import {
  button,
  expectSame,
  field,
  menu,
  open,
  plotted,
  saved,
  scenarioOf,
  settled,
  slider,
  solveWith,
  type,
  unfold,
  useTool,
} from './support/app'
import { expect, test } from './support/test'

const result = (page, name) => page.locator(`.measures > [data-name="${name}"] dd`)
const answer = (page) => page.locator('.search-answer')
const labels = (page) => page.locator('.plot .annotation-text')

/** Starts on the home page, and counts the clicks and the fields typed in. */
async function inEightActions(page, link, ...actions) {
  expect(1 + actions.length).toBeLessThanOrEqual(8)
  await page.goto('')
  await page.getByRole('link', { name: link }).click()
  for (const action of actions) await action()
}
const typing = (page, fields) =>
  Object.entries(fields).map(
    ([name, text]) =>
      () =>
        type(page, name, text),
  )
const clicking = (page, ...names) => names.map((name) => () => button(page, name).click())
const HOMEWORK = { Arrivals: '125/s', Service: '2 ms', Buffer: '12 in all' }

test('a homework problem: the loss, W, the smallest K and the working', async ({ page }) => {
  await inEightActions(
    page,
    'Calculate a queue',
    ...typing(page, { ...HOMEWORK, Target: '1e-6' }),
    ...clicking(page, 'Smallest buffer'),
  )
  await expect(result(page, 'Loss')).toHaveText('4.47 × 10⁻⁸')
  await expect(result(page, 'Total time')).toHaveText('2.667 ms')
  await expect(field(page, 'System')).toHaveValue('M/M/1/12')
  await expect(answer(page)).toContainText('K = 10 is the smallest')
  await expect(labels(page)).toHaveText(['target: 10⁻⁶', 'K = 10'])
  for (const part of await page.locator('.measures > div, .plot, .search-answer, .design').all())
    await expect(part).toBeInViewport({ ratio: 1 })

  await unfold(page, 'Show the working')
  await expect(page.locator('.working')).toContainText('4.4703')
  await expect(page.locator('.working h2')).toBeInViewport()
})

test('fixed sizes beside exponential ones, on one exported chart with the user’s names', async ({ page }) => {
  let svg
  await inEightActions(
    page,
    'Calculate a queue',
    ...typing(page, HOMEWORK),
    ...clicking(page, 'Compare with another system'),
    () => menu(page, 'Service times').selectOption('deterministic'),
    () => settled(page).then(() => button(page, 'Tools').click()),
    async () => (svg = String(await saved(page, () => button(page, 'Save picture as SVG').click()))),
  )
  await expect(result(page, 'Loss')).toHaveText('2.44 × 10⁻¹²')
  for (const words of ['M/M/1/K', 'M/D/1/K', 'Capacity K', '125/s']) expect(svg).toContain(words)
  const scenario = await scenarioOf(page)
  for (const [i, { x, y }] of (await plotted(page)).entries()) {
    const service = { kind: ['deterministic', 'exponential'][i] }
    expectSame(
      y,
      x.map((K) => solveWith(scenario, { service, waitingPlaces: K - 1 }, 'lossProbability')),
    )
  }

  await type(page, 'Name of kept system 1', '<b>Old</b> & slow')
  await scenarioOf(page)
  await page.reload()
  await expect(labels(page)).toContainText(['<b>Old</b> & slow'])
  await expect(field(page, 'Service')).toHaveValue('2 ms')
  expect(String(await saved(page, () => useTool(page, 'Save data as CSV')))).toContain(
    'Loss probability: M/D/1/K,Loss probability: <b>Old</b> & slow',
  )
})

test('lines for 33.333 erlangs at 1% blocking', async ({ page }) => {
  await inEightActions(
    page,
    'Queue calculator',
    ...clicking(page, 'Pick', 'Erlang B'),
    ...typing(page, { Arrivals: '33.333 erlangs', Service: '3 min', Target: '1%' }),
    ...clicking(page, 'Fewest servers', 'Apply'),
  )
  await expect(field(page, 'System')).toHaveValue('M/M/45/45')
  await expect(result(page, 'Loss')).toHaveText('0.965%')
})

test('the best code for 5% loss in runs of 4', async ({ page }) => {
  await inEightActions(
    page,
    'Choose error correction',
    ...typing(page, {
      'Loss rate': '5%',
      'Mean run': 4,
      'Packet rate': '500/s',
      'Delay allowed': '150 ms',
      'Target loss': '0.1%',
    }),
    ...clicking(page, 'Apply'),
  )
  await expect(page.locator('.best-code')).toContainText(
    'blocks of 26 with 7 parity packets, interleaved 4 deep',
  )
  await expect(result(page, 'Loss after decoding')).toHaveText('0.0944%')
  await settled(page)
  const label = await labels(page).filter({ hasText: 'delay allowed' }).boundingBox()
  const flatCurve = await page.locator('.plot .js-line[style*=dasharray]').boundingBox()
  expect(label.y).toBeGreaterThan(flatCurve.y + flatCurve.height)
  await type(page, 'Delay allowed', '1 ms')
  await expect(page.locator('.best-code')).toContainText('No code')
  await unfold(page, 'netem')
  await expect(field(page, 'netem command')).toHaveValue(/gemodel 1\.3158% 25% 100% 0%$/)
})

test('interleaving a call among bursty downloads, and then watching it', async ({ page }) => {
  await inEightActions(
    page,
    'Queue calculator',
    ...clicking(page, 'Examples', 'A call among bursty downloads'),
  )
  await expect(page.locator('.sentence')).toContainText(
    /^Parity helps.*Interleaving 4 deep takes what is left from 1\.24% to 0\.287%/,
  )
  await expect(page.locator('.plot .xtick text').nth(1)).toHaveText('4288 ms')
  await type(page, 'Interleaving depth', 1)
  await expect(result(page, 'Loss after decoding')).toHaveText('1.24%')

  await page.getByRole('link', { name: 'Simulate' }).click()
  await expect(page.locator('.tallies')).toContainText('1.24%')
  await expect(field(page, 'Buffer')).toHaveValue('20 ms')
})

test('a preset opens with its Mbit/s live, and bad input is refused in those units', async ({ page }) => {
  await open(page, '#/block-loss?figure=video-fec')
  await page.getByRole('link', { name: 'Open it in the Calculator' }).click()
  await type(page, 'Service', '2*10')
  await expect(field(page, 'Service')).toHaveValue('20 Mbit/s')
  await expect(field(page, 'System')).toHaveValue('M/M/1/40')
  await slider(page, 'Arrivals').press('End')
  await expect(field(page, 'Arrivals')).toHaveValue('30 Mbit/s')
  await type(page, 'Buffer', '0.1')
  await expect(page.getByRole('alert')).toContainText('Buffer must be from 0.5 ms')
})

test('a loss that is too small to compute is not shown as 0, and a phone cuts no name', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 })
  await open(page, '#/calculator?arrivalRate=100&waitingPlaces=30&parity=2&table=1')
  const cut = (names) => names.filter((name) => name.scrollWidth > name.clientWidth).length
  await expect(result(page, 'Loss after decoding')).toContainText('× 10⁻')
  expect(await page.locator('.measures dt').evaluateAll(cut)).toBe(0)
  await type(page, 'Buffer', 400)
  await expect(result(page, 'Loss')).toHaveText('about 0')
  await expect(page.locator('.display tbody td').first()).toHaveText('about 0')
  await unfold(page, 'What the results mean')
  await expect(page.locator('.meanings')).toContainText('The mean time from arrival')
  await open(page, '#/calculator?dropping=never')
  await expect(result(page, 'Loss')).toHaveText('0')
})

test('a rate that is refused is taken once another field makes room for it', async ({ page }) => {
  await open(page, '#/calculator?dropping=never')
  await type(page, 'Service', '40/h')
  await expect(page.getByRole('alert')).toContainText('load below 1')
  await type(page, 'Arrivals', '30/h')
  await expect(result(page, 'Total time')).toHaveText('6 min')
  await expect(page.getByRole('alert')).toHaveCount(0)
})

test('deterministic service on the paper’s page says what it does to the capacity, and undoes it', async ({
  page,
}) => {
  await open(page, '#/loss-periods/explore?model=overflow-continuous&load=0.25&capacity=12')
  await unfold(page, 'More parameters')
  await menu(page, 'Service times').selectOption('deterministic')
  await expect(page.locator('.moved')).toContainText('changed “Capacity” from 12 to 1')
  await expect(page.locator('.sentence')).toContainText('No packet can wait here')
  await menu(page, 'Service times').selectOption('exponential')
  await expect(field(page, 'Capacity')).toHaveValue('12')
  await menu(page, 'Service times').selectOption('deterministic')
  await page.getByRole('link', { name: 'The Calculator can solve' }).click()
  await expect(result(page, 'Loss')).toHaveText('2.44 × 10⁻¹²')
})
