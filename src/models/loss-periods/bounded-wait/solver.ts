import { unless, type LazyResult } from '../../../schema/lazy-result'
import { laplace, memorylessRuns } from '../renewal-solver'
import { lossRateOutputs, ONLY_SIMULATED } from '../runs-solver'
import type { BoundedWait } from './model'

/** The weights of the states in which a Poisson arrival is dropped, and of those in which it is let in. */
function poissonWeights({ load, servers, serviceRate, deadline }: BoundedWait): {
  dropping: number
  admitting: number
} {
  // Σ_{j<c} p_j over p_{c−1}, where p_j = (λ/μ)^j / j!.
  let idle = 1
  for (let j = 1; j < servers; j++) idle = 1 + (idle * j) / (load * servers)
  const services = servers * serviceRate * deadline
  const drift = (load - 1) * services
  const waiting = load * services * (drift === 0 ? 1 : Math.expm1(-Math.abs(drift)) / -Math.abs(drift))
  // In overload everything is divided by e^drift, which would overflow.
  if (drift > 0) return { dropping: load, admitting: idle * Math.exp(-drift) + waiting }
  return { dropping: load * Math.exp(drift), admitting: idle + waiting }
}

export function solver(p: BoundedWait): LazyResult {
  const totalRate = p.servers * p.serviceRate
  const repeat = laplace(p.arrivals, 1 / p.load, 1)
  const { dropping, admitting } = poissonWeights(p)
  const loss = { yes: dropping / (dropping + admitting), no: admitting / (dropping + admitting) }
  return {
    ...memorylessRuns(repeat, totalRate, p.horizon),
    ...unless(() => p.arrivals.kind !== 'poisson' && ONLY_SIMULATED, {
      ...lossRateOutputs(
        () => loss,
        () => 1 / repeat.no,
        p.horizon,
      ),
      meanNoLossPeriod: () => admitting / (totalRate * dropping),
    }),
  }
}
