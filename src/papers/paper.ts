import type { ChangesOf, ModelId, NumericPathOf, OutputKey, OutputsOf, ParamsOf } from '../models/registry'
import type { OutputValues } from '../schema/output-values'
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

/** A view that an erratum or a lesson points to: one of the figures F, an output in Explore, or an animation. */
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

/** An equation with numbers. `given` says which, and may hold TeX between dollar signs. */
export interface WorkedEquation {
  given: string
  tex: string
}

/** How to put the present numbers into an equation, which holds for the model M. */
export interface Example<M = string> {
  model: ModelId
  /** What the model takes from the present parameters of any model of the page. Without it, those are solved as they are. */
  set?(present: Params, from: ModelId): ChangesOf<M> | undefined
  outputs: OutputKey<M>[]
  show(params: ParamsOf<M>, result: OutputValues<OutputsOf<M>>): WorkedEquation
}

export function defineExample<M extends ModelId>(model: M): (example: Omit<Example<M>, 'model'>) => Example {
  return (example) => ({ ...example, model }) as unknown as Example
}

export interface Equation {
  number?: string
  tex: string
  says: string
  example: Example
}

/** A stream of packets in the drawing of a system. */
export interface Source {
  label: string
  load: number
  /** From 0 for evenly spread packets to 1 for tight bursts. It shapes the drawing, and is no quantity of the model. */
  bunching?: number
  block?: { size: number; parity: number }
  /** It is a fluid, and a burst raises the level by this much. */
  burst?: number
}

/** The system for someone who has not read the paper. Its buffer is drawn from the model's animation. */
export interface Introduction {
  sentence: string
  sources: Source[]
  servers?: number
}

/** "How it works". Texts may hold TeX between dollar signs. */
export interface Notes {
  model: string[]
  diagrams: Diagram[]
  conventions: string[]
  equations: Equation[]
  method: string
  /** The method that is shown first, step by step. */
  firstMethod: 'absorption' | 'recursion' | 'volterra'
  citation: string
}

export interface Paper<F extends Figure = Figure> {
  /** The first is the page's headline. */
  figures: F[]
  /** The gallery: each figure once, under the question that it answers. */
  questions: Record<string, F['id'][]>
  introduce(model: ModelId, params: Params): Introduction
  /** The paper's own words and symbols, where they differ from ours or from a textbook's. */
  words: string
  /** Which axes and ranges we chose, since we do not have the printed images. */
  choices: string
  /** The paper's sketch figures, which the Simulate view draws live. */
  sketches: { number: string; title: string; model: ModelId; variant?: number }[]
  printed: PrintedCase[]
}

/** Checks the gallery against the paper's own figures. */
export function definePaper<F extends Figure>(paper: { figures: F[] } & Paper<NoInfer<F>>): Paper {
  return paper as unknown as Paper
}

export const figuresByQuestion = ({ questions, figures }: Paper): { question: string; figures: Figure[] }[] =>
  Object.entries(questions).map(([question, ids]) => ({
    question,
    figures: ids.map((id) => figures.find((figure) => figure.id === id)!),
  }))

export const figuresInGalleryOrder = (paper: Paper): Figure[] =>
  figuresByQuestion(paper).flatMap(({ figures }) => figures)
