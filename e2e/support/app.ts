/** What a user does and sees. */
import { expect } from '@playwright/test'
import { readFile } from 'node:fs/promises'
import { fromLink, solve } from '../../lib/index.js'

export const PAGES = ['loss-periods', 'correlated-arrivals', 'block-loss', 'fluid-goodput', 'stream-mixing']

/** A solve of some seconds. */
export const SLOW =
  '#/block-loss/explore?model=block-slotted&capacity=200&blockSize=256&y=blockFailureProbability&x=load'

export const frames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))))

export async function settled(page) {
  await frames(page)
  await page.locator('main [data-state=current]').first().waitFor()
  await expect(page.locator('[data-state=solving], [data-state=refining]')).toHaveCount(0)
  await page.waitForFunction(() => [...document.querySelectorAll('.plot')].every((plot) => plot.data))
}

export async function open(page, link) {
  await page.goto(link)
  await settled(page)
}

export const button = (page, name) => page.getByRole('button', { name, exact: true })
export const field = (page, name) => page.getByRole('textbox', { name, exact: true })
export const slider = (page, name) => page.getByRole('slider', { name, exact: true })
export const menu = (page, name) => page.getByRole('combobox', { name, exact: true })
export const toggle = (page, name) => page.getByRole('switch', { name, exact: true })
export const unfold = (page, title) => page.locator('summary', { hasText: title }).first().click()

export async function type(page, name, text) {
  await field(page, name).fill(String(text))
  await field(page, name).press('Enter')
}

export async function useTool(page, name) {
  await button(page, 'Tools').click()
  await button(page, name).click()
}

/** Drags with the mouse through shares of the slider's length, calling `during` at each with the button still down. */
export async function drag(page, input, shares, during = () => {}) {
  await input.scrollIntoViewIfNeeded()
  const { x, y, width, height } = await input.boundingBox()
  await page.mouse.move(x + width / 2, y + height / 2)
  await page.mouse.down()
  for (const share of shares) {
    await page.mouse.move(x + width * share, y + height / 2)
    await during()
  }
  await page.mouse.up()
}

export const paste = (target, text) =>
  target.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', pasted)
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
  }, text)

/** What Plotly was given, of one kind: curve, printed, simulated, now or grid. */
export const plotted = (page, kind = 'curve') =>
  page.evaluate(
    (meta) =>
      (document.querySelector('.plot')?.data ?? [])
        .filter((trace) => trace.meta === meta)
        .map(({ name, x, y, customdata, error_y }) => ({ name, x, y, z: customdata, errors: error_y })),
    kind,
  )

/** The scenario in the address bar, once the address has caught up. */
export async function scenarioOf(page) {
  await page.evaluate(() => dispatchEvent(new Event('focusout')))
  return fromLink(await page.evaluate(() => location.hash))
}

export const solveWith = ({ model, params }, changes, output) => {
  const { metrics, series, grids } = solve(
    { model, params: { ...params, ...changes } },
    { outputs: [output] },
  )
  return metrics[output] ?? series[output] ?? grids[output]
}

/** To rounding, since two JavaScript engines may differ in the last digit of a logarithm. A gap stands for a zero. */
export function expectSame(seen, wanted) {
  expect(seen.length).toBeGreaterThan(0)
  expect(seen).toHaveLength(wanted.length)
  expect(seen.filter((value, i) => !(Math.abs(value - wanted[i]) <= 1e-11 * wanted[i]))).toEqual([])
}

export async function saved(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()])
  return readFile(await download.path())
}

export async function choose(page, action, content, name = 'file.json') {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()])
  await chooser.setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) })
}

/** Keeps the requests that match waiting until the function that it returns is called. */
export async function holdBack(page, pattern) {
  let letThrough
  const allowed = new Promise((resolve) => (letThrough = resolve))
  await page.route(pattern, (route) => allowed.then(() => route.continue()))
  return letThrough
}
