import { MOST_PACKETS, tooManyPackets, type Reader } from './flow'
import { isMostlyUsed } from './tables'

/** Zeros and ones, in lines, in a row or in cells. 1 is taken as lost. */
export const readBinary: Reader = (lines, onLine) => {
  const used = new Uint8Array(lines.length)
  const digits: string[] = []
  for (const [index, line] of lines.entries()) {
    onLine(index)
    const bare = line.replace(/\.0+(?:e\+00)?\b|[\s,;"'|[\]]/g, '')
    if (/^[01]+$/.test(bare)) {
      digits.push(bare)
      used[index] = 1
    } else if (/^\d+$/.test(bare)) return undefined
  }
  const all = digits.join('')
  if (all.length < 2 || !isMostlyUsed(lines, used)) return undefined
  if (all.length > MOST_PACKETS) tooManyPackets()
  const pattern = new Uint8Array(all.length).map((_, i) => Number(all[i] === '1'))
  return {
    format: '0/1 text',
    flows: [{ name: '0/1', pattern, duplicates: 0, notes: [] }],
    used,
    isBinary: true,
  }
}
