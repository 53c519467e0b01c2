import { wideEncoding } from '../../sharing/text'
import { checkLimit } from '../limits'
import { chunksOf, firstChunk, type Source } from './source'

/** A longer line is handed over in parts. */
const LONGEST_PART = 16_384

/** The word for "reply" in Windows ping, which tells the code pages that share nothing with Latin ones. */
const CODE_PAGES: [encoding: string, word: string][] = [
  ['ibm866', 'Ответ'],
  ['windows-1251', 'Ответ'],
  ['gbk', '回复'],
  ['big5', '回覆'],
  ['shift_jis', '応答'],
  ['euc-kr', '응답'],
]

function encodingOf(start: Uint8Array): string {
  const text = (encoding: string): string => new TextDecoder(encoding).decode(start, { stream: true })
  const unicode = wideEncoding(start) ?? (text('utf-8').includes('\ufffd') ? undefined : 'utf-8')
  // All the other code pages agree on digits and punctuation.
  return (
    unicode ?? CODE_PAGES.find(([encoding, word]) => text(encoding).includes(word))?.[0] ?? 'windows-1252'
  )
}

/** Terminal colours, byte-order marks, and the zeros of UTF-16 that was appended to other text. */
// eslint-disable-next-line no-control-regex
const INVISIBLE = /\x1b\[[\d;?]{0,20}[a-z]|\ufeff|\0+/gi

/**
 * Visits each line, until `visit` returns true. Memory does not grow with the file or with a line: the later parts
 * of a long line come with the same index and with `isRest`, cut after a space or a comma where there is one.
 */
export function eachLine(
  source: Source,
  visit: (text: string, index: number, isRest: boolean) => unknown,
): void {
  const decoder = new TextDecoder(encodingOf(firstChunk(source)))
  let index = 0
  let isRest = false
  let open = ''
  const take = (text: string): boolean => {
    // A carriage return at the end may be the first half of a line end.
    const held = /^\r*$/.test(text.slice(-2)) ? text.slice(-2) : text.endsWith('\r') ? '\r' : ''
    const lines = text.slice(0, text.length - held.length).split(/\r{0,2}\n|\r/)
    open = lines.pop()!
    checkLimit('lines', index + lines.length)
    for (const line of lines) {
      if (visit(line, index++, isRest) === true) return true
      isRest = false
    }
    if (open.length > LONGEST_PART) {
      const cut = Math.max(open.lastIndexOf(' '), open.lastIndexOf(','), open.length - 100) + 1
      if (visit(open.slice(0, cut), index, isRest) === true) return true
      open = open.slice(cut)
      isRest = true
    }
    open += held
    return false
  }
  for (const chunk of chunksOf(source))
    if (take((open + decoder.decode(chunk, { stream: true })).replace(INVISIBLE, ''))) return
  if (open !== '') take(`${open}\n`)
}
