/** How a line of a table is cut into cells. */
import { findStamp, withoutStamp } from '../../input/clock'

export type Splitter = (line: string) => string[]

const SEPARATORS = ['\t', ';', '|', ',']
/** A named value, as in `rtt=20.1 ms` or in a line of JSON. */
const FIELD = /(?:\b([a-z][\w.]*)=|"([^"]+)": ?)("[^"]*"|[^\s,;{}]*(?: ms\b)?)/gi
const UNIT = /^[([]?(?:ms|s|us|µs|msec)[)\]]*$/

export function splitCells(line: string, separator: string): string[] {
  if (!line.includes('"')) return line.split(separator).map((cell) => cell.trim())
  const cells: string[] = []
  for (let at = 0; at <= line.length;) {
    const quoted = /^ *=?"((?:[^"]|"")*)"?/.exec(line.slice(at))
    const end = line.indexOf(separator, at + (quoted?.[0].length ?? 0))
    const next = end < 0 ? line.length : end
    cells.push((quoted ? quoted[1]!.replaceAll('""', '"') : line.slice(at, next)).trim())
    at = next + 1
  }
  return cells
}

/** Whether a quoted cell goes on in the next line. */
export const endsWithinQuotes = (line: string): boolean =>
  line.includes('"') &&
  /(?:^|[\t;,|]) *"[^"]*$/.test(line.replace(/(^|[\t;,|]) *"(?:[^"]|"")*"(?!")/g, '$1x'))

export function separatorOf(lines: string[]): string | undefined {
  // A comma is no separator in "1,995", or in a stamp such as "10:00:00,123 ".
  if (
    lines
      .filter((line) => !/^\d{1,3}(?:,\d{3})*$/.test(line))
      .every((line, i) => i < 1 && !/[\t;,|]/.test(line))
  )
    return undefined
  const bare = lines.map((line) => line.replace(/"[^"]*"|:\d\d,\d{3} /g, ''))
  const counts = SEPARATORS.map((separator) => bare.filter((line) => line.includes(separator)).length)
  const enough = Math.max(0.4 * lines.length, 0.8 * Math.max(...counts))
  return SEPARATORS.find((_, i) => counts[i]! >= enough)
}

interface Word {
  text: string
  from: number
  to: number
}

/** The words of a line. A time stamp is one word, and a unit belongs to the word before it. */
function wordsIn(line: string): Word[] {
  const stamp = findStamp(line)
  const stampEnd = stamp ? stamp.index + stamp[0].length : 0
  const words: Word[] = []
  for (const { 0: text, index: from } of line.matchAll(/"[^"]*"|\S+/g)) {
    const last = words.at(-1)
    const to = from + text.length
    if (last && (UNIT.test(text) || (from > (stamp?.index ?? 0) && from < stampEnd)))
      Object.assign(last, { text: line.slice(last.from, to), to })
    else words.push({ text, from, to })
  }
  return words
}

const bare = (text: string): string => text.replace(/^["([](.*)[")\]]:?$|^(.*[^:]):$/, '$1$2')

/** For columns parted by spaces, with no heading to count them by: plain words in a row are one cell. */
export function splitProse(line: string): string[] {
  const cells: string[] = []
  let isText = false
  for (const { text } of wordsIn(line)) {
    const isWord = /^\p{L}+[.!:]?$/u.test(text)
    if (isWord && isText) cells[cells.length - 1] += ` ${text}`
    else cells.push(bare(text))
    isText = isWord
  }
  return cells
}

export const splitWords: Splitter = (line) => wordsIn(line).map(({ text }) => bare(text))

/** For columns parted by spaces. Where cells are missing or have several words, each word goes under the nearest heading. */
export function splitUnder(headingLine: string): Splitter {
  const headings = wordsIn(headingLine)
  const isAligned = headingLine.trim().includes('  ')
  return (line) => {
    const words = wordsIn(line)
    const cells = headings.map(() => '')
    words.forEach(({ text, from, to }, i) => {
      let column = Math.min(i, headings.length - 1)
      if (isAligned && words.length !== headings.length) {
        // The index that pandas prints stands left of every heading.
        if (to < headings[0]!.from && i === 0) return
        const distances = headings.map((heading) => Math.max(heading.from, from) - Math.min(heading.to, to))
        column = distances.indexOf(Math.min(...distances))
      }
      cells[column] += (cells[column] && ' ') + bare(text)
    })
    return cells
  }
}

const fieldsOf = (line: string): Map<string, string> =>
  new Map([...line.matchAll(FIELD)].map(([, key, quotedKey, value]) => [key ?? quotedKey!, bare(value!)]))

/** For lines of named values: their names, after that of a time stamp in front if there is one. */
export function fieldSplitter(lines: string[]): { headings: string[]; split: Splitter } | undefined {
  const fields = lines.map(fieldsOf).filter(({ size }) => size > 1)
  if (fields.length < Math.max(2, lines.length / 2)) return undefined
  const names = [...new Set(fields.flatMap((one) => [...one.keys()]))].slice(0, 50)
  const stampOf = (line: string): string => findStamp(line.split(/[\w"]+(?:=|":)/, 1)[0]!)?.[0] ?? ''
  const hasStamps = lines.some(stampOf)
  return {
    headings: hasStamps ? ['time stamp', ...names] : names,
    split(line) {
      const values = fieldsOf(line)
      if (!names.some((name) => values.has(name))) return [withoutStamp(line)]
      const cells = names.map((name) => values.get(name) ?? '')
      return hasStamps ? [stampOf(line), ...cells] : cells
    },
  }
}
