import { integers } from '../core/arrays'
import type { Term } from './fields'

export interface Series {
  x: number[]
  y: number[]
}

/** `z[i][j]` belongs to `x[i]`, `y[j]`. */
export interface Grid {
  x: number[]
  y: number[]
  z: number[][]
}

/** The outputs that exist at a setting, by key. */
export interface Result {
  metrics: Record<string, number>
  series: Record<string, Series>
  grids?: Record<string, Grid>
}

export interface Axis {
  label: string
  unit?: string
  discrete?: boolean
  /** The numbers only name things, as with streams, so points are not joined. */
  nominal?: boolean
}

/** What a curve means, which decides how it looks on every page. */
export type Role = 'exact' | 'independent' | 'approximate' | 'fitted' | 'printed'

interface Common<P> extends Term {
  role?: Role
  /** It spans many decades, so it opens on a logarithmic axis. */
  log?: boolean
  /** Other outputs that are drawn with it in Explore. */
  beside?: string[]
  /** Where this is false it is not even offered, like the third stream of two. */
  applies?(params: P): boolean
}

export interface MetricOutput<P> extends Common<P> {
  type: 'metric'
  /** A probability or other share of a whole. */
  share?: boolean
}

export interface SeriesOutput<P> extends Common<P> {
  type: 'series'
  x: Axis
  /** What the values are, for the y axis. */
  y: string
  /** The series is a whole law, so it sums to 1. */
  complete?: boolean
  /** Why the value at x = 0 is not the limit from the right; it is then not joined to the rest. */
  jumpsAtZero?: string
}

export interface GridOutput<P> extends Common<P> {
  type: 'grid'
  x: Axis
  y: Axis
  complete?: boolean
}

export type Output<P = never> = MetricOutput<P> | SeriesOutput<P> | GridOutput<P>

export function metric(term: Omit<MetricOutput<never>, 'type'>): MetricOutput<unknown> {
  return { type: 'metric', ...term }
}

export function probability(term: Omit<MetricOutput<never>, 'type'>): MetricOutput<unknown> {
  return metric({ share: true, log: true, ...term })
}

/** A pmf over a count, such as the packets in a run. */
export function pmf(x: Axis, term: Omit<SeriesOutput<never>, 'type' | 'x' | 'y'>): SeriesOutput<unknown> {
  return { type: 'series', x: { discrete: true, ...x }, y: 'Probability', log: true, ...term }
}

export function cdf(x: Axis, term: Omit<SeriesOutput<never>, 'type' | 'x' | 'y'>): SeriesOutput<unknown> {
  return { type: 'series', x, y: 'Cumulative probability', ...term }
}

/** An output that does not exist at this setting, and why. */
export interface Absent {
  absent: string
}

export type Computed = number | Series | Grid | Absent

/** Each output as a function, so that only those asked for are computed. */
export type Solution = Record<string, () => Computed>

/** The outputs with these keys, all absent for one reason. */
export function absent(reason: string, keys: string[]): Solution {
  return Object.fromEntries(keys.map((key) => [key, () => ({ absent: reason })]))
}

/** The outputs of `solution`, or, if `reason` gives one, the same keys all absent for it. */
export function unless(reason: () => string | false, solution: Solution): Solution {
  const guard = (compute: () => Computed) => (): Computed => {
    const found = reason()
    return found ? { absent: found } : compute()
  }
  return Object.fromEntries(Object.entries(solution).map(([key, compute]) => [key, guard(compute)]))
}

/** Values at x = first, first + 1, … */
export function seriesFrom(first: number, values: ArrayLike<number>): Series {
  return { x: integers(first, first + values.length - 1), y: Array.from(values) }
}

export function tabulate(x: readonly number[], value: (x: number) => number): Series {
  return { x: [...x], y: x.map((point) => value(point)) }
}

/** Where `x` stands on an axis, allowing for rounding; −1 if it does not. */
export function indexOfX(axis: readonly number[], x: number): number {
  return axis.findIndex((point) => Math.abs(point - x) <= 1e-12 * Math.abs(x))
}

/** A metric, or a series at one x. */
export interface Reading {
  output: string
  at?: number
}

export function read(result: Result, { output, at }: Reading): number | undefined {
  if (at === undefined) return result.metrics[output]
  const series = result.series[output]
  return series?.y[indexOfX(series.x, at)]
}
