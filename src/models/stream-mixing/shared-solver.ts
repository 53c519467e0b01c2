/**
 * The outputs of both models, from the stationary distribution of the occupancy and the states of the sources.
 * Streams 0 and 1 are the paper's A and B. We lump the identical sources of a stream by how many are in state 2.
 *
 *   phase                the states (i, j) of the sources
 *   level                q, the number of packets in the system
 *   distribution.at(q)   π(i, j, q), for each phase
 *   offeredRates(…)[m]   λ_i or p_i, summed over the sources of a stream
 *   meanRates            m_A, m_B
 *   losses               P_loss(A), P_loss(B)
 *   selfLosses           self-loss(A), self-loss(B)
 *   foundBy              P_A(q), P_B(q), P(q)
 */
import { dot, integers, recordOf, scaled, sum, timesPowerOf2 } from '../../core/arrays'
import { solveLevelChain, type LevelChain, type SharedLevels } from '../../core/markov/level-chain'
import type { StationaryDistribution } from '../../core/markov/stationary-distribution'
import { lazy } from '../../core/memo'
import { SMALLEST_FULL } from '../../core/underflow'
import { seriesFrom, type Absent, type LazyResult } from '../../schema/lazy-result'
import type { Series } from '../../schema/output-values'
import { STREAM_OCCUPANCY_KEYS, streamOf, type StreamOutputs } from './outputs'
import {
  isModulated,
  lowestCutoffOf,
  phasesOf,
  selfLossSystem,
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
  time: 'continuous' | 'slotted'
  chain: LevelChain
  /** The lowest level at which a packet of stream i can be lost. */
  firstLossLevel(i: number): number
  /** For each phase, the packets of stream i that are lost per unit of time at a level. */
  lostRates(i: number): (level: number) => number[]
  /** The fraction of the time in which the server works although the system was observed empty. */
  busyFromEmpty(distribution: StationaryDistribution): number
}

/** The number `value` times 2^scale, which may be beyond the range of a double. The value is 0 or of order 1. */
interface Scaled {
  value: number
  scale: number
}

const unscaled = ({ value, scale }: Scaled): number => timesPowerOf2(value, scale)

function sumOfScaled(terms: Scaled[]): Scaled {
  const scale = Math.max(...terms.map((term) => term.scale + Math.round(Math.log2(term.value))))
  return { value: sum(terms.map((term) => unscaled({ ...term, scale: term.scale - scale }))), scale }
}

/** Below the threshold, a chain is the same for every threshold. Below the capacity, it is for every capacity. */
function sharedLevelsOf(p: Streams, { time }: StreamQueue, sharedSweep: string): SharedLevels {
  const { streams, serviceRate, capacity } = p
  const lowestCutoff = lowestCutoffOf(p)
  // In a slot the queue falls only if nothing is accepted, so a cutoff also changes the way down from its level.
  const margin = time === 'slotted' ? 1 : 0
  return sharedSweep === 'threshold' || lowestCutoff === capacity
    ? { key: [time, streams, serviceRate], upTo: lowestCutoff - margin }
    : { key: [time, streams, serviceRate, lowestCutoff], upTo: capacity - margin }
}

interface SolvedSystem {
  queue: StreamQueue
  distribution: StationaryDistribution
  /** The fraction of each stream's packets that is lost: Eq. 40, or Eq. 19 in slotted time. */
  losses(): Scaled[]
}

function solveSystem(p: Streams, queue: StreamQueue, sharedSweep?: string): SolvedSystem {
  // Eq. 17, by the R-matrix recursion where the paper uses a direct solver.
  const distribution = solveLevelChain(
    queue.chain,
    sharedSweep ? sharedLevelsOf(p, queue, sharedSweep) : undefined,
  )
  const byPhase = new Float64Array(queue.chain.phases)
  function lossOf(stream: Stream, i: number): Scaled {
    const lostAt = queue.lostRates(i)
    const terms = integers(queue.firstLossLevel(i), p.capacity).map((level) => {
      const scale = distribution.scaleOf(level)
      const lost = scale > -Infinity ? dot(distribution.at(level, scale, byPhase), lostAt(level)) : 0
      return { value: lost / streamRate(stream), scale }
    })
    return sumOfScaled(terms)
  }
  return { queue, distribution, losses: lazy(() => p.streams.map(lossOf)) }
}

