/** The inner loops of every matrix product and elimination. `| 0` spares each index a check for overflow. */

/** Products and eliminations take this many rows of a factor at a time, which saves most loads and stores. */
export const PANEL = 4

/** The columns of a panel that are not all zeros. */
let columns = new Int32Array(1024)

/**
 * into += a · b for a single row a of `depth` entries, where b has `width` columns in rows of `stride`. Each part begins
 * at its start. No entry may be negative.
 */
export function addRowProduct(
  into: Float64Array,
  intoStart: number,
  a: Float64Array,
  aStart: number,
  b: Float64Array,
  bStart: number,
  depth: number,
  width: number,
  stride = width,
): void {
  let k = 0
  for (; k + 4 <= depth; k += 4) {
    const s0 = a[aStart + k]!
    const s1 = a[aStart + k + 1]!
    const s2 = a[aStart + k + 2]!
    const s3 = a[aStart + k + 3]!
    if (s0 + s1 + s2 + s3 === 0) continue
    const b0 = bStart + k * stride
    const b1 = b0 + stride
    const b2 = b1 + stride
    const b3 = b2 + stride
    for (let j = 0; j < width; j++)
      into[(intoStart + j) | 0]! +=
        s0 * b[(b0 + j) | 0]! + s1 * b[(b1 + j) | 0]! + s2 * b[(b2 + j) | 0]! + s3 * b[(b3 + j) | 0]!
  }
  for (; k < depth; k++) {
    const weight = a[aStart + k]!
    const row = bStart + k * stride
    if (weight !== 0) for (let j = 0; j < width; j++) into[(intoStart + j) | 0]! += weight * b[(row + j) | 0]!
  }
}

/** `addPanelProduct` for a depth of 1 or 2, two rows at a time. A missing row repeats the one before, with weight 0. */
function addTwoRows(
  into: Float64Array,
  intoStart: number,
  a: Float64Array,
  aStart: number,
  b: Float64Array,
  b0: number,
  rows: number,
  depth: number,
  width: number,
  n: number,
  stride: number,
): void {
  const last = depth - 1
  const b1 = b0 + last * stride
  for (let i = 0; i < rows; i += 2) {
    const isPair = i + 1 < rows
    const at = aStart + i * n
    const s0 = a[at]!
    const s1 = a[at + last]! * last
    const t0 = isPair ? a[at + n]! : 0
    const t1 = isPair ? a[at + n + last]! * last : 0
    if (s0 + s1 + t0 + t1 === 0) continue
    const s = intoStart + i * stride
    const t = isPair ? s + stride : s
    for (let j = 0; j < width; j++) {
      const x0 = b[(b0 + j) | 0]!
      const x1 = b[(b1 + j) | 0]!
      into[(s + j) | 0]! += s0 * x0 + s1 * x1
      into[(t + j) | 0]! += t0 * x0 + t1 * x1
    }
  }
}

/** `addPanelProduct` for a depth of 3 or 4. */
function addFourRows(
  into: Float64Array,
  intoStart: number,
  a: Float64Array,
  aStart: number,
  b: Float64Array,
  b0: number,
  rows: number,
  depth: number,
  width: number,
  n: number,
  stride: number,
): void {
  // A missing row of b repeats the one before, with weight 0.
  const last = depth - 1
  const hasFourth = depth - 3
  const b1 = b0 + stride
  const b2 = b1 + stride
  const b3 = b0 + last * stride
  if (columns.length < width) columns = new Int32Array(2 * width)
  const used = columns
  let count = 0
  for (let j = 0; j < width; j++)
    if (b[(b0 + j) | 0]! + b[(b1 + j) | 0]! + b[(b2 + j) | 0]! + b[(b3 + j) | 0]! !== 0) used[count++] = j

  let i = 0
  for (; i + 4 <= rows; i += 4) {
    let at = aStart + i * n
    const s0 = a[at]!
    const s1 = a[at + 1]!
    const s2 = a[at + 2]!
    const s3 = a[at + last]! * hasFourth
    const t0 = a[(at += n)]!
    const t1 = a[at + 1]!
    const t2 = a[at + 2]!
    const t3 = a[at + last]! * hasFourth
    const u0 = a[(at += n)]!
    const u1 = a[at + 1]!
    const u2 = a[at + 2]!
    const u3 = a[at + last]! * hasFourth
    const v0 = a[(at += n)]!
    const v1 = a[at + 1]!
    const v2 = a[at + 2]!
    const v3 = a[at + last]! * hasFourth
    if (s0 === 0 && s1 + s2 + s3 + (t0 + t1 + t2 + t3) + (u0 + u1 + u2 + u3) + (v0 + v1 + v2 + v3) === 0)
      continue
    const s = intoStart + i * stride
    const t = s + stride
    const u = t + stride
    const v = u + stride
    for (let k = 0; k < count; k++) {
      const j = used[k]!
      const x0 = b[(b0 + j) | 0]!
      const x1 = b[(b1 + j) | 0]!
      const x2 = b[(b2 + j) | 0]!
      const x3 = b[(b3 + j) | 0]!
      into[(s + j) | 0]! += s0 * x0 + s1 * x1 + s2 * x2 + s3 * x3
      into[(t + j) | 0]! += t0 * x0 + t1 * x1 + t2 * x2 + t3 * x3
      into[(u + j) | 0]! += u0 * x0 + u1 * x1 + u2 * x2 + u3 * x3
      into[(v + j) | 0]! += v0 * x0 + v1 * x1 + v2 * x2 + v3 * x3
    }
  }
  for (; i < rows; i++) {
    const at = aStart + i * n
    const s0 = a[at]!
    const s1 = a[at + 1]!
    const s2 = a[at + 2]!
    const s3 = a[at + last]! * hasFourth
    if (s0 + s1 + s2 + s3 === 0) continue
    const s = intoStart + i * stride
    for (let k = 0; k < count; k++) {
      const j = used[k]!
      into[(s + j) | 0]! +=
        s0 * b[(b0 + j) | 0]! + s1 * b[(b1 + j) | 0]! + s2 * b[(b2 + j) | 0]! + s3 * b[(b3 + j) | 0]!
    }
  }
}

/**
 * into += a · b for parts of larger matrices: a is `rows` × `depth` and b is `depth` × `width`, with a depth of at most
 * `PANEL`. Each part begins at its start. The rows of a have n entries, and those of `into` and b have `stride`.
 * No entry may be negative. Most columns of b and rows of a that are zero are skipped.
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
  if (depth > 2) addFourRows(into, intoStart, a, aStart, b, bStart, rows, depth, width, n, stride)
  else if (rows === 1) addRowProduct(into, intoStart, a, aStart, b, bStart, depth, width, stride)
  else addTwoRows(into, intoStart, a, aStart, b, bStart, rows, depth, width, n, stride)
}
