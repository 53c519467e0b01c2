import { normalised } from '../arrays'
import { addPanelProduct, PANEL } from '../linalg/matrix'
import { copyOf, zeros } from '../scratch'
import { SMALLEST_FLOW } from '../underflow'

const RESCALE_ABOVE = 1e20

function addColumn(matrix: Float64Array, n: number, from: number, to: number, factor: number): void {
  if (factor !== 0) for (let row = 0; row < n * n; row += n) matrix[row + to]! += matrix[row + from]! * factor
}

/**
 * The elimination of Grassmann, Taksar and Heyman (GTH, 1985): Gaussian elimination of I − U in which each pivot
 * is the sum of a state's remaining outflows. Nothing is subtracted, so every result has full relative accuracy.
 *
 * It takes probabilities or rates (visits are then times) and never reads the diagonal.
 * O(n³) when dense, O(n² + n b²) for bandwidth b.
 */
export class AbsorbingChain {
  /** The first state found to have no way out, or −1 if absorption is certain from every state. */
  readonly trap: number
  private readonly size: number
  /** Above the diagonal: where a state goes once the earlier ones are censored. Below: the flows into it. */
  private readonly factors: Float64Array
  /** 1 / pivot, or 0 for a state with no way out. */
  private readonly stays: Float64Array

  /**
   * @param moves n × n, between the transient states; it is overwritten
   * @param exits each state's flow out of the chain, computed as a sum and not as 1 minus the row
   */
  constructor(moves: Float64Array, exits: ArrayLike<number>) {
    const n = (this.size = exits.length)
    const exit = copyOf(exits)
    const stays = (this.stays = zeros(n))
    this.factors = moves
    let trap = -1
    for (let panel = 0; panel < n; panel += PANEL) {
      const next = Math.min(n, panel + PANEL)
      for (let k = panel; k < next; k++) {
        const row = k * n
        let end = n
        while (end > k + 1 && moves[row + end - 1] === 0) end--
        let pivot = exit[k]!
        for (let j = k + 1; j < end; j++) pivot += moves[row + j]!
        const trapped = pivot < SMALLEST_FLOW
        if (trapped && trap < 0) trap = k
        const stay = (stays[k] = trapped ? 0 : 1 / pivot)
        for (let j = k + 1; j < end; j++) moves[row + j]! *= stay
        const leaves = trapped ? 1 : exit[k]! * stay
        for (let i = k + 1; i < n; i++) {
          const flow = moves[i * n + k]!
          if (flow === 0) continue
          exit[i]! += flow * leaves
          // The states after the panel get the rest of their rows below, from all its states at once.
          const last = i < next ? end : next
          for (let j = k + 1; j < last; j++) moves[i * n + j]! += flow * moves[row + j]!
        }
      }
      const rest = n - next
      addPanelProduct(
        moves,
        next * (n + 1),
        moves,
        next * n + panel,
        moves,
        panel * n + next,
        rest,
        PANEL,
        rest,
        n,
      )
    }
    this.trap = trap
  }

  /** start · (I − U)⁻¹: the mean number of visits to each state. A state with no way out counts 0. */
  visits(start: ArrayLike<number>): Float64Array {
    const result = new Float64Array(start)
    this.visitsInPlace(result, 0)
    return result
  }

  /** Replaces the n entries of `rows` from `offset` by their `visits`. */
  visitsInPlace(rows: Float64Array, offset: number): void {
    const { size: n, factors, stays } = this
    const end = offset + n
    // Two states at a time, which halves the loads and stores of the inner loops.
    for (let k = 0; k + 1 < n; k += 2) {
      const shift = k * n - offset
      const first = rows[offset + k]!
      const second = (rows[offset + k + 1]! += first * factors[k * n + k + 1]!)
      if (first === 0 && second === 0) continue
      for (let j = offset + k + 2; j < end; j++)
        rows[j]! += first * factors[shift + j]! + second * factors[shift + n + j]!
    }
    for (let k = n - 1; k >= 0; k -= 2) {
      const shift = k * n - offset
      const first = (rows[offset + k]! *= stays[k]!)
      if (k === 0) break
      const second = (rows[offset + k - 1] =
        (rows[offset + k - 1]! + first * factors[k * n + k - 1]!) * stays[k - 1]!)
      for (let j = offset; j < offset + k - 1; j++)
        rows[j]! += first * factors[shift + j]! + second * factors[shift - n + j]!
    }
  }

  /** Replaces each of the n rows of a matrix by its `visits`. */
  visitsOfRows(matrix: Float64Array): void {
    const { size: n, factors, stays } = this
    for (let panel = 0; panel < n; panel += PANEL) {
      const next = Math.min(n, panel + PANEL)
      for (let k = panel; k < next; k++)
        for (let j = k + 1; j < next; j++) addColumn(matrix, n, k, j, factors[k * n + j]!)
      addPanelProduct(matrix, next, matrix, panel, factors, panel * n + next, n, PANEL, n - next, n)
    }
    for (let end = n; end > 0; end -= PANEL) {
      const panel = Math.max(0, end - PANEL)
      for (let k = end - 1; k >= panel; k--) {
        const stay = stays[k]!
        for (let i = k; i < n * n; i += n) matrix[i]! *= stay
        for (let j = panel; j < k; j++) addColumn(matrix, n, k, j, factors[k * n + j]!)
      }
      addPanelProduct(matrix, 0, matrix, panel, factors, panel * n, n, PANEL, panel, n)
    }
  }

  /**
   * (I − U)⁻¹ · reward: the mean total reward until absorption, from each state. A reward of 1 gives the mean
   * time; the flow into one absorbing state gives the probability of ending there.
   */
  totals(reward: ArrayLike<number>): Float64Array {
    const { size: n, factors, stays } = this
    const result = new Float64Array(reward)
    const addRow = (k: number, first: number, end: number): number => {
      let total = result[k]!
      for (let j = first; j < end; j++)
        if (factors[k * n + j] !== 0) total += factors[k * n + j]! * result[j]!
      return total
    }
    for (let k = 0; k < n; k++) result[k] = addRow(k, 0, k) * stays[k]!
    for (let k = n - 1; k >= 0; k--) result[k] = addRow(k, k + 1, n)
    return result
  }

  /** The stationary distribution of the closed class that holds `trap`. */
  closedClassDistribution(): Float64Array {
    const { size: n, factors, stays, trap } = this
    if (trap < 0) throw new Error('The chain has no closed class.')
    const distribution = zeros(n)
    for (let k = trap; k >= 0; k--) {
      let weight = (distribution[k] = k === trap ? 1 : distribution[k]! * stays[k]!)
      if (weight > RESCALE_ABOVE) {
        for (let j = 0; j <= trap; j++) distribution[j]! /= weight
        weight = 1
      }
      for (let j = 0; j < k; j++) distribution[j]! += weight * factors[k * n + j]!
    }
    return normalised(distribution)
  }
}

/**
 * The stationary distribution of an n × n matrix of probabilities or rates. Transient states get 0; of several closed
 * classes it takes the one that is complete first in the order of the states.
 */
export function stationaryDistribution(moves: Float64Array, n: number): Float64Array {
  return new AbsorbingChain(copyOf(moves), zeros(n)).closedClassDistribution()
}
