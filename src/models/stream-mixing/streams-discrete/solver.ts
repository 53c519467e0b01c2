import { Matrix } from 'ml-matrix'
import { convolve, dot, sum } from '../../../core/arrays'
import { binomial, CountDistribution, onOffTransitions } from '../../../core/distributions/count'
import { lazy } from '../../../core/memo'
import type { LazyResult } from '../../../schema/lazy-result'
import { cutoffOf, hasTieRule, isModulated, sourceCount, type Streams } from '../params'
import {
  jointPhases,
  offeredRates,
  sendersOf,
  solveMixture,
  type Mixture,
  type Senders,
} from '../shared-solver'

function packetsFrom(senders: Senders[]): Float64Array {
  return senders.reduce<Float64Array>(
    (pmf, { count, rate }) => convolve(pmf, binomial(count, rate).pmf),
    Float64Array.of(1),
  )
}

/** Secs. 3 and 4 and Appendices B and C, in one rule. */
function mixture(p: Streams): Mixture {
  const { capacity, serviceRate } = p
  const phases = jointPhases(p)
  const size = phases.length
  const switching = p.streams
    .filter(isModulated)
    .map((stream) => new Matrix(onOffTransitions(stream.count, stream.switchRate12, stream.switchRate21)))
    .reduce((joint, own) => joint.kroneckerProduct(own), Matrix.eye(1))
    .to1DArray()

  const eligible = (level: number, phase: number[]): Senders[][] =>
    p.streams.map((stream, i) => (level < cutoffOf(p, stream) ? sendersOf(stream, phase[i]!) : []))
  /** Who is eligible changes only at the threshold, so each side of it is worked out once. */
  const bySide = <T>(compute: (level: number) => T): ((level: number) => T) => {
    const below = lazy(() => compute(0))
    const above = lazy(() => compute(p.threshold))
    return (level) => (level < p.threshold ? below() : above())
  }
  const arrivals = bySide((level) =>
    phases.map((phase) => new CountDistribution(packetsFrom(eligible(level, phase).flat()))),
  )

  function lostRate(levels: Float64Array[], i: number): number {
    const cutoff = cutoffOf(p, p.streams[i]!)
    const offered = offeredRates(p, phases, i)
    // For each kind of sender, the law of the other eligible packets: convolved afresh without it, never divided out.
    const rivals = bySide((level) =>
      phases.map((phase) => {
        const senders = eligible(level, phase)
        const without = (one: Senders): Senders[] =>
          senders.flat().map((group) => (group === one ? { ...one, count: one.count - 1 } : group))
        return senders[i]!.filter(({ count, rate }) => count * rate > 0).map((one) => ({
          rate: one.count * one.rate,
          others: packetsFrom(without(one)),
        }))
      }),
    )
    const tie = hasTieRule(p) ? [p.tieLossProbability!, 1 - p.tieLossProbability!][i] : undefined
    return sum(
      levels.map((distribution, level) => {
        if (level >= cutoff) return dot(distribution, offered)
        const room = capacity - level
        if (room >= sourceCount(p)) return 0
        // Eqs. 48 and 53: with l others, l + 1 − room of the l + 1 are turned away.
        const turnedAway = (others: Float64Array): number =>
          sum(others.map((chance, l) => (l < room ? 0 : chance * (tie ?? (l + 1 - room) / (l + 1)))))
        return dot(
          distribution,
          rivals(level).map((kinds) => sum(kinds.map(({ rate, others }) => rate * turnedAway(others)))),
        )
      }),
    )
  }

  const reach = sourceCount(p)
  return {
    chain: {
      top: capacity,
      phases: size,
      reach: (level) => level + reach,
      writeBlock(from, to, into, start, stride) {
        arrivals(from).forEach((packets, m) => {
          const filledTo = (level: number): number => {
            if (level > capacity) return 0
            return level === capacity ? packets.atLeast(level - from) : packets.exactly(level - from)
          }
          const chance = serviceRate * filledTo(to + 1) + (to === 0 ? 1 : 1 - serviceRate) * filledTo(to)
          if (chance > 0)
            for (let j = 0; j < size; j++) into[start + m * stride + j] = chance * switching[m * size + j]!
        })
      },
    },
    lostRate,
    busyFromEmpty: (empty) =>
      dot(
        empty,
        arrivals(0).map((packets) => packets.atLeast(1)),
      ),
  }
}

export const solver = (p: Streams): LazyResult => solveMixture(p, mixture)
