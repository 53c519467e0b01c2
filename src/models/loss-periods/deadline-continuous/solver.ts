/**
 * Sec. 2: the G/M/1 and M/G/1 queues in which a late packet counts as lost but is still served. This file converts
 * from mean service times, in which the two queues are solved, to the user's unit of time.
 *
 *   load          ρ
 *   serviceRate   μ
 *   deadline      μh
 *   queue         α, J, L, N, C_L and C_C; see crossings.ts
 */
import { runningSums } from '../../../core/arrays'
import { lazy } from '../../../core/memo'
import { absent, seriesFrom, tabulate, unless, type LazyResult } from '../../../schema/lazy-result'
import { independentRunOutputs, meanSuccessRun, ONLY_SIMULATED, UNDERFLOW } from '../runs-solver'
import { damOutputs } from './dam-solver'
import { gm1Crossings, mm1BusyPeriod } from './gm1-solver'
import { mg1Crossings } from './mg1-solver'
import type { model } from './model'
import { deadlineInServices, isMM1, jumpSizes, periodTimes, type DeadlineContinuous } from './params'

/** A shorter deadline counts as 0 for the dam chain, whose probabilities are proportional to it. */
const LEAST_DAM_DEADLINE = 1e-200

const NO_DENSITY = 'The density is computed only for Poisson arrivals with exponential service.'
const NO_DAM = 'The dam chain needs Poisson arrivals, exponential service and a deadline above 0.'

export function solver(p: DeadlineContinuous): LazyResult<typeof model.outputs> {
  const { load, serviceRate, horizon } = p
  const deadline = deadlineInServices(p)
  const queue =
    p.service.kind === 'exponential'
      ? gm1Crossings(p.arrivals, load, deadline)
      : mg1Crossings(p.service, load, deadline)
  const runPmf = lazy(() => queue.lossRunPmf(horizon))
  const runCdf = (): number[] => runningSums(runPmf()).map((total) => Math.min(1, total))
  const busyPeriod = lazy(() => mm1BusyPeriod(load, Math.max(...periodTimes(p)) * serviceRate))
  const hasDam = isMM1(p) && p.deadline > LEAST_DAM_DEADLINE

  return {
    ...independentRunOutputs(() => queue.loss, horizon),
    lossProbability: () => queue.loss.probability,
    meanSuccessRun: () => meanSuccessRun(queue.loss, queue.meanLossRun()),
    lossPeriodRate: () => queue.rate * serviceRate,
    meanWait: () => queue.meanWait / serviceRate,
    meanSystemTime: () => (queue.meanWait + 1) / serviceRate,
    meanBusyPeriod: () => queue.meanBusyPeriod / serviceRate,
    meanBusyPeriodPackets: () => queue.meanBusyPeriod,
    meanIdlePeriod: () => (queue.meanBusyPeriod * (1 - load)) / (load * serviceRate),
    ...unless(() => queue.underflows && UNDERFLOW, {
      meanLossRun: queue.meanLossRun,
      conditionalLossProbability: queue.conditionalLoss,
      lossRunPmf: () => seriesFrom(1, runPmf()),
      lossRunCdf: () => seriesFrom(1, runCdf()),
      meanInitialJump: () => queue.meanJump / serviceRate,
      initialJumpCdf: () => tabulate(jumpSizes(p), (size) => queue.jumpCdf(size * serviceRate)),
      meanLossPeriod: () => queue.meanLossPeriod / serviceRate,
      meanNoLossPeriod: () => queue.meanNoLossPeriod / serviceRate,
      meanLossPeriodPackets: () => queue.meanLostPerPeriod,
      // E[C_N] of Sec. 2.5, as the packets that are not lost per loss period.
      meanNoLossPeriodPackets: () => (load * queue.loss.complement) / queue.rate,
    }),
    // Theorem 1: a loss period has the distribution of a busy period.
    ...unless(() => !isMM1(p) && ONLY_SIMULATED, {
      lossPeriodCdf: () => tabulate(periodTimes(p), (time) => busyPeriod().cdf(time * serviceRate)),
    }),
    ...unless(() => !isMM1(p) && NO_DENSITY, {
      lossPeriodDensity: () =>
        tabulate(periodTimes(p), (time) => serviceRate * busyPeriod().density(time * serviceRate)),
    }),
    ...absent(ONLY_SIMULATED, ['noLossPeriodCdf']),
    ...unless(() => !hasDam && NO_DAM, damOutputs(p)),
  }
}
