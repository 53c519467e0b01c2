/**
 * The queue with one server and any service time, as a Markov chain that counts the ticks of the uniformised arrivals.
 *
 *   here      symbol
 *   tickRate  θ
 *   ticks     the distribution of N, the number of ticks in a service
 *   j         the ticks so far in this service
 *   level     k, the number of packets present
 *
 * The chain at the starts of services is solved, and then carried forward over j. A service spends a mean time of
 * P[N > j]/θ at j.
 */
import { CountDistribution, negativeBinomial, poisson } from '../../../core/distributions/count'
import { addScaled, transposed } from '../../../core/linalg/matrix'
import { lazy, memoise } from '../../../core/memo'
import { copyOf, zeros } from '../../../core/scratch'
import type { Arrivals } from './arrivals-solver'
import {
  scaledStates,
  toDistribution,
  type LevelWeights,
  type QueueChain,
  type SolvedChain,
} from './chain-solver'
import { departureChain, type TickedService } from './departure-solver'
import { Tick } from './one-tick-solver'
import type { Service } from './params'
import { serviceTimesOf, type ScaledQueue } from './rates'
import { countForRun, type TickCut } from './tick-cut'
import { tickProcesses } from './tick-process-solver'
import { dependsOnLevel } from './work'

/** The distribution of the number of events of a Poisson process during a service. */
function eventsInService(service: Service, rate: number, count: number): Float64Array {
  if (service.kind === 'erlang') return negativeBinomial(service.stages, rate).pmf.subarray(0, count)
  const pmf = zeros(count)
  for (const { probability, time } of serviceTimesOf(service))
    addScaled(pmf, poisson(rate * time).pmf.subarray(0, count), probability)
  return pmf
}

export function tickChain(queue: ScaledQueue, arrivals: Arrivals, cut: TickCut): QueueChain {
  const pmf = eventsInService(queue.service, cut.rate, cut.longest)
  const ticksUpTo = (count: number): CountDistribution => new CountDistribution(pmf.subarray(0, count))
  const ticksForRun = (run: number): CountDistribution => ticksUpTo(countForRun(cut, run))
  const service = {
    arrivals,
    moves: arrivals.all,
    tick: new Tick(arrivals, arrivals.all, cut.rate),
    tickRate: cut.rate,
    ticks: ticksUpTo(cut.count),
    reach: cut.reach,
    dependsOnLevel: dependsOnLevel(queue),
  }
  return {
    levels: departureChain(service),
    solved: (distribution) => carryForward(queue, service, distribution, ticksForRun),
  }
}

/** @param ticksForRun the ticks in a service, counted far enough for so many losses in a row */
function carryForward(
  queue: ScaledQueue,
  service: TickedService,
  distribution: LevelWeights,
  ticksForRun: (run: number) => CountDistribution,
): SolvedChain {
  const { arrivals, tickRate } = service
  const { phases, top, flowRates, crossRates, sending, all, betweenPackets } = arrivals
  const levels = top + 1
  const solved = scaledStates(distribution, top, phases)
  const idleTime = solved.slice(0, phases)
  const starts = transposed(solved.fill(0, 0, phases), levels)

  /** Visits each j with the services that could get there, in a row of levels for each phase, and the time that each spends. */
  function overTicks(
    ticks: CountDistribution,
    visit: (services: Float64Array, time: number, j: number) => void,
  ): void {
    service.tick.repeat(copyOf(starts), all, ticks.max, (services, j) =>
      visit(services, ticks.atLeast(j + 1) / tickRate, j),
    )
  }

  const busyTime = zeros(starts.length)
  overTicks(service.ticks, (services, time) => addScaled(busyTime, services, time))
  const time = transposed(busyTime, phases)
  time.set(idleTime)

  function foundByFlow(ticks: CountDistribution): Float64Array {
    const found = zeros(ticks.max * starts.length)
    overTicks(ticks, (services, time, j) => {
      for (let phase = 0, i = 0; phase < phases; phase++) {
        const packets = time * flowRates[phase]!
        for (let level = 0; level < levels; level++, i++)
          found[j * starts.length + i] = services[i]! * packets * sending[level]!
      }
    })
    for (let phase = 0; phase < phases; phase++) found[phase * levels] = idleTime[phase]! * flowRates[phase]!
    return toDistribution(found)
  }
  const processes = lazy(() =>
    tickProcesses({
      ...service,
      moves: betweenPackets,
      tick: new Tick(arrivals, betweenPackets, tickRate),
      reach: queue.cross.rate > 0 ? service.reach : 0,
    }),
  )

  return {
    time,
    lossProcess: memoise(1, (run: number) => {
      const ticks = ticksForRun(run)
      return processes()(ticks, foundByFlow(ticks))
    }),
    acceptedBefore() {
      const count = service.ticks.max
      const accepted = zeros(levels * count)
      overTicks(service.ticks, (services, _, j) => {
        for (let phase = 0, i = 0; phase < phases; phase++) {
          const share = (flowRates[phase]! + crossRates[phase]!) / tickRate
          for (let level = 0; level < levels; level++, i++)
            accepted[level * count + j]! += services[i]! * share * all.rise[level]!
        }
      })
      // The packet is tick j + 1, which comes within a time x with probability P[Poisson(θx) > j].
      return (level, served) => {
        const ticks = poisson(tickRate * served)
        let total = 0
        for (let j = 0; j < count; j++) total += accepted[level * count + j]! * ticks.atLeast(j + 1)
        return total
      }
    },
  }
}
