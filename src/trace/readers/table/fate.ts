/** Which column tells a packet's fate, and which of its values mean a loss. */
import { sum } from '../../../core/arrays'
import { delayOf, numberOf } from '../../input/quantities'
import type { FateValue, Reading } from '../reading'
import { saysLost } from '../words'
import { isMissing } from './columns'
import { isSentHeading, isStatusHeading, isTotalHeading, meansLoss } from './headings'
import { nameOf } from './phrases'
import { valueOf, type Tally } from './tally'

export interface FateRule {
  column: number
  /** Undefined for a value that is not understood. */
  isLost(cell: string): boolean | undefined
  values: FateValue[]
  /** Set if the column's numbers may count losses or replies over many rows. */
  counts?: { areLosses: boolean; isTotal: boolean }
}

const lostRows = ({ values }: FateRule): number =>
  sum(values.map(({ count, isLost }) => (isLost ? count : 0)))
const missingIn = (delays?: Tally): number =>
  sum([...(delays?.values.values() ?? [])].map(({ count, withDelay }) => count - withDelay))
const isSettled = ({ values }: FateRule): boolean => values.every(({ isLost }) => isLost !== undefined)

function truthOf(text: string): boolean | undefined {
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
function statusRule(tally: Tally, delays: Tally | undefined): FateRule {
  const polarity = meansLoss(tally.name)
  const others = [...tally.values.keys()].filter((text) => !isMissing(text))
  const lacksDelays = missingIn(delays) > 0
  const rule = ruleOf(tally, (text, count, withDelay) => {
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
  return tally.isNumeric && polarity !== undefined
    ? {
        ...rule,
        counts: {
          areLosses: polarity,
          isTotal:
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
  if (!isNumeric || (isWhole && least <= 2)) return false
  return least >= 5 && zeros < 0.6 * rows ? true : undefined
}

/** A missing or negative delay is a loss. */
function delayRule(tally: Tally): FateRule {
  const rule = ruleOf(tally, (text, count) =>
    delayOf(text) === 0
      ? isZeroLost(tally, count)
      : isMissing(text) || delayOf(text) < 0 || saysLost(text) || undefined,
  )
  // A logger may write its timeout, or 9999, for a loss.
  const { largest, second, largestCount } = tally
  const isMarker =
    largest >= 3 * second &&
    /^(?:[1-9]\d*[05]00|9{3,}|65535|500)$/.test(String(largest)) &&
    lostRows(rule) === 0
  const marker = isMarker ? [{ text: String(largest), count: largestCount }] : []
  return {
    ...rule,
    values: [
      ...rule.values.map((value) => ({ ...value, isFixed: value.isLost && !(delayOf(value.text) >= 0) })),
      ...marker,
    ],
    isLost: (cell) =>
      !(delayOf(cell) > 0) ? rule.isLost(cell) : isMarker && delayOf(cell) === largest ? undefined : false,
  }
}

function isListed(list: string[], cell: string): boolean {
  const number = numberOf(cell)
  return list.some(
    (text) =>
      text.trim().toLowerCase() === valueOf(cell).toLowerCase() || text === cell || numberOf(text) === number,
  )
}

/** The user's own list replaces what was worked out. */
function withList(rule: FateRule, list: string[]): FateRule {
  const all = [...list, ...rule.values.filter(({ isFixed }) => isFixed).map(({ text }) => text)]
  const isLost = (cell: string): boolean => isListed(all, cell)
  return {
    column: rule.column,
    isLost,
    values: rule.values.map((value) => ({ ...value, isLost: isLost(value.text) })),
  }
}

function isStatus(tally: Tally, rule: FateRule): boolean {
  if (tally.hasMore && !rule.counts) return false
  // A setting such as a timeout of 1 second is the same beside every delay.
  if (
    rule.counts &&
    tally.values.size === 1 &&
    lostRows(rule) > 0 &&
    [...tally.values.values()][0]!.withDelay > 0
  )
    return false
  if (isStatusHeading(tally.name)) return true
  const texts = [...tally.values.keys()]
  if (meansLoss(tally.name) !== undefined)
    return (
      texts.some((text) => truthOf(text) !== undefined || saysLost(text) !== undefined) ||
      (tally.isNumeric && texts.length > 1)
    )
  return (
    texts.some((text) => saysLost(text) === true) ||
    (tally.name === '' && texts.every((text) => saysLost(text) === false))
  )
}

/** Rows that each sum up several packets cannot show how the losses cluster. */
export function isSummaryTable(tallies: Tally[]): boolean {
  return tallies.some(({ name, isNumeric, isWhole, least, largest, values, fallsToZero }) => {
    if (!isNumeric) return false
    if (isSentHeading(name))
      return values.size === 1 && largest > 1 && tallies.some((other) => meansLoss(other.name) !== undefined)
    // A running share of losses never returns to 0, and a count of them passes through 1.
    return meansLoss(name) === true && least < 100 && (!isWhole || least >= 5) && fallsToZero > 0
  })
}

function workOut(reading: Reading, tallies: Tally[], delays: Tally | undefined): FateRule | undefined {
  const statuses = tallies
    .filter((tally) => tally !== delays)
    .map((tally) => ({ tally, rule: statusRule(tally, delays) }))
    .filter(({ tally, rule }) => isStatus(tally, rule))
  const byDelay = delays && delayRule(delays)
  const missing = missingIn(delays)
  const isCount = ({ tally, rule }: (typeof statuses)[number]): boolean =>
    rule.counts !== undefined &&
    (rule.counts.isTotal || (tally.falls === 0 && missing > 0 && lostRows(rule) !== missing))
  const direct = statuses.filter((status) => !isCount(status))
  const losing = direct.filter(({ rule }) => isSettled(rule) && lostRows(rule) > 0)
  const best = losing.find(({ rule }) => lostRows(rule) === missing) ?? losing[0]
  const disagree = (a: Tally, b: Tally): void =>
    reading.ask(
      'columns.fate',
      `It is not clear which packets were lost: ${nameOf(a)} and ${nameOf(b)} disagree.`,
    )
  if (best) {
    const rival = losing.find(({ rule }) => lostRows(rule) > lostRows(best.rule))
    if (rival) disagree(best.tally, rival.tally)
    else if (missing > lostRows(best.rule)) disagree(best.tally, delays!)
    return best.rule
  }
  if (byDelay && lostRows(byDelay) > 0) {
    const content = direct.find(
      ({ tally, rule }) =>
        isSettled(rule) && !rule.counts && [...tally.values.keys()].some((text) => !isMissing(text)),
    )
    if (content && missing > 0) disagree(content.tally, delays!)
    return content && missing === 0 ? content.rule : byDelay
  }
  return (direct.find(({ rule }) => !isSettled(rule)) ?? statuses.find(isCount) ?? direct[0])?.rule ?? byDelay
}

/** @param chosen the column that the user named, or null for none */
export function fateRule(
  reading: Reading,
  tallies: Tally[],
  delays: Tally | undefined,
  chosen: number | null | undefined,
): FateRule | undefined {
  if (chosen === null) return undefined
  const list = reading.options.lostValues
  const holdsListed = (tally: Tally): boolean =>
    [...tally.values.keys()].some((text) => text !== '' && isListed(list ?? [], text))
  const named = tallies.find(({ index }) => index === chosen)
  const ruleFor = (tally: Tally): FateRule =>
    tally === delays ? delayRule(tally) : statusRule(tally, delays)
  let rule = named ? ruleFor(named) : workOut(reading, tallies, delays)
  if (!list) return rule
  const holder = tallies.find(holdsListed)
  if (!named && holder && !rule?.values.some(({ text }) => isListed(list, text))) rule = ruleFor(holder)
  return rule && withList(rule, list)
}
