import { dot, integers, sum } from '../../../core/arrays'
import { poisson, type Counts } from '../../../core/distributions/count'
import { scvOf, type StagedShape } from '../../../core/distributions/shapes'
import { erlangBranches, erlangCdf, mix, type ErlangBranch } from '../../../core/distributions/time'
import { addScaled } from '../../../core/linalg/matrix'
import { SMALLEST_CONDITION } from '../../../core/underflow'
import { gaussLegendre } from '../../../core/volterra/quadrature'
import { eventsDuring, eventsDuringMixture } from '../renewal-solver'
import { descentPmf, foundUnbounded, overshoot } from '../slotted-solver'
import type { Crossings } from './crossings'

/** The upcrossings of the deadline: their rate, and the jump J past it. */
interface Jumps {
  rate: number
  mean: number
  cdf(size: number): number
  /** The number of arrivals during J. */
  arrivals: Counts
}

const RULE = gaussLegendre(32)

/** Phase-type service (β, S): φ = λ(1 − ρ) β exp((S + λ1β)h) is the rate of crossing in each phase. By uniformisation. */
function phaseTypeJumps(service: ErlangBranch[], load: number, deadline: number): Jumps {
  const phases = service.flatMap(({ probability, stages, rate }) =>
    integers(1, stages).map((left) => ({ stages: left, rate, start: left === stages ? probability : 0 })),
  )
  const fastest = Math.max(...phases.map(({ rate }) => rate))
  const crossing = new Float64Array(phases.length)
  let weights = Float64Array.from(phases, ({ start }) => load * (1 - load) * start)
  for (const chance of poisson(fastest * deadline).pmf) {
    addScaled(crossing, weights, chance)
    const before = weights
    const total = sum(weights)
    weights = before.map((weight, i) => {
      const { stages, rate, start } = phases[i]!
      const fromEarlierStage = phases[i + 1]?.stages === stages + 1 ? before[i + 1]! * rate : 0
      return (weight * (fastest - rate) + fromEarlierStage + total * load * start) / fastest
    })
  }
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

/** M/D/1, through the slotted queue with Poisson batches. Erlang's alternating sum has no correct digit by μh = 25. */
function fixedServiceJumps(load: number, deadline: number): Jumps {
  const batch = poisson(load)
  const found = foundUnbounded(batch, Math.floor(deadline) + 1)
  const waitsOver = (wait: number): number => {
    if (wait < -1e-12) return 1
    const n = Math.floor(Math.max(wait, 0)) + 1
    const below = found.subarray(0, n)
    const meanwhile = poisson(load * (n - Math.max(wait, 0)))
    return overshoot(below, meanwhile, n - 1).rate + overshoot(below, batch, n).packets / (1 - load)
  }
  const loss = waitsOver(deadline)
  const lossOneEarlier = waitsOver(deadline - 1)
  const crossing = lossOneEarlier - loss

  // P[at least k arrive during J] = ∫ λ P[Pois(λj) = k − 1] P[J > j] dj, split where P[J > j] has its kink.
  const kink = Math.ceil(deadline) - deadline
  const piece = (from: number, width: number): { distribution: Counts; mass: number }[] =>
    Array.from(width > 0 ? RULE.nodes : [], (node, i) => {
      const size = from + node * width
      const survival = (waitsOver(deadline + size - 1) - loss) / crossing
      return { distribution: poisson(load * size), mass: RULE.weights[i]! * width * load * survival }
    })
  const points = [...piece(0, kink), ...piece(kink, 1 - kink)]
  const masses = points.map(({ mass }) => mass)
  const atLeast = (k: number): number =>
    k <= 0
      ? 1
      : dot(
          masses,
          points.map(({ distribution }) => distribution.exactly(k - 1)),
        )

  return {
    rate: load * crossing,
    mean: crossing > 0 ? ((1 - load) * loss) / (load * crossing) : 0,
    cdf: (size) => (size >= 1 ? 1 : Math.max(0, lossOneEarlier - waitsOver(deadline + size - 1)) / crossing),
    // Each tail is under half the one before, so this difference is safe.
    arrivals: { atLeast, exactly: (k) => atLeast(k) - atLeast(k + 1) },
  }
}

/** M/G/1. A loss period is the busy period that the jump starts. */
export function mg1Crossings(service: StagedShape, load: number, deadline: number): Crossings {
  const branches = erlangBranches(service, 1)
  const jumps = branches ? phaseTypeJumps(branches, load, deadline) : fixedServiceJumps(load, deadline)
  const meanLossPeriod = jumps.mean / (1 - load)
  const lost = jumps.rate * meanLossPeriod
  const someArrive = jumps.arrivals.atLeast(1)
  const meanLossRun = (load * meanLossPeriod) / someArrive
  // α ≤ ρ ≤ 0.999 and r ≥ 0.009, so neither complement here is small.
  return {
    loss: { yes: lost, no: 1 - lost },
    rate: jumps.rate,
    meanJump: jumps.mean,
    jumpCdf: jumps.cdf,
    meanLossPeriod,
    meanNoLossPeriod: (1 - lost) / jumps.rate,
    meanLostPerPeriod: load * meanLossPeriod,
    meanLossRun,
    repeat: 1 - 1 / meanLossRun,
    lossRunPmf(horizon) {
      const first = integers(0, horizon).map((k) => (k === 0 ? 0 : jumps.arrivals.exactly(k) / someArrive))
      return descentPmf(first, eventsDuring(service, 1, load), horizon).slice(1)
    },
    isResolved: lost >= SMALLEST_CONDITION,
    meanWait: (load * (1 + scvOf(service))) / (2 * (1 - load)),
    meanBusyPeriod: 1 / (1 - load),
  }
}
