import type { Changes, Params, Slider } from './fields'
import { formatNumber } from './format'
import type { Summary } from './model'
import type { Result, Role } from './outputs'

/** What to solve and read for a curve or a case, on top of the figure's parameters. */
export interface Variation {
  label: string
  /** Another model of the same paper; it takes the parameters that the two share. */
  model?: string
  set?: Changes
  output?: string
  /** Read the series at this x. */
  at?: number
}

export interface Curve extends Variation {
  /** The output's own role unless given. */
  role?: Role
  /** Curves with one number share a colour; by default each has its own. */
  colour?: number
  /** Divide by the same reading under these further changes. */
  relativeTo?: Changes
  /** Where the curve ends, if before the end of a sweep. */
  upTo?: number
}

export type Abscissa =
  /** The x of the series that is plotted, optionally cut short or renamed. */
  | { kind: 'series'; to?: number; label?: string }
  /** A parameter path or knob, over a list of values or a range, whose points may crowd towards its high end. */
  | { kind: 'sweep'; vary: string; over: Slider | number[]; log?: boolean; crowd?: 'high' }
  | { kind: 'cases'; label: string; cases: Variation[] }

export type Mark =
  | { kind: 'line'; x: number; label: string }
  | { kind: 'band'; from: number; to: number; label: string }
  | { kind: 'point'; x: number; y: number; label: string }

export interface Plot {
  /** The y axis, and the plot's name where a figure has several. */
  label: string
  log?: boolean
  /** The least value that a logarithmic axis needs to show. */
  floor?: number
  x: Abscissa
  /** The output of every curve that names none. */
  output?: string
  curves: Curve[]
}

export interface FigureOf<P> {
  id: string
  /** Its name in the paper, such as "Fig. 2" or "Table 5". Our own figures and presets have none. */
  number?: string
  /** A preset in today's terms, whose caption derives the parameters. */
  preset?: boolean
  title: string
  /** What to look at, at the figure's own values. */
  caption: string
  tryThis: string
  model: string
  /** Its values, as changes to the model's defaults. */
  set: Changes
  controls: string[]
  plots(params: P): Plot[]
  /** The model's own unless given. */
  summary?(params: P): Summary<P>
  /** Marks on the chart, from the outputs that the summary shows or needs. */
  marks?(params: P, result: Result): Mark[]
}

export type Figure = FigureOf<Params>

export function defineFigure<P>(figure: FigureOf<P>): Figure {
  return figure as unknown as Figure
}

export const SERIES: Abscissa & { kind: 'series' } = { kind: 'series' }

export function sweep(vary: string, over: Slider | number[]): Abscissa & { kind: 'sweep' } {
  return { kind: 'sweep', vary, over }
}

/** One curve for each value of a parameter. */
export function family(path: string, symbol: string, values: number[]): Curve[] {
  return values.map((value) => ({ label: `${symbol} = ${formatNumber(value, 4)}`, set: { [path]: value } }))
}
