import { BUDGETS, scriptBytes } from '../scripts/budgets.js'
import { slowNetwork } from '../scripts/slow-network.js'
import { quantile, report, round } from './report.js'
import { newContext, PAGES, site } from './site.js'

/** 1.6 Mbit/s and 150 ms. */
const NETWORK = { bytesPerSecond: 200_000, roundTrip: 150 }
/** A browser asks for Brotli only on HTTPS and localhost. */
const HOSTS = { gzip: 'lab.test', Brotli: 'localhost' }

/** Runs in the page. Resolves with the ms from the start of the visit to each part of the first screen. */
function watchParts() {
  const parts = { controls: '.panel input', numbers: '.summary *', chart: '.plot .main-svg' }
  const times = {}
  return new Promise((resolve) =>
    setInterval(() => {
      for (const [part, selector] of Object.entries(parts))
        if (document.querySelector(selector)) times[part] ??= performance.now()
      if (times.chart) void document.fonts.ready.then(() => resolve(times))
    }, 10),
  )
}

/** One visit with an empty cache, and with offline caching allowed. */
async function visit(host, id) {
  const network = await slowNetwork(site, NETWORK)
  const context = await newContext('allow')
  const page = await context.newPage()
  await page.goto(`http://${host}:${network.port}/#/${id}`, { waitUntil: 'commit' })
  const times = await page.evaluate(watchParts)
  const bytes = network.bytes()
  await context.close()
  network.stop()
  return { ...times, bytes }
}

async function firstChart(id, encoding) {
  const visits = []
  for (let i = 0; i < 3; i++) visits.push(await visit(HOSTS[encoding], id))
  const median = (key) =>
    quantile(
      visits.map((one) => one[key]),
      0.5,
    )
  const seconds = (key) => `${(median(key) / 1000).toFixed(1)} s`
  const ratio = median('chart') / ((1000 * median('bytes')) / NETWORK.bytesPerSecond)
  report(
    `First chart of ${id}, ${encoding}`,
    `${round(median('bytes') / 1000)} kB in ${seconds('chart')} (${ratio.toFixed(2)}×); controls ${seconds('controls')}, numbers ${seconds('numbers')}`,
    '≤ 600 kB, ≤ 1.6×',
    median('bytes') <= BUDGETS.firstChart && ratio <= 1.6,
  )
}

export async function loading() {
  for (const encoding of Object.keys(HOSTS)) for (const id of PAGES) await firstChart(id, encoding)
  const isReady = (page) =>
    page
      .getByText(/none lost/)
      .first()
      .waitFor()
  const context = await newContext()
  const home = await scriptBytes(context, site, isReady)
  await context.close()
  report('JavaScript of the home page, gzipped', `${round(home / 1000)} kB`, '≤ 150 kB', home <= BUDGETS.home)
}
