/** How a model describes its parameters. Controls, validation, links, sweeps, help and docs all read this. */

import type { Changes, Params, Value } from './paths'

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

/** The part of a range that a slider covers. Typed values may go past it. */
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

export interface NumberSpec<P = Params> extends Common<P> {
  type: 'number'
  integer?: boolean
  range: Range
  /** 0 is allowed as well as the range. */
  orZero?: boolean
  /** A further limit set by other parameters. State it on both sides, so that either can be adjusted. */
  bound?: Rule<P, Range>
  default: number
  /** Absent unless given; `default` is then only where its slider starts. */
  optional?: boolean
  /** The sibling whose value is the default, and which this one follows for as long as the two are equal. */
  follows?: string
  slider: Slider
  /** For a parameter with no natural scale: the slider that suits the present values. */
  sliderAt?(params: P, value: number): Slider
  /** The cost of a solve grows with it, so a sweep of a slow model draws its low values first. */
  isCostly?: boolean
  /** Whether the points of a sweep over it have the same lower levels, which the solver then computes once. */
  sharesLevels?(params: P): boolean
  /** What a sweep over it holds fixed, where a reader might expect something else. */
  whenSwept?: string
  /** The slider ends at the upper bound, however high that is. Other sliders are only cut short by it. */
  spansBound?: boolean
  /** Where this is true the parameter is checked and kept, but has no effect, so it has no slider. */
  hasNoEffect?(params: P): boolean
}

export interface BooleanSpec<P = Params> extends Common<P> {
  type: 'boolean'
  default: boolean
}

export interface ChoiceSpec<P = Params> extends Common<P> {
  type: 'choice'
  /** Labels by value. */
  options: Record<string, string>
  default: string
  allows?: Rule<P, string[] | undefined>
}

/** An object `{ kind, … }` whose other keys depend on the kind. */
export interface VariantSpec<P = Params> extends Common<P> {
  type: 'variant'
  kinds: Record<string, { label: string; parameters?: ParameterSpecs<P> }>
  default: string
  allows?: Rule<P, string[] | undefined>
}

/** The `kinds` of a variant, checked against the union type of its values. */
export type KindsFor<Union extends { kind: string }, P> = {
  [One in Union as One['kind']]: keyof One extends 'kind'
    ? { label: string }
    : { label: string; parameters: { [Key in keyof Omit<One, 'kind'>]: ParameterSpec<P> } }
}

export interface GroupSpec<P = Params> extends Common<P> {
  type: 'group'
  parameters: ParameterSpecs<P>
}

interface Sized<P> extends Common<P> {
  length: { min: number; max: number }
  /** The exact length, where other parameters fix it. */
  sizedBy?: Rule<P, number>
}

export interface NumberListSpec<P = Params> extends Sized<P> {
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
export interface MatrixSpec<P = Params> extends Sized<P> {
  type: 'matrix'
  rowSum: 0 | 1
  default: number[][]
}

export interface ListSpec<P = Params> extends Sized<P> {
  type: 'list'
  item: ParameterSpec<P>
  default: Value[]
  /** A single item may stand in place of the list; this labels the switch between the two. */
  orSingle?: string
}

export type ParameterSpec<P = Params> =
  | NumberSpec<P>
  | BooleanSpec<P>
  | ChoiceSpec<P>
  | VariantSpec<P>
  | GroupSpec<P>
  | NumberListSpec<P>
  | MatrixSpec<P>
  | ListSpec<P>

export type ParameterSpecs<P = Params> = Record<string, ParameterSpec<P>>

/** One spec for each key of the parameter type `P`. */
export type SpecsFor<P> = { [Key in keyof P]-?: ParameterSpec<P> }

/** A number that is computed from the parameters and sets several of them at once, such as a total load. */
export interface DerivedParameter<P = Params>
  extends
    Term,
    Pick<NumberSpec<P>, 'range' | 'integer' | 'slider' | 'sliderAt' | 'whenSwept' | 'sharesLevels'> {
  applies?(params: P): boolean
  get(params: P): number
  /** New values by parameter path. */
  set(params: P, value: number): Changes<P>
}

/** Something wrong with the input: where, and what is allowed there. */
export interface Issue {
  path: string
  message: string
}
