import { readFile, stat } from 'node:fs/promises'
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http'
import { extname, join } from 'node:path'
import { CONTENT_POLICY } from './content-policy'

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.md': 'text/markdown; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
  '.webmanifest': 'application/manifest+json',
}

/** The build writes these copies beside a file. The smallest comes first. */
const COMPRESSED = [
  { encoding: 'br', suffix: '.br' },
  { encoding: 'gzip', suffix: '.gz' },
]

/** Every file of the build has such a path, and no such path leads out of its folder. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/

function accepts(header: string, encoding: string): boolean {
  const offers = header.toLowerCase().replaceAll(' ', '').split(',')
  const offerOf = (name: string): string | undefined => offers.find((one) => one.split(';')[0] === name)
  const offer = offerOf(encoding) ?? offerOf('*')
  return offer !== undefined && !/;q=0(\.0*)?$/.test(offer)
}

async function findFile(
  file: string,
  acceptEncoding: string,
): Promise<{ file: string; encoding?: string; tag: string } | undefined> {
  const copies = COMPRESSED.filter(({ encoding }) => accepts(acceptEncoding, encoding))
  for (const { encoding, suffix } of [...copies, { encoding: undefined, suffix: '' }]) {
    const found = await stat(file + suffix).catch(() => undefined)
    if (found?.isFile()) return { file: file + suffix, encoding, tag: `W/"${found.size}-${found.mtimeMs}"` }
  }
  return undefined
}

function answerPlainly(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${text}\n`)
}

/** A Range header is ignored, as HTTP allows: the site has only small files, which are of no use in parts. */
async function answer(folder: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { method, url = '', headers } = request
  response.setHeader('Content-Security-Policy', CONTENT_POLICY).setHeader('X-Content-Type-Options', 'nosniff')
  if (method !== 'GET' && method !== 'HEAD')
    return answerPlainly(response.setHeader('Allow', 'GET, HEAD'), 405, 'Only GET and HEAD are allowed.')

  const path = url.replace(/[?#].*/, '').replace(/^\/(index)?$/, '/index.html')
  const found =
    PLAIN_PATH.test(path) && (await findFile(join(folder, path), headers['accept-encoding'] ?? ''))
  if (!found) return answerPlainly(response, 404, 'There is no such page. LossLab is at the address /.')

  const caching = {
    'Cache-Control': path.startsWith('/assets/') ? 'public, max-age=31536000, immutable' : 'no-cache',
    ETag: found.tag,
    Vary: 'Accept-Encoding',
  }
  if (headers['if-none-match'] === found.tag) return void response.writeHead(304, caching).end()
  // Read whole, so that a slow or vanished client holds no file open.
  const body = await readFile(found.file)
  response.writeHead(200, {
    ...caching,
    'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream',
    'Content-Length': body.length,
    ...(found.encoding && { 'Content-Encoding': found.encoding }),
  })
  response.end(body)
}

/** Serves the built site. Files are looked up as they are asked for, so a rebuilt site needs no restart. */
export const serveFiles =
  (folder: string): RequestListener =>
  (request, response) =>
    void answer(folder, request, response).catch(() =>
      response.headersSent
        ? response.destroy()
        : answerPlainly(response, 500, 'The file could not be read. Try again.'),
    )
