// Nothing that a user has set is lost.
import { button, drag, field, menu, open, settled, slider, toggle, type, unfold } from './support/app'
import { expect, test } from './support/test'

const follow = (page, name) => page.getByRole('link', { name, exact: true }).click()

test('undo and redo cover a drag, a typed value, a switch and another figure, one step each', async ({
  page,
}) => {
  await open(page, '#/block-loss')
  await expect(button(page, 'Undo')).toBeHidden()
  await drag(page, slider(page, 'Load'), [0.4, 0.3, 0.2])
  const dragged = await field(page, 'Load').inputValue()
  await type(page, 'Capacity', 7)
  await page.keyboard.press('Control+z')
  await expect(field(page, 'Capacity')).toHaveValue('20')
  await page.keyboard.press('Control+Shift+z')
  await toggle(page, 'Table').check()
  await menu(page, 'Figure').selectOption('table-4')
  await expect(page.locator('.notice')).toContainText('its own parameters')

  await button(page, 'Undo').click()
  await expect(menu(page, 'Figure')).toHaveValue('block-losses')
  await expect(toggle(page, 'Table')).toBeChecked()
  await page.keyboard.press('Meta+z')
  await expect(toggle(page, 'Table')).not.toBeChecked()
  await expect(field(page, 'Capacity')).toHaveValue('7')
  await button(page, 'Undo').click()
  await button(page, 'Undo').click()
  await expect(field(page, 'Load')).toHaveValue('0.8')
  await expect(button(page, 'Undo')).toBeDisabled()
  await button(page, 'Redo').click()
  await expect(field(page, 'Load')).toHaveValue(dragged)
  await expect(page).toHaveURL(new RegExp(`load=${dragged}`))
})

test('while a field has text that is not entered, Ctrl+Z belongs to the field', async ({ page }) => {
  await open(page, '#/calculator')
  await type(page, 'System', 'M/M/2/5')
  await field(page, 'System').pressSequentially('0')
  await page.keyboard.press('Control+z')
  await expect(field(page, 'System')).toHaveValue('M/M/2/5')
  await button(page, 'Undo').click()
  await expect(field(page, 'System')).toHaveValue('M/M/1/10')
})

test('on a phone, a slider’s value survives Simulate, other pages and a reload', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 })
  await open(page, '#/loss-periods')
  await slider(page, 'Deadline').fill('7')
  await follow(page, 'Simulate')
  await expect(field(page, 'Deadline')).toHaveValue('7')
  await type(page, 'Load', 0.9)
  await follow(page, 'Queue calculator')
  await type(page, 'System', 'M/M/3/8')
  await follow(page, 'LossLab')
  await page.reload()
  await follow(page, 'Loss periods')
  await expect(button(page, 'Step')).toBeVisible()
  await follow(page, 'Figures')
  await follow(page, 'Loss periods')
  await expect(field(page, 'Deadline')).toHaveValue('7')
  await expect(field(page, 'Load')).toHaveValue('0.9')
  await follow(page, 'Queue calculator')
  await expect(field(page, 'System')).toHaveValue('M/M/3/8')
})

test('a parameter that sets another says so', async ({ page }) => {
  await open(page, '#/stream-mixing')
  await type(page, 'Load', 0.5)
  await expect(page.locator('[data-path=load]')).toContainText('This also set “Service rate” to 0.16.')
})

test('the focus goes somewhere sensible', async ({ page }) => {
  await open(page, '#/block-loss')
  await follow(page, 'Stream mixing')
  await expect(page.getByRole('heading', { level: 1 })).toBeFocused()
  await type(page, 'Capacity', 12)
  await button(page, 'Reset').press('Enter')
  await expect(slider(page, 'Load')).toBeFocused()
  await button(page, 'Present').press('Enter')
  await button(page, 'Exit').press('Enter')
  await expect(button(page, 'Present')).toBeFocused()
  await page.locator('.gallery a').nth(1).press('Enter')
  await expect(page.getByRole('heading', { level: 1 })).toBeFocused()
  await follow(page, 'Explore')
  await settled(page)
  await unfold(page, 'Stream 1')
  await button(page, 'Remove Stream 1').press('Enter')
  await expect(button(page, 'Add a stream')).toBeFocused()
})

test('another model takes the sliders that it shares, and a lesson gives the user’s values back', async ({
  page,
}) => {
  await open(page, '#/loss-periods/explore')
  await type(page, 'Load', 0.6)
  await menu(page, 'Model').selectOption('deadline-continuous')
  await expect(field(page, 'Load')).toHaveValue('0.6')
  await follow(page, 'Figures')
  await expect(menu(page, 'Figure')).toHaveValue('fig-2')
  await follow(page, 'How it works')
  await follow(page, 'Why losses come in runs')
  await button(page, 'Leave the lesson').click()
  await button(page, 'Back to my values').click()
  await expect(field(page, 'Load')).toHaveValue('0.6')
})
