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

function wideEncoding(bytes: Uint8Array): string | undefined {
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
