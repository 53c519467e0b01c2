/**
 * The Markov chain and the lost packets of Markov modulated Bernoulli streams (Secs. 3 and 4, Appendices B and C).
 * The state is observed just before the arrivals of a slot. See ../shared-solver.ts for further names.
 *
 *   arrivalRate1, arrivalRate2   p₁, p₂ (stream B: p₃, p₄)
 *   switchRate12, switchRate21   α, β (stream B: γ, δ)
 *   serviceRate                  s
 *   capacity                     K
 *   threshold                    θ
 *   tieLossProbability           P_A
 *   phaseTransitions             the matrix B
 *   chain                        the matrix P
 *   room                         K − q
 *
 * A packet is eligible if the level is below the cutoff of its stream.
 */
import { Matrix } from 'ml-matrix'
import { clamp, convolve, dot, sum } from '../../../core/arrays'
import { binomial, CountDistribution, onOffTransitions } from '../../../core/distributions/count'
import { lazy } from '../../../core/memo'
import type { LazyResult } from '../../../schema/lazy-result'
import type { StreamOutputs } from '../outputs'
import { cutoffOf, hasTieRule, isModulated, lowestCutoffOf, sourceCount, type Streams } from '../params'
import {
  jointPhases,
  offeredRates,
  solveStreams,
  sourceGroups,
  type SourceGroup,
  type StreamQueue,
} from '../shared-solver'

/** The pmf of the number of packets that these sources send in a slot. */
function packetsFrom(groups: SourceGroup[]): Float64Array {
  return groups.reduce<Float64Array>(
    (pmf, { count, rate }) => convolve(pmf, binomial(count, rate).pmf),
    Float64Array.of(1),
  )
}

/** Eq. 49, row by row. */
function phaseTransitions({ streams }: Streams): Float64Array {
  const moves = streams
    .filter(isModulated)
    .map((stream) => new Matrix(onOffTransitions(stream.count, stream.switchRate12, stream.switchRate21)))
    .reduce((joint, own) => joint.kroneckerProduct(own), Matrix.eye(1))
  return Float64Array.from(moves.to1DArray())
}

/** For each stream, the sources whose packets are eligible. */
function eligibleGroups(p: Streams, level: number, phase: number[]): SourceGroup[][] {
  return p.streams.map((stream, i) => (level < cutoffOf(p, stream) ? sourceGroups(stream, phase[i]!) : []))
}

/** Which packets are eligible changes only at the threshold, so each side of it is computed once. */
function onEachSideOfThreshold<T>(p: Streams, compute: (level: number) => T): (level: number) => T {
  const below = lazy(() => compute(0))
  const above = lazy(() => compute(p.threshold))
  return (level) => (level < p.threshold ? below() : above())
}

/**
 * For each group of stream i's sources, its rate and the pmf of the other eligible packets that arrive with one of its
 * own. That pmf is convolved again without the one source, since dividing the source out would lose digits.
 */
function competitors(eligible: SourceGroup[][], i: number): { rate: number; others: Float64Array }[] {
  const withoutOneOf = (own: SourceGroup): SourceGroup[] =>
    eligible.flat().map((group): SourceGroup => (group === own ? { ...own, count: own.count - 1 } : group))
  return eligible[i]!.filter(({ count, rate }) => count * rate > 0).map((own) => ({
    rate: own.count * own.rate,
    others: packetsFrom(withoutOneOf(own)),
  }))
}

/**
 * The probability that an eligible packet is lost. By Eq. 48, if it arrives with l others, l + 1 − room of the l + 1
 * are chosen at random and lost. Between two single sources, Eq. 23 puts `tieLoss` in place of that fraction.
 */
function eligibleLoss(others: Float64Array, room: number, tieLoss: number | undefined): number {
  let loss = 0
  for (let l = room; l < others.length; l++) loss += others[l]! * (tieLoss ?? (l + 1 - room) / (l + 1))
  return loss
}

function lostRates(p: Streams, phases: number[][], i: number): (level: number) => number[] {
  const cutoff = cutoffOf(p, p.streams[i]!)
  const offered = offeredRates(p, phases, i)
  const tieLoss = hasTieRule(p) ? (i === 0 ? p.tieLossProbability! : 1 - p.tieLossProbability!) : undefined
  const competitorsAt = onEachSideOfThreshold(p, (level) =>
    phases.map((phase) => competitors(eligibleGroups(p, level, phase), i)),
  )
  return (level) => {
    // Eq. 32 for high priority and Eq. 33 for low: every packet is lost.
    if (level >= cutoff) return offered
    // Sec. 4 omits these losses, which matters at θ = K (erratum E2); we follow Appendix C.
    return competitorsAt(level).map((groups) =>
      sum(groups.map(({ rate, others }) => rate * eligibleLoss(others, p.capacity - level, tieLoss))),
    )
  }
}

function slottedQueue(p: Streams): StreamQueue {
  const { capacity, serviceRate } = p
  const phases = jointPhases(p)
  const phaseCount = phases.length
  const sources = sourceCount(p)
  const arrivalsAt = onEachSideOfThreshold(p, (level) =>
    phases.map((phase) => new CountDistribution(packetsFrom(eligibleGroups(p, level, phase).flat()))),
  )

  return {
    time: 'slotted',
    // The matrix of Fig. 12 is missing from our copy, so this follows the order of events in Sec. 3.1.
    chain: {
      top: capacity,
      phases: phaseCount,
      reach: (level) => level + sources,
      repeats: { first: 1, last: Math.min(lowestCutoffOf(p) - 1, capacity - 2) },
      phaseChange: phaseTransitions(p),
      writeBlock(from, to, into, start, stride) {
        arrivalsAt(from).forEach((packets, m) => {
          const filledTo = (level: number): number => {
            if (level > capacity) return 0
            return level === capacity ? packets.atLeast(level - from) : packets.exactly(level - from)
          }
          // The arrivals fill the system to `to` + 1 and one packet leaves, or to `to` and none leaves.
          into[start + m * stride + m] =
            serviceRate * filledTo(to + 1) + (to === 0 ? 1 : 1 - serviceRate) * filledTo(to)
        })
      },
    },
    firstLossLevel: (i) => clamp(capacity - sources + 1, 0, cutoffOf(p, p.streams[i]!)),
    lostRates: (i) => lostRates(p, phases, i),
    busyFromEmpty: (distribution) =>
      dot(
        distribution.at(0),
        arrivalsAt(0).map((packets) => packets.atLeast(1)),
      ),
  }
}

export const solver = (p: Streams, sharedSweep?: string): LazyResult<StreamOutputs> =>
  solveStreams(p, slottedQueue, sharedSweep)
