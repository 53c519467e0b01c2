/**
 * The outputs of both models, from the stationary distribution of the occupancy and the states of the sources.
 * Streams 0 and 1 are the paper's A and B. We lump the identical sources of a stream by how many are in state 2.
 *
 *   phase                the states (i, j) of the sources
 *   level                q, the number of packets in the system
 *   stationary[q][m]     π(i, j, q), where m is the index of the phase
 *   offeredRates(…)[m]   λ_i or p_i, summed over the sources of a stream
 *   meanRates            m_A, m_B
 *   loss                 P_loss(A), P_loss(B)
 *   selfLoss             self-loss(A), self-loss(B)
 *   foundBy              P_A(q), P_B(q), P(q)
 */
import { dot, integers, meanIndex, recordOf, scaled, sum } from '../../core/arrays'
import { solveLevelChain, type LevelChain } from '../../core/markov/level-chain'
import { lazy } from '../../core/memo'
import { SMALLEST_FLOW } from '../../core/underflow'
import { seriesFrom, type Absent, type LazyResult } from '../../schema/lazy-result'
import type { Series } from '../../schema/output-values'
import { STREAM_OCCUPANCY_KEYS, streamOf, type StreamOutputs } from './outputs'
import {
  isModulated,
  phasesOf,
  selfLossSystem,
  sourceCount,
  sourceRate,
  streamRate,
  totalRate,
  type Stream,
  type Streams,
} from './params'

/** Sources of one stream that send at the same rate. */
export interface SourceGroup {
  count: number
  rate: number
}

/** The joint phases: for each, the number of each stream's sources in state 2. The last stream varies fastest. */
export function jointPhases({ streams }: Streams): number[][] {
  return streams.reduce<number[][]>(
    (phases, stream) =>
      phases.flatMap((phase) => integers(0, phasesOf(stream) - 1).map((n) => [...phase, n])),
    [[]],
  )
}

export function sourceGroups(stream: Stream, inState2: number): SourceGroup[] {
  if (!isModulated(stream)) return [{ count: stream.count, rate: sourceRate(stream) }]
  return [
    { count: stream.count - inState2, rate: stream.arrivalRate1 },
    { count: inState2, rate: stream.arrivalRate2 },
  ]
}

/** The rate that stream i offers in each joint phase. */
export function offeredRates(p: Streams, phases: number[][], i: number): number[] {
  return phases.map((phase) =>
    sum(sourceGroups(p.streams[i]!, phase[i]!).map(({ count, rate }) => count * rate)),
  )
}

/** The part of the model that differs between continuous and slotted time. */
export interface StreamQueue {
  chain: LevelChain
  /** The packets of stream i that are lost per unit of time. */
  lostRate(stationary: Float64Array[], i: number): number
  /** The fraction of the time in which the server works although the system was observed empty. */
  busyFromEmpty(empty: Float64Array): number
}

interface SolvedSystem {
  queue: StreamQueue
  stationary: Float64Array[]
  lostRates(): number[]
}

function solveSystem(p: Streams, queue: StreamQueue): SolvedSystem {
  // Eq. 17, by the R-matrix recursion where the paper uses a direct solver.
  const distribution = solveLevelChain(queue.chain)
  const stationary = integers(0, p.capacity).map((level) => distribution.at(level))
  return { queue, stationary, lostRates: lazy(() => p.streams.map((_, i) => queue.lostRate(stationary, i))) }
}

export function solveStreams(p: Streams, queueOf: (p: Streams) => StreamQueue): LazyResult<StreamOutputs> {
  const solved = lazy(() => solveSystem(p, queueOf(p)))
  const meanRates = p.streams.map(streamRate)
  const occupancy = lazy(() => solved().stationary.map((byPhase) => sum(byPhase)))

  // Eq. 40, or Eq. 19 in slotted time.
  const loss = (): number[] =>
    solved()
      .lostRates()
      .map((rate, i) => Math.min(1, rate / meanRates[i]!))

  /** Sec. 5 defines it for two sources; the extension to any number is ours. */
  function selfLossOf(stream: Stream): number {
    const system = selfLossSystem(p, stream)
    const [lostRate] = solveSystem(system, queueOf(system)).lostRates()
    return Math.min(1, lostRate! / (sourceCount(p) * sourceRate(stream)))
  }
  const selfLoss = lazy(() => (p.streams.length === 1 ? loss() : p.streams.map(selfLossOf)))

  /** Packets see each phase in proportion to the rate at which these streams send in it. */
  function foundBy(streams: number[]): Series {
    const offered = streams.map((i) => offeredRates(p, jointPhases(p), i))
    const found = solved().stationary.map((byPhase) => sum(offered.map((rates) => dot(byPhase, rates))))
    return seriesFrom(0, scaled(found, 1 / sum(streams.map((i) => meanRates[i]!))))
  }

  /** Eq. 10. The stream is counted from 1. */
  function foundByStream(stream: number): Series | Absent {
    if (stream <= p.streams.length) return foundBy([stream - 1])
    return { absent: `The scenario has no stream ${stream}.` }
  }

  return {
    // Eq. 43, or Eq. 26 in slotted time.
    lossProbability: () => sum(solved().lostRates()) / totalRate(p),
    // Eq. 36, or Eq. 39 in slotted time.
    load: () => totalRate(p) / p.serviceRate,
    utilization: () => sum(occupancy(), 1) + solved().queue.busyFromEmpty(solved().stationary[0]!),
    meanOccupancy: () => meanIndex(occupancy()),
    lossByStream: () => seriesFrom(1, loss()),
    selfLossByStream: () => seriesFrom(1, selfLoss()),
    penaltyRatioByStream() {
      const x = integers(1, p.streams.length).filter((stream) => selfLoss()[stream - 1]! > SMALLEST_FLOW)
      return { x, y: x.map((stream) => loss()[stream - 1]! / selfLoss()[stream - 1]!) }
    },
    meanRateByStream: () => seriesFrom(1, meanRates),
    occupancyPmf: () => seriesFrom(0, occupancy()),
    // Eq. 15
    arrivalOccupancyPmf: () => foundBy([...p.streams.keys()]),
    ...recordOf(STREAM_OCCUPANCY_KEYS, (key) => () => foundByStream(streamOf(key))),
  }
}
