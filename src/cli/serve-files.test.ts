import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer, get } from 'node:http'
import { connect } from 'node:net'
import { tmpdir } from 'node:os'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { serveFiles } from './serve-files'

const root = mkdtempSync(`${tmpdir()}/losslab-`)
const server = createServer(serveFiles(`${root}/site`))
const LARGE = 'x'.repeat(300_000)

beforeAll(async () => {
  mkdirSync(`${root}/site/assets`, { recursive: true })
  for (const [name, text] of Object.entries({
    'outside.txt': 'private',
    'site/.hidden': 'private',
    'site/index.html': 'page',
    'site/assets/a.js': 'plain',
    'site/assets/a.js.br': 'in Brotli',
    'site/assets/a.js.gz': 'in gzip',
    'site/assets/large.js': LARGE,
  }))
    writeFileSync(`${root}/${name}`, text)
  await once(server.listen(0, '127.0.0.1'), 'listening')
})
afterAll(() => {
  server.close().closeAllConnections()
  rmSync(root, { recursive: true })
})

const open = () => connect(server.address().port, '127.0.0.1').on('error', () => {})

async function ask(path, headers = {}, method = 'GET') {
  const request = get({ host: '127.0.0.1', port: server.address().port, path, headers, method, agent: false })
  const [response] = await once(request, 'response')
  return { status: response.statusCode, headers: response.headers, body: (await response.toArray()).join('') }
}

test.each([
  ['gzip, deflate, br, zstd', 'br', 'in Brotli'],
  ['gzip, deflate', 'gzip', 'in gzip'],
  ['br;q=0, GZIP; q=0.5', 'gzip', 'in gzip'],
  ['*', 'br', 'in Brotli'],
  ['*;q=0.0, identity', undefined, 'plain'],
  ['', undefined, 'plain'],
])('Accept-Encoding “%s” gets %s', async (accepted, encoding, text) => {
  const { headers, body } = await ask('/assets/a.js', { 'Accept-Encoding': accepted })
  expect([headers['content-encoding'], body]).toEqual([encoding, text])
  expect(headers).toMatchObject({ vary: 'Accept-Encoding', 'content-type': 'text/javascript; charset=utf-8' })
})

test('assets are kept for ever, and the page is asked for again', async () => {
  expect((await ask('/assets/a.js')).headers['cache-control']).toContain('immutable')
  const { headers, body } = await ask('/?from=mail')
  expect([headers['cache-control'], body]).toEqual(['no-cache', 'page'])
  expect(await ask('/', { 'If-None-Match': headers.etag })).toMatchObject({ status: 304, body: '' })
})

test.each(['bytes=5-2', 'bytes=-0', 'bytes=99-', 'bytes=0-1,1-0', 'bytes=a-b', 'bytes=1e99-', 'lines=1', ''])(
  'the range “%s” gets the whole file',
  async (Range) => expect(await ask('/', { Range })).toMatchObject({ status: 200, body: 'page' }),
)

test.each([
  '/../outside.txt',
  '/assets/../../outside.txt',
  '/%2e%2e/outside.txt',
  '/..\\outside.txt',
  '/.hidden',
  '/%00',
  '/%',
  '/%E0%A4',
  '//',
  '*',
  '/assets',
  '/index.html/more',
  `/${'a'.repeat(5000)}`,
])('the path %# is not found', async (path) => expect((await ask(path)).status).toBe(404))

test('HEAD gets the headers, and other methods are refused', async () => {
  expect(await ask('/', {}, 'HEAD')).toMatchObject({ body: '', headers: { 'content-length': '4' } })
  for (const method of ['POST', 'PUT', 'DELETE', 'OPTIONS', 'TRACE'])
    expect(await ask('/', {}, method)).toMatchObject({ status: 405, headers: { allow: 'GET, HEAD' } })
})

test('it goes on after broken requests and dropped connections', async () => {
  const whole = 'GET /assets/large.js HTTP/1.1\r\nHost: a\r\n\r\n'
  for (const text of [
    '\x16\x03\x01 a client that expects HTTPS',
    'GET / HTTP/1.1\r\nHos',
    'GET / HTTP/1.1\r\n\r\n',
    `GET / HTTP/1.1\r\nCookie: ${'a'.repeat(100_000)}\r\n\r\n`,
    'CONNECT 127.0.0.1:1 HTTP/1.1\r\nHost: a\r\n\r\n',
    'GET / HTTP/1.1\r\nHost: a\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n',
    'POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 99\r\nExpect: 100-continue\r\n\r\n',
    whole,
    whole.repeat(50),
  ]) {
    await once(open().end(text).resume(), 'close').catch(() => {})
    const abrupt = open()
    await new Promise((written) => abrupt.write(text, written))
    abrupt.resetAndDestroy()
  }
  const halfway = open()
  halfway.write(whole.repeat(50))
  await once(halfway, 'data')
  halfway.resetAndDestroy()
  expect((await ask('/')).body).toBe('page')
})

test('300 clients at once all get the whole file', async () => {
  const replies = await Promise.all(Array.from({ length: 300 }, () => ask('/assets/large.js')))
  expect(replies.filter(({ body }) => body === LARGE)).toHaveLength(300)
})
