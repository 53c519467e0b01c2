/** What a solver returns, and the helpers that build it. */
import { integers, recordOf } from '../core/arrays'
import type { Grid, Series } from './output-values'
import type { Output, Outputs } from './outputs'

/** An output that does not exist at these parameters, and why. */
export interface Absent {
  absent: string
  /** If only some points of a series are absent, the others. */
  rest?: Series
}

export type OutputValue<One extends Output = Output> =
  { metric: number; series: Series; grid: Grid }[One['type']] | Absent

/**
 * Each output as a function, so that only those asked for are computed.
 * A part of a solver names the outputs that it gives as `Keys`.
 */
export type LazyResult<O extends Outputs = Outputs, Keys extends keyof O = keyof O> = {
  [Key in Keys]: () => OutputValue<O[Key]>
}

/** The outputs with these keys, all absent for one reason. */
export function absent<const Key extends string>(
  reason: string,
  keys: readonly Key[],
): Record<Key, () => Absent> {
  return recordOf(keys, () => () => ({ absent: reason }))
}

/** These outputs, or, if `reason` gives one, the same keys all absent for it. */
export function unless<Part extends LazyResult>(
  reason: () => string | false,
  outputs: Part,
): { [Key in keyof Part]: () => ReturnType<Part[Key]> | Absent } {
  return recordOf(Object.keys(outputs) as (keyof Part)[], (key) => () => {
    const found = reason()
    return found ? { absent: found } : (outputs[key]!() as ReturnType<Part[keyof Part]>)
  })
}

/** Values at x = first, first + 1, … */
export function seriesFrom(first: number, values: ArrayLike<number>): Series {
  return { x: integers(first, first + values.length - 1), y: Array.from(values) }
}

export function tabulate(x: readonly number[], value: (x: number) => number): Series {
  return { x: [...x], y: x.map((point) => value(point)) }
}
