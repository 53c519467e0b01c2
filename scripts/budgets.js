import { gzipSync } from 'node:zlib'

/** In bytes: the gzipped JavaScript of the home page, and all that is sent for the first chart of a paper's page. */
export const BUDGETS = { home: 150_000, firstChart: 600_000 }

/** The gzipped size of all the JavaScript that a page and its workers fetch before `isReady` resolves. */
export async function scriptBytes(context, address, isReady) {
  const scripts = new Set()
  context.on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()))
  const page = await context.newPage()
  await page.goto(address)
  await isReady(page)
  const bodies = await Promise.all([...scripts].map(async (url) => (await fetch(url)).arrayBuffer()))
  if (![...scripts].some((url) => url.includes('.worker')))
    throw new Error('The worker’s script was not seen.')
  return bodies.reduce((total, body) => total + gzipSync(body).length, 0)
}
