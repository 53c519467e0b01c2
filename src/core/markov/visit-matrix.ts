import { addPanelProduct, PANEL } from '../linalg/panel-product'
import { SMALLEST_FLOW } from '../underflow'

/** Below the threshold of `AbsorbingChain` by more than rounding, so that it finds every trap that is found here. */
const SMALLEST_PIVOT = SMALLEST_FLOW / 2

/** For each state, its flows into the states of a panel. */
let inflows = new Float64Array(64 * PANEL)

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
  if (inflows.length < n * PANEL) inflows = new Float64Array(n * PANEL)
  const flows = inflows
  let isAbsorbing = true
  for (let first = 0; first < n; first += PANEL) {
    const end = Math.min(n, first + PANEL)
    if (!eliminateWithin(moves, exits, first, end)) isAbsorbing = false
    for (let k = first; k < end; k++) {
      const leaves = exits[k]!
      const column = k - first
      for (let i = 0; i < first; i++) flows[i * PANEL + column] = takeFlow(moves, exits, i, k, 0)
      for (let i = first; i < end; i++) flows[i * PANEL + column] = 0
      for (let i = end; i < n; i++) flows[i * PANEL + column] = takeFlow(moves, exits, i, k, leaves)
    }
    addPanelProduct(moves, 0, flows, 0, moves, first * n, n, end - first, n, PANEL, n)
  }
  return isAbsorbing
}
