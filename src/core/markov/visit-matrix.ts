import { addPanelProduct, PANEL } from '../linalg/panel-product'
import { SMALLEST_FLOW } from '../underflow'

/** Below the threshold of `AbsorbingChain` by more than rounding, so that it finds every trap that is found here. */
const SMALLEST_PIVOT = SMALLEST_FLOW / 2

/** The visits among the states of one panel, in rows of `PANEL`. */
const corner = new Float64Array(PANEL * PANEL)

/** Another state of the panel of state k, or k itself if the panel ends before that. */
const otherRow = (k: number, which: number, end: number): number => ((k ^ which) < end ? k ^ which : k)

/** Removes the flow from state i to state k and returns it. The part that then `leaves` the chain is an exit of i. */
function takeFlow(moves: Float64Array, exits: Float64Array, i: number, k: number, leaves: number): number {
  const at = i * exits.length + k
  const flow = moves[at]!
  moves[at] = 0
  exits[i]! += flow * leaves
  return flow
}

/** Eliminates the states first..end − 1 from their own rows, and says whether each has a way out. */
function eliminateWithin(moves: Float64Array, exits: Float64Array, first: number, end: number): boolean {
  const n = exits.length
  let isAbsorbing = true
  for (let k = first; k < end; k++) {
    const row = k * n
    let pivot = exits[k]!
    for (let j = k + 1; j < n; j++) pivot += moves[(row + j) | 0]!
    const isTrap = pivot < SMALLEST_PIVOT
    if (isTrap) isAbsorbing = false
    const stay = isTrap ? 0 : 1 / pivot
    const leaves = (exits[k] = isTrap ? 1 : exits[k]! * stay)
    // The other three rows of the panel. A missing one is this row again, with no flow.
    const a = otherRow(k, 1, end)
    const b = otherRow(k, 2, end)
    const c = otherRow(k, 3, end)
    moves[row + k] = 0
    const toA = takeFlow(moves, exits, a, k, leaves)
    const toB = takeFlow(moves, exits, b, k, leaves)
    const toC = takeFlow(moves, exits, c, k, leaves)
    moves[row + k] = 1
    const rowA = a * n
    const rowB = b * n
    const rowC = c * n
    for (let j = 0; j < n; j++) {
      const visits = (moves[(row + j) | 0]! *= stay)
      moves[(rowA + j) | 0]! += toA * visits
      moves[(rowB + j) | 0]! += toB * visits
      moves[(rowC + j) | 0]! += toC * visits
    }
  }
  return isAbsorbing
}

/** Exchanges the block of the panel first..end − 1 with `corner`. */
function swapCorner(moves: Float64Array, n: number, first: number, end: number): void {
  for (let i = first; i < end; i++) {
    for (let j = first, at = (i - first) * PANEL; j < end; j++, at++) {
      const entry = moves[i * n + j]!
      moves[i * n + j] = corner[at]!
      corner[at] = entry
    }
  }
}

/** Eliminates the states first..end − 1 from the rows from..to − 1, while their own block is in `corner`. */
function eliminateFrom(
  moves: Float64Array,
  exits: Float64Array,
  first: number,
  end: number,
  from: number,
  to: number,
): void {
  if (from === to) return
  const n = exits.length
  addPanelProduct(moves, from * n, moves, from * n + first, moves, first * n, to - from, end - first, n, n)
  // A missing state repeats the first, with no flow. It is written first, so that the true entry stays.
  const b = first + 1 < end ? 1 : 0
  const c = first + 2 < end ? 2 : 0
  const d = first + 3 < end ? 3 : 0
  for (let i = from; i < to; i++) {
    const at = i * n + first
    const x0 = moves[at]!
    const x1 = b && moves[at + b]!
    const x2 = c && moves[at + c]!
    const x3 = d && moves[at + d]!
    exits[i]! += x0 * exits[first]! + x1 * exits[first + b]! + x2 * exits[first + c]! + x3 * exits[first + d]!
    moves[at + d] = x0 * corner[3]! + x1 * corner[7]! + x2 * corner[11]! + x3 * corner[15]!
    moves[at + c] = x0 * corner[2]! + x1 * corner[6]! + x2 * corner[10]! + x3 * corner[14]!
    moves[at + b] = x0 * corner[1]! + x1 * corner[5]! + x2 * corner[9]! + x3 * corner[13]!
    moves[at] = x0 * corner[0]! + x1 * corner[4]! + x2 * corner[8]! + x3 * corner[12]!
  }
}

/**
 * Replaces the moves U of an absorbing chain by (I − U)⁻¹, the mean visits to each state from each other. It is
 * Gauss-Jordan elimination with the pivots of `AbsorbingChain`, so nothing is subtracted. It takes n³ multiplications.
 *
 * @param exits each state's flow out of the chain; it is overwritten
 * @returns whether every state has a way out; one that has none counts 0 visits
 */
export function toVisitMatrix(moves: Float64Array, exits: Float64Array): boolean {
  const n = exits.length
  if (n <= PANEL) return eliminateWithin(moves, exits, 0, n)
  let isAbsorbing = true
  for (let first = 0; first < n; first += PANEL) {
    const end = Math.min(n, first + PANEL)
    if (!eliminateWithin(moves, exits, first, end)) isAbsorbing = false
    // With zeros in place of the panel's own block, the product leaves the flows into the panel as they are.
    corner.fill(0)
    swapCorner(moves, n, first, end)
    eliminateFrom(moves, exits, first, end, 0, first)
    eliminateFrom(moves, exits, first, end, end, n)
    swapCorner(moves, n, first, end)
  }
  return isAbsorbing
}
