import { test as base, expect } from '@playwright/test'
import { serve } from './servers'

/** Every test gets the built site, and fails on a console error or a request to another origin. */
export const test = base.extend({
  site: [
    async ({ browserName: _ }, use) => {
      const { address, stop } = await serve()
      await use(address)
      stop()
    },
    { scope: 'worker' },
  ],
  baseURL: ({ site }, use) => use(site),
  faults: async ({ context }, use) => {
    const faults = []
    const origins = new Set()
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()))
    context.on('weberror', (error) => faults.push(String(error.error())))
    context.on('request', (request) => {
      const { origin } = new URL(request.url())
      // The test chooses where its first page is.
      if (origins.size === 0) origins.add(origin)
      if (request.url().startsWith('http') && !origins.has(origin)) faults.push(`Request to ${request.url()}`)
    })
    await use(faults)
    expect(faults).toEqual([])
  },
  page: ({ page, faults: _ }, use) => use(page),
})

export { expect }
