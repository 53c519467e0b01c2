import { dot, integers, normalised, sum } from '../../../core/arrays'
import { poisson } from '../../../core/distributions/count'
import { erlangBranches } from '../../../core/distributions/time'
import { addScaled, fromRows, rowTimes } from '../../../core/linalg/matrix'
import { stationaryDistribution } from '../../../core/markov/absorbing-chain'
import { lazy } from '../../../core/memo'
import { SMALLEST_CONDITION } from '../../../core/underflow'
import { seriesFrom, tabulate, unless, type LazyResult } from '../../../schema/lazy-result'
import type { Series } from '../../../schema/output-values'
import { laplace, memorylessRuns } from '../renewal-solver'
import { geometricSeries, lossRateOutputs, UNDERFLOW } from '../runs-solver'
import type { OverflowContinuous } from './model'

/** Row a: the law of the number left after one gap that began with a present. The unit of time is 1/(cμ). */
function departuresInGap(p: OverflowContinuous): Float64Array[] {
  const levels = integers(0, p.capacity)
  const deathRate = Float64Array.from(levels, (n) => Math.min(n, p.servers) / p.servers)
  const branches = erlangBranches(p.arrivals, 1 / p.load)
  const events = poisson(1 / p.load)

  return levels.map((start) => {
    const row = new Float64Array(p.capacity + 1)
    const from = (): Float64Array => new Float64Array(start + 1).fill(1, start)
    for (const { probability, stages, rate } of branches ?? []) {
      const distribution = from()
      for (let stage = 0; stage < stages; stage++) {
        for (let n = start, falling = 0; n >= 0; n--) {
          const time = (distribution[n]! + falling) / (rate + deathRate[n]!)
          distribution[n] = rate * time
          falling = deathRate[n]! * time
        }
      }
      addScaled(row, distribution, probability)
    }
    if (branches) return row
    // A fixed gap, by uniformisation.
    const distribution = from()
    for (const weight of events.pmf) {
      addScaled(row, distribution, weight)
      for (let n = 1; n <= start; n++) {
        distribution[n - 1]! += deathRate[n]! * distribution[n]!
        distribution[n]! *= Math.max(p.servers - n, 0) / p.servers
      }
    }
    return row
  })
}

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

/** M/D/1/1: a loss period is one service, and loses the Poisson(ρ) arrivals within it. */
function fixedService({ load, serviceRate, horizon }: OverflowContinuous): LazyResult {
  const arrivals = poisson(load)
  const some = arrivals.atLeast(1)
  const loss = { yes: load / (1 + load), no: 1 / (1 + load) }
  const successRun = (): Series => geometricSeries({ yes: arrivals.exactly(0), no: some }, horizon)
  return {
    ...lossRateOutputs(
      () => loss,
      () => load / some,
      horizon,
    ),
    meanLossRun: () => load / some,
    conditionalLossProbability: () => arrivals.excessOver(1) / load,
    lossRunPmf: () => tabulate(integers(1, horizon), (n) => arrivals.exactly(n) / some),
    meanLossPeriod: () => 1 / serviceRate,
    meanNoLossPeriod: () => 1 / (load * serviceRate),
    meanLossPeriodPackets: () => load,
    lossPeriodPacketsPmf: () => tabulate(integers(0, horizon), (n) => arrivals.exactly(n)),
    occupancyPmf: () => seriesFrom(0, [loss.no, loss.yes]),
    successRunPmf: successRun,
    gilbertSuccessRunPmf: successRun,
  }
}

export function solver(p: OverflowContinuous): LazyResult {
  if (p.service.kind === 'deterministic') return fixedService(p)
  const { capacity, horizon } = p
  const totalRate = p.servers * p.serviceRate
  const repeat = laplace(p.arrivals, 1 / p.load, 1)
  const moves = lazy(() => {
    const rows = departuresInGap(p)
    return fromRows(rows.map((_, found) => rows[Math.min(found + 1, capacity)]!))
  })
  const found = lazy(() => stationaryDistribution(moves(), capacity + 1))
  const loss = lazy(() => ({ yes: found()[capacity]!, no: sum(found(), 0, capacity) }))

  return {
    ...memorylessRuns(repeat, totalRate, horizon),
    ...lossRateOutputs(loss, () => 1 / repeat.no, horizon),
    occupancyPmf: () => seriesFrom(0, found()),
    successRunPmf: () => successRunPmf(moves(), capacity, horizon),
    ...unless(() => loss().yes < SMALLEST_CONDITION && UNDERFLOW, {
      meanNoLossPeriod: () => (1 / (p.load * found()[capacity - 1]!) - 1) / totalRate,
      gilbertSuccessRunPmf() {
        const ends = Math.min(1, (loss().yes * repeat.no) / loss().no)
        return geometricSeries({ yes: 1 - ends, no: ends }, horizon)
      },
    }),
  }
}
