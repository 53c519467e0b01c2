/** The values that outputs take. */
import type { KeysOfType, OutputRef, Outputs } from './outputs'

/** A curve: `y[i]` is the value at `x[i]`. */
export interface Series {
  x: number[]
  y: number[]
}

/** A table: `z[i][j]` is the value at `x[i]` and `y[j]`. */
export interface Grid {
  x: number[]
  y: number[]
  z: number[][]
}

/** A result as a model's own code reads it: any output may be absent, and an unknown key does not compile. */
export interface OutputValues<O = Outputs> {
  metrics: { [Key in KeysOfType<O, 'metric'>]?: number }
  series: { [Key in KeysOfType<O, 'series'>]?: Series }
}

/** Where `x` stands on an axis, allowing for rounding; −1 if it does not. */
export function indexOfX(axis: readonly number[], x: number): number {
  return axis.findIndex((point) => Math.abs(point - x) <= 1e-12 * Math.abs(x))
}

export function readOutput({ metrics, series }: OutputValues, { output, at }: OutputRef): number | undefined {
  if (at === undefined) return metrics[output]
  const curve = series[output]
  return curve?.y[indexOfX(curve.x, at)]
}
