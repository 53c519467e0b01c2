import type { ChangesOf, ModelId, NumericPathOf, OutputKey } from '../models/registry'
import type { OutputRef } from '../schema/outputs'
import type { Changes, Params } from '../schema/paths'
import type { Figure } from './figure'

/** One number to compute: an output of a model whose defaults are changed by `set`. */
export type Quantity<M extends ModelId = ModelId> = M extends ModelId
  ? { label: string; model: M; set: ChangesOf<M> } & OutputRef<OutputKey<M>>
  : never

/** A statement of the paper, judged on numbers computed when it is shown. */
export interface Claim {
  /** Unique within the paper. */
  id: string
  where: string
  statement: string
  quantities: Quantity[]
  /** What must be true of the quantities for the claim to hold, in words and as a test. */
  criterion: string
  holds(values: number[]): boolean
}

/** A number as the paper prints it. */
export interface Printed extends OutputRef {
  /** The table, figure or section. */
  where: string
  /** Its row and column there. */
  entry?: string
  value: string
  /** The authors got it by simulation. */
  estimate?: boolean
  erratum?: string
}

export interface PrintedCase {
  model: ModelId
  params: Params
  values: Printed[]
}

type InFigure<F> = F extends { id: infer Id; model: infer M }
  ? { figure: Id; plot?: number; set?: ModelId extends M ? Changes : ChangesOf<M> }
  : never

type InExplore<M> = M extends ModelId
  ? {
      model: M
      set?: ChangesOf<M>
      output: OutputKey<M>
      at?: number
      vary?: NumericPathOf<M>
      overlay?: true
    }
  : never

type InAnimation<M> = M extends ModelId ? { model: M; set?: ChangesOf<M>; animate: true } : never

/** A view that an erratum or a tour points to: one of the figures F, an output in Explore, or an animation. */
export type ViewSpec<F extends Figure = Figure> = InFigure<F> | InExplore<ModelId> | InAnimation<ModelId>

export interface Erratum<F extends Figure = Figure> {
  id: string
  title: string
  /** May hold TeX between dollar signs. */
  text: string
  cause: string
  /** Only errata that change a number or a conclusion have one; the others are misprints. */
  shownBy?: ViewSpec<F>
  /** A disputed number that a simulation of this many packets can decide. */
  disputed?: Quantity & { paper: number; packets: number }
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

export interface Tour<F extends Figure = Figure> {
  title: string
  steps: (ViewSpec<F> & { prompt: string; answer: string })[]
}

export interface Paper<F extends Figure = Figure> {
  /** The first is the page's headline. */
  figures: F[]
  /** Which axes and ranges we chose, since we do not have the printed images. */
  choices: string
  /** The paper's sketch figures, which the Simulate view draws live. */
  sketches: { number: string; title: string; model: ModelId; variant?: number }[]
  printed: PrintedCase[]
  claims: Claim[]
  errata: Erratum<F>[]
  notes: Notes
  tour: Tour<F>
}

/** Checks the errata and the tour against the paper's own figures. */
export function definePaper<F extends Figure>(paper: { figures: F[] } & Paper<NoInfer<F>>): Paper {
  return paper as unknown as Paper
}
