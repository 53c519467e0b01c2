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

/** Products and eliminations take this many rows of a factor at a time, which saves most loads and stores. */
export const PANEL = 4

/**
 * into += a · b for parts of larger matrices: a is `rows` × `depth` and b is `depth` × `width`, with a depth of at most
 * `PANEL`. Each part begins at its start. The rows of a have n entries, and those of `into` and b have `stride`.
 * Zeros at either end of b, and rows of a that are zero, are skipped.
 */
export function addPanelProduct(
  into: Float64Array,
  intoStart: number,
  a: Float64Array,
  aStart: number,
  b: Float64Array,
  bStart: number,
  rows: number,
  depth: number,
  width: number,
  n: number,
  stride = n,
): void {
  // A missing row of a or b repeats the first, with weight 0.
  const b1 = depth > 1 ? stride : 0
  const b2 = depth > 2 ? 2 * stride : 0
  const b3 = depth > 3 ? 3 * stride : 0
  let first = bStart
  let end = bStart + width
  while (first < end && b[first]! + b[first + b1]! + b[first + b2]! + b[first + b3]! === 0) first++
  while (first < end && b[end - 1]! + b[end - 1 + b1]! + b[end - 1 + b2]! + b[end - 1 + b3]! === 0) end--
  for (let i = 0; i < rows && first < end; i += 2) {
    const at = aStart + i * n
    const isPair = i + 1 < rows
    const u0 = a[at]!
    const u1 = depth > 1 ? a[at + 1]! : 0
    const u2 = depth > 2 ? a[at + 2]! : 0
    const u3 = depth > 3 ? a[at + 3]! : 0
    const v0 = isPair ? a[at + n]! : 0
    const v1 = isPair && depth > 1 ? a[at + n + 1]! : 0
    const v2 = isPair && depth > 2 ? a[at + n + 2]! : 0
    const v3 = isPair && depth > 3 ? a[at + n + 3]! : 0
    if (u0 + u1 + u2 + u3 + v0 + v1 + v2 + v3 === 0) continue
    const upper = intoStart + i * stride - bStart
    const lower = isPair ? upper + stride : upper
    // `| 0` spares each index a check for overflow.
    for (let j = first; j < end; j++) {
      const x0 = b[j]!
      const x1 = b[(j + b1) | 0]!
      const x2 = b[(j + b2) | 0]!
      const x3 = b[(j + b3) | 0]!
      into[(j + upper) | 0]! += u0 * x0 + u1 * x1 + u2 * x2 + u3 * x3
      into[(j + lower) | 0]! += v0 * x0 + v1 * x1 + v2 * x2 + v3 * x3
    }
  }
}

/**
 * into += a · b, for matrices with no negative entry. A diagonal or banded b costs O(n²).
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
  const width = (wide?.to ?? n) - from
  for (let k = 0; k < n; k += PANEL)
    addPanelProduct(into, 0, a, k, b, k * stride + from, n, Math.min(PANEL, n - k), width, n, stride)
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
