/**
 * A queue with a limited buffer, solved by the cheaper of its two chains and summed by level.
 *
 *   here          symbol
 *   level         k, the number of packets present
 *   occupancy[k]  the fraction of time at level k
 *   found[k]      the fraction of a stream's packets that find level k
 */
import { dot, sum } from '../../../core/arrays'
import { solveLevelChain } from '../../../core/markov/level-chain'
import type { ProbabilityPair } from '../../../core/markov/loss-process'
import type { StationaryDistribution } from '../../../core/markov/stationary-distribution'
import { arrayOf, zeros } from '../../../core/scratch'
import { arrivalsOf, type Arrivals } from './arrivals-solver'
import { SCALE, type QueueChain, type SolvedChain } from './chain-solver'
import type { ScaledQueue } from './rates'
import { stageChain } from './stage-solver'
import { tickChain } from './tick-solver'
import type { Plan } from './work'

/** What the queue does to some of the packets. Rates are per mean service time. */
export interface SolvedStream {
  offered: number
  found: Float64Array
  loss: ProbabilityPair
}

export interface SolvedQueue extends Pick<SolvedChain, 'lossProcess'> {
  occupancy: Float64Array
  flow: SolvedStream
  cross(): SolvedStream
  all: SolvedStream
  /** By level, the fraction of the accepted packets that find it. */
  accepted: Float64Array
  /** Where ticks are counted: the part of `accepted` at a level that finds less than this time served. */
  acceptedBefore(): (level: number, served: number) => number
}

const chainOf = (queue: ScaledQueue, arrivals: Arrivals, { ticks }: Plan): QueueChain =>
  ticks ? tickChain(queue, arrivals, ticks) : stageChain(queue, arrivals)

function solveChain(
  queue: ScaledQueue,
  plan: Plan,
  isShared: boolean,
): { arrivals: Arrivals; solved: QueueChain['solved']; distribution: StationaryDistribution } {
  const arrivals = arrivalsOf(queue)
  const { levels, solved } = chainOf(queue, arrivals, plan)
  const byTicks = plan.ticks !== undefined
  const shared = {
    key: [{ ...queue, waitingPlaces: 0 }, byTicks],
    // A service starts just after a departure, so never at the top.
    upTo: arrivals.top - (byTicks ? 1 : 0),
    endsThere: byTicks,
  }
  return {
    arrivals,
    solved,
    distribution: solveLevelChain(levels, isShared && queue.waitingPlaces > 0 ? shared : undefined),
  }
}

/** With fewer places than this, it is as quick to read every level as to set up `lossInSweep`. */
export const MANY_PLACES = 32

/**
 * The loss of the flow at a point of a sweep for which `sharesLevels` holds. Only the levels from which one service can
 * fill the buffer are read, as those of a shorter queue, so the time hardly grows with the places.
 */
export function lossInSweep(queue: ScaledQueue, plan: Plan): number {
  const { distribution } = solveChain(queue, plan, true)
  const short = { ...queue, waitingPlaces: Math.min(queue.waitingPlaces, (plan.ticks?.reach ?? 0) + 2) }
  const skipped = queue.waitingPlaces - short.waitingPlaces
  const arrivals = arrivalsOf(short)
  const { time } = chainOf(short, arrivals, plan).solved({
    scaleOf: (level) => distribution.scaleOf(level + skipped),
    at: (level, ...rest) => distribution.at(level + skipped, ...rest),
  })
  // A service has a mean time of 1, so the time at all the levels together is `SCALE`.
  const lost = dot(time.subarray(arrivals.top * arrivals.phases), arrivals.flowRates)
  return lost / queue.flow.rate / SCALE
}

/** @param isShared it is a point of a sweep for which `sharesLevels` holds */
export function solveLimited(queue: ScaledQueue, plan: Plan, isShared: boolean): SolvedQueue {
  const { arrivals, solved, distribution } = solveChain(queue, plan, isShared)
  const { phases, top, flowRates, crossRates, sending, accept, drop } = arrivals
  const chain = solved(distribution)
  const { time } = chain
  const totalTime = sum(time)

  function streamOf(rates: Float64Array): SolvedStream {
    const packets = zeros(top + 1)
    for (let level = 0; level <= top; level++)
      for (let phase = 0; phase < phases; phase++)
        packets[level]! += time[level * phases + phase]! * rates[phase]! * sending[level]!
    const total = sum(packets)
    const loss = { probability: dot(packets, drop) / total, complement: dot(packets, accept) / total }
    return { offered: total / totalTime, found: arrayOf(top + 1, (level) => packets[level]! / total), loss }
  }
  const flow = streamOf(flowRates)
  const all = queue.cross.rate > 0 ? streamOf(flowRates.map((rate, i) => rate + crossRates[i]!)) : flow

  return {
    occupancy: arrayOf(top + 1, (level) => sum(time, level * phases, (level + 1) * phases) / totalTime),
    flow,
    cross: () => streamOf(crossRates),
    all,
    accepted: arrayOf(top + 1, (level) => (all.found[level]! * accept[level]!) / all.loss.complement),
    lossProcess: chain.lossProcess,
    acceptedBefore() {
      const weightBefore = chain.acceptedBefore!()
      return (level, served) => weightBefore(level, served) / (totalTime * all.offered * all.loss.complement)
    },
  }
}
