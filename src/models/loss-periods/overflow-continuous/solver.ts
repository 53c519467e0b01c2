/**
 * Sec. 5: the G/M/c/K queue, as a Markov chain embedded just before arrivals, and the M/D/1/1 queue.
 *
 *   load            ρ = λ/(cμ)
 *   servers         c
 *   capacity        K
 *   moves           the transition matrix P
 *   found           its stationary distribution, so α = found[K]
 *   repeat          r
 *   successRunPmf   s_n
 */
import { dot, integers, normalised, sum, unitVector } from '../../../core/arrays'
import { poisson } from '../../../core/distributions/count'
import { erlangBranches, type ErlangBranch } from '../../../core/distributions/time'
import { addScaled, fromRows, rowTimes } from '../../../core/linalg/matrix'
import { stationaryDistribution } from '../../../core/markov/absorbing-chain'
import type { ProbabilityPair } from '../../../core/markov/loss-process'
import { lazy } from '../../../core/memo'
import { SMALLEST_CONDITION } from '../../../core/underflow'
import { seriesFrom, tabulate, unless, type LazyResult } from '../../../schema/lazy-result'
import type { Series } from '../../../schema/output-values'
import { memorylessRuns, repeatProbability } from '../renewal-solver'
import { geometricSeries, independentRunOutputs, meanSuccessRun, UNDERFLOW } from '../runs-solver'
import type { model, OverflowContinuous } from './model'

type Outputs = typeof model.outputs

/** The distribution of the packets left of `start` after an Erlang time. `serviceRates[n]` applies with n present. */
function leftAfterErlang(
  start: number,
  { stages, rate }: ErlangBranch,
  serviceRates: Float64Array,
): Float64Array {
  const distribution = unitVector(start + 1, start)
  for (let stage = 0; stage < stages; stage++) {
    for (let n = start, fromAbove = 0; n >= 0; n--) {
      // The mean time that this stage spends with n present.
      const time = (distribution[n]! + fromAbove) / (rate + serviceRates[n]!)
      distribution[n] = rate * time
      fromAbove = serviceRates[n]! * time
    }
  }
  return distribution
}

/** Row n: the distribution of the packets left of n after the gap between two arrivals. Time is in units of 1/(cμ). */
function leftAfterGap({ arrivals, load, servers, capacity }: OverflowContinuous): Float64Array[] {
  const levels = integers(0, capacity)
  const serviceRates = Float64Array.from(levels, (n) => Math.min(n, servers) / servers)
  const branches = erlangBranches(arrivals, 1 / load)
  const events = poisson(1 / load)

  function afterRandomGap(start: number, mixture: ErlangBranch[]): Float64Array {
    const row = new Float64Array(capacity + 1)
    for (const branch of mixture)
      addScaled(row, leftAfterErlang(start, branch, serviceRates), branch.probability)
    return row
  }

  // By uniformisation: each Poisson event picks one server, which completes its packet if it has one.
  function afterFixedGap(start: number): Float64Array {
    const row = new Float64Array(capacity + 1)
    const distribution = unitVector(start + 1, start)
    for (const weight of events.pmf) {
      addScaled(row, distribution, weight)
      for (let n = 1; n <= start; n++) {
        distribution[n - 1]! += serviceRates[n]! * distribution[n]!
        distribution[n]! *= Math.max(servers - n, 0) / servers
      }
    }
    return row
  }

  return levels.map((start) => (branches ? afterRandomGap(start, branches) : afterFixedGap(start)))
}

/** P of Sec. 5, for any c: the arrival joins if there is room, and then one gap passes. */
function transitionMatrix(p: OverflowContinuous): Float64Array {
  const rows = leftAfterGap(p)
  return fromRows(rows.map((_, found) => rows[Math.min(found + 1, p.capacity)]!))
}

/** s_n of Sec. 5: the first passage to K (Eq. 6), starting from row K of P given that the arrival is accepted. */
function successRunPmf(moves: Float64Array, capacity: number, horizon: number): Series {
  const toFull = integers(0, capacity).map((n) => moves[n * (capacity + 1) + capacity]!)
  const notFull = (distribution: Float64Array): Float64Array => distribution.fill(0, capacity)
  let distribution = normalised(notFull(moves.slice(capacity * (capacity + 1))))
  return tabulate(integers(1, horizon), () => {
    const ends = dot(distribution, toFull)
    distribution = notFull(rowTimes(distribution, moves))
    return ends
  })
}

/** Sec. 5.1, M/D/1/1: a loss period is one service, and it loses the Poisson(ρ) arrivals within it. */
function fixedService({ load, serviceRate, horizon }: OverflowContinuous): LazyResult<Outputs> {
  const arrivals = poisson(load)
  const someArrive = arrivals.atLeast(1)
  const meanLossRun = load / someArrive
  const loss: ProbabilityPair = { probability: load / (1 + load), complement: 1 / (1 + load) }
  const successRun = (): Series =>
    geometricSeries({ probability: arrivals.exactly(0), complement: someArrive }, horizon)
  return {
    ...independentRunOutputs(() => loss, horizon),
    lossProbability: () => loss.probability,
    meanSuccessRun: () => meanSuccessRun(loss, meanLossRun),
    meanLossRun: () => meanLossRun,
    conditionalLossProbability: () => arrivals.excessOver(1) / load,
    lossRunPmf: () => tabulate(integers(1, horizon), (n) => arrivals.exactly(n) / someArrive),
    meanLossPeriod: () => 1 / serviceRate,
    meanNoLossPeriod: () => 1 / (load * serviceRate),
    meanLossPeriodPackets: () => load,
    lossPeriodPacketsPmf: () => tabulate(integers(0, horizon), (n) => arrivals.exactly(n)),
    occupancyPmf: () => seriesFrom(0, [loss.complement, loss.probability]),
    successRunPmf: successRun,
    gilbertSuccessRunPmf: successRun,
  }
}

export function solver(p: OverflowContinuous): LazyResult<Outputs> {
  if (p.service.kind === 'deterministic') return fixedService(p)
  const { capacity, horizon } = p
  const totalServiceRate = p.servers * p.serviceRate
  const repeat = repeatProbability(p.arrivals, p.load)
  const moves = lazy(() => transitionMatrix(p))
  const found = lazy(() => stationaryDistribution(moves(), capacity + 1))
  const loss = lazy((): ProbabilityPair => ({
    probability: found()[capacity]!,
    complement: sum(found(), 0, capacity),
  }))

  return {
    ...memorylessRuns(repeat, totalServiceRate, horizon),
    ...independentRunOutputs(loss, horizon),
    lossProbability: () => loss().probability,
    meanSuccessRun: () => meanSuccessRun(loss(), 1 / repeat.complement),
    occupancyPmf: () => seriesFrom(0, found()),
    successRunPmf: () => successRunPmf(moves(), capacity, horizon),
    ...unless(() => loss().probability < SMALLEST_CONDITION && UNDERFLOW, {
      // Ours: each arrival that finds K − 1 starts a loss period, so E[N] = 1/(λ found[K − 1]) − E[L].
      meanNoLossPeriod: () => (1 / (p.load * found()[capacity - 1]!) - 1) / totalServiceRate,
      gilbertSuccessRunPmf() {
        // The inverse of the mean success run.
        const ends = Math.min(1, (loss().probability * repeat.complement) / loss().complement)
        return geometricSeries({ probability: 1 - ends, complement: ends }, horizon)
      },
    }),
  }
}
