import { refuse } from '../scenario/error'

/** Decodes a file as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or a legacy code page. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = wideEncoding(bytes)
  if (encoding) return new TextDecoder(encoding).decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    // The code page is unknown, but all of them agree on digits and punctuation.
    return new TextDecoder('windows-1252').decode(bytes)
  }
}

export function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  // Without a mark, mostly Latin text shows as zeros in every other byte.
  const start = bytes.subarray(0, 400)
  const [even, odd] = [0, 1].map(
    (side) => start.filter((byte, i) => byte === 0 && i % 2 === side).length,
  ) as [number, number]
  if (Math.max(even, odd) <= start.length / 6) return undefined
  return odd > even ? 'utf-16le' : 'utf-16be'
}

/** Deeper than any scenario or lesson. */
const DEEPEST = 12

/** JSON from outside, refused unparsed if it is nested too deeply. */
export function parseJson(text: string, what: string): unknown {
  let depth = 0
  for (let i = 0, inString = false; i < text.length; i++) {
    const character = text[i]!
    if (character === '"') inString = !inString
    else if (inString) i += character === '\\' ? 1 : 0
    else depth += '{['.includes(character) ? 1 : '}]'.includes(character) ? -1 : 0
    if (depth > DEEPEST) refuse('', `A ${what} must be nested at most ${DEEPEST} levels deep.`)
  }
  try {
    return JSON.parse(text)
  } catch (error) {
    return refuse(
      '',
      `A ${what} must be JSON: ${(error as Error).message.replace(/\s+/g, ' ').slice(0, 160)}`,
    )
  }
}
