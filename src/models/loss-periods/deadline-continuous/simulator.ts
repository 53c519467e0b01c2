import { scvOf } from '../../../core/distributions/shapes'
import { queueMemory } from '../../../core/simulation/batch-means'
import { timeSampler } from '../../../core/simulation/samplers'
import { ratio } from '../../../core/simulation/tally'
import type { Simulation, SimulationContext } from '../../../schema/simulator'
import { WaitingLine } from '../simulated-line'
import { LossTallies, OnOffPeriods } from '../simulation-tallies'
import type { model } from './model'
import { deadlineInServices, jumpSizes, periodTimes, type DeadlineContinuous } from './params'

export function simulator(
  p: DeadlineContinuous,
  context: SimulationContext,
): Simulation<typeof model.outputs> {
  const { random, tally, recorder, start } = context
  const meanService = 1 / p.serviceRate
  const deadline = deadlineInServices(p) * meanService
  const drawGap = timeSampler(p.arrivals, meanService / p.load, random)
  const drawService = timeSampler(p.service, meanService, random)
  const tallies = new LossTallies(context, p.horizon, periodTimes(p))
  const busy = new OnOffPeriods(tally, 0)
  const jumps = tally.amounts(jumpSizes(p))
  const waits = tally.amounts()
  const systemTimes = tally.amounts()
  const line = recorder && new WaitingLine(recorder)
  let now = 0
  let work = start?.level ?? 0
  if (start) {
    line?.resume(start, [work])
    tallies.period(0, work > deadline)
  }

  function step(): number {
    const gap = drawGap()
    const emptyAt = now + work
    now += gap
    const wait = Math.max(0, work - gap)
    if (tallies.periods.isOn && wait <= deadline) {
      line?.runTo(emptyAt - deadline, emptyAt)
      tallies.period(emptyAt - deadline, false)
    }
    if (wait === 0) busy.switchAt(emptyAt, false)
    line?.runTo(now, emptyAt)

    tallies.packet(now, wait > deadline)
    work = wait + drawService()
    waits.add(wait)
    systemTimes.add(work)
    busy.switchAt(now, true)
    busy.packet()
    line?.join(now + work, now + work, wait > deadline)
    if (!tallies.periods.isOn && work > deadline) {
      // M/D/1 jumps by exactly 1/μ − h from an empty queue; rounding must not move that atom past a point of the cdf.
      jumps.add((work - deadline) * (1 - 1e-12))
      tallies.period(now, true)
    }
    return 1
  }

  return {
    step,
    statistics: {
      ...tallies.statistics(),
      lossPeriodRate: ratio(tallies.periods.cycles, tallies.periods.time),
      lossRunCdf: tallies.losses.hitRuns.cdf(),
      meanInitialJump: jumps.mean(),
      initialJumpCdf: jumps.cdf(),
      lossPeriodCdf: tallies.periods.on.cdf(),
      noLossPeriodCdf: tallies.periods.off.cdf(),
      meanNoLossPeriodPackets: tallies.periods.offPackets.mean(),
      meanWait: waits.mean(),
      meanSystemTime: systemTimes.mean(),
      meanBusyPeriod: busy.on.mean(),
      meanBusyPeriodPackets: busy.onPackets.mean(),
      meanIdlePeriod: busy.off.mean(),
    },
    memory: queueMemory(p.load, scvOf(p.arrivals) + scvOf(p.service)),
  }
}
