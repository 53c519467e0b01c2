import { formatNumber } from '../core/format'
import type {
  ChangesOf,
  ModelId,
  NumericPathOf,
  OutputKey,
  OutputsOf,
  ParamsOf,
  PathOf,
} from '../models/registry'
import type { Summary } from '../schema/model'
import type { OutputValues } from '../schema/output-values'
import type { Role } from '../schema/outputs'
import type { Slider } from '../schema/parameters'

// M is the id of the figure's model. Code that serves every figure leaves it out, and sees keys and paths as strings.

/** What to solve and read for a curve or a case, on top of the figure's parameters. */
export interface Variation<M = string> {
  label: string
  /** Another model of the same paper; it takes the parameters that the two share. */
  model?: ModelId
  set?: ChangesOf<M>
  output?: OutputKey<M>
  /** Read the series at this x. */
  at?: number
}

export interface Curve<M = string> extends Variation<M> {
  /** The output's own role unless given. */
  role?: Role
  /** Curves with one number share a colour; by default each has its own. */
  colour?: number
  /** Divide by the same output under these further changes. */
  relativeTo?: ChangesOf<M>
  /** Where the curve ends, if before the end of a sweep. */
  upTo?: number
}

/** A parameter over a list of values, or over a range, whose points may crowd towards its high end. */
export interface Sweep<Path = string> {
  kind: 'sweep'
  vary: Path
  over: Slider | number[]
  log?: boolean
  crowd?: 'high'
}

export type XAxisSpec<M = string> =
  /** The x of the series that is plotted, optionally cut short or renamed. */
  | { kind: 'series'; to?: number; label?: string }
  | Sweep<NumericPathOf<M>>
  /** Where the cases are unlike quantities, the sentence under them compares the curves by the output `lead`. */
  | { kind: 'cases'; label: string; cases: Variation<M>[]; lead?: OutputKey<M> }

export type Mark = (
  | { kind: 'line'; x: number; label: string }
  | { kind: 'level'; y: number; label: string }
  | { kind: 'band'; from: number; to: number; label: string }
  | { kind: 'point'; x: number; y: number; label: string; isBelow?: boolean }
) & {
  /** It is drawn on empty axes too. */
  isAlwaysShown?: boolean
}

export interface Plot<M = string> {
  /** The y axis, and the plot's name where a figure has several. */
  label: string
  log?: boolean
  /** The least value that a logarithmic axis needs to show. */
  floor?: number
  x: XAxisSpec<M>
  /** The output of every curve that names none. */
  output?: OutputKey<M>
  curves: Curve<M>[]
}

export interface Figure<M = string> {
  id: string
  /** Its name in the paper, such as "Fig. 2" or "Table 5". Our own figures and presets have none. */
  number?: string
  /** An example from a real network, whose caption derives the parameters. */
  preset?: boolean
  /** It holds unlike quantities, so it opens as a table, with simulated values. */
  isTable?: boolean
  title: string
  /** What to look at, at the figure's own values. */
  caption: string
  tryThis: string
  model: ModelId
  /** Its values, as changes to the model's defaults. */
  set: ChangesOf<M>
  controls: PathOf<M>[]
  plots: (params: ParamsOf<M>) => Plot<M>[]
  /** Unless given, the model's own if it describes the plot, and otherwise one read from the chart. */
  summary?: (params: ParamsOf<M>) => Summary<ParamsOf<M>, OutputsOf<M>>
  /** Marks on the chart, from the outputs that the summary shows or needs. */
  marks?: (params: ParamsOf<M>, result: OutputValues<OutputsOf<M>>) => Mark[]
}

/** A figure that has been checked against its model. Lessons and errata are checked against its id and model in turn. */
export type DefinedFigure<Id extends string, M extends ModelId> = Figure & { id: Id; model: M }

/** `defineFigure(model)({ … })`. The model comes first, so that the keys and paths in the figure are checked against it. */
export function defineFigure<M extends ModelId>(
  model: M,
): <Id extends string>(figure: { id: Id } & Omit<Figure<M>, 'model'>) => DefinedFigure<Id, M> {
  return (figure) => ({ ...figure, model }) as unknown as DefinedFigure<typeof figure.id, M>
}

export const figureTitle = ({ number, title }: Figure): string => (number ? `${number}: ${title}` : title)

export const SERIES = { kind: 'series' } as const

export function sweep<const Path extends string>(vary: Path, over: Slider | number[]): Sweep<NoInfer<Path>> {
  return { kind: 'sweep', vary, over }
}

/** One curve for each value of a parameter. */
export function family<M extends ModelId>(
  path: NumericPathOf<M>,
  symbol: string,
  values: number[],
): Curve<M>[] {
  return values.map((value): Curve<M> => ({
    label: `${symbol} = ${formatNumber(value, 4)}`,
    set: { [path]: value } as ChangesOf<M>,
  }))
}
