/** Which values of a column mean a loss. */
import { sum } from '../../../core/arrays'
import { numberOf } from '../../input/quantities'
import type { FateValue } from '../reading'
import { saysLost } from '../words'
import { isMissing } from './column'
import { timeoutNear, type DelayTally } from './delay-tally'
import { isCountHeading, isExitCodeHeading, isTotalHeading, meansLoss } from './headings'
import { valueOf, type Tally } from './tally'

export interface FateRule {
  column: number
  /** Undefined for a value that is not understood. */
  isLost(cell: string): boolean | undefined
  values: FateValue[]
  /** The value among them that a cell stands for, if that is not its own text. */
  textOf?(cell: string): string
  /** Set if the column's numbers may count losses or replies over many rows. */
  counts?: { areLosses: boolean; isTotal: boolean }
}

export const lostRows = ({ values }: FateRule): number =>
  sum(values.map(({ count, isLost }) => (isLost ? count : 0)))
export const missingIn = (delays?: Tally): number =>
  sum([...(delays?.values.values() ?? [])].map(({ count, withDelay }) => count - withDelay))
export const isSettled = ({ values }: FateRule): boolean => values.every(({ isLost }) => isLost !== undefined)

export function truthOf(text: string): boolean | undefined {
  if (/^(?:true|t|yes|y|x|wahr|vrai|verdadero|ja|oui|s[ií]|1(?:[.,]0+)?|100(?:[.,]0+)? ?%?)$/i.test(text))
    return true
  return /^(?:false|f|no|n|falsch|faux|falso|nein|non|0(?:[.,]0+)? ?%?)$/i.test(text) ? false : undefined
}

function ruleOf(
  { index, values: all }: Tally,
  meaningOf: (text: string, count: number, withDelay: number) => boolean | undefined,
): FateRule {
  const values = [...all].map(([text, { count, withDelay }]) => ({
    text,
    count,
    isLost: meaningOf(text, count, withDelay),
  }))
  const meanings = new Map(values.map(({ text, isLost }) => [text, isLost]))
  return { column: index, values, isLost: (cell) => meanings.get(valueOf(cell)) }
}

/** By its words, by its heading, or by whether its rows have a delay. */
export function statusRule(tally: Tally, delays: Tally | undefined): FateRule {
  const polarity = meansLoss(tally.name)
  const others = [...tally.values.keys()].filter((text) => !isMissing(text))
  const lacksDelays = missingIn(delays) > 0
  const rule = ruleOf(tally, (text, count, withDelay) => {
    if (isExitCodeHeading(tally.name) && /^\d+$/.test(text)) return Number(text) !== 0
    const truth = truthOf(text)
    if (truth !== undefined && polarity !== undefined) return truth === polarity
    const byWords = saysLost(text)
    if (byWords !== undefined) return byWords
    if (lacksDelays || (delays && tally.values.size === 1))
      return withDelay === count ? false : withDelay === 0 ? true : undefined
    // A column of errors is empty where all is well.
    return isMissing(text) &&
      (others.length > 0 || polarity) &&
      others.every((other) => saysLost(other) || (polarity && truthOf(other)))
      ? false
      : undefined
  })
  // Zeros and then ones are an outage that lasts to the end, or a total of one loss.
  const isTotalOfOne =
    polarity &&
    tally.falls === 0 &&
    tally.values.size === 2 &&
    (tally.isBesideTotal || isCountHeading(tally.name))
  return tally.isNumeric && polarity !== undefined
    ? {
        ...rule,
        counts: {
          areLosses: polarity,
          isTotal:
            isTotalOfOne ||
            isTotalHeading(tally.name) ||
            !isSettled(rule) ||
            tally.hasMore ||
            (tally.largest > 1 && tally.largest !== 100),
        },
      }
    : rule
}

/** A delay of 0 is a reply where whole milliseconds come near it, and a loss where it stands far from most delays. */
function isZeroLost({ isWhole, isNumeric, least, rows }: Tally, zeros: number): boolean | undefined {
  if (least === Infinity) return undefined
  const standsOut = least >= 5 && zeros < 0.6 * rows
  // Other cells mark losses already, but a logger may have two marks.
  if (!isNumeric) return standsOut ? undefined : false
  return isWhole && least <= 2 ? false : standsOut || undefined
}

/** A missing or negative delay is a loss. */
export function delayRule(tally: DelayTally): FateRule {
  const { read, isSigned } = tally
  const rule = ruleOf(tally, (text, count) =>
    read(text) === 0
      ? isZeroLost(tally, count)
      : isMissing(text) || read(text) < 0 || /^false$/i.test(text) || saysLost(text) || undefined,
  )
  // A logger may write its timeout, or 9999, for a loss.
  const timeout = lostRows(rule) === 0 ? tally.timeout : undefined
  const isTimeout = (cell: string): boolean =>
    timeout !== undefined && timeoutNear(read(cell)) === timeout.delay
  const isDelay = (cell: string): boolean => read(cell) > (isSigned ? -Infinity : 0)
  return {
    ...rule,
    values: [
      ...rule.values.map((value) => ({ ...value, isFixed: value.isLost && !(read(value.text) >= 0) })),
      ...(timeout ? [{ text: String(timeout.delay), count: timeout.count }] : []),
    ],
    isLost: (cell) => (!isDelay(cell) ? rule.isLost(cell) : isTimeout(cell) ? undefined : false),
    textOf: (cell) => (isTimeout(cell) ? String(timeout!.delay) : cell),
  }
}

export function isListed(list: string[], cell: string): boolean {
  const number = numberOf(cell)
  return list.some(
    (text) =>
      text.trim().toLowerCase() === valueOf(cell).toLowerCase() || text === cell || numberOf(text) === number,
  )
}

/** The user's own list replaces what was worked out. */
export function withList(rule: FateRule, list: string[]): FateRule {
  const all = [...list, ...rule.values.filter(({ isFixed }) => isFixed).map(({ text }) => text)]
  const isLost = (cell: string): boolean => isListed(all, rule.textOf?.(cell) ?? cell)
  return {
    column: rule.column,
    isLost,
    values: rule.values.map((value) => ({ ...value, isLost: isLost(value.text) })),
  }
}
