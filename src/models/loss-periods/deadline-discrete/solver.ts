import { integers, sum } from '../../../core/arrays'
import { countDistribution, type CountDistribution } from '../../../core/distributions/count'
import { lazy } from '../../../core/memo'
import { SMALLEST_CONDITION } from '../../../core/underflow'
import { seriesFrom, unless, type LazyResult } from '../../../schema/lazy-result'
import type { Series } from '../../../schema/output-values'
import { geometricSeries, lossRateOutputs, UNDERFLOW } from '../runs-solver'
import {
  descentPmf,
  foundUnbounded,
  foundWithCapacity,
  overshoot,
  returnPmf,
  servingShare,
} from '../slotted-solver'
import type { DeadlineDiscrete } from './params'
import { loadOf } from './target-solver'

/** L̃ = T(J̃), from the law of the jump on 1, 2, … */
function compositePmf(jump: number[], batch: CountDistribution, horizon: number, ceiling = Infinity): Series {
  return seriesFrom(1, descentPmf([0, ...jump], batch, horizon, ceiling).slice(1))
}

/** L = 1 + T(J − 1) */
function simplePmf(jump: number[], batch: CountDistribution, horizon: number, ceiling = Infinity): Series {
  return seriesFrom(1, descentPmf(jump, batch, horizon - 1, ceiling - 1))
}

/** Busy periods are loss periods whose jump is a nonempty batch. */
function busyOutputs(p: DeadlineDiscrete, batch: CountDistribution, meanComposite: number): LazyResult {
  const ceiling = p.discardLate ? p.deadline : Infinity
  const empty = { yes: batch.exactly(0), no: batch.atLeast(1) }
  const jump = (): number[] =>
    integers(1, Math.min(p.horizon, ceiling)).map(
      (j) => (j === ceiling ? batch.atLeast(j) : batch.exactly(j)) / empty.no,
    )
  return {
    meanCompositeBusyPeriod: () => meanComposite,
    meanBusyPeriod: () => empty.yes * meanComposite,
    meanIdlePeriod: () => empty.yes / empty.no,
    compositeBusyPeriodPmf: () => compositePmf(jump(), batch, p.horizon, ceiling),
    busyPeriodPmf: () => simplePmf(jump(), batch, p.horizon, ceiling),
    idlePeriodPmf: () => geometricSeries(empty, p.horizon, 0),
  }
}

function whyNoLoss(batch: CountDistribution, deadline: number, loss: number): string | false {
  if (batch.max <= 1 && deadline >= 1) return 'With at most one packet in a slot, no packet is ever late.'
  return loss < SMALLEST_CONDITION && UNDERFLOW
}

function withoutDiscarding(p: DeadlineDiscrete, batch: CountDistribution): LazyResult {
  const { deadline: h, horizon } = p
  const load = batch.mean
  const empty = batch.exactly(0)
  const found = foundUnbounded(batch, h)
  // Lemmas 3 and 4: a composite period can open only after a slot that held at most h packets.
  const afterCalm = h === 0 ? Float64Array.of(1 - load) : found.subarray(0, h)
  const simple = overshoot(found, batch, h)
  const composite = overshoot(afterCalm, batch, h)
  const meanPeriod = composite.packets / composite.rate / (1 - load)
  const meanCalm = sum(afterCalm) / composite.rate
  const periodPmf = (): Series => compositePmf(composite.pmf(horizon), batch, horizon)
  const calmPmf = lazy(() => returnPmf(batch, h, horizon))
  const loss = { yes: composite.packets / (load * (1 - load)), no: servingShare(afterCalm, batch) / load }
  const noLoss = whyNoLoss(batch, h, loss.yes)

  return {
    ...busyOutputs(p, batch, load / batch.atLeast(1) / (1 - load)),
    ...unless(() => noLoss, {
      meanInitialJump: () => simple.packets / simple.rate,
      meanCompositeInitialJump: () => composite.packets / composite.rate,
      initialJumpPmf: () => seriesFrom(1, simple.pmf(horizon)),
      compositeInitialJumpPmf: () => seriesFrom(1, composite.pmf(horizon)),
      meanLossPeriod: () => empty * meanPeriod,
      meanCompositeLossPeriod: () => meanPeriod,
      lossPeriodPmf: () => simplePmf(simple.pmf(horizon), batch, horizon),
      compositeLossPeriodPmf: periodPmf,
      meanNoLossPeriod: () => empty * meanCalm,
      meanCompositeNoLossPeriod: () => meanCalm,
      noLossPeriodPmf: () => seriesFrom(0, [batch.atLeast(1), ...calmPmf().y.map((y) => empty * y)]),
      compositeNoLossPeriodPmf: calmPmf,
    }),
    ...unless(() => (h === 0 ? 'At deadline 0 every packet is late, so the run never ends.' : noLoss), {
      ...lossRateOutputs(
        () => loss,
        () => meanPeriod,
        horizon,
      ),
      meanLossRun: () => meanPeriod,
      conditionalLossProbability: () => (composite.followers + load * composite.rate) / composite.packets,
      lossRunPmf: periodPmf,
    }),
    lossProbability: () => (h === 0 ? 1 : loss.yes),
  }
}

/** Sec. 4.2: the finite queue of capacity h, in which a period is the packets that one slot drops. */
function withDiscarding(p: DeadlineDiscrete, batch: CountDistribution): LazyResult {
  const { deadline: h, horizon } = p
  const found = foundWithCapacity(batch, h)
  const drops = overshoot(found, batch, h)
  const serving = servingShare(found, batch)
  const loss = { yes: drops.packets / batch.mean, no: serving / batch.mean }
  const meanRun = (): number => drops.packets / drops.rate
  const alike = (keys: string[], value: LazyResult[string]): LazyResult =>
    Object.fromEntries(keys.map((key) => [key, value]))

  return {
    ...busyOutputs(p, batch, serving / (found[0]! * batch.exactly(0) * batch.atLeast(1))),
    ...unless(() => whyNoLoss(batch, h, loss.yes), {
      ...lossRateOutputs(() => loss, meanRun, horizon),
      ...alike(
        [
          'meanLossRun',
          'meanInitialJump',
          'meanCompositeInitialJump',
          'meanLossPeriod',
          'meanCompositeLossPeriod',
        ],
        meanRun,
      ),
      ...alike(
        [
          'lossRunPmf',
          'initialJumpPmf',
          'compositeInitialJumpPmf',
          'lossPeriodPmf',
          'compositeLossPeriodPmf',
        ],
        () => seriesFrom(1, drops.pmf(horizon)),
      ),
      ...alike(['meanNoLossPeriod', 'meanCompositeNoLossPeriod'], () => 1 / drops.rate),
      ...alike(
        ['noLossPeriodPmf', 'compositeNoLossPeriodPmf'],
        lazy(() => returnPmf(batch, h, horizon)),
      ),
      conditionalLossProbability: () => drops.followers / drops.packets,
    }),
    lossProbability: () => loss.yes,
  }
}

export function solver(p: DeadlineDiscrete): LazyResult {
  const load = loadOf(p)
  const batch = countDistribution(p.batch, load)
  return {
    load: () => load,
    emptyBatchProbability: () => batch.exactly(0),
    ...(p.discardLate ? withDiscarding(p, batch) : withoutDiscarding(p, batch)),
  }
}
