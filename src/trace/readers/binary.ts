import { ARRIVED, LOST } from '../flow'
import { LOSS, NOT_UNDERSTOOD, OTHER, REPLY, type Meaning } from '../meaning'
import { isAside } from './log-lines'
import type { Format } from './reading'
import { isDelayHeading, meansLoss } from './table/headings'
import { saysLost } from './words'

const digitsOf = (line: string): string =>
  line === '0' || line === '1'
    ? line
    : line.normalize('NFKC').replace(/(?:\.0+)?e\+00\b|\.0+\b|[\s,;"'|[\]]/gi, '')
const isRow = (line: string): boolean => /^[01]+$/.test(digitsOf(line))
const widthOf = (line: string): number => line.split(/[,;|\s]+/).filter(Boolean).length

function preambleOf(sample: string[]): string[] {
  return sample.slice(0, Math.max(0, sample.findIndex(isRow)))
}

/** The digit of a loss by a legend such as "0 = lost", or by a heading such as "received". */
function statedDigit(preamble: string[]): 0 | 1 | undefined {
  for (const [, digit, words] of preamble.join('\n').matchAll(/\b([01]) ?(?:=|:|is|means) ?([a-z ]+)/gi)) {
    const isLost = saysLost(words!)
    if (isLost !== undefined) return isLost === (digit === '1') ? 1 : 0
  }
  // A row of units may follow the heading.
  const isLoss = preamble
    .slice(-2)
    .map((line) => (widthOf(line) <= 3 ? meansLoss(line.replace(/["#]/g, '')) : undefined))
    .findLast((one) => one !== undefined)
  return isLoss === undefined ? undefined : isLoss ? 1 : 0
}

/** Zeros and ones, in lines, in a row or in cells. */
export const binary: Format = {
  name: '0/1 text',
  evidence(sample) {
    const rows = sample.filter(isRow)
    const heading = preambleOf(sample).at(-1)
    const width = widthOf(rows[0] ?? '')
    const isTable =
      heading !== undefined && ((width > 1 && widthOf(heading) === width) || isDelayHeading(heading))
    const others = sample.length - rows.length
    const isMostlyRows = others <= 5 || others <= sample.length / 10
    const hasOtherNumbers = sample.some((line) => !isRow(line) && /^\d+$/.test(digitsOf(line)))
    const hasTwoDigits = rows.length > 1 || digitsOf(rows[0] ?? '').length > 1
    return isMostlyRows && hasTwoDigits && !isTable && !hasOtherNumbers ? rows.length : 0
  },
  open(reading, sample) {
    const flow = reading.flow('0/1')
    const lostDigit = (reading.lostDigit = reading.options.lostDigit ?? statedDigit(preambleOf(sample)) ?? 1)
    reading.notes.push(`${lostDigit} is read as a lost packet, and ${1 - lostDigit} as one that arrived.`)
    let isInRow = false
    /** About a line that may be a packet's, if more digits follow it. */
    let doubt: string | undefined
    const take = (line: string): Meaning => {
      const digits = digitsOf(line)
      if (!(isInRow = /^[01]+$/.test(digits))) {
        const text = line.slice(0, 40).trim()
        if (isAside(text) || (flow.length === 0 && meansLoss(text) !== undefined)) return OTHER
        if (flow.length > 0 && /^\d+$/.test(text))
          reading.ask(
            'trustLines',
            `Line ${reading.line + 1} holds the number ${text} among the zeros and ones.`,
            reading.line,
          )
        else if (flow.length > 0 && (saysLost(text) || /^\S+$|^\S+ [01]$/.test(text)))
          doubt ??= `Line ${reading.line + 1} holds “${text}” among the zeros and ones.`
        return NOT_UNDERSTOOD
      }
      if (doubt) reading.ask('trustLines', doubt)
      doubt = undefined
      for (const digit of digits) flow.add(Number(digit) === lostDigit ? LOST : ARRIVED)
      return digits.includes(String(1 - lostDigit)) ? REPLY : LOSS
    }
    return { read: take, readRest: (part) => void (isInRow && /\d/.test(part) && take(part)), finish() {} }
  },
}
