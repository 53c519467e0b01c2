/**
 * The outputs of the Calculator's queue.
 *
 *   here      symbol
 *   servers   c
 *   capacity  K
 *   carried   the accepted packets per mean service time, which is also the mean number of busy servers
 */
import { keysOf, meanIndex, sum } from '../../../core/arrays'
import { lazy } from '../../../core/memo'
import { absent, seriesFrom, unless, type Absent, type LazyResult } from '../../../schema/lazy-result'
import type { Series } from '../../../schema/output-values'
import { codeOutputsOf, lossRunOutputsOf, type FlowLosses } from '../loss-outputs-solver'
import { codeOutputs } from '../shared-description'
import { lossInSweep, MANY_PLACES, solveLimited, type SolvedQueue } from './limited-solver'
import type { QueueOutputs } from './outputs'
import { capacityOf, hasFiniteSources, isUnlimited, type Queue } from './params'
import { scaledQueueOf, topOf, type ScaledQueue } from './rates'
import { solveUnlimited } from './unlimited-solver'
import * as wait from './wait-solver'
import { planOf, shareOfLimit, sharesLevels, type Plan } from './work'

/** The distributions that a loss process keeps for itself. */
const OWN_DISTRIBUTIONS = 4

function flowLosses(solved: () => SolvedQueue, { betweenPackets, sizeFor }: Plan): FlowLosses {
  return {
    loss: () => solved().flow.loss,
    process: (run) => solved().lossProcess(run),
    size: sizeFor,
    refusal(run, work, distributions, remedy) {
      const { states, stepWork } = sizeFor(run)
      const cost = {
        work: betweenPackets.work + stepWork + work,
        memory: betweenPackets.memory + (distributions + OWN_DISTRIBUTIONS) * states,
      }
      const advice = remedy ? `${remedy}, or use` : 'Use'
      return (
        shareOfLimit(cost) > 1 &&
        `This output would take too long to compute here. ${advice} fewer waiting places, fewer sources or exponential service.`
      )
    },
  }
}

function waitTail(p: Queue, queue: ScaledQueue, { ticks }: Plan, solved: () => SolvedQueue): Series | Absent {
  if (p.service.kind === 'exponential')
    return wait.waitTailSeries(wait.exponentialWaitTail(solved().accepted, p.servers), p)
  if (p.service.kind !== 'deterministic') return { absent: wait.ONLY_SIMULATED }
  const cost = {
    work: 60 * (p.at?.length ?? 120) * ticks!.longest,
    memory: (topOf(queue) + 1) * ticks!.count,
  }
  if (shareOfLimit(cost) > 1) {
    return {
      absent:
        'This output would take too long to compute here, because so much can happen during one service time. Lower the load, or lengthen the on and off times.',
    }
  }
  return wait.waitTailSeries(wait.fixedWaitTail(solved().accepted, solved().acceptedBefore()), p)
}

export function solver(p: Queue, sharedSweep?: string): LazyResult<QueueOutputs> {
  if (isUnlimited(p)) return solveUnlimited(p)
  const { servers, serviceRate } = p
  const capacity = capacityOf(p)
  const queue = scaledQueueOf(p)
  const plan = planOf(queue)
  const isShared = sharedSweep !== undefined && sharesLevels(p)
  const solved = lazy(() => solveLimited(queue, plan, isShared))
  const losses = flowLosses(solved, plan)
  const offered = (): number =>
    hasFiniteSources(p) ? solved().all.offered : queue.flow.rate + queue.cross.rate
  const carried = (): number => offered() * solved().all.loss.complement
  const meanInSystem = (): number => meanIndex(solved().occupancy)
  const meanInQueue = (): number => meanIndex(solved().occupancy.subarray(servers))
  /** Finite sources may never reach the last places. */
  const upToCapacity = (pmf: Float64Array): Series => {
    const whole = new Float64Array(capacity + 1)
    whole.set(pmf)
    return seriesFrom(0, whole)
  }
  const dataOnly = (): SolvedQueue => {
    const unprotected = scaledQueueOf({ ...p, parity: 0 })
    return p.parity === 0 ? solved() : solveLimited(unprotected, planOf(unprotected), isShared)
  }

  return {
    ...lossRunOutputsOf(losses, p.horizon),
    ...(isShared && p.waitingPlaces >= MANY_PLACES && { lossProbability: () => lossInSweep(queue, plan) }),
    ...(hasFiniteSources(p)
      ? absent('A code does not apply to finite sources.', [...keysOf(codeOutputs), 'noFecLossProbability'])
      : {
          ...codeOutputsOf(losses, p, p.arrivalRate),
          noFecLossProbability: () => dataOnly().flow.loss.probability,
        }),
    ...unless(() => p.crossRate === 0 && 'There is no cross traffic.', {
      crossLossProbability: () => solved().cross().loss.probability,
      overallLossProbability: () => solved().all.loss.probability,
    }),
    throughput: () => carried() * serviceRate,
    utilization: () => carried() / servers,
    meanInSystem,
    meanInQueue,
    // Little's law.
    meanSystemTime: () => meanInSystem() / carried() / serviceRate,
    meanWait: () => meanInQueue() / carried() / serviceRate,
    waitProbability: () => sum(solved().accepted, servers),
    offeredTraffic: offered,
    load: () => offered() / servers,
    emptyProbability: () => solved().occupancy[0]!,
    fullProbability: () => solved().occupancy[capacity] ?? 0,
    waitTail: () => waitTail(p, queue, plan, solved),
    occupancyPmf: () => upToCapacity(solved().occupancy),
    arrivalOccupancyPmf: () => upToCapacity(solved().flow.found),
  }
}
