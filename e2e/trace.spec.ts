import AxeBuilder from '@axe-core/playwright'
import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'

import { writers } from '../src/testing/traces'
import { button, choose, field, menu, open, paste, settled, toggle, type, unfold } from './support/app'
import { expect, test } from './support/test'

const BURSTY = `${'0'.repeat(43)}11111${'0'.repeat(21)}111${'0'.repeat(28)}`.repeat(20)
const pick = (page, content) =>
  choose(page, () => page.getByText('Choose a file').click(), content, 'trace.txt')

const fixture = (path) => readFileSync(new URL(`../src/trace/fixtures/${path}`, import.meta.url))
async function drawn(section) {
  await expect(section.locator('.main-svg').first()).toBeAttached()
  return section.locator('.plot').evaluate(({ data }) => data.map(({ x, y }) => ({ x, y })))
}
async function expectAccessible(page) {
  expect((await new AxeBuilder({ page }).include('main').analyze()).violations).toEqual([])
}

test('the page opens on a simulated example, with the commands to run', async ({ page }) => {
  await open(page, '#/trace')
  await expect(page.locator('.read-as')).toContainText('Simulated')
  await unfold(page, 'Other systems')
  await expect(field(page, 'Command for Windows')).toHaveValue(/^ping -n/)
  await page.getByRole('link', { name: 'Independent losses' }).click()
  await expect(page.locator('.verdict')).toContainText(/no (sign|evidence)|not/i)
})

test('a trace comes by picker, drop or paste, and nothing leaves the browser', async ({ page }) => {
  await open(page, '#/trace')
  const sent = []
  page.on(
    'request',
    (request) => /\/(assets\/[\w.-]+|icon\.svg)$/.test(request.url()) || sent.push(request.url()),
  )
  await pick(page, Buffer.from(`\ufeff${writers['windows in French'](BURSTY)}`, 'utf16le'))
  await expect(page.locator('.read-as')).toContainText('trace.txt was read as ping (Windows)')
  await settled(page)
  await expect(page.locator('.trace-results')).toContainText(/160 of 2,000/)
  await unfold(page, 'netem')
  await expect(page.locator('.trace-results input[value*="tc "]').first()).toHaveValue(
    /netem loss gemodel( [\d.]+%){4}$/,
  )
  await expect(page.locator('.trace-results .plot')).toHaveCount(3)
  const [{ x, y }] = await drawn(page.getByRole('region', { name: 'Loss runs' }))
  expect(x.flatMap((length, i) => (y[i] ? [[length, y[i]]] : []))).toEqual([
    [3, 0.5],
    [5, 0.5],
  ])

  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([new Uint8Array(bytes)], '<b>run</b>.json.gz'))
      return transfer
    },
    [...gzipSync(writers.irtt(BURSTY))],
  )
  await page.dispatchEvent('main', 'drop', { dataTransfer })
  await expect(page.locator('.read-as')).toContainText('<b>run</b>.json.gz was read as irtt')

  await paste(field(page, 'Paste a trace'), writers.linux('0010000'))
  await expect(page.locator('.verdict')).toContainText(/too short/i)

  // A phone's keyboard inserts text without a paste event.
  await field(page, 'Paste a trace').fill(writers.linux('0110'))
  await expect(page.locator('.trace-results')).toContainText('2 of 4')
  await expect(field(page, 'Paste a trace')).toHaveValue(writers.linux('0110'))
  await pick(page, BURSTY)
  await expect(field(page, 'Paste a trace')).toHaveValue('')
  expect(sent).toEqual([])
})

test('the user chooses the host, the digit that is a loss, and the erasure code', async ({ page }) => {
  await open(page, '#/trace')
  await pick(page, 'a.example : 1.0 - - 1.0 1.0\nb.example : 1.0 1.0 1.0 - 1.0\n')
  await expect(page.locator('.trace-results')).toContainText('2 of 5')
  await menu(page, 'Host or stream').selectOption('b.example')
  await expect(page.locator('.trace-results')).toContainText('1 of 5')
  await pick(page, BURSTY)
  await menu(page, 'Which digit is a loss').selectOption('0')
  await expect(page.locator('.trace-results')).toContainText('1,840 of 2,000')
  await type(page, 'Block size', 0)
  await expect(page.getByRole('alert')).toContainText('Block size must be a whole number from 1 to 256')
})

test('a file without packets says what to run, and the trace from before stays', async ({ page }) => {
  await open(page, '#/trace')
  await pick(
    page,
    '--- lab.example ping statistics ---\n100 packets transmitted, 97 received, 3% packet loss\n',
  )
  await expect(page.getByRole('alert')).toContainText(/ping -c/)
  await expect(page.locator('.read-as')).toContainText('Simulated')
})

test('a million packets are read with progress', async ({ page }) => {
  await open(page, '#/trace')
  await pick(page, writers.fping(BURSTY.repeat(500)))
  await expect(page.locator('.trace-results progress')).toBeAttached()
  await expect(page.locator('.trace-results')).toContainText('80,000 of 1,000,000')
})

