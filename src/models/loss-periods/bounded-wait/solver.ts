/**
 * Sec. 4.1: the G/M/c queue that drops a packet whose wait would exceed the deadline.
 *
 *   load          ρ = λ/(cμ)
 *   servers       c
 *   serviceRate   μ
 *   deadline      h
 *   repeat        r
 *   loss          α
 */
import type { ProbabilityPair } from '../../../core/markov/loss-process'
import { unless, type LazyResult } from '../../../schema/lazy-result'
import { memorylessRuns, repeatProbability } from '../renewal-solver'
import { independentRunOutputs, meanSuccessRun, ONLY_SIMULATED } from '../runs-solver'
import type { BoundedWait, model } from './model'

/**
 * The weights of the states in which a Poisson arrival is dropped, and of those in which it is admitted. Sec. 4.1.1
 * has them for one server; the form for c servers is ours. With p_j = (λ/μ)^j / j!, each is divided by p_{c−1}.
 */
function poissonWeights({ load, servers, serviceRate, deadline }: BoundedWait): {
  dropping: number
  admitting: number
} {
  // A server is idle: Σ_{j<c} p_j.
  let idle = 1
  for (let j = 1; j < servers; j++) idle = 1 + (idle * j) / (load * servers)
  // The wait is between 0 and h: λ (e^(dh) − 1)/d, where d = λ − cμ.
  const services = servers * serviceRate * deadline
  const drift = (load - 1) * services
  const waiting = load * services * (drift === 0 ? 1 : Math.expm1(-Math.abs(drift)) / -Math.abs(drift))
  // The wait is above h: ρ e^(dh). In overload all weights are divided by e^(dh), which would overflow.
  if (drift > 0) return { dropping: load, admitting: idle * Math.exp(-drift) + waiting }
  return { dropping: load * Math.exp(drift), admitting: idle + waiting }
}

export function solver(p: BoundedWait): LazyResult<typeof model.outputs> {
  const totalServiceRate = p.servers * p.serviceRate
  const repeat = repeatProbability(p.arrivals, p.load)
  const { dropping, admitting } = poissonWeights(p)
  const loss: ProbabilityPair = {
    probability: dropping / (dropping + admitting),
    complement: admitting / (dropping + admitting),
  }
  return {
    ...memorylessRuns(repeat, totalServiceRate, p.horizon),
    ...unless(() => p.arrivals.kind !== 'poisson' && ONLY_SIMULATED, {
      ...independentRunOutputs(() => loss, p.horizon),
      lossProbability: () => loss.probability,
      meanSuccessRun: () => meanSuccessRun(loss, 1 / repeat.complement),
      // Eq. 7, solved for E[N].
      meanNoLossPeriod: () => admitting / (totalServiceRate * dropping),
    }),
  }
}
