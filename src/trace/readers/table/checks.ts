/** Whether what was read from a table can be believed. */
import { ARRIVED, LOST } from '../../flow'
import type { Reading } from '../reading'
import { isSequenceHeading, unitOf } from './headings'
import type { HostRows } from './host-rows'
import { nameOf, quoted } from './phrases'
import type { Table } from './survey'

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
export function checkValues(reading: Reading, { all, columns, rule }: Table): void {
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
  const delays = all[columns.delay ?? -1]
  if (delays && unitOf(delays.name) === undefined && !delays.cells.some((cell) => /\ds$|\d ?ms/.test(cell)))
    notes.push('The delays have no unit, so they are taken as milliseconds.')
}

/** A table that shows no loss is believed only if it could have shown one, and no column is left that might. */
export function checkEvidence(
  reading: Reading,
  { all, columns, rule, tallies }: Table,
  hasOrder: boolean,
): void {
  const { options, flows } = reading
  const hasLoss = flows.some(({ fates, length }) => fates.view(0, length).includes(LOST))
  const isChosen = options.columns?.fate !== undefined || (rule && options.lostValues)
  if (hasLoss || (isChosen && (rule || hasOrder)) || (rule && rule.column !== columns.delay)) return
  const hasUnexplained = tallies.some(
    ({ index, values, isNumeric, largest }) =>
      index !== columns.delay && values.size > 1 && values.size <= 6 && (!isNumeric || largest <= 1),
  )
  const isAboutPackets =
    tallies.length === 0 ||
    all[rule?.column ?? -1]?.name ||
    isSequenceHeading(all[columns.order ?? -1]?.name ?? '') ||
    options.columns?.order !== undefined
  if (!hasOrder || hasUnexplained || !isAboutPackets)
    reading.ask(
      'columns.fate',
      'No per-packet information was found: no column of this table says which packets were lost.',
    )
}
