import { refuse } from '../../scenario/error'
import { LOST, LOST_DOWN, LOST_UP } from '../flow'
import { LOSS, NOT_UNDERSTOOD, OTHER, REPLY, type Meaning } from '../meaning'
import type { FlowBuilder } from './flow-builder'
import { isAside } from './log-lines'
import { noPackets, type Format, type LineReader, type Reading } from './reading'

/** A string, a bracket, a bare value, or a string that the end of the text has cut. */
const TOKEN = /"(?:[^"\\]|\\.)*"|[{}[\]]|[^\s,:"{}[\]]+|".*/g
const DEEPEST = 12
const LONGEST_STRING = 10_000
/** `lost` is a string, and "false" is truthy. */
const FATES = new Map([
  ['true', LOST],
  ['true_up', LOST_UP],
  ['true_down', LOST_DOWN],
])
const WANTED = new Set([
  ...['seqno', 'lost', 'delay.rtt', 'timestamps.client.send.wall'].map((key) => `round_trips.${key}`),
  ...['packets_sent', 'packets_received', 'duplicates', 'late_packets'].map((key) => `stats.${key}`),
])

/** The JSON of `irtt client -o`, token by token: as one value it would take ten times its size. */
class IrttReader implements LineReader {
  /** The open objects and arrays, each with its path, and for an object the key that awaits its value. */
  private readonly open: { path: string; isObject: boolean; key?: string }[] = []
  private readonly values = new Map<string, string>()
  private readonly flow: FlowBuilder
  private cut = ''
  private trips = 0
  private meaning: Meaning = OTHER

  constructor(private readonly reading: Reading) {
    this.flow = reading.flow('irtt')
    reading.clock.kind = 'utc'
  }

  read(line: string): Meaning {
    this.cut = ''
    if (this.open.length === 0 && !line.includes('{')) return isAside(line.trim()) ? OTHER : NOT_UNDERSTOOD
    this.meaning = OTHER
    this.readRest(this.open.length === 0 ? line.slice(line.indexOf('{')) : line)
    return this.meaning
  }

  readRest(part: string): void {
    const tokens = (this.cut + part).match(TOKEN) ?? []
    const last = tokens.at(-1) ?? ''
    this.cut = last.startsWith('"') && !/^"(?:[^"\\]|\\.)*"$/.test(last) ? tokens.pop()! : ''
    if (this.cut.length > LONGEST_STRING)
      refuse('trace', 'A text in a file from irtt must have at most 10,000 characters.')
    for (const token of tokens) this.take(token)
  }

  finish(): void {
    if (this.open.length > 0) refuse('trace', 'The file from irtt is cut short: its JSON does not end.')
    if (this.trips === 0) noPackets('This irtt file has no round trips.')
  }

  private take(token: string): void {
    const { open } = this
    const parent = open.at(-1)
    if (token === '}' || token === ']') {
      const closed = open.pop()
      if (closed?.isObject && closed.path === 'round_trips') this.endTrip()
      else if (closed && open.length === 0) this.endMeasurement()
      return
    }
    const text = token.startsWith('"') ? token.slice(1, -1) : token
    if (parent?.isObject && parent.key === undefined) return void (parent.key = text)
    const key = parent?.key
    const path = key === undefined ? (parent?.path ?? '') : parent!.path ? `${parent!.path}.${key}` : key
    if (parent) parent.key = undefined
    if (token === '{' || token === '[') {
      if (!parent) this.flow.begin()
      if (open.push({ path, isObject: token === '{' }) > DEEPEST)
        refuse('trace', `A file from irtt must be nested at most ${DEEPEST} levels deep.`)
    } else if (path === 'round_trips' && text !== 'null') this.endTrip()
    else if (WANTED.has(path)) {
      this.values.set(path, text)
      if (key === 'lost') this.meaning = text === 'false' ? REPLY : LOSS
    }
  }

  private pop(path: string): string | undefined {
    const value = this.values.get(path)
    this.values.delete(path)
    return value
  }

  private endTrip(): void {
    const { flow } = this
    const number = Number(this.pop('round_trips.seqno'))
    const lost = this.pop('round_trips.lost') ?? ''
    const delay = Number(this.pop('round_trips.delay.rtt')) / 1e6
    const time = Number(this.pop('round_trips.timestamps.client.send.wall')) / 1e9
    this.trips++
    if (!Number.isInteger(number) || number < 0 || (lost !== 'false' && !FATES.has(lost)))
      refuse(
        'trace',
        `Round trip ${this.trips} of the irtt file must have a whole "seqno" and a "lost" of false, true, true_up or true_down.`,
      )
    if (lost === 'false') flow.answer(number, delay, time)
    else if (!flow.isAnswered(number)) flow.fates.set(flow.send(number, time), FATES.get(lost)!)
  }

  private endMeasurement(): void {
    const { flow } = this
    const [sent, received, duplicates, late] = [
      'packets_sent',
      'packets_received',
      'duplicates',
      'late_packets',
    ].map((key) => Number(this.pop(`stats.${key}`))) as [number, number, number, number]
    if (sent >= 0 && received >= 0 && flow.sent > 0) this.reading.checkTotals(flow, sent, received)
    if (duplicates > 0) flow.duplicates += duplicates
    if (late > 0) flow.reordered += late
  }
}

export const irtt: Format = {
  name: 'irtt JSON',
  evidence: (sample) => (sample.some((line) => /"(?:round_trips|irtt)" ?:/.test(line)) ? Infinity : 0),
  open: (reading) => new IrttReader(reading),
}
