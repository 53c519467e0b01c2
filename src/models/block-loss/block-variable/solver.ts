import { dot, integers, normalised, sum } from '../../../core/arrays'
import { lazy } from '../../../core/memo'
import { seriesFrom, tabulate, type LazyResult } from '../../../schema/lazy-result'
import type { Series } from '../../../schema/output-values'
import type { BlockVariable, model } from './model'

/** Eq. 23, the flow balance between levels i − 1 and i. O(M), as the sum over lower levels is carried along. */
function wholeBlockOccupancy({ capacity, load, blockEndProbability: q }: BlockVariable): Float64Array {
  const weights = new Float64Array(capacity + 1).fill(1, 0, 1)
  for (let i = 1, reaching = 0; i <= capacity; i++) {
    reaching = (1 - q) * reaching + weights[i - 1]!
    weights[i] = load * q * reaching * -Math.expm1((capacity - i + 1) * Math.log1p(-q))
    if (reaching > 1e20) {
      for (let k = 0; k <= i; k++) weights[k]! /= reaching
      reaching = 1
    }
  }
  return normalised(weights)
}

/** By the number present, with a packet of the block still to come: the chance of a loss ahead, and of none. */
function prospects({ capacity, load, blockEndProbability: q }: BlockVariable): {
  loss: number[]
  none: number[]
} {
  // First, from each level: the chance to climb one with the block unfinished, or else to finish it.
  const loss: number[] = []
  const none: number[] = []
  for (let i = 0, below = 0; i <= capacity; i++) {
    const ending = i < capacity ? q : 0
    loss.push((load * (1 - ending)) / (load + below))
    none.push((below = (load * ending + below) / (load + below)))
  }
  for (let i = capacity - 1; i >= 0; i--) {
    none[i]! += loss[i]! * none[i + 1]!
    loss[i]! *= loss[i + 1]!
  }
  return { loss, none }
}

/** A law with this mass at 0, and geometric from `first` at 1. */
function zeroThenGeometric(zero: number, first: number, ratio: number, horizon: number): Series {
  return tabulate(integers(0, horizon), (j) => (j === 0 ? Math.min(1, zero) : first * ratio ** (j - 1)))
}

export function solver(p: BlockVariable): LazyResult<typeof model.outputs> {
  const { capacity, load, blockEndProbability: q, horizon } = p
  const levels = integers(0, capacity)
  // Eq. 1
  const occupancy = normalised(levels.map((i) => load ** (load > 1 ? i - capacity : i)))
  const lost = occupancy[capacity]!
  const kept = sum(occupancy, 0, capacity)
  const { loss, none } = prospects(p)
  const fails = lost + (1 - q) * dot(occupancy, loss.slice(1))
  const whole = q * kept + (1 - q) * dot(occupancy, none.slice(1))
  // Every loss leaves the same state behind, so the number of further losses is geometric.
  const again = (1 - q) * loss[capacity]!
  const last = q + (1 - q) * none[capacity]!
  const independentEnd = q + (1 - q) * lost
  const atOnce = lazy(() => wholeBlockOccupancy(p))

  return {
    lossProbability: () => lost,
    occupancyPmf: () => seriesFrom(0, occupancy),
    blockFailureProbability: () => fails,
    meanLossesPerBlock: () => lost / q,
    varianceLossesPerBlock: () => (fails * (again + whole)) / last ** 2,
    blockLossPmf: () => zeroThenGeometric(whole, fails * last, again, horizon),
    independentBlockFailureProbability: () => lost / independentEnd,
    independentBlockLossPmf: () =>
      zeroThenGeometric(
        (q * kept) / independentEnd,
        (lost * q) / independentEnd ** 2,
        ((1 - q) * lost) / independentEnd,
        horizon,
      ),
    wholeBlockOccupancyPmf: () => seriesFrom(0, atOnce()),
    wholeBlockFailureProbability: () =>
      dot(
        atOnce(),
        levels.map((i) => (1 - q) ** (capacity - i)),
      ),
  }
}
