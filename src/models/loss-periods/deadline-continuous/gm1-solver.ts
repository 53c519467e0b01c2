/**
 * Secs. 2.2 and 2.3: the loss periods and loss runs of G/M/1, with time in mean service times. The paper gives closed
 * forms for M/M/1, where σ = ρ; those for other arrivals are ours.
 *
 *   load           ρ
 *   deadline       μh
 *   completions    b_n, the probability of n service completions in the gap between two arrivals
 *   noCompletion   b_0 = A*(μ)
 *   sigma          the root of σ = A*(μ(1 − σ)), which is the probability that a packet waits
 *   noWait         1 − σ
 */
import { dot, integers, runningSums } from '../../../core/arrays'
import { poisson, poissonAverage } from '../../../core/distributions/count'
import type { StagedShape } from '../../../core/distributions/shapes'
import { erlangBranches, mix } from '../../../core/distributions/time'
import { bisect } from '../../../core/roots'
import { SMALLEST_WEIGHT } from '../../../core/underflow'
import { eventsDuring, laplace } from '../renewal-solver'
import type { Crossings } from './crossings'

/**
 * A lost packet finds i + 1 exponential services above the deadline, and adds its own. If d of them are completed
 * in the next gap, i becomes i + 1 − d, and d > i + 1 ends the run. O(horizon³).
 */
function lossRunPmf(arrivals: StagedShape, load: number, horizon: number): number[] {
  const completions = eventsDuring(arrivals, 1 / load, 1)
  const exactly = integers(0, horizon).map((d) => completions.exactly(d))
  const ends = integers(0, horizon).map((i) => completions.atLeast(i + 2))
  let distribution = Float64Array.of(1)
  return integers(1, horizon).map(() => {
    const ending = dot(distribution, ends)
    const next = new Float64Array(distribution.length + 1)
    distribution.forEach((p, i) => {
      for (let d = 0; d <= i + 1; d++) next[i + 1 - d]! += p * exactly[d]!
    })
    distribution = next
    return ending
  })
}

/** r = b_0 + Σ_{n≥1} b_n σ^(n−1). The paper's 1 − 1/E[C_C] loses its digits at light load. */
function conditionalLoss(arrivals: StagedShape, load: number, sigma: number, noCompletion: number): number {
  const branches = erlangBranches(arrivals, 1 / load)
  // Σ_{n≥1} b_n σⁿ = A*(1 − σ) − A*(1), without the subtraction.
  const laterTerms = branches
    ? mix(
        branches,
        ({ stages, rate }) =>
          (rate / (rate + 1)) ** stages * Math.expm1(-stages * Math.log1p(-sigma / (rate + 1))),
      )
    : noCompletion * Math.expm1(sigma / load)
  return noCompletion + laterTerms / sigma
}

export function gm1Crossings(arrivals: StagedShape, load: number, deadline: number): Crossings {
  // The equation is solved for 1 − σ, so that both σ and 1 − σ keep their digits at light and at heavy load.
  const noWait = bisect((x) => laplace(arrivals, 1 / load, x).complement <= x, 0, 1)
  const sigma = laplace(arrivals, 1 / load, noWait).probability
  const noCompletion = laplace(arrivals, 1 / load, 1).probability
  const decay = Math.exp(-noWait * deadline)
  return {
    // α = σ e^(−μ(1 − σ)h). Sec. 2.1 prints its complement.
    loss: { probability: sigma * decay, complement: noWait - sigma * Math.expm1(-noWait * deadline) },
    rate: load * noWait * decay,
    // Lemma 1: the jump has the distribution of a service time.
    meanJump: 1,
    jumpCdf: (size) => -Math.expm1(-size),
    // Theorem 1: a loss period has the distribution of a busy period.
    meanLossPeriod: 1 / noWait,
    // 1/rate − E[L]. Eq. 7 holds only for Poisson arrivals.
    meanNoLossPeriod: (Math.expm1(noWait * deadline) + (1 - load)) / (load * noWait),
    meanLostPerPeriod: sigma / noWait,
    // Eq. 2, for any arrivals: E[C_L] divided by b_0, the probability that a loss period loses a packet.
    meanLossRun: () => sigma / (noWait * noCompletion),
    conditionalLoss: () => conditionalLoss(arrivals, load, sigma, noCompletion),
    lossRunPmf: (horizon) => lossRunPmf(arrivals, load, horizon),
    underflows: false,
    meanWait: sigma / noWait,
    meanBusyPeriod: 1 / noWait,
  }
}

/**
 * The distribution of the M/M/1 busy period, up to the time `latest`. With n packets it is Erlang with 2n − 1 stages of
 * rate λ + μ. This series of positive terms is ours; it replaces the Bessel function of Sec. 2.2, which overflows.
 */
export function mm1BusyPeriod(
  load: number,
  latest: number,
): Record<'cdf' | 'density', (time: number) => number> {
  const rate = 1 + load
  // The distribution of the number of stages, as far as any can be completed in time.
  const stages = new Float64Array(poisson(rate * latest).max + 2)
  for (let n = 1, weight = 1 / rate; 2 * n - 1 < stages.length && weight > SMALLEST_WEIGHT; n++) {
    stages[2 * n - 1] = weight
    // Eq. 10: the weight is P[C_B = n], updated by the ratio of consecutive terms.
    weight *= (2 * (2 * n - 1) * load) / ((n + 1) * rate ** 2)
  }
  const atMost = Float64Array.from(runningSums(stages))
  return {
    cdf: (time) => Math.min(1, poissonAverage(rate * time, atMost)),
    density: (time) => rate * poissonAverage(rate * time, stages.subarray(1)),
  }
}
