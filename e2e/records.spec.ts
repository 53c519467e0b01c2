import { deflateSync } from 'fflate'
import { button, open, saved, settled, toggle, type } from './support/app'
import { expect, test } from './support/test'

const link = '#/calculator?serviceRate=1000&waitingPlaces=4'
const draw = { arrivalRate: { from: 500, to: 900, step: 1 } }
const LESSON = {
  title: 'Homework',
  steps: [
    { link, question: { kind: 'number', asks: { output: 'lossProbability' }, draw } },
    { link, question: { kind: 'number', asks: { output: 'meanInSystem' } } },
  ],
}
const WORD = Buffer.from(deflateSync(Buffer.from(JSON.stringify(LESSON)))).toString('base64url')

/** Of M/M/1/5, at the arrival rate that a question gives. */
function lossIn(text) {
  const load = Number(/λ\s=\s(\d+)/.exec(text)[1]) / 1000
  return ((1 - load) * load ** 5) / (1 - load ** 6)
}

const drop = (page, files) =>
  page.evaluate((all) => {
    const dataTransfer = new DataTransfer()
    for (const [name, text] of Object.entries(all)) dataTransfer.items.add(new File([text], name))
    dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }))
  }, files)

test('a student’s record is marked afresh, on the page and as CSV', async ({ page }) => {
  const name = '=<b>学生 1'
  await open(page, `#/calculator?lesson=${WORD}`)
  await type(page, 'Your name or number', name)
  for (const answer of [async () => lossIn(await page.locator('.given').innerText()), () => 4]) {
    await settled(page)
    await type(page, 'Your answer', await answer())
    await button(page, 'Next').click()
  }
  const record = String(await saved(page, () => button(page, 'Save a record of my answers').click()))

  await open(page, '#/records')
  await drop(page, { 'one.json': record, 'copy.json': record, 'lesson.json': JSON.stringify(LESSON) })
  await expect(page.getByText('1 record is marked.')).toBeVisible()
  await expect(page.getByText('lesson.json: This is a lesson')).toBeVisible()
  await expect(page.locator('.marks td')).toHaveText(['1 of 2', '1 of 2', 'yes', '✓', '✕'])
  const csv = String(await saved(page, () => button(page, 'Save as CSV').click()))
  expect(csv).toMatch(/^\ufeffName,File,Lesson,/)
  expect(csv).toContain(`\r\n"'${name}",one.json,Homework,1,1,2,yes,,`)
  expect(csv).toMatch(/,wrong,Used the formula of the infinite queue\r\n$/)
  await button(page, name).click()
  await expect(page.getByRole('dialog')).toContainText('Used the formula of the infinite queue')
})

test('a handout prints in variants, whose numbers the key and the lesson share', async ({ page }) => {
  await open(page, `#/handout?lesson=${WORD}&seed=4`)
  await type(page, 'Variants', 3)
  await toggle(page, 'With the answers').check()
  await expect(page).toHaveURL(/answers=1/)
  await page.reload()
  await settled(page)
  const losses = (await page.locator('article:not(.answer-key)').allInnerTexts()).map(lossIn)
  expect(new Set(losses).size).toBe(3)
  await expect(page.locator('.answer-key tbody tr').first().locator('td')).toHaveText(
    losses.map((loss) => `${Number((100 * loss).toPrecision(3))}%`),
  )
  const pages = async () => String(await page.pdf()).match(/\/Type \/Page\b/g).length
  expect(await pages()).toBe(4)
  await toggle(page, 'Only the key').check()
  await settled(page)
  expect(await pages()).toBe(1)

  await open(page, `#/calculator?lesson=${WORD}`)
  await type(page, 'Your name or number', 5)
  await expect.poll(async () => lossIn(await page.locator('.given').innerText())).toBe(losses[1])
})