test('the page asks where a file leaves a doubt, and shows how each line was read', async ({ page }) => {
  await open(page, '#/trace')
  const results = page.locator('.trace-results')
  await pick(page, 'seq,status,<b>other</b>\n1,gut,A\n2,weg,A\n3,weg,A\n4,gut,B\n')
  await expect(page.getByRole('alert')).toContainText('whether “gut” and “weg”')
  await expect(page.locator('.verdict')).toHaveCount(0)
  await expect(page.getByRole('row', { name: '2,weg,A' })).toContainText('not understood')
  await expectAccessible(page)
  await page.getByRole('checkbox', { name: 'weg' }).check()
  await button(page, 'Analyse').click()
  await expect(results).toContainText('2 of 4')
  await expect(page.locator('.choices')).toBeFocused()
  await menu(page, 'Column: Lost or not').focus()
  await menu(page, 'Column: Lost or not').selectOption('<b>other</b>')
  await expect(page.getByRole('alert')).toContainText('whether “A” and “B”')
  await expect(menu(page, 'Column: Lost or not')).toBeFocused()
  await page.getByRole('checkbox', { name: 'B' }).check()
  await button(page, 'Analyse').click()
  await expect(results).toContainText('1 of 4')

  await pick(
    page,
    writers.linux('01000').replace('4 received', '5 received').replace('\n', '\nwhat is this\n'),
  )
  await expect(page.getByRole('alert')).toContainText('says that 5 of 5 packets were answered')
  await button(page, 'Use the lines that were understood').click()
  await expect(results).toContainText('1 of 5')
  await unfold(page, '1 line not understood')
  await toggle(page, 'Only those not understood').check()
  await expect(page.locator('.file-lines tbody tr')).toHaveText([/what is this/])
})

test('a phone shows the question, and the list of lines opens at the one that it names', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 })
  await open(page, '#/trace')
  await pick(page, writers.linux(BURSTY).replace('1840 received', '1900 received'))
  await expect(page.getByRole('alert')).toBeInViewport()
  await page.locator('.file-lines .scroller').scrollIntoViewIfNeeded()
  await expect(page.getByRole('row', { name: '1900 received' })).toBeInViewport()
  await button(page, 'Use the lines that were understood').click()
  await expect(button(page, 'Zoom in')).toBeAttached()
  await button(page, 'Zoom in').click()
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
})

test('a period leads the findings, and the chart zooms to an outage', async ({ page }) => {
  await open(page, '#/trace')
  await pick(page, fixture('written/periodic-outages.txt.gz'))
  await expect(page.locator('.verdict')).toHaveText('Losses recur every 12 seconds.')
  await unfold(page, 'netem')
  await unfold(page, 'Which model fits?')
  await expect(page.locator('.trace-results')).toContainText(
    /None of the fitted models.*as root.*To undo it.*offload/,
  )
  const chart = page.locator('.over-time')
  const lossBars = async () => (await drawn(chart))[0].x.length
  const all = await lossBars()
  await expectAccessible(page)
  await chart.getByRole('button', { name: '22:13:36' }).click()
  await expect.poll(lossBars).toBe(10)
  await expect(chart.locator('tr.shown')).toHaveText([/22:13:36/])
  await button(page, 'Show all').click()
  await expect.poll(lossBars).toBe(all)
  await expect(button(page, 'Zoom in')).toBeFocused()

  const span = () =>
    chart.locator('.plot').evaluate(({ layout }) => layout.xaxis.range[1] - layout.xaxis.range[0])
  const whole = await span()
  await button(page, 'Zoom in').click()
  await expect.poll(span).toBeCloseTo(whole / 4, 3)
  await button(page, 'Zoom out').click()
  await expect.poll(span).toBeCloseTo(whole, 3)

  const { x, y, width } = await chart.locator('.plot').boundingBox()
  await page.mouse.move(x + 0.9 * width, y + 60)
  await page.mouse.down()
  await page.mouse.move(x + 0.95 * width, y + 60, { steps: 4 })
  await page.mouse.up()
  await expect.poll(lossBars).toBe(10)
})

test('the user sets the longest delay, and chooses irtt’s direction', async ({ page }) => {
  await open(page, '#/trace')
  const results = page.locator('.trace-results')
  await pick(page, fixture('recorded/full-queue.txt.gz'))
  await expect(results).toContainText('The delay rises before losses')
  await type(page, 'Longest delay', 300)
  await expect(results).toContainText('answered, but too late')
  await type(page, 'Longest delay', -1)
  await expect(page.getByRole('alert')).toContainText('above 0, or empty')
  await pick(page, fixture('recorded/irtt.json'))
  await menu(page, 'Direction').selectOption('down')
  await expect(results).toContainText('3 of 17')
  await pick(page, fixture('recorded/rtp.pcapng'))
  await expect(results).toContainText('6 of 200')
})
