/** How a model describes its parameters. Controls, validation, links, sweeps, help and docs all read this. */

export type Value = number | string | boolean | undefined | Value[] | { [key: string]: Value }
export type Params = { [key: string]: Value }

/** A named quantity as people see it. */
export interface Term {
  label: string
  symbol?: string
  unit?: string
  /** One line that explains it. */
  help: string
}

/** `min` and `max` are included, `above` and `below` are not. */
export interface Range {
  min?: number
  max?: number
  above?: number
  below?: number
}

/** The stretch worth teaching; typed values may go past it. */
export interface Slider {
  min: number
  max: number
  log?: boolean
}

/** A function of the other parameters, with the same rule in words for messages and docs. */
export interface Rule<P, T> {
  text: string
  of(params: P, siblings: Params): T
}

interface Common<P> extends Term {
  /** Where this is false the parameter is hidden, left out of links and ignored in input. */
  applies?: Rule<P, boolean>
}

export interface NumberField<P = Params> extends Common<P> {
  type: 'number'
  integer?: boolean
  range: Range
  /** 0 is allowed as well as the range. */
  orZero?: boolean
  /** A further limit set by other parameters. State it on both sides, so that either can give way. */
  bound?: Rule<P, Range>
  default: number
  /** Absent unless given; `default` is then only where its slider starts. */
  optional?: boolean
  /** The sibling whose value is the default, and which this one follows for as long as the two are equal. */
  follows?: string
  slider: Slider
  /** The slider ends at the upper bound, however high that is. Other sliders are only cut short by it. */
  spansBound?: boolean
  /** Where this is true the parameter is checked and kept, but has no effect, so it has no slider. */
  idles?(params: P): boolean
}

export interface BooleanField<P = Params> extends Common<P> {
  type: 'boolean'
  default: boolean
}

export interface ChoiceField<P = Params> extends Common<P> {
  type: 'choice'
  /** Labels by value. */
  options: Record<string, string>
  default: string
  allows?: Rule<P, string[] | undefined>
}

/** An object `{ kind, … }` whose other keys depend on the kind. */
export interface VariantField<P = Params> extends Common<P> {
  type: 'variant'
  kinds: Record<string, { label: string; fields?: Fields<P> }>
  default: string
  allows?: Rule<P, string[] | undefined>
}

export interface GroupField<P = Params> extends Common<P> {
  type: 'group'
  fields: Fields<P>
}

interface Sized<P> extends Common<P> {
  length: { min: number; max: number }
  /** The exact length, where other parameters fix it. */
  sizedBy?: Rule<P, number>
}

export interface NumbersField<P = Params> extends Sized<P> {
  type: 'numbers'
  integer?: boolean
  range: Range
  bound?: Rule<P, Range>
  /** A pmf on 0, 1, 2, …: one that must sum to 1, or weights that are divided by their sum. */
  pmf?: 'exact' | 'weights'
  /** Absent unless given when there is none. */
  default?: number[]
}

/** A square matrix of transition probabilities (rows sum to 1) or a generator (rows sum to 0). */
export interface MatrixField<P = Params> extends Sized<P> {
  type: 'matrix'
  rowSum: 0 | 1
  default: number[][]
}

export interface ListField<P = Params> extends Sized<P> {
  type: 'list'
  item: Field<P>
  default: Value[]
  /** A single item may stand in place of the list; this labels the switch between the two. */
  orSingle?: string
}

export type Field<P = Params> =
  | NumberField<P>
  | BooleanField<P>
  | ChoiceField<P>
  | VariantField<P>
  | GroupField<P>
  | NumbersField<P>
  | MatrixField<P>
  | ListField<P>

export type Fields<P = Params> = Record<string, Field<P>>

/** A derived quantity that is read from the parameters and sets several at once, such as a stream's burstiness. */
export interface Knob<P = Params> extends Term {
  range: Range
  slider: Slider
  applies?(params: P): boolean
  get(params: P): number
  /** New values by parameter path. */
  set(params: P, value: number): Changes
}

/** New values by parameter path (`load`, `streams.1.count`) or knob id. */
export type Changes = Record<string, Value>

/** Something wrong with the input: where, and what is allowed there. */
export interface Issue {
  path: string
  message: string
}
