/**
 * The loss periods and loss runs of M/G/1, with time in mean service times. The paper only simulates these (Table 1).
 * The distribution of the jump is ours. It corrects Eq. 1, which ignores how likely a crossing is from each level.
 *
 *   load              ρ, which is also λ in these units
 *   deadline          μh
 *   jumps             J
 *   lost              α
 *   meanLossPeriod    E[L]
 *   meanLossRun       E[C_C]
 *   conditionalLoss   r
 */
import { integers, sum } from '../../../core/arrays'
import { poisson, type Counts } from '../../../core/distributions/count'
import { scvOf, type StagedShape } from '../../../core/distributions/shapes'
import { erlangBranches, erlangCdf, mix, type ErlangBranch } from '../../../core/distributions/time'
import { addScaled } from '../../../core/linalg/matrix'
import { lazy } from '../../../core/memo'
import { SMALLEST_CONDITION } from '../../../core/underflow'
import { gaussLegendre } from '../../../core/volterra/quadrature'
import { eventsDuring, eventsDuringMixture } from '../renewal-solver'
import { descentPmf, foundUnbounded, overshoot } from '../slotted-solver'
import type { Crossings } from './crossings'

/** The arrivals that take the unfinished work above the deadline: their rate, and the jump J above it. */
interface Jumps {
  rate: number
  mean: number
  cdf(size: number): number
  /** The number of arrivals during J. */
  arrivals: Counts
}

const QUADRATURE = gaussLegendre(32)

/** For phase-type service (β, S), the rates of crossing in each phase are λ(1 − ρ) β exp((S + λ1β)h). */
function phaseTypeJumps(service: ErlangBranch[], load: number, deadline: number): Jumps {
  const phases = service.flatMap(({ probability, stages, rate }) =>
    integers(1, stages).map((left) => ({ stages: left, rate, start: left === stages ? probability : 0 })),
  )
  // The matrix exponential, by uniformisation at the rate of the fastest phase.
  const fastest = Math.max(...phases.map(({ rate }) => rate))
  const crossing = new Float64Array(phases.length)
  let weights = Float64Array.from(phases, ({ start }) => load * (1 - load) * start)
  for (const probability of poisson(fastest * deadline).pmf) {
    addScaled(crossing, weights, probability)
    const before = weights
    const total = sum(weights)
    weights = before.map((weight, i) => {
      const { stages, rate, start } = phases[i]!
      const fromEarlierStage = phases[i + 1]?.stages === stages + 1 ? before[i + 1]! * rate : 0
      return (weight * (fastest - rate) + fromEarlierStage + total * load * start) / fastest
    })
  }
  // The jump is the rest of the service from the phase of the crossing.
  const rate = sum(crossing)
  const jump = phases.map((phase, i) => ({ ...phase, probability: rate > 0 ? crossing[i]! / rate : 0 }))
  return {
    rate,
    mean: mix(jump, (phase) => phase.stages / phase.rate),
    cdf: (size) =>
      Math.min(
        1,
        mix(jump, (phase) => erlangCdf(phase.stages, phase.rate * size)),
      ),
    arrivals: eventsDuringMixture(jump, load),
  }
}

/**
 * P[W > wait] in M/D/1, for waits up to μh + 1, from the slotted queue with Poisson batches. Erlang's formula is an
 * alternating sum, which has no correct digit left at μh = 25.
 */
function fixedServiceWaitTail(load: number, deadline: number): (wait: number) => number {
  const batch = poisson(load)
  const found = foundUnbounded(batch, Math.floor(deadline) + 1)
  return (wait) => {
    if (wait < -1e-12) return 1
    // P[V + Poisson(ρ(n − wait)) ≥ n], where n is the first whole number above the wait.
    const n = Math.floor(Math.max(wait, 0)) + 1
    const below = found.subarray(0, n)
    const meanwhile = poisson(load * (n - Math.max(wait, 0)))
    const fromBelow = overshoot(below, meanwhile, n - 1).rate
    const alreadyAbove = overshoot(below, batch, n).packets / (1 - load)
    return fromBelow + alreadyAbove
  }
}

/** M/D/1: an arrival crosses the deadline if its own wait is at most one service below it. */
function fixedServiceJumps(load: number, deadline: number): Jumps {
  const waitsOver = fixedServiceWaitTail(load, deadline)
  const loss = waitsOver(deadline)
  const lossOneEarlier = waitsOver(deadline - 1)
  const crossing = lossOneEarlier - loss

  // P[at least k arrive during J] = ∫ λ P[Pois(λj) = k − 1] P[J > j] dj, split where the slope of P[J > j] is not continuous.
  const kink = Math.ceil(deadline) - deadline
  const piece = (from: number, width: number): { distribution: Counts; mass: number }[] =>
    Array.from(width > 0 ? QUADRATURE.nodes : [], (node, i) => {
      const size = from + node * width
      const survival = (waitsOver(deadline + size - 1) - loss) / crossing
      return { distribution: poisson(load * size), mass: QUADRATURE.weights[i]! * width * load * survival }
    })
  const points = lazy(() => [...piece(0, kink), ...piece(kink, 1 - kink)])
  const atLeast = (k: number): number =>
    k <= 0 ? 1 : sum(points().map(({ distribution, mass }) => mass * distribution.exactly(k - 1)))

  return {
    rate: load * crossing,
    mean: crossing > 0 ? ((1 - load) * loss) / (load * crossing) : 0,
    cdf: (size) => (size >= 1 ? 1 : Math.max(0, lossOneEarlier - waitsOver(deadline + size - 1)) / crossing),
    // Each tail is less than half the one before, so this difference keeps its digits.
    arrivals: { atLeast, exactly: (k) => atLeast(k) - atLeast(k + 1) },
  }
}

export function mg1Crossings(service: StagedShape, load: number, deadline: number): Crossings {
  const branches = erlangBranches(service, 1)
  const jumps = branches ? phaseTypeJumps(branches, load, deadline) : fixedServiceJumps(load, deadline)
  // Theorem 1: a loss period is a busy period whose first service is the jump.
  const meanLossPeriod = jumps.mean / (1 - load)
  // Eq. 7: α is the fraction of time in loss periods.
  const lost = jumps.rate * meanLossPeriod
  // Sec. 2.3: a loss run is a loss period with at least one arrival.
  const someArrive = lazy(() => jumps.arrivals.atLeast(1))
  const meanLossRun = (): number => (load * meanLossPeriod) / someArrive()
  // α ≤ ρ ≤ 0.999 and r ≥ 0.009, so neither complement here is small.
  return {
    loss: { probability: lost, complement: 1 - lost },
    rate: jumps.rate,
    meanJump: jumps.mean,
    jumpCdf: jumps.cdf,
    meanLossPeriod,
    meanNoLossPeriod: (1 - lost) / jumps.rate,
    meanLostPerPeriod: load * meanLossPeriod,
    meanLossRun,
    conditionalLoss: () => 1 - 1 / meanLossRun(),
    lossRunPmf(horizon) {
      // The packets that arrive during the jump are lost, and so are all that arrive while a lost one is served.
      const first = integers(0, horizon).map((k) => (k === 0 ? 0 : jumps.arrivals.exactly(k) / someArrive()))
      return descentPmf(first, eventsDuring(service, 1, load), horizon).slice(1)
    },
    underflows: !(lost >= SMALLEST_CONDITION),
    // The Pollaczek–Khinchine formula.
    meanWait: (load * (1 + scvOf(service))) / (2 * (1 - load)),
    meanBusyPeriod: 1 / (1 - load),
  }
}
