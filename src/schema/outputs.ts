/** How a model describes what it computes. */
import { formatNumber, formatProbability } from '../core/format'
import type { Term } from './parameters'
import type { Params } from './paths'

export interface Axis {
  label: string
  unit?: string
  discrete?: boolean
  /** The numbers only name things, as with streams, so points are not joined. */
  nominal?: boolean
}

/** What a curve means, which decides how it looks on every page. */
export type Role = 'exact' | 'independent' | 'approximate' | 'fitted' | 'printed'

interface Common<Key> extends Term {
  role?: Role
  /** Its values are probabilities, or other fractions of a whole, and may be shown as percentages. */
  isProbability?: boolean
  /** It spans many powers of ten, so it opens on a logarithmic axis. */
  log?: boolean
  /** Other outputs that are drawn with it in Explore. */
  drawnWith?: Key[]
  /** Where this is false it is not offered in menus, like the third stream of two. */
  applies?(params: Params): boolean
}

/** One number. */
export interface MetricOutput<Key = string> extends Common<Key> {
  type: 'metric'
}

/** A curve. */
export interface SeriesOutput<Key = string> extends Common<Key> {
  type: 'series'
  x: Axis
  /** What the values are, for the y axis. */
  y: string
  /** The series is a whole distribution, so it sums to 1. */
  complete?: boolean
  isPmf?: boolean
  /** For a cumulative distribution, the quantity as a sentence names it: "the time between two loss periods". */
  cdfOf?: string
}

/** A joint distribution of two quantities. */
export interface GridOutput<Key = string> extends Common<Key> {
  type: 'grid'
  x: Axis
  y: Axis
  complete?: boolean
}

/** `Key` is the outputs that it may refer to. */
export type Output<Key = string> = MetricOutput<Key> | SeriesOutput<Key> | GridOutput<Key>

/** The outputs of any model. The type of a model's own `outputs` stands for `O` in this folder. */
export type Outputs = Record<string, Output>

/** The keys of the outputs of one type. */
export type KeysOfType<O, Type extends Output['type']> = string extends keyof O
  ? string
  : { [Key in keyof O & string]: O[Key] extends { type: Type } ? Key : never }[keyof O & string]

/** Names one number of a result: a metric, or a series at one x. */
export interface OutputRef<Key = string> {
  output: Key
  at?: number
}

/** The second colour of the curves is that of a loss, so no stream has it. */
const STREAM_COLOURS = [0, 3, 2, 4, 7, 5, 6]

/** A stream's place among the colours of the curves, the same in charts and animations. Streams count from 0. */
export const streamColour = (stream: number): number => STREAM_COLOURS[stream % STREAM_COLOURS.length]!

export function formatOutput(output: Output, value: number | undefined): string {
  if (value === undefined) return '–'
  return output.isProbability ? formatProbability(value) : formatNumber(value)
}
