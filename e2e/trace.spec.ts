import { gzipSync } from 'node:zlib'

import { writers } from '../src/testing/traces'
import { choose, field, menu, open, paste, plotted, settled, type } from './support/app'
import { expect, test } from './support/test'

const BURSTY = `${'0'.repeat(43)}11111${'0'.repeat(21)}111${'0'.repeat(28)}`.repeat(20)
const pick = (page, content) =>
  choose(page, () => page.getByText('Choose a file').click(), content, 'trace.txt')

test('the page opens on a simulated example, with the commands to run', async ({ page }) => {
  await open(page, '#/trace')
  await expect(page.locator('.read-as')).toContainText('Simulated')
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
  await expect(page.locator('.trace-results input[value*="tc "]').first()).toHaveValue(
    /netem loss gemodel( [\d.]+%){4}$/,
  )
  await expect(page.locator('.trace-results .plot')).toHaveCount(2)
  const [{ x, y }] = await plotted(page)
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
