/** The text of a link, apart from what it means: `#/page/tab?v=2&key=value&…&end`. */
import { pack, unpack } from './link-packing'

const LINK_VERSION = '2'
const LONGEST_LINK = 2_000_000
/** A QR code of 49 × 49 modules holds 192 characters, and 40 are left for the site's address. */
const LONGEST_UNPACKED = 152

export type Pairs = Map<string, string>

export interface LinkText {
  path: string[]
  /** With the version, `v`, if the link has one. */
  pairs: Pairs
  faults: string[]
}

/** Whether a link of this version gives its parameters as changes. In version 1 the app wrote them all. */
export const holdsChanges = (version: string | undefined): boolean => version === LINK_VERSION

/** `end` shows that the link is whole. One that would make a dense QR code has its values packed into `z`. */
export function writeLink(path: string[], pairs: Pairs): string {
  const linkOf = (parts: string[]): string =>
    `#/${path.join('/')}?${[`v=${LINK_VERSION}`, ...parts, 'end'].join('&')}`
  const parts = [...pairs].map(([key, value]) => `${key}=${value}`)
  const readable = linkOf(parts)
  if (readable.length <= LONGEST_UNPACKED) return readable
  // Names, such as that of a figure, would only grow.
  const shrinking = new Set(parts.filter((part) => pack(part).length <= part.length))
  if (shrinking.size === 0) return readable
  const packed = linkOf([
    ...parts.filter((part) => !shrinking.has(part)),
    `z=${pack([...shrinking].join('&'))}`,
  ])
  return packed.length < readable.length ? packed : readable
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

const partsOf = (query: string): string[] => query.split(/[&?]/).filter(Boolean)

function pairsOf(parts: string[]): Pairs {
  const pairs: Pairs = new Map()
  for (const part of parts) {
    const [key, ...value] = part.split('=') as [string, ...string[]]
    if (!/^(begin|end|utm_\w+|fbclid|gclid)$/.test(key)) pairs.set(key, value.join('='))
  }
  return pairs
}

/** A link written by hand needs no `end`. Those of the app begin with their version, and in version 1 with `begin`. */
function isCut(parts: string[]): boolean {
  const isFromApp = parts.includes(`v=${LINK_VERSION}`) || parts.includes('begin')
  return isFromApp ? !parts.includes('end') : /^v=?$/.test(parts.at(-1) ?? '')
}

export function readLink(urlOrFragment: string): LinkText {
  if (urlOrFragment.length > LONGEST_LINK)
    return { path: [], pairs: new Map(), faults: ['A link must be at most 2,000,000 characters long.'] }
  const text = unmangle(urlOrFragment)
  const fragment = text.includes('#') ? text.slice(text.indexOf('#') + 1) : text
  const split = fragment.includes('?') ? fragment.indexOf('?') : fragment.length
  const parts = partsOf(fragment.slice(split + 1))
  const faults: string[] = []
  if (isCut(parts)) {
    faults.push('The link is cut short, so its last values are missing.')
    parts.pop()
  }
  let pairs = pairsOf(parts)
  const version = pairs.get('v') ?? '1'
  if (version !== '1' && version !== LINK_VERSION) {
    faults.push(
      `The link has format version ${JSON.stringify(version.slice(0, 10))}, and this release reads versions 1 and ${LINK_VERSION}.`,
    )
  }
  if (holdsChanges(version) && pairs.has('z')) {
    const query = unpack(pairs.get('z')!)
    if (query === undefined) faults.push('The packed values in the link’s “z” are damaged.')
    pairs.delete('z')
    // What someone has added by hand comes last, so that it counts.
    pairs = new Map([...pairsOf(partsOf(query ?? '')), ...pairs])
  }
  return { path: fragment.slice(0, split).split('/').filter(Boolean), pairs, faults }
}
