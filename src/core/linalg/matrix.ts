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
  const from = wide?.from ?? 0
  const to = wide?.to ?? n
  // Four rows of b at a time, which saves three in four loads and stores of `into`. Past the last, it is repeated with weight 0.
  for (let k = 0; k < n; k += 4) {
    const r0 = k * stride
    const r1 = Math.min(k + 1, n - 1) * stride
    const r2 = Math.min(k + 2, n - 1) * stride
    const r3 = Math.min(k + 3, n - 1) * stride
    let first = from
    let end = to
    while (
      first < end &&
      b[r0 + first] === 0 &&
      b[r1 + first] === 0 &&
      b[r2 + first] === 0 &&
      b[r3 + first] === 0
    )
      first++
    while (
      end > first &&
      b[r0 + end - 1] === 0 &&
      b[r1 + end - 1] === 0 &&
      b[r2 + end - 1] === 0 &&
      b[r3 + end - 1] === 0
    )
      end--
    for (let i = 0; i < n && first < end; i++) {
      const w0 = a[i * n + k]!
      const w1 = k + 1 < n ? a[i * n + k + 1]! : 0
      const w2 = k + 2 < n ? a[i * n + k + 2]! : 0
      const w3 = k + 3 < n ? a[i * n + k + 3]! : 0
      const shift = i * stride - from
      for (let j = first; j < end; j++)
        into[shift + j]! += w0 * b[r0 + j]! + w1 * b[r1 + j]! + w2 * b[r2 + j]! + w3 * b[r3 + j]!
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
