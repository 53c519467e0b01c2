import { report, round } from './report.js'
import { PAGES, withPage } from './site.js'

export function heap() {
  return withPage('#/stream-mixing', async (page) => {
    const session = await page.context().newCDPSession(page)
    const sizes = []
    for (let change = 1; change <= 200; change++) {
      const id = PAGES[(change - 1) % 5]
      await page.evaluate(
        (hash) =>
          new Promise(
            (resolve) => (
              addEventListener('hashchange', () => setTimeout(resolve), { once: true }),
              (location.hash = hash)
            ),
          ),
        `#/${id}`,
      )
      await page.waitForFunction(
        () => document.querySelector('.slider-layout[data-state=current] .main-svg') !== null,
      )
      await page.evaluate(async () => {
        for (let i = 0; i < 10; i++) await probe.move(0, 0.2 + i / 20)
        probe.forget()
        probe.longestTask()
      })
      if (change !== 20 && change !== 200) continue
      await session.send('HeapProfiler.collectGarbage')
      sizes.push((await session.send('Runtime.getHeapUsage')).usedSize / 1e6)
    }
    const growth = sizes[1] / sizes[0] - 1
    report(
      'Heap after 200 page changes and 2,000 slider moves',
      `${round(sizes[1])} MB, ${round(100 * growth)}% above the first tenth`,
      '≤ 20%',
      growth <= 0.2,
    )
  })
}
