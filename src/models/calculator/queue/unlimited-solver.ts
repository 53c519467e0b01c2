/**
 * The queues with no limit: M/M/c by Erlang's C formula, and M/G/1 by the Pollaczek-Khinchine formula.
 *
 *   here     symbol
 *   erlangs  a = λ/μ
 *   load     ρ = a/c
 *   spare    1 − ρ
 *   waits    P[wait > 0]
 */
import { integers, keysOf, sum } from '../../../core/arrays'
import { negativeBinomial, poisson, type CountDistribution } from '../../../core/distributions/count'
import { erlangBranches } from '../../../core/distributions/time'
import { lazy } from '../../../core/memo'
import { absent, seriesFrom, type LazyResult } from '../../../schema/lazy-result'
import { codeOutputs, lossRunOutputs } from '../shared-description'
import type { QueueOutputs } from './outputs'
import { loadOf, serviceScvOf, type Queue, type Service } from './params'
import { serviceTimesOf } from './rates'
import { ONLY_SIMULATED, waitTailSeries } from './wait-solver'

/** With a larger mean, a Poisson count is above every horizon, to the last digit of a double. */
const LARGEST_MEAN = 3000

interface Occupancy {
  waits: number
  empty: number
  pmf(): ArrayLike<number>
}

/** The weights are Poisson up to c, and geometric from there. */
function manyServers({ servers, horizon }: Queue, load: number, spare: number): Occupancy {
  const weights = poisson(load * servers)
  const allBusy = weights.exactly(servers) / spare
  const total = sum(weights.pmf.subarray(0, servers)) + allBusy
  const at = (k: number): number =>
    (weights.exactly(Math.min(k, servers)) / total) * load ** Math.max(0, k - servers)
  return { waits: allBusy / total, empty: at(0), pmf: () => integers(0, horizon).map(at) }
}

/** The number of arrivals during a service, as a mixture. */
function arrivalsInService(service: Service, load: number): [number, CountDistribution][] {
  if (service.kind === 'erlang' || service.kind === 'hyperexponential') {
    return erlangBranches(service, 1)!.map(({ probability, stages, rate }) => [
      probability,
      negativeBinomial(stages, (load * stages) / rate),
    ])
  }
  return serviceTimesOf(service).map(({ probability, time }) => [
    probability,
    poisson(Math.min(LARGEST_MEAN, load * time)),
  ])
}

/** Departures cross from k to k − 1 as often as services jump from below k to k or above. O(horizon²). */
function levelCrossing({ service, horizon }: Queue, load: number, spare: number): number[] {
  const mixture = arrivalsInService(service, load)
  const mean = (value: (count: CountDistribution) => number): number =>
    sum(mixture.map(([probability, count]) => probability * value(count)))
  const none = mean((count) => count.exactly(0))
  const atLeast = integers(0, horizon).map((n) => mean((count) => count.atLeast(n)))
  const pmf = [spare]
  for (let k = 1; k <= horizon; k++) {
    let up = spare * atLeast[k]!
    for (let i = 1; i < k; i++) up += pmf[i]! * atLeast[k - i + 1]!
    pmf.push(up / none)
  }
  return pmf
}

export function solveUnlimited(p: Queue): LazyResult<QueueOutputs> {
  const { arrivalRate, serviceRate, servers, service } = p
  const erlangs = arrivalRate / serviceRate
  const load = loadOf(p)
  const spare = Math.max(Number.EPSILON / 2, (servers * serviceRate - arrivalRate) / (servers * serviceRate))
  const isExponential = service.kind === 'exponential'
  const { waits, empty, pmf }: Occupancy = isExponential
    ? manyServers(p, load, spare)
    : { waits: load, empty: spare, pmf: lazy(() => levelCrossing(p, load, spare)) }
  const scv = serviceScvOf(service)
  const meanWait = (waits * (1 + scv)) / (2 * servers * spare)

  return {
    ...absent('No packet is lost, because the queue has no limit.', [
      ...keysOf(lossRunOutputs),
      ...keysOf(codeOutputs),
      'noFecLossProbability',
    ]),
    ...absent('A queue with no limit has no cross traffic.', [
      'crossLossProbability',
      'overallLossProbability',
    ]),
    lossProbability: () => 0,
    throughput: () => arrivalRate,
    utilization: () => load,
    meanInSystem: () => erlangs * (meanWait + 1),
    meanInQueue: () => erlangs * meanWait,
    meanSystemTime: () => (meanWait + 1) / serviceRate,
    meanWait: () => meanWait / serviceRate,
    waitProbability: () => waits,
    offeredTraffic: () => erlangs,
    load: () => load,
    emptyProbability: () => empty,
    fullProbability: () => 0,
    waitTail: () =>
      isExponential
        ? waitTailSeries((time) => waits * Math.exp(-servers * spare * time), p)
        : { absent: ONLY_SIMULATED },
    occupancyPmf: () => seriesFrom(0, pmf()),
    arrivalOccupancyPmf: () => seriesFrom(0, pmf()),
  }
}
