/**
 * Lost packets, loss slots and loss periods (Sec. 4). All is computed in the scale of level N − 1, so that results
 * conditioned on a loss survive underflow. The paper's differences are replaced by sums.
 *
 *   capacity      N                    the most packets present
 *   highLevels    x_k                  Eq. 7
 *   lostByState   π_i λ_i P_loss(i)    the packets lost per slot in slots that start in state i
 *   lostFraction  P_loss
 *   afterLoss     u_(N−1), u_N         Eq. 27
 *   afterNoLoss   v_k                  Eq. 26
 *   lossSlots     (u_(N−1) + u_N) e
 *   periodRate    q                    loss periods begun per slot
 *   loss period   Y                    and Z for the no-loss period
 */
import { dot, integers, scaled, sum, timesPowerOf2 } from '../../../core/arrays'
import { rowSums, rowTimes } from '../../../core/linalg/matrix'
import type { StationaryDistribution } from '../../../core/markov/stationary-distribution'
import { lazy } from '../../../core/memo'
import { SMALLEST_PROBABILITY } from '../../../core/underflow'
import { tabulate, unless, type LazyResult } from '../../../schema/lazy-result'
import type { Series } from '../../../schema/output-values'
import type { CorrelatedOutputs } from './outputs'
import { totalProbability, type Levels, type Queue } from './queue-solver'

type LossKey =
  | 'lossProbability'
  | 'log10LossProbability'
  | 'stateLossProbability'
  | 'slotLossProbability'
  | 'conditionalLossProbability'
  | 'lossPeriodRate'
  | 'meanLossPeriod'
  | 'meanNoLossPeriod'
  | 'lossPeriodPmf'
  | 'noLossPeriodPmf'

/** Doubles end at 2¹⁰²⁴. */
const LARGEST_EXPONENT = 1020

/** The levels from which one batch can reach level N − 1, as far as they fit into this scale. */
function levelsNearTop(
  { arrivals, capacity }: Queue,
  distribution: StationaryDistribution,
  scale: number,
): number[] {
  // No packet leaves an empty system, so a batch takes level 0 as high as it takes level 1.
  const lowest = capacity - arrivals.largest
  return integers(lowest > 1 ? lowest : 0, capacity).filter(
    (level) => distribution.scaleOf(level) - scale < LARGEST_EXPONENT,
  )
}

/** One slot later, on the event that the slot loses a packet: the last two columns of Eq. 25. */
function advanceWithLoss(queue: Queue, levels: Levels): Levels {
  const next: Levels = []
  levels.forEach((states, level) => {
    if (!states) return
    const into = (next[queue.levelAfterFilling(level)] ??= new Float64Array(states.length))
    rowTimes(states, queue.arrivals.atLeast(queue.capacity - level + 1), into)
  })
  return next
}

/** v_k, from x_k. */
function levelsAfterNoLoss(queue: Queue, highLevels: Levels): Levels {
  // Eq. 30: a slot that ends below level N − 1 has lost nothing.
  const levels = [...highLevels]
  // Eq. 31
  for (const top of [queue.capacity - 1, queue.capacity]) {
    const into = (levels[top] = new Float64Array(queue.arrivals.states))
    highLevels.forEach((states, level) => states && rowTimes(states, queue.block(level, top, true), into))
  }
  return levels
}

