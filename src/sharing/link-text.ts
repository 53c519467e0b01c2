/** The text of a link, apart from what it means: `#/page/tab?v=1&begin&key=value&…&end`. */

const LINK_VERSION = 1
const LONGEST_LINK = 2_000_000

export type Pairs = Map<string, string>

export interface LinkText {
  path: string[]
  pairs: Pairs
  faults: string[]
}

/** `begin` and `end` let a link that was cut short be told from one that someone wrote by hand. */
export function writeLink(path: string[], pairs: Pairs): string {
  const query = [...pairs].map(([key, value]) => `${key}=${value}`)
  return `#/${path.join('/')}?${[`v=${LINK_VERSION}`, 'begin', ...query, 'end'].join('&')}`
}

/** Undoes what mail and chat programs do. No key or value holds %, &, = or a space, so this loses nothing. */
function unmangle(link: string): string {
  let text = link
  for (let round = 0; round < 3; round++) {
    text = text
      .replace(/%([2-7][0-9a-f]|0[9ad])/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
      .replace(/&(amp|#38);/g, '&')
  }
  return text.replace(/\s+/g, '').replace(/&end[^\w&=]+$/, '&end')
}

export function readLink(urlOrFragment: string): LinkText {
  if (urlOrFragment.length > LONGEST_LINK)
    return { path: [], pairs: new Map(), faults: ['A link must be at most 2,000,000 characters long.'] }
  const text = unmangle(urlOrFragment)
  const fragment = text.includes('#') ? text.slice(text.indexOf('#') + 1) : text
  const split = fragment.includes('?') ? fragment.indexOf('?') : fragment.length
  const parts = fragment
    .slice(split + 1)
    .split(/[&?]/)
    .filter(Boolean)
  const faults: string[] = []
  if (parts.includes('begin') && !parts.includes('end')) {
    faults.push('The link is cut short, so its last values are missing.')
    parts.pop()
  }
  const pairs: Pairs = new Map()
  for (const part of parts) {
    const [key, ...value] = part.split('=') as [string, ...string[]]
    if (!/^(begin|end|utm_\w+|fbclid|gclid)$/.test(key)) pairs.set(key, value.join('='))
  }
  const version = pairs.get('v') ?? String(LINK_VERSION)
  if (version !== String(LINK_VERSION)) {
    faults.push(
      `The link has format version ${JSON.stringify(version.slice(0, 10))}, and this release reads version ${LINK_VERSION}.`,
    )
  }
  pairs.delete('v')
  return { path: fragment.slice(0, split).split('/').filter(Boolean), pairs, faults }
}

/** Any bytes as one word that a link can hold. */
export const toBase64Url = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replace(/\+/g, '-')
    .replace(/\//g, '_')
    .replace(/=+$/, '')

/** It throws if the word is not base64url. */
export const fromBase64Url = (word: string): Uint8Array =>
  Uint8Array.from(atob(word.replace(/-/g, '+').replace(/_/g, '/')), (byte) => byte.charCodeAt(0))
