import { dot, integers } from '../../../core/arrays'
import { poisson } from '../../../core/distributions/count'
import type { StagedShape } from '../../../core/distributions/shapes'
import { erlangBranches, mix } from '../../../core/distributions/time'
import { bisect } from '../../../core/roots'
import { SMALLEST_WEIGHT } from '../../../core/underflow'
import { eventsDuring, laplace } from '../renewal-solver'
import type { Crossings } from './crossings'

/** Each gap adds a service to the i that keep the work above the deadline, and completes d; d > i + 1 ends the run. */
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

/** G/M/1, where the jump is exponential and a loss period is a busy period whatever the deadline (Theorem 1). */
export function gm1Crossings(arrivals: StagedShape, load: number, deadline: number): Crossings {
  // σ = A*(1 − σ) is solved for 1 − σ, so that both keep their digits at either end of the load.
  const free = bisect((x) => laplace(arrivals, 1 / load, x).no <= x, 0, 1)
  const sigma = laplace(arrivals, 1 / load, free).yes
  const noCompletion = laplace(arrivals, 1 / load, 1).yes
  // A*(1 − σ) − A*(1), without the subtraction.
  const branches = erlangBranches(arrivals, 1 / load)
  const rise = branches
    ? mix(
        branches,
        ({ stages, rate }) =>
          (rate / (rate + 1)) ** stages * Math.expm1(-stages * Math.log1p(-sigma / (rate + 1))),
      )
    : noCompletion * Math.expm1(sigma / load)
  const decay = Math.exp(-free * deadline)
  return {
    loss: { yes: sigma * decay, no: free - sigma * Math.expm1(-free * deadline) },
    rate: load * free * decay,
    meanJump: 1,
    jumpCdf: (size) => -Math.expm1(-size),
    meanLossPeriod: 1 / free,
    meanNoLossPeriod: (Math.expm1(free * deadline) + (1 - load)) / (load * free),
    meanLostPerPeriod: sigma / free,
    meanLossRun: sigma / (free * noCompletion),
    repeat: noCompletion + rise / sigma,
    lossRunPmf: (horizon) => lossRunPmf(arrivals, load, horizon),
    isResolved: true,
    meanWait: sigma / free,
    meanBusyPeriod: 1 / free,
  }
}

/**
 * The M/M/1 busy period at time t. With n packets (Eq. 10) it is Erlang with 2n − 1 stages of rate λ + μ; this
 * positive series replaces the paper's Bessel function, which overflows.
 */
export function mm1BusyPeriod(load: number, time: number): { cdf: number; density: number } {
  const events = poisson((1 + load) * time)
  let cdf = 0
  let density = 0
  for (let n = 1, weight = 1 / (1 + load); 2 * n - 2 <= events.max && weight > SMALLEST_WEIGHT; n++) {
    cdf += weight * events.atLeast(2 * n - 1)
    density += weight * events.exactly(2 * n - 2) * (1 + load)
    weight *= (2 * (2 * n - 1) * load) / ((n + 1) * (1 + load) ** 2)
  }
  return { cdf: Math.min(1, cdf), density }
}
