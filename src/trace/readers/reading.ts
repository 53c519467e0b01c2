import { formatNumber } from '../../core/format'
import { refuse } from '../../scenario/error'
import { Clock } from '../input/clock'
import type { Source } from '../input/source'
import { checkLimit } from '../limits'
import { OTHER, type Meaning } from '../meaning'
import type { ColumnRole, ReadingOptions } from '../options'
import { FlowBuilder } from './flow-builder'
import { GrowingArray } from './growing-array'

/** Why there can be no verdict yet, and the option that settles it. */
export interface Question {
  cause: string
  option: 'trustLines' | 'lostValues' | `columns.${ColumnRole}`
  /** The index of the line that the cause names. */
  line?: number
}

/** A value of the fate column, or the text of a line, of which the user may say that it means a loss. */
export interface FateValue {
  text: string
  count: number
  /** Undefined if it is not known. */
  isLost?: boolean
  /** Set for a cell without a delay in a column of delays, which can only be a loss. */
  isFixed?: boolean
}

export interface LineReader {
  /** Never called for a blank line. */
  read(line: string): Meaning
  /** The later parts of a very long line, if they matter. */
  readRest?(part: string): void
  finish(): void
}

export interface Format {
  name: string
  /** How many of these lines only this format would have. */
  evidence(sample: string[]): number
  open(reading: Reading, sample: string[]): LineReader
}

export function noPackets(why: string): never {
  return refuse(
    'trace',
    `${why} Run "ping -c 1000 HOST > trace.txt" (on Windows, "ping -n 1000 HOST > trace.txt") without -q. A table with a row for each packet, a packet capture, and the output of fping -C, irtt and mtr --raw are read too.`,
  )
}

export const countMatches = (sample: string[], pattern: RegExp): number =>
  sample.filter((line) => pattern.test(line)).length

/** What is known so far of the file that is being read. */
export class Reading {
  flows: FlowBuilder[] = []
  readonly meanings = new GrowingArray(Uint8Array, OTHER)
  readonly clock = new Clock()
  /** The index of the present line. */
  line = 0
  /** The packets that a summary has confirmed. */
  confirmed = 0
  packets = 0
  /** Whether a loss shows only by its own line, and not also as a missing number. */
  needsLossLines = false
  /** Why the file may hide its losses, if it shows none. */
  blindSpot?: string
  question?: Question
  /** The choices that the user can change. */
  lostDigit?: 0 | 1
  table?: { headings: string[]; columns: Partial<Record<ColumnRole, number>> }
  fateValues: FateValue[] = []
  readonly notes: string[] = []
  private readonly byKey = new Map<string, FlowBuilder>()

  constructor(
    readonly source: Source,
    readonly options: ReadingOptions,
  ) {}

  /** Whether each measurement has one packet, as in a loop of single pings. */
  get hasSinglePings(): boolean {
    return this.flows.every(({ length, measurements }) => length === measurements)
  }

  /** The flow of this name. Packets from before any name was seen go to the first that is. */
  flow(name = ''): FlowBuilder {
    const known = name === '' ? this.flows[0] : this.byKey.get(name)
    if (known) return known
    if (this.flows[0]?.name !== '') {
      checkLimit('flows', this.flows.length + 1)
      this.flows.push(new FlowBuilder(name, (count) => checkLimit('packets', (this.packets += count))))
    }
    const flow = this.flows.at(-1)!
    flow.name = name
    this.byKey.set(name, flow)
    return flow
  }

  /** Withholds the verdict. Only the first cause is kept, and one that the user has overruled becomes a note. */
  ask(option: Question['option'], cause: string, line?: number): void {
    if (option !== 'trustLines' || !this.options.trustLines) this.question ??= { option, cause, line }
    else if (this.notes.length < 3) this.notes.push(`${cause} The lines that were understood are used.`)
  }

  /** For a row that cannot be read, and whose missing number would count as a loss. */
  askAboutRow(line = this.line): void {
    this.ask(
      'trustLines',
      `The row on line ${formatNumber(line + 1)} is not understood, so the gap that it leaves need not be a loss.`,
      line,
    )
  }

  /** Compares the present measurement with its summary. */
  checkTotals(lines: { sent: number; received: number }, sent: number, received: number): void {
    const of = (part: number, all: number): string => `${formatNumber(part)} of ${formatNumber(all)}`
    if (lines.sent === sent && lines.received === received) this.confirmed += sent
    else
      this.ask(
        'trustLines',
        `The summary on line ${formatNumber(this.line + 1)} says that ${of(received, sent)} packets were answered, but the lines before it show ${of(lines.received, lines.sent)}.`,
        this.line,
      )
  }
}
