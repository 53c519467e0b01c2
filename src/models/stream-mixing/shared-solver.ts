import { dot, integers, meanIndex, scaled, sum } from '../../core/arrays'
import { solveLevelChain, type LevelChain } from '../../core/markov/level-chain'
import { lazy } from '../../core/memo'
import { SMALLEST_FLOW } from '../../core/underflow'
import { seriesFrom, type LazyResult } from '../../schema/lazy-result'
import type { Series } from '../../schema/output-values'
import {
  amongItsOwn,
  isModulated,
  phasesOf,
  sourceCount,
  sourceRate,
  streamRate,
  totalRate,
  type Stream,
  type Streams,
} from './params'

/** So many sources of a stream that send at this rate. */
export interface Senders {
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

export function sendersOf(stream: Stream, inState2: number): Senders[] {
  if (!isModulated(stream)) return [{ count: stream.count, rate: sourceRate(stream) }]
  return [
    { count: stream.count - inState2, rate: stream.arrivalRate1 },
    { count: inState2, rate: stream.arrivalRate2 },
  ]
}

/** R(n): the rate that stream i offers in each joint phase. */
export function offeredRates(p: Streams, phases: number[][], i: number): number[] {
  return phases.map((phase) =>
    sum(sendersOf(p.streams[i]!, phase[i]!).map(({ count, rate }) => count * rate)),
  )
}

/** What continuous and slotted time each bring. `levels[q]` is π(q, ·). */
export interface Mixture {
  chain: LevelChain
  /** The packets of stream i that are lost per unit of time. */
  lostRate(levels: Float64Array[], i: number): number
  /** The share of time in which the server works although the queue was observed empty. */
  busyFromEmpty(empty: Float64Array): number
}

export function solveMixture(p: Streams, build: (p: Streams) => Mixture): LazyResult {
  function solveOne(system: Streams): { mixture: Mixture; levels: Float64Array[]; lost: () => number[] } {
    const mixture = build(system)
    const distribution = solveLevelChain(mixture.chain)
    const levels = integers(0, system.capacity).map((q) => distribution.at(q))
    return { mixture, levels, lost: lazy(() => system.streams.map((_, i) => mixture.lostRate(levels, i))) }
  }
  const shared = lazy(() => solveOne(p))
  const rates = p.streams.map(streamRate)
  const loss = (): number[] =>
    shared()
      .lost()
      .map((rate, i) => Math.min(1, rate / rates[i]!))
  const selfLoss = lazy(() =>
    p.streams.length === 1
      ? loss()
      : p.streams.map((stream) =>
          Math.min(1, solveOne(amongItsOwn(p, stream)).lost()[0]! / (sourceCount(p) * sourceRate(stream))),
        ),
  )
  const occupancy = lazy(() => shared().levels.map((phases) => sum(phases)))
  /** Eqs. 10, 11 and 15: packets see each phase in proportion to its rate. */
  const foundBy = (streams: number[]): Series => {
    const offered = streams.map((i) => offeredRates(p, jointPhases(p), i))
    const found = shared().levels.map((phases) => sum(offered.map((byPhase) => dot(phases, byPhase))))
    return seriesFrom(0, scaled(found, 1 / sum(streams.map((i) => rates[i]!))))
  }

  return {
    lossProbability: () => sum(shared().lost()) / totalRate(p),
    load: () => totalRate(p) / p.serviceRate,
    utilization: () => sum(occupancy(), 1) + shared().mixture.busyFromEmpty(shared().levels[0]!),
    meanOccupancy: () => meanIndex(occupancy()),
    lossByStream: () => seriesFrom(1, loss()),
    selfLossByStream: () => seriesFrom(1, selfLoss()),
    penaltyRatioByStream() {
      const x = integers(1, rates.length).filter((stream) => selfLoss()[stream - 1]! > SMALLEST_FLOW)
      return { x, y: x.map((stream) => loss()[stream - 1]! / selfLoss()[stream - 1]!) }
    },
    meanRateByStream: () => seriesFrom(1, rates),
    occupancyPmf: () => seriesFrom(0, occupancy()),
    arrivalOccupancyPmf: () => foundBy([...rates.keys()]),
    ...Object.fromEntries(
      integers(1, 10).map((n) => [
        `arrivalOccupancyPmf${n}`,
        () => (n <= rates.length ? foundBy([n - 1]) : { absent: `There is no stream ${n}.` }),
      ]),
    ),
  }
}
