/**
 * Busy periods, alone and with the idle period before them (Secs. 5.3 and 5.4).
 *
 * The paper finds each pmf as a difference of the probabilities θ^(m)(1, …, 1), which cancels in overload. Here they
 * are sums over f_m(k), which the paper does not have.
 * The variance needs the mean time until the system is empty, which first-passage-solver.ts finds.
 *
 *   leftBehind     d_k             Eq. 51: the level and the source's state just after a departure
 *   leavesEmpty    d_0 e           a departure ends the busy period
 *   leavesBusy     1 − d_0 e       it does not
 *   idle           Q               the idle period
 *   idle.start     d_0 / d_0 e     the source's state when that starts
 *   busy period    S
 *   residual       Ŝ               the busy slots that remain after an arbitrary departure
 *   emptiesAfter   f_m(k)          ours: from level k, the system is first empty after m slots
 *   startsPeriod   g_m             ours: in an empty system, a batch arrives and starts a busy period of m slots
 */
import { dot, integers, sum } from '../../../core/arrays'
import { lazy } from '../../../core/memo'
import { SMALLEST_FLOW } from '../../../core/underflow'
import { seriesFrom, unless, type Absent, type LazyResult } from '../../../schema/lazy-result'
import type { Grid, Series } from '../../../schema/output-values'
import { jointLengths, type Departures } from './departure-solver'
import { meanTimeToEmpty } from './first-passage-solver'
import { NEVER_EMPTY, varianceFrom } from './idle-solver'
import type { CorrelatedOutputs } from './outputs'
import type { Levels, Queue } from './queue-solver'

type BusyKey =
  'meanBusyPeriod' | 'busyPeriodCv' | 'busyPeriodPmf' | 'residualBusyPeriodPmf' | 'idleBusyJointPmf'

/** f_m for m = 0..horizon: f_0(0) = e, and f_m(k) = Σ_l T(k, l) f_(m−1)(l) for k ≥ 1. All other entries are 0. */
function emptyingProbabilities(queue: Queue, horizon: number): Levels[] {
  const ones = new Float64Array(queue.arrivals.states).fill(1)
  const f: Levels[] = [[ones]]
  // One packet leaves per slot, so f_m ends at level m.
  for (let m = 1; m <= horizon; m++) f.push(queue.expectedNextIfBusy(f[m - 1]!))
  return f
}

export function busyOutputs(
  queue: Queue,
  { isEverEmpty, leftBehind, leavesEmpty, leavesBusy, idle }: Departures,
  horizon: number,
): LazyResult<CorrelatedOutputs, BusyKey> {
  const emptiesAfter = lazy(() => emptyingProbabilities(queue, horizon))
  /** Entry m − 1 is g_m = Σ_l T(0, l) f_m(l). */
  const startsPeriod = lazy(() => integers(1, horizon).map((m) => queue.expectedNext(0, emptiesAfter()[m]!)))

  /** Eq. 78, as 1 / d_0 e: one departure of each busy period leaves the system empty. */
  const meanBusyPeriod = (): number => 1 / leavesEmpty()

  /** Ours. Eq. 82 gives E[Ŝ] = E[S(S − 1)] / 2E[S], so Cv² = 2 E[Ŝ] d_0 e − (1 − d_0 e). */
  function busyPeriodCv(): number | Absent {
    if (leavesEmpty() < SMALLEST_FLOW)
      return { absent: 'Busy periods are too long to compute their variation.' }
    const meanResidual = meanTimeToEmpty(queue, leftBehind())
    return Math.sqrt(varianceFrom(2 * meanResidual * leavesEmpty(), leavesBusy()))
  }

  /** Pr{Ŝ = m} = Σ_k d_k f_m(k), in place of Eq. 81. */
  function residualBusyPeriodPmf(): Series {
    const probabilityOf = (f: Levels): number =>
      sum(f.map((column, level) => dot(leftBehind()[level] ?? [], column ?? [])))
    return seriesFrom(0, emptiesAfter().map(probabilityOf))
  }

  /** Pr{Q = n, S = m} = (d_0 / d_0 e) A_0^(n−1) g_m, in place of Eq. 89. */
  function idleBusyJointPmf(): Grid {
    const lengths = jointLengths(horizon)
    const idleSlots = idle().statesBySlot(lengths.length)
    const z = idleSlots.map((states) => lengths.map((m) => dot(states, startsPeriod()[m - 1]!)))
    return { x: [...lengths], y: [...lengths], z }
  }

  /** Pr{S = m} = (d_0 / d_0 e) (I − A_0)⁻¹ g_m, the sum of the above over n, in place of Eq. 85. */
  function busyPeriodPmf(): Series {
    const idleVisits = idle().visits(idle().start)
    const probabilities = startsPeriod().map((g) => dot(idleVisits, g))
    return seriesFrom(1, probabilities)
  }

  return unless(() => !isEverEmpty() && NEVER_EMPTY, {
    meanBusyPeriod,
    busyPeriodCv,
    busyPeriodPmf,
    residualBusyPeriodPmf,
    idleBusyJointPmf,
  })
}
