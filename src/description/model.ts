import type { Changes, Field, Issue, Knob, Params } from './fields'
import type { Output, Reading, Result } from './outputs'
import type { Scene } from './simulator'

/** The few numbers that answer the page's question, and a sentence that says what they mean. */
export interface Summary<P = Params> {
  show: (Reading & { label?: string })[]
  /** Outputs that the sentence reads besides those shown. */
  needs?: string[]
  /** It must be true at every setting, also where outputs are absent or the lesson reverses. */
  sentence(result: Result, params: P): string
}

export interface ModelOf<P> {
  id: string
  title: string
  /** The system in a sentence or two. */
  about: string
  fields: { [K in keyof P]-?: Field<P> }
  knobs?: Record<string, Knob<P>>
  /** Paths and knobs shown at once; the other parameters are folded away. */
  controls: string[]
  /** Limits that span several parameters. `text` states them for the docs. They must cost next to nothing. */
  limits?: { text: string; check(params: P): Issue | false }[]
  outputs: Record<string, Output<P>>
  /** The output that Explore opens on. */
  opensOn: string
  /** The parameter that Explore first plots a number against; the first control unless given. */
  opensAgainst?: string
  summary(params: P): Summary<P>
  scene(params: P): Scene
  /** A setting at which the animation loses a packet within seconds. */
  lively: Changes
}

export type Model = ModelOf<Params>

/** Checks a description against its own parameter type, then forgets that type: validation upholds it. */
export function defineModel<P>(model: ModelOf<P>): Model {
  return model as unknown as Model
}

export function issue(path: string, message: string): Issue {
  return { path, message }
}

/** A model and its parameters. Omitted parameters take their defaults. */
export interface Scenario {
  model: string
  params?: object
}

/** A scenario that has been checked, with every parameter filled in. */
export interface Setting {
  model: string
  params: Params
}
