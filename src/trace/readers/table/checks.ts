/** Whether what was read from a table can be believed. */
import { median } from '../../../core/arrays'
import { ARRIVED, LOST } from '../../flow'
import { ADDRESS } from '../log-lines'
import type { Reading } from '../reading'
import { isDelayHeading, isSequenceHeading, isSummaryHeading, mayBeDelayHeading, unitOf } from './headings'
import type { HostRows } from './host-rows'
import { nameOf, quoted } from './phrases'
import type { Table } from './survey'

/** Fewer rows do not show how often a table was written. */
const FEWEST_ROWS = 10

/** An address column may name who answered, which for a lost packet is a router. */
export function checkHosts(reading: Reading, { all, columns }: Table, hosts: HostRows[]): void {
  const [only, ...others] = hosts.filter(({ fates }) => fates.view().includes(ARRIVED))
  if (reading.options.columns?.host !== undefined || !only || others.length > 0) return
  if (hosts.some(({ length }) => Math.abs(length - only.length) > 1))
    reading.ask(
      'columns.host',
      `Only one address in ${nameOf(all[columns.host!]!)} has replies, so the others may be routers that reported a loss.`,
    )
}

/** Asks about the values that are not understood, or else notes how they were read. */
export function checkValues(reading: Reading, { all, rule }: Table): void {
  const { fateValues, notes, options } = reading
  const textsOf = (meaning?: boolean): string[] =>
    fateValues.filter(({ isLost }) => isLost === meaning).map(({ text }) => text)
  const unknown = textsOf(undefined)
  const lost = textsOf(true)
  const column = rule && nameOf(all[rule.column]!)
  if (unknown.length > 0)
    reading.ask(
      'lostValues',
      `It is not clear whether ${quoted(unknown)} in ${column} ${unknown.length > 1 ? 'mean' : 'means'} a loss.`,
    )
  else if (lost.length > 0)
    notes.push(`Losses are read from ${column}, where they are marked by ${quoted(lost)}.`)
  else if (rule?.counts?.isTotal) notes.push(`Losses are read from ${column}, as a running total.`)
  else if (options.lostValues?.length) notes.push(`No row has ${quoted(options.lostValues)}.`)
  else if (options.lostValues && rule) notes.push(`No value in ${column} was chosen to mean a loss.`)
}

export function noteDelays({ notes }: Reading, { all, delays, holdsArrivals, rule, tallies }: Table): void {
  if (!delays) return
  const { name, cells } = all[delays.index]!
  if (holdsArrivals)
    notes.push(`The delay is the time of arrival, from ${nameOf(delays)}, minus the time of sending.`)
  else if (unitOf(name) === undefined && !cells.some((cell) => /\ds$|\d ?ms/.test(cell)))
    notes.push('The delays have no unit, so they are taken as milliseconds.')
  if (delays.isSigned)
    notes.push(
      'Some delays are negative, as when two clocks differ. Those packets arrived, and their delays are left out.',
    )
  const other = tallies.find(
    (tally) =>
      tally !== delays &&
      tally.hasMore &&
      (ADDRESS.test(tally.name) || (unitOf(tally.name) && !isSummaryHeading(tally.name))),
  )
  if (other && rule?.column === delays.index)
    notes.push(
      `There are delays in ${nameOf(other)} too. If it is for another host, choose it as the delay column to analyse that host.`,
    )
}

/** Whether no row can be missing, since none comes much later than usual. */
function isEvenlySpaced({ times, length }: HostRows): boolean {
  const steps = times.view(1, length).map((time, row) => time - times.get(row))
  const usual = median(Array.from(steps.subarray(0, 1000)))
  return steps.every((step) => step < 1.5 * usual)
}

const isAboutPackets = ({ options }: Reading, { all, columns, rule, tallies }: Table): boolean =>
  tallies.length === 0 ||
  Boolean(all[rule?.column ?? -1]?.name) ||
  isSequenceHeading(all[columns.order ?? -1]?.name ?? '') ||
  options.columns?.order !== undefined

/** A numbered list of names has gaps too. */
function checkGaps(reading: Reading, table: Table): void {
  const hasNames = table.tallies.some(({ isNumeric, values }) => !isNumeric && values.size > 6)
  if (!table.rule && hasNames && !isAboutPackets(reading, table))
    reading.ask(
      'trustLines',
      'Nothing shows that the numbered rows are packets, so the gaps in their numbers may not be losses.',
    )
}

function checkSpacing(reading: Reading, hosts: HostRows[]): void {
  if (hosts.every(isEvenlySpaced))
    reading.notes.push('Every row has a delay, and the times leave no gap for a missing row.')
  else
    reading.ask(
      'trustLines',
      'Every row has a delay, so the table may list only the replies. A lost packet would then have no row.',
    )
}

/** A table that shows no loss is believed only if it could have shown one, and no column is left that might. */
export function checkEvidence(reading: Reading, table: Table, hasOrder: boolean, hosts: HostRows[]): void {
  const { options, flows } = reading
  const { all, columns, rule, tallies } = table
  if (flows.some(({ fates, length }) => fates.view(0, length).includes(LOST)))
    return checkGaps(reading, table)
  const isChosen = options.columns?.fate !== undefined || (rule && options.lostValues)
  if ((isChosen && (rule || hasOrder)) || (rule && rule.column !== columns.delay)) return
  const hasUnexplained = tallies.some(
    ({ index, values, isNumeric, largest, missing }) =>
      index !== columns.delay &&
      values.size > 1 &&
      (values.size <= 6 ? !isNumeric || largest <= 1 : missing > 0),
  )
  const name = all[columns.delay ?? -1]?.name ?? ''
  const hasDelays = rule && (isDelayHeading(name) || mayBeDelayHeading(name))
  if (!hasOrder && !hasUnexplained && hasDelays && hosts.some(({ length }) => length >= FEWEST_ROWS))
    checkSpacing(reading, hosts)
  else if (!hasOrder || hasUnexplained || !isAboutPackets(reading, table))
    reading.ask(
      'columns.fate',
      'No per-packet information was found: no column of this table says which packets were lost.',
    )
}
