/** Kernels on square n × n matrices stored row by row in a Float64Array. None of them subtracts. */

export function fromRows(rows: readonly ArrayLike<number>[]): Float64Array {
  const matrix = new Float64Array(rows.length * rows.length)
  rows.forEach((row, i) => matrix.set(row, i * rows.length))
  return matrix
}

/** into += factor · values, for vectors and matrices alike. */
export function addScaled(into: Float64Array, values: ArrayLike<number>, factor = 1): void {
  for (let i = 0; i < values.length; i++) into[i]! += factor * values[i]!
}

/**
 * into += a · b. Zeros at either end of a row of b are skipped, so a diagonal or banded b costs O(n²).
 *
 * @param wide for `into` and `b` with rows of `stride` entries: only columns from..to − 1 of b, moved to the left edge
 */
export function addProduct(
  into: Float64Array,
  a: Float64Array,
  b: Float64Array,
  n: number,
  wide?: { stride: number; from: number; to: number },
): void {
  const stride = wide?.stride ?? n
  for (let k = 0; k < n; k++) {
    const origin = k * stride + (wide?.from ?? 0)
    let first = origin
    let end = k * stride + (wide?.to ?? n)
    while (first < end && b[first] === 0) first++
    while (end > first && b[end - 1] === 0) end--
    if (first >= end) continue
    for (let i = 0; i < n; i++) {
      const weight = a[i * n + k]!
      if (weight === 0) continue
      const shift = i * stride - origin
      for (let j = first; j < end; j++) into[shift + j]! += weight * b[j]!
    }
  }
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
