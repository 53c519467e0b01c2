import { NETEM_ADVICE } from '../core/channel'
import { formatNumber, formatProbability, listed, plural } from '../core/format'
import { channelView } from '../sharing/calculator-views'
import type { Cell } from '../sharing/csv'
import { linkTo } from '../sharing/link'
import type { TraceAnalysis } from '../trace/analysis'
import { doubtOf, misfitOf, MODEL_NAMES } from '../trace/findings'
import type { ClockKind } from '../trace/input/clock'
import { showSeconds, showTime } from '../trace/time-text'
import { printable } from './terminal'

const WIDTH = 80
const MOST_OUTAGES = 10

const FIGURES = [
  ['lossProbability', 'Loss probability', formatProbability],
  ['meanLossRun', 'Mean loss run', formatNumber],
  ['conditionalLossProbability', 'Loss after a loss', formatProbability],
  ['burstRatio', 'Burst ratio', formatNumber],
  ['decodedLossProbability', 'Loss after the code', formatProbability],
] as const

function notesOf({ notes, ignored: { lines, examples } }: TraceAnalysis): string[] {
  return lines > 0
    ? [...notes, `${plural(lines, 'line')} could not be understood, such as “${examples[0]}”.`]
    : notes
}

/** Texts follow their keys in the first column, so that a program can read the other three as numbers. */
export function traceTable(analysis: TraceAnalysis): Cell[][] {
  const { independent, runsTest, period, delayTest, directions } = analysis
  const numbers = {
    reordered: analysis.reordered,
    late: analysis.late,
    'directions.up': directions?.up,
    'directions.down': directions?.down,
    'runsTest.pValue': runsTest.pValue,
    'period.packets': period?.packets,
    'period.seconds': period?.seconds,
    'delayTest.median': delayTest?.median,
    'delayTest.beforeLoss': delayTest?.beforeLoss,
  }
  const texts = {
    verdict: [analysis.verdict],
    findings: [...analysis.findings, misfitOf(analysis)],
    'runsTest.verdict': [runsTest.verdict],
    rateVaries: [String(analysis.rateVaries)],
    'delayTest.verdict': [delayTest?.verdict],
    supportedModel: [analysis.supportedModel],
    format: [analysis.format],
    flow: [analysis.flow],
    notes: notesOf(analysis),
  }
  return [
    ['output', 'x', 'observed', 'independent'],
    ...(['sent', 'lost', 'duplicates'] as const).map((key) => [key, '', analysis[key], '']),
    ...FIGURES.map(([key]) => [key, '', analysis[key], independent[key]]),
    ...analysis.lossRunPmf.map((share, i) => ['lossRunPmf', i + 1, share, independent.lossRunPmf[i]]),
    ...analysis.blockLossPmf.map((share, j) => ['blockLossPmf', j, share, independent.blockLossPmf[j]]),
    ...Object.entries(numbers).flatMap(([key, value]) => (value === undefined ? [] : [[key, '', value, '']])),
    ...Object.entries(texts).flatMap(([key, all]) =>
      all.filter(Boolean).map((text) => [`${key}: ${text}`, '', '', '']),
    ),
  ]
}

const wrap = (text: string): string =>
  text.replace(new RegExp(`(?=.{${WIDTH + 1}})(.{1,${WIDTH}}) `, 'g'), '$1\n')

function aligned(rows: string[][]): string {
  const widths = rows[0]!.map((_, j) => Math.max(...rows.map((row) => row[j]!.length)))
  return rows
    .map(
      (row) =>
        `  ${row.map((cell, j) => (j ? cell.padStart(widths[j]!) : cell.padEnd(widths[j]!))).join('   ')}`,
    )
    .join('\n')
}

function outageList({ outages }: TraceAnalysis, clock: ClockKind): string {
  const longest = outages.toSorted((a, b) => b.packets - a.packets).slice(0, MOST_OUTAGES)
  const rows = outages
    .filter((outage) => longest.includes(outage))
    .map(({ firstPacket, packets, start, seconds }) => [
      start === undefined ? `from packet ${formatNumber(firstPacket)}` : showTime(start, clock),
      plural(packets, 'packet'),
      ...(seconds === undefined ? [] : [showSeconds(seconds)]),
    ])
  return `${outages.length > MOST_OUTAGES ? 'The longest outages' : 'Outages'}:\n${aligned(rows)}`
}

function nextSteps(analysis: TraceAnalysis): string[] {
  const best = analysis.fits.find(({ model }) => model === analysis.supportedModel)
  if (!best) return []
  const misfit = misfitOf(analysis)
  return [
    `${wrap(`${misfit ? `${misfit} Of the three models, the` : 'The'} trace favours the ${MODEL_NAMES[best.model]} model${doubtOf(analysis)}. To run it on Linux, as root and with your interface in place of eth0:`)}\n  ${best.netem}`,
    `To undo that:\n  ${NETEM_ADVICE.undo}\n${wrap(`${NETEM_ADVICE.offload} To turn it off:`)}\n  ${NETEM_ADVICE.stopOffload}`,
    `${wrap('To choose an erasure code for these losses, run losslab, and add this link to the address that it prints:')}\n  ${linkTo(channelView(best, analysis))}`,
  ]
}

/** A page of plain text for a person at a terminal. */
export function traceReport(analysis: TraceAnalysis, clock: ClockKind): string {
  const { verdict, findings, format, columns, lost, sent, blockSize, parity } = analysis
  const used = Object.entries(columns ?? {}).map(
    ([role, name]) => `the ${role} from ${typeof name === 'number' ? `column ${name}` : `“${name}”`}`,
  )
  const figures = FIGURES.map(([key, label, show]) => [
    label.replace('the code', `a (${blockSize}, ${parity}) code`),
    ...[analysis[key], analysis.independent[key]].map((value) => (value === undefined ? '-' : show(value))),
  ])
  const parts = [
    verdict,
    ...findings.map(wrap),
    ...(lost > 0 && lost < sent
      ? [aligned([['', 'This trace', 'Independent'], ...figures]), outageList(analysis, clock)]
      : []),
    ...nextSteps(analysis),
    [
      `The file was read as ${format}${used.length > 0 ? `, with ${listed(used)}` : ''}.`,
      ...notesOf(analysis),
    ]
      .map(wrap)
      .join('\n'),
  ]
  return printable(`${parts.join('\n\n')}\n`)
}
