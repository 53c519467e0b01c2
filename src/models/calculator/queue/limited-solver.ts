/**
 * A queue with a limited buffer, solved by the cheaper of its two chains and summed by level.
 *
 *   here          symbol
 *   level         k, the number of packets present
 *   occupancy[k]  the fraction of time at level k
 *   found[k]      the fraction of a stream's packets that find level k
 */
import { dot, scaled, sum } from '../../../core/arrays'
import type { StagedShape } from '../../../core/distributions/shapes'
import type { ProbabilityPair } from '../../../core/markov/loss-process'
import { arrivalsOf } from './arrivals-solver'
import type { SolvedChain } from './chain-solver'
import type { ScaledQueue } from './rates'
import { solveByStages } from './stage-solver'
import { solveByTicks } from './tick-solver'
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

export function solveLimited(queue: ScaledQueue, { ticks }: Plan): SolvedQueue {
  const arrivals = arrivalsOf(queue)
  const { phases, top, flowRates, crossRates, sending, accept, drop } = arrivals
  const chain = ticks
    ? solveByTicks(queue, arrivals, ticks)
    : solveByStages(arrivals, queue.service as StagedShape, queue.servers)
  const { time } = chain
  const totalTime = sum(time)

  function streamOf(rates: Float64Array): SolvedStream {
    const packets = new Float64Array(top + 1)
    for (let level = 0; level <= top; level++)
      for (let phase = 0; phase < phases; phase++)
        packets[level]! += time[level * phases + phase]! * rates[phase]! * sending[level]!
    const total = sum(packets)
    const loss = { probability: dot(packets, drop) / total, complement: dot(packets, accept) / total }
    return { offered: total / totalTime, found: scaled(packets, 1 / total), loss }
  }
  const flow = streamOf(flowRates)
  const all = queue.cross.rate > 0 ? streamOf(flowRates.map((rate, i) => rate + crossRates[i]!)) : flow

  return {
    occupancy: sending.map((_, level) => sum(time, level * phases, (level + 1) * phases) / totalTime),
    flow,
    cross: () => streamOf(crossRates),
    all,
    accepted: accept.map((chance, level) => (all.found[level]! * chance) / all.loss.complement),
    lossProcess: chain.lossProcess,
    acceptedBefore() {
      const weightBefore = chain.acceptedBefore!()
      return (level, served) => weightBefore(level, served) / (totalTime * all.offered * all.loss.complement)
    },
  }
}
