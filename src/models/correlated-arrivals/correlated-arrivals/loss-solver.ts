import { dot, integers, scaled, sum } from '../../../core/arrays'
import { rowSums, rowTimes } from '../../../core/linalg/matrix'
import type { StationaryDistribution } from '../../../core/markov/level-chain'
import { lazy } from '../../../core/memo'
import { SMALLEST_PROBABILITY } from '../../../core/underflow'
import { tabulate, unless, type LazyResult } from '../../../schema/lazy-result'
import type { Series } from '../../../schema/output-values'
import { massOf, type Levels, type Queue } from './queue-solver'

/** Eqs. 19-50. All is computed in the scale of level N − 1, so what is conditioned on a loss survives underflow. */
export function lossOutputs(
  queue: Queue,
  distribution: StationaryDistribution,
  stateNumbers: number[],
  horizon: number,
): LazyResult {
  const { arrivals, capacity } = queue
  const { states } = arrivals
  const scale = distribution.scaleOf(capacity - 1)
  const unscale = (value: number): number => (value === 0 ? 0 : value * 2 ** (scale / 2) * 2 ** (scale / 2))
  /** The levels from which one batch can reach the top two. An empty system sends nothing, so it gets as high as level 1. */
  const near: Levels = integers(0, capacity).map((level) =>
    capacity - Math.max(level, 1) <= arrivals.largest && distribution.scaleOf(level) - scale < 1020
      ? distribution.at(level, scale)
      : undefined,
  )

  const lostByState = new Float64Array(states)
  near.forEach((vector, level) => {
    const excess = arrivals.excessOver(capacity - level)
    vector?.forEach((p, i) => (lostByState[i]! += p * excess[i]!))
  })
  const lost = sum(lostByState) / arrivals.load

  /** Where the next slot leaves the system, if it loses a cell. */
  function lossSlot(levels: Levels): Levels {
    const next: Levels = []
    levels.forEach((vector, level) => {
      if (vector)
        rowTimes(
          vector,
          arrivals.atLeast(capacity - level + 1),
          (next[queue.ceiling(level)] ??= new Float64Array(states)),
        )
    })
    return next
  }
  const noRoom = rowSums(arrivals.exactly(0), states)
  const roomForOne = rowSums(arrivals.exactly(1), states, noRoom.slice())
  /** The probability that the slot after a loss slot loses nothing. */
  const ending = (levels: Levels): number =>
    dot(levels[capacity] ?? [], noRoom) + dot(levels[capacity - 1] ?? [], roomForOne)

  const afterLoss = lazy(() => lossSlot(near))
  const lossSlots = lazy(() => massOf(afterLoss()))
  const periodRate = lazy(() => ending(afterLoss()))
  const perPeriod = (levels: Levels): Levels =>
    Array.from(levels, (vector) => vector && scaled(vector, 1 / periodRate()))
  /** v of Eqs. 30 and 31: the top two levels can be reached with or without a loss, the others only without. */
  const afterNoLoss = lazy(() => {
    const levels = [...near]
    for (const top of [capacity - 1, capacity]) {
      const reached = (levels[top] = new Float64Array(states))
      near.forEach((vector, level) => vector && rowTimes(vector, queue.block(level, top, true), reached))
    }
    return levels
  })

  function lossPeriodPmf(): Series {
    let levels = perPeriod(lossSlot(afterNoLoss()))
    return tabulate(integers(1, horizon), () => {
      const ends = ending(levels)
      levels = lossSlot(levels)
      return ends
    })
  }

  function noLossPeriodPmf(): Series {
    let levels = perPeriod(afterLoss())
    return tabulate(integers(1, horizon), () => massOf(lossSlot((levels = queue.advance(levels, true)))))
  }

  const never = (): string | false => lost === 0 && 'No cell is ever lost.'
  return {
    lossProbability: () => unscale(lost),
    slotLossProbability: () => unscale(lossSlots()),
    lossPeriodRate: () => unscale(periodRate()),
    stateLossProbability() {
      const offered = arrivals.excessOver(0).map((mean, i) => mean * arrivals.stateDistribution[i]!)
      const sending = integers(0, states - 1).filter((i) => offered[i]! > SMALLEST_PROBABILITY)
      return {
        x: sending.map((i) => stateNumbers[i]!),
        y: sending.map((i) => Math.min(1, unscale(lostByState[i]! / offered[i]!))),
      }
    },
    ...unless(never, {
      log10LossProbability: () => Math.log10(lost) + scale * Math.log10(2),
      conditionalLossProbability: () => massOf(lossSlot(afterLoss())) / lossSlots(),
    }),
    ...unless(
      () =>
        never() ||
        (periodRate() < SMALLEST_PROBABILITY && 'Every slot loses a cell, so the loss period never ends.'),
      {
        meanLossPeriod: () => lossSlots() / periodRate(),
        meanNoLossPeriod() {
          const lossFree =
            sum(distribution.marginal(), 0, capacity - 1) + unscale(massOf(afterNoLoss().slice(capacity - 1)))
          return lossFree / unscale(periodRate())
        },
        lossPeriodPmf,
        noLossPeriodPmf,
      },
    ),
  }
}
