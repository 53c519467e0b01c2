/** Which column tells a packet's fate. */
import type { Reading } from '../reading'
import { saysLost } from '../words'
import { isMissing } from './column'
import type { DelayTally } from './delay-tally'
import {
  delayRule,
  isListed,
  isSettled,
  lostRows,
  missingIn,
  statusRule,
  truthOf,
  withList,
  type FateRule,
} from './fate-rules'
import { isSentHeading, isStatusHeading, meansLoss } from './headings'
import { nameOf } from './phrases'
import type { Tally } from './tally'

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

function workOut(reading: Reading, tallies: Tally[], delays: DelayTally | undefined): FateRule | undefined {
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
  delays: DelayTally | undefined,
  chosen: number | null | undefined,
): FateRule | undefined {
  // Even without a fate column, a row without a delay shows no reply.
  if (chosen === null && missingIn(delays) === 0) return undefined
  const list = reading.options.lostValues
  const holdsListed = (tally: Tally): boolean =>
    [...tally.values.keys()].some((text) => text !== '' && isListed(list ?? [], text))
  const named = chosen === null ? delays : tallies.find(({ index }) => index === chosen)
  const ruleFor = (tally: Tally): FateRule =>
    tally === delays ? delayRule(delays) : statusRule(tally, delays)
  let rule = named ? ruleFor(named) : workOut(reading, tallies, delays)
  if (!list) return rule
  const holder = tallies.find(holdsListed)
  if (!named && holder && !rule?.values.some(({ text }) => isListed(list, text))) rule = ruleFor(holder)
  return rule && withList(rule, list)
}