export function lossOutputs(
  queue: Queue,
  distribution: StationaryDistribution,
  stateNumbers: number[],
  horizon: number,
): LazyResult<CorrelatedOutputs, LossKey> {
  const { arrivals, capacity } = queue
  const scale = distribution.scaleOf(capacity - 1)
  const unscale = (value: number): number => timesPowerOf2(value, scale)
  const nearTop = levelsNearTop(queue, distribution, scale)
  const highLevels = lazy(() => {
    const levels: Levels = []
    for (const level of nearTop) levels[level] = distribution.at(level, scale)
    return levels
  })
  // The first line of Eq. 19, times π_i λ_i.
  const lostByState = new Float64Array(arrivals.states)
  const states = new Float64Array(arrivals.states)
  for (const level of nearTop)
    arrivals.addExcess(lostByState, distribution.at(level, scale, states), capacity - level)
  // The first form of Eq. 21. Its last form, (ρ − ρ′) / ρ, cancels below 10⁻¹⁵.
  const lostFraction = sum(lostByState) / arrivals.load

  const noCell = rowSums(arrivals.exactly(0), arrivals.states)
  const atMostOneCell = rowSums(arrivals.exactly(1), arrivals.states, noCell.slice())
  /** The slot after a loss slot loses nothing: (I − B_1) e at level N, and (I − B_2) e at level N − 1. */
  const endProbability = (levels: Levels): number =>
    dot(levels[capacity] ?? [], noCell) + dot(levels[capacity - 1] ?? [], atMostOneCell)

  // The sums in Eq. 32.
  const afterLoss = lazy(() => advanceWithLoss(queue, highLevels()))
  const afterNoLoss = lazy(() => levelsAfterNoLoss(queue, highLevels()))
  const lossSlots = lazy(() => totalProbability(afterLoss()))
  // Eq. 36
  const periodRate = lazy(() => endProbability(afterLoss()))
  const perPeriod = (levels: Levels): Levels =>
    Array.from(levels, (states) => states && scaled(states, 1 / periodRate()))

  /** Eq. 19, for the states that send packets. */
  function stateLossProbability(): Series {
    const offered = arrivals.meanBatches.map((mean, i) => mean * arrivals.stateDistribution[i]!)
    const sending = integers(0, arrivals.states - 1).filter((i) => offered[i]! > SMALLEST_PROBABILITY)
    return {
      x: sending.map((i) => stateNumbers[i]!),
      y: sending.map((i) => Math.min(1, unscale(lostByState[i]! / offered[i]!))),
    }
  }

  /** Eq. 48, slot by slot. Unlike the printed form, this also holds for N = 1. */
  function lossPeriodPmf(): Series {
    // σ_(N−1) of Eq. 41 and σ_N of Eq. 42.
    let levels = perPeriod(advanceWithLoss(queue, afterNoLoss()))
    return tabulate(integers(1, horizon), () => {
      const probability = endProbability(levels)
      levels = advanceWithLoss(queue, levels)
      return probability
    })
  }

  /** Ours: a loss slot is followed by n slots with no loss, and then by a loss slot. */
  function noLossPeriodPmf(): Series {
    let levels = perPeriod(afterLoss())
    return tabulate(integers(1, horizon), () => {
      levels = queue.advance(levels, true)
      return totalProbability(advanceWithLoss(queue, levels))
    })
  }

  /** E[Z] = Σ_k v_k e / q, which is Eq. 38 less E[Y]. */
  function meanNoLossPeriod(): number {
    const belowTop = sum(distribution.marginal(), 0, capacity - 1)
    const atTop = unscale(totalProbability(afterNoLoss().slice(capacity - 1)))
    return (belowTop + atTop) / unscale(periodRate())
  }

  const whyNoLoss = (): string | false => lostFraction === 0 && 'No packet is ever lost.'
  const whyNoPeriods = (): string | false =>
    whyNoLoss() ||
    (periodRate() < SMALLEST_PROBABILITY && 'Every slot loses a packet, so the loss period never ends.')

  return {
    lossProbability: () => unscale(lostFraction),
    stateLossProbability,
    slotLossProbability: () => unscale(lossSlots()),
    lossPeriodRate: () => unscale(periodRate()),
    ...unless(whyNoLoss, {
      log10LossProbability: () => Math.log10(lostFraction) + scale * Math.log10(2),
      // Eq. 35
      conditionalLossProbability: () => totalProbability(advanceWithLoss(queue, afterLoss())) / lossSlots(),
    }),
    ...unless(whyNoPeriods, {
      // Eq. 49
      meanLossPeriod: () => lossSlots() / periodRate(),
      meanNoLossPeriod,
      lossPeriodPmf,
      noLossPeriodPmf,
    }),
  }
}
