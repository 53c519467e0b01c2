/** Kernels on square n × n matrices stored row by row in a Float64Array. None of them subtracts. */
import { zeros } from '../scratch'
import { addPanelProduct, PANEL } from './panel-product'

export function fromRows(rows: readonly ArrayLike<number>[]): Float64Array {
  const matrix = new Float64Array(rows.length * rows.length)
  rows.forEach((row, i) => matrix.set(row, i * rows.length))
  return matrix
}

/** It need not be square. */
export function transposed(matrix: Float64Array, rows: number): Float64Array {
  const columns = matrix.length / rows
  const result = zeros(matrix.length)
  for (let i = 0; i < rows; i++)
    for (let j = 0; j < columns; j++) result[j * rows + i] = matrix[i * columns + j]!
  return result
}

/** into += factor · values, for vectors and matrices alike. */
export function addScaled(into: Float64Array, values: ArrayLike<number>, factor = 1): void {
  for (let i = 0; i < values.length; i++) into[i]! += factor * values[i]!
}

/**
 * into += a · b, for matrices with no negative entry. A diagonal or banded factor costs O(n²).
 *
 * @param wide for `into` and `b` with rows of `stride` entries: only columns from..to − 1 of b, moved to begin at `at`
 */
export function addProduct(
  into: Float64Array,
  a: Float64Array,
  b: Float64Array,
  n: number,
  wide?: { stride: number; from: number; to: number; at?: number },
): void {
  const stride = wide?.stride ?? n
  const from = wide?.from ?? 0
  const width = (wide?.to ?? n) - from
  const at = wide?.at ?? 0
  for (let k = 0; k < n; k += PANEL)
    addPanelProduct(into, at, a, k, b, k * stride + from, n, Math.min(PANEL, n - k), width, n, stride)
}

/** into += row · matrix. */
export function rowTimes(
  row: ArrayLike<number>,
  matrix: Float64Array,
  into: Float64Array = new Float64Array(row.length),
): Float64Array {
  const n = row.length
  for (let i = 0; i < n; i++) {
    const weight = row[i]!
    if (weight !== 0) for (let j = 0; j < n; j++) into[j]! += weight * matrix[i * n + j]!
  }
  return into
}

/** into += matrix · column. */
export function timesColumn(
  matrix: Float64Array,
  column: ArrayLike<number>,
  into: Float64Array = new Float64Array(column.length),
): Float64Array {
  const n = column.length
  for (let i = 0; i < n; i++) {
    let total = 0
    for (let j = 0; j < n; j++) total += matrix[i * n + j]! * column[j]!
    into[i]! += total
  }
  return into
}

/** into += matrix · (1, …, 1). */
export function rowSums(
  matrix: Float64Array,
  n: number,
  into: Float64Array = new Float64Array(n),
): Float64Array {
  for (let i = 0; i < n; i++) {
    let total = 0
    for (let j = i * n; j < (i + 1) * n; j++) total += matrix[j]!
    into[i]! += total
  }
  return into
}
