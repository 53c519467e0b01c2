import { runningSums } from '../../../core/arrays'
import { lazy } from '../../../core/memo'
import { absent, seriesFrom, tabulate, unless, type LazyResult } from '../../../schema/lazy-result'
import { lossRateOutputs, ONLY_SIMULATED, UNDERFLOW } from '../runs-solver'
import { damOutputs } from './dam-solver'
import { gm1Crossings, mm1BusyPeriod } from './gm1-solver'
import { mg1Crossings } from './mg1-solver'
import { deadlineInServices, isMM1, jumpSizes, periodTimes, type DeadlineContinuous } from './params'

export function solver(p: DeadlineContinuous): LazyResult {
  const { load, serviceRate: rate, horizon } = p
  const deadline = deadlineInServices(p)
  const queue =
    p.service.kind === 'exponential'
      ? gm1Crossings(p.arrivals, load, deadline)
      : mg1Crossings(p.service, load, deadline)
  const runPmf = lazy(() => queue.lossRunPmf(horizon))
  const hasDam = isMM1(p) && p.deadline > 1e-200

  return {
    ...lossRateOutputs(
      () => queue.loss,
      () => queue.meanLossRun,
      horizon,
    ),
    lossPeriodRate: () => queue.rate * rate,
    meanWait: () => queue.meanWait / rate,
    meanSystemTime: () => (queue.meanWait + 1) / rate,
    meanBusyPeriod: () => queue.meanBusyPeriod / rate,
    meanBusyPeriodPackets: () => queue.meanBusyPeriod,
    meanIdlePeriod: () => (queue.meanBusyPeriod * (1 - load)) / (load * rate),
    ...unless(() => !queue.isResolved && UNDERFLOW, {
      meanLossRun: () => queue.meanLossRun,
      conditionalLossProbability: () => queue.repeat,
      lossRunPmf: () => seriesFrom(1, runPmf()),
      lossRunCdf: () =>
        seriesFrom(
          1,
          runningSums(runPmf()).map((total) => Math.min(1, total)),
        ),
      meanInitialJump: () => queue.meanJump / rate,
      initialJumpCdf: () => tabulate(jumpSizes(p), (size) => queue.jumpCdf(size * rate)),
      meanLossPeriod: () => queue.meanLossPeriod / rate,
      meanNoLossPeriod: () => queue.meanNoLossPeriod / rate,
      meanLossPeriodPackets: () => queue.meanLostPerPeriod,
      meanNoLossPeriodPackets: () => (load * queue.loss.no) / queue.rate,
    }),
    ...unless(() => !isMM1(p) && ONLY_SIMULATED, {
      lossPeriodCdf: () => tabulate(periodTimes(p), (time) => mm1BusyPeriod(load, time * rate).cdf),
    }),
    ...unless(() => !isMM1(p) && 'The density is known only for Poisson arrivals with exponential service.', {
      lossPeriodDensity: () =>
        tabulate(periodTimes(p), (time) => rate * mm1BusyPeriod(load, time * rate).density),
    }),
    ...absent(ONLY_SIMULATED, ['noLossPeriodCdf']),
    ...unless(
      () => !hasDam && 'The dam chain needs Poisson arrivals, exponential service and a deadline above 0.',
      damOutputs(p),
    ),
  }
}
