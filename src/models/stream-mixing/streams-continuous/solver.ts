import { dot, sum } from '../../../core/arrays'
import type { LazyResult } from '../../../schema/lazy-result'
import { cutoffOf, isModulated, phasesOf, type Streams } from '../params'
import { jointPhases, offeredRates, solveMixture, type Mixture } from '../shared-solver'

/** The moves of the joint phase, with their rates. */
function switches(p: Streams, phases: number[][]): { from: number; to: number; rate: number }[] {
  let stride = phases.length
  return p.streams.flatMap((stream, i) => {
    const step = (stride /= phasesOf(stream))
    if (!isModulated(stream)) return []
    return phases.flatMap((phase, m) =>
      [
        { from: m, to: m + step, rate: (stream.count - phase[i]!) * stream.switchRate12 },
        { from: m, to: m - step, rate: phase[i]! * stream.switchRate21 },
      ].filter(({ rate }) => rate > 0),
    )
  })
}

/** Sec. 2. The blocks between levels are diagonal, and rates are in units of the service rate. */
function mixture(p: Streams): Mixture {
  const phases = jointPhases(p)
  const size = phases.length
  const moves = switches(p, phases)
  const offered = p.streams.map((_, i) => offeredRates(p, phases, i))
  const upwards = (level: number): number[] =>
    phases.map(
      (_, m) =>
        sum(p.streams.map((stream, i) => (level < cutoffOf(p, stream) ? offered[i]![m]! : 0))) /
        p.serviceRate,
    )
  const belowThreshold = upwards(0)
  const fromThreshold = upwards(p.threshold)

  return {
    chain: {
      top: p.capacity,
      phases: size,
      reach: (level) => level + 1,
      writeBlock(from, to, into, start, stride) {
        if (to === from)
          for (const move of moves) into[start + move.from * stride + move.to] = move.rate / p.serviceRate
        else {
          const up = from < p.threshold ? belowThreshold : fromThreshold
          for (let m = 0; m < size; m++) into[start + m * stride + m] = to < from ? 1 : up[m]!
        }
      },
    },
    lostRate: (levels, i) =>
      sum(levels.slice(cutoffOf(p, p.streams[i]!)).map((distribution) => dot(distribution, offered[i]!))),
    busyFromEmpty: () => 0,
  }
}

export const solver = (p: Streams): LazyResult => solveMixture(p, mixture)