/** A stream whose self-loss is exactly 0 has no ratio. */
function penaltyRatios(losses: Scaled[], selfLosses: Scaled[]): Series | Absent {
  const rest: Series = { x: [], y: [] }
  const reasons: string[] = []
  selfLosses.forEach((self, i) => {
    if (self.value === 0) return
    const loss = losses[i]!
    const ratio = unscaled({ value: loss.value / self.value, scale: loss.scale - self.scale })
    if (ratio === Infinity)
      reasons.push(`The ratio of stream ${i + 1} is too large to compute (above 10³⁰⁸).`)
    else if (loss.value > 0 && ratio < SMALLEST_FULL)
      reasons.push(`The ratio of stream ${i + 1} is too small to compute (below 10⁻³⁰⁷).`)
    else {
      rest.x.push(i + 1)
      rest.y.push(ratio)
    }
  })
  return reasons.length > 0 ? { absent: reasons.join(' '), rest } : rest
}

export function solveStreams(
  p: Streams,
  queueOf: (p: Streams) => StreamQueue,
  sharedSweep?: string,
): LazyResult<StreamOutputs> {
  const solve = (system: Streams): SolvedSystem => solveSystem(system, queueOf(system), sharedSweep)
  const solved = lazy(() => solve(p))
  const stationary = lazy(() => integers(0, p.capacity).map((level) => solved().distribution.at(level)))
  const meanRates = p.streams.map(streamRate)
  const probabilities = (losses: Scaled[]): number[] => losses.map((loss) => Math.min(1, unscaled(loss)))

  /** Sec. 5 defines it for two sources; the extension to any number is ours. */
  const selfLosses = lazy(() =>
    p.streams.length === 1
      ? solved().losses()
      : p.streams.map((stream) => solve(selfLossSystem(p, stream)).losses()[0]!),
  )

  /** Packets see each phase in proportion to the rate at which these streams send in it. */
  function foundBy(streams: number[]): Series {
    const offered = streams.map((i) => offeredRates(p, jointPhases(p), i))
    const found = stationary().map((byPhase) => sum(offered.map((rates) => dot(byPhase, rates))))
    return seriesFrom(0, scaled(found, 1 / sum(streams.map((i) => meanRates[i]!))))
  }

  /** Eq. 10. The stream is counted from 1. */
  function foundByStream(stream: number): Series | Absent {
    if (stream <= p.streams.length) return foundBy([stream - 1])
    return { absent: `The scenario has no stream ${stream}.` }
  }

  return {
    // Eq. 43, or Eq. 26 in slotted time.
    lossProbability: () => dot(probabilities(solved().losses()), scaled(meanRates, 1 / totalRate(p))),
    // Eq. 36, or Eq. 39 in slotted time.
    load: () => totalRate(p) / p.serviceRate,
    utilization: () =>
      solved().distribution.totals.busy + solved().queue.busyFromEmpty(solved().distribution),
    meanOccupancy: () => solved().distribution.totals.busy + solved().distribution.totals.waiting,
    lossByStream: () => seriesFrom(1, probabilities(solved().losses())),
    selfLossByStream: () => seriesFrom(1, probabilities(selfLosses())),
    penaltyRatioByStream: () => penaltyRatios(solved().losses(), selfLosses()),
    meanRateByStream: () => seriesFrom(1, meanRates),
    occupancyPmf: () => seriesFrom(0, solved().distribution.marginal()),
    // Eq. 15
    arrivalOccupancyPmf: () => foundBy([...p.streams.keys()]),
    ...recordOf(STREAM_OCCUPANCY_KEYS, (key) => () => foundByStream(streamOf(key))),
  }
}
