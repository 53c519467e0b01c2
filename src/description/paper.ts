import type { Changes, Params } from './fields'
import type { Figure } from './figure'
import type { Reading } from './outputs'

/** One number to compute: a reading of a model whose defaults are changed by `set`. */
export interface Probe extends Reading {
  label: string
  model: string
  set: Changes
}

/** A statement of the paper, judged on numbers computed when it is shown. */
export interface Claim {
  where: string
  statement: string
  probes: Probe[]
  /** What must be true of the probes for the claim to hold, in words and as a test. */
  criterion: string
  holds(values: number[]): boolean
}

/** A number as the paper prints it. */
export interface Printed extends Reading {
  where: string
  value: string
  /** The authors got it by simulation. */
  estimate?: boolean
  erratum?: string
}

export interface PrintedCase {
  model: string
  params: Params
  values: Printed[]
}

/** A view of the app: a figure, or an output in Explore, or the animation. */
export type Place = { set?: Changes } & (
  | { figure: string; plot?: number }
  | { model: string; output: string; at?: number; vary?: string; overlay?: true }
  | { model: string; animate: true }
)

export interface Erratum {
  id: string
  title: string
  /** May hold TeX between dollar signs. */
  text: string
  cause: string
  /** Only errata that change a number or a conclusion have one; the others are misprints. */
  shownBy?: Place
  /** A disputed number that a simulation of this many packets can decide. */
  trial?: Probe & { paper: number; packets: number }
}

export type Diagram = { caption: string } & (
  | {
      kind: 'states'
      /** On a grid of columns and rows. */
      nodes: { label: string; column: number; row: number; marked?: boolean }[]
      /** From and to index `nodes`. */
      edges: [from: number, to: number, label: string][]
    }
  | { kind: 'steps'; span: string; steps: string[] }
)

/** "How it works". Texts may hold TeX between dollar signs. */
export interface Notes {
  model: string[]
  diagrams: Diagram[]
  conventions: string[]
  equations: { number?: string; tex: string; says: string }[]
  method: string
  citation: string
}

export interface Tour {
  title: string
  steps: (Place & { prompt: string; answer: string })[]
}

export interface Paper {
  /** The first is the page's headline. */
  figures: Figure[]
  /** Which axes and ranges are our choice, the printed images not being available to us. */
  choices: string
  /** The paper's sketch figures, which the Simulate view draws live. */
  sketches: { number: string; title: string; model: string; variant?: number }[]
  printed: PrintedCase[]
  claims: Claim[]
  errata: Erratum[]
  notes: Notes
  tour: Tour
}
