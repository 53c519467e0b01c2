/** Keeps every file of this release, and those of the two before it for tabs that are still open on them. */

interface WaitingEvent extends Event {
  waitUntil(work: Promise<unknown>): void
}

declare const self: {
  /** Every file of the build, put in by the bundler. */
  __WB_MANIFEST: { url: string; revision: string | null }[]
  registration: { scope: string }
  clients: { claim(): Promise<void> }
  skipWaiting(): Promise<void>
  addEventListener(type: 'install' | 'activate', listener: (event: WaitingEvent) => void): void
  addEventListener(type: 'message', listener: (event: MessageEvent) => void): void
  addEventListener(
    type: 'fetch',
    listener: (event: Event & { request: Request; respondWith(response: Promise<Response>): void }) => void,
  ): void
}

const files = self.__WB_MANIFEST
const { scope } = self.registration
const prefix = `losslab ${scope} `
/** The page names every other file by its hash, so its own hash names the release. */
const release = prefix + files.find(({ url }) => url === 'index.html')!.revision
const RELEASES_KEPT = 3

self.addEventListener('install', (event) => {
  const requests = [...new Map(files.map((file) => [file.url, file])).values()].map(
    ({ url, revision }) =>
      new Request(url === 'index.html' ? scope : url, {
        cache: revision ? 'reload' : 'default',
        priority: 'low',
      }),
  )
  // One file at a time leaves the network to a page that the user opens meanwhile.
  const keepAll = async (): Promise<void> => {
    const cache = await caches.open(release)
    for (const request of requests) await cache.add(request)
  }
  event.waitUntil(
    keepAll().catch(async (error: Error) => {
      await caches.delete(release)
      throw error
    }),
  )
})

self.addEventListener('activate', (event) => {
  const prune = async (): Promise<unknown> => {
    const earlier = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== release)
    return Promise.all(earlier.slice(0, 1 - RELEASES_KEPT).map((name) => caches.delete(name)))
  }
  event.waitUntil(Promise.all([prune(), self.clients.claim()]))
})

self.addEventListener('message', ({ data }) => data?.type === 'SKIP_WAITING' && self.skipWaiting())

self.addEventListener('fetch', (event) => {
  const { request } = event
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return
  const url = request.url.replace(/[?#].*/, '').replace(/\/index\.html$/, '/')
  const find = async (): Promise<Response> =>
    (await caches.match(url, { cacheName: release, ignoreVary: true })) ??
    (await caches.match(url, { ignoreVary: true })) ??
    fetch(request)
  event.respondWith(find())
})

export {}
