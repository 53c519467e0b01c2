/**
 * The Markov chain and the lost packets of Markov modulated Poisson streams (Sec. 2 and Appendix A). The threshold in
 * continuous time is ours. Rates in the chain are divided by μ. See ../shared-solver.ts for further names.
 *
 *   arrivalRate1, arrivalRate2   λ₁, λ₂ (stream B: λ₃, λ₄)
 *   switchRate12, switchRate21   α, β (stream B: γ, δ)
 *   serviceRate                  μ
 *   capacity                     K
 *   threshold                    θ
 *   chain                        the generator Q
 */
import { sum } from '../../../core/arrays'
import type { LazyResult } from '../../../schema/lazy-result'
import type { StreamOutputs } from '../outputs'
import { cutoffOf, isModulated, lowestCutoffOf, phasesOf, type Streams } from '../params'
import { jointPhases, offeredRates, solveStreams, type StreamQueue } from '../shared-solver'

/** The moves of the joint phase in which one source switches, with their rates. */
function phaseMoves(p: Streams, phases: number[][]): { from: number; to: number; rate: number }[] {
  // How far the index of the joint phase moves when one more source of the stream is in state 2.
  let step = phases.length
  return p.streams.flatMap((stream, i) => {
    step /= phasesOf(stream)
    if (!isModulated(stream)) return []
    return phases.flatMap((phase, m) =>
      [
        { from: m, to: m + step, rate: (stream.count - phase[i]!) * stream.switchRate12 },
        { from: m, to: m - step, rate: phase[i]! * stream.switchRate21 },
      ].filter(({ rate }) => rate > 0),
    )
  })
}

export function continuousQueue(p: Streams): StreamQueue {
  const phases = jointPhases(p)
  const phaseCount = phases.length
  const moves = phaseMoves(p, phases)
  const offered = p.streams.map((_, i) => offeredRates(p, phases, i))
  const admittedRates = (level: number): number[] =>
    phases.map(
      (_, m) =>
        sum(p.streams.map((stream, i) => (level < cutoffOf(p, stream) ? offered[i]![m]! : 0))) /
        p.serviceRate,
    )
  const belowThreshold = admittedRates(0)
  const fromThreshold = admittedRates(p.threshold)

  return {
    time: 'continuous',
    // Eq. 46. A switch keeps the level; an arrival or a departure keeps the phase.
    chain: {
      top: p.capacity,
      phases: phaseCount,
      reach: (level) => level + 1,
      keepsPhase: true,
      repeats: { first: 0, last: lowestCutoffOf(p) },
      writeBlock(from, to, into, start, stride) {
        if (to === from)
          for (const move of moves) into[start + move.from * stride + move.to] = move.rate / p.serviceRate
        else {
          const up = from < p.threshold ? belowThreshold : fromThreshold
          for (let m = 0; m < phaseCount; m++) into[start + m * stride + m] = to < from ? 1 : up[m]!
        }
      },
    },
    // Eq. 9: at these levels the stream's packets are refused.
    firstLossLevel: (i) => cutoffOf(p, p.streams[i]!),
    lostRates: (i) => () => offered[i]!,
    busyFromEmpty: () => 0,
  }
}

export const solver = (p: Streams, sharedSweep?: string): LazyResult<StreamOutputs> =>
  solveStreams(p, continuousQueue, sharedSweep)
