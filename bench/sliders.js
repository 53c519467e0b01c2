import { quantile, report, round } from './report.js'
import { drawn, PAGES, withPage } from './site.js'

const MOVES = 100
/** These only let the browser compile the solver. */
const FIRST_MOVES = 20
/** A figure that solves more scenarios than this is a sweep. Up to so many are variants of one, such as two formulas. */
const MOST_VARIANTS = 3

/** Every slider in turn, to positions all over its range and back, each move followed by a bare redraw of what it drew. */
function timeMoves(page) {
  return page.evaluate(
    async ([moves, firstMoves]) => {
      const sliders = [...document.querySelectorAll('.panel input[type=range]')]
      const homes = sliders.map(({ min, max, value }) => (value - min) / (max - min))
      const samples = []
      for (let i = 0; i < firstMoves + moves && sliders.length > 0; i++) {
        const index = Math.floor(i / 10) % sliders.length
        // One move of each ten goes to an end of the slider, and the last goes back.
        const share =
          i % 10 === 9
            ? homes[index]
            : i % 10 === 4
              ? 1 - (Math.floor(i / 10 / sliders.length) % 2)
              : (i * 0.618) % 1
        const times = await probe.move(index, share)
        await probe.pause(20)
        if (i >= firstMoves && times) samples.push({ ...times, bare: probe.redraw() })
        await probe.pause(20)
      }
      return samples
    },
    [MOVES, FIRST_MOVES],
  )
}

async function timeSliders(name, link) {
  const samples = await withPage(link, timeMoves)
  if (samples.length === 0) return report(name, 'it has no slider', '')
  const [first, whole, bare, jobs] = ['first', 'whole', 'bare', 'jobs'].map((key) =>
    quantile(
      samples.map((sample) => sample[key]),
      0.95,
    ),
  )
  const against = (ms) => `${round(ms)} ms (${(ms / bare).toFixed(1)}×)`
  if (jobs > MOST_VARIANTS)
    report(
      name,
      `coarse ${against(first)}, whole ${against(whole)}; bare ${round(bare)} ms`,
      '≤ 3×, ≤ 10×',
      first <= 3 * bare && whole <= 10 * bare,
    )
  else report(name, `${against(whole)}; bare ${round(bare)} ms`, '≤ 2×', whole <= 2 * bare)
}

/** The name and link of every figure and preset in a page's gallery. Those that open as tables are timed as charts. */
function figuresOf(id) {
  return withPage(`#/${id}`, async (page) => {
    const cards = page.locator('.gallery a[href*="figure="]')
    await cards.first().waitFor()
    const hashes = await cards.evaluateAll((links) => links.map(({ hash }) => hash))
    return hashes.map((hash) => {
      const figure = /figure=([^&]+)/.exec(hash)[1]
      return [`${id}, ${figure}`, `#/${id}?figure=${figure}&table=0&sim=0`]
    })
  })
}

/** The Calculator's opening views, and then its examples. */
function calculatorViews() {
  return withPage('#/calculator', async (page) => {
    const views = [
      ['calculator, a queue', '#/calculator'],
      ['calculator, a channel', '#/calculator?model=channel'],
    ]
    await page.getByRole('button', { name: 'Examples' }).click()
    for (const name of await page.locator('.menu-panel button').allInnerTexts()) {
      await page.getByRole('button', { name }).click()
      await page.locator('.drawing', { hasText: name }).waitFor()
      await drawn(page)
      views.push([`calculator, ${name}`, new URL(page.url()).hash])
      await page.getByRole('button', { name: 'Examples' }).click()
    }
    return views
  })
}

/** @param only times just the views whose names hold one of these texts, if there are any */
export async function sliders(only) {
  for (const id of [...PAGES, 'calculator'])
    for (const [name, link] of await (id === 'calculator' ? calculatorViews() : figuresOf(id)))
      if (only.length === 0 || only.some((text) => name.includes(text))) await timeSliders(name, link)
}

export async function mainThread() {
  let longest = 0
  for (const link of [...PAGES.map((id) => `#/${id}`), '#/correlated-arrivals?figure=voice-calls']) {
    const found = await withPage(link, async (page) => {
      await page.getByRole('switch', { name: 'Simulation' }).check()
      return page.evaluate(async () => {
        await probe.pause(300)
        probe.longestTask()
        for (let i = 0; i < 20; i++)
          await Promise.all([probe.move(0, 0.3 + i / 50), probe.pause(i % 5 ? 0 : 800)])
        return probe.longestTask()
      })
    })
    longest = Math.max(longest, found)
  }
  report(
    'Main thread while solving and simulating, Plotly apart',
    longest > 0 ? `longest task ${round(longest)} ms` : 'no task of 50 ms',
    '≤ 50 ms',
    longest <= 50,
  )
}
