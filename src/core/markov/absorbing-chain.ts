import { normalised } from '../arrays'
import { addPanelProduct, PANEL } from '../linalg/panel-product'
import { copyOf, zeros } from '../scratch'
import { SMALLEST_FLOW } from '../underflow'

const RESCALE_ABOVE = 1e20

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
    const { size: n, factors, stays } = this
    const result = new Float64Array(start)
    const passOn = (k: number, first: number, end: number): void => {
      const weight = result[k]!
      if (weight !== 0) for (let j = first; j < end; j++) result[j]! += weight * factors[k * n + j]!
    }
    for (let k = 0; k < n; k++) passOn(k, k + 1, n)
    for (let k = n - 1; k >= 0; k--) {
      result[k]! *= stays[k]!
      passOn(k, 0, k)
    }
    return result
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
