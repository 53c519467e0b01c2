import { scvOf } from '../../../core/distributions/shapes'
import { queueMemory } from '../../../core/simulation/batch-means'
import { timeSampler } from '../../../core/simulation/samplers'
import type { Simulation, SimulationContext } from '../../../schema/simulator'
import { WaitingLine } from '../simulated-line'
import { Alternation, LossLog } from '../simulation-tallies'
import { deadlineInServices, jumpSizes, periodTimes, type DeadlineContinuous } from './params'

export function simulator(p: DeadlineContinuous, context: SimulationContext): Simulation {
  const { random, tally, recorder } = context
  const meanService = 1 / p.serviceRate
  const deadline = deadlineInServices(p) * meanService
  const drawGap = timeSampler(p.arrivals, meanService / p.load, random)
  const drawService = timeSampler(p.service, meanService, random)
  const log = new LossLog(context, p.horizon, periodTimes(p))
  const busy = new Alternation(tally, 0)
  const jumps = tally.amounts(jumpSizes(p))
  const waits = tally.amounts()
  const stays = tally.amounts()
  const line = recorder && new WaitingLine(recorder)
  let now = 0
  let work = 0

  function step(): number {
    const gap = drawGap()
    const emptyAt = now + work
    now += gap
    const wait = Math.max(0, work - gap)
    if (log.periods.isOn && wait <= deadline) {
      line?.runTo(emptyAt - deadline, emptyAt)
      log.period(emptyAt - deadline, false)
    }
    if (wait === 0) busy.turn(emptyAt, false)
    line?.runTo(now, emptyAt)

    log.packet(now, wait > deadline)
    work = wait + drawService()
    waits.add(wait)
    stays.add(work)
    busy.turn(now, true)
    busy.packet()
    line?.join(now + work, now + work)
    if (!log.periods.isOn && work > deadline) {
      // M/D/1 jumps by exactly 1/μ − h from an empty queue; rounding must not move that atom past a point of the cdf.
      jumps.add((work - deadline) * (1 - 1e-12))
      log.period(now, true)
    }
    return 1
  }

  return {
    step,
    statistics: {
      ...log.statistics(),
      lossRunCdf: log.losses.hitRuns.cdf(),
      meanInitialJump: jumps.mean(),
      initialJumpCdf: jumps.cdf(),
      lossPeriodCdf: log.periods.on.cdf(),
      noLossPeriodCdf: log.periods.off.cdf(),
      meanNoLossPeriodPackets: log.periods.offPackets.mean(),
      meanWait: waits.mean(),
      meanSystemTime: stays.mean(),
      meanBusyPeriod: busy.on.mean(),
      meanBusyPeriodPackets: busy.onPackets.mean(),
      meanIdlePeriod: busy.off.mean(),
    },
    memory: queueMemory(p.load, scvOf(p.arrivals) + scvOf(p.service)),
  }
}
