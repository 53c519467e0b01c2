/**
 * Secs. 3 and 4.2: the slotted queue with a deadline, without and with discarding. The paper cuts its chains off at
 * 50 packets; nothing is cut off here.
 *
 *   batch         A, with a_n = batch.exactly(n)
 *   load          ρ
 *   empty         a_0
 *   found         the distribution of V, the number of packets that a batch finds
 *   simple        the jump J into a simple loss period L
 *   composite     the jump J̃ into a composite loss period L̃
 *   loss          α
 *   descentPmf    T(j), the time that the queue takes to fall by j (our symbol)
 */
import { integers, sum } from '../../../core/arrays'
import { countDistribution, type CountDistribution } from '../../../core/distributions/count'
import type { ProbabilityPair } from '../../../core/markov/loss-process'
import { lazy } from '../../../core/memo'
import { SMALLEST_CONDITION } from '../../../core/underflow'
import { seriesFrom, unless, type LazyResult } from '../../../schema/lazy-result'
import type { Series } from '../../../schema/output-values'
import { geometricSeries, independentRunOutputs, meanSuccessRun, UNDERFLOW } from '../runs-solver'
import { meanBatch } from '../shared-parameters'
import {
  busyProbability,
  descentPmf,
  foundUnbounded,
  foundWithCapacity,
  overshoot,
  returnPmf,
} from '../slotted-solver'
import type { model } from './model'
import type { DeadlineDiscrete } from './params'

type Outputs = typeof model.outputs
type QueueResult = Omit<LazyResult<Outputs>, 'load' | 'emptyBatchProbability'>

const NEVER_LATE = 'At most one packet arrives in a slot, so no packet is ever late.'
const ALWAYS_LATE = 'At deadline 0 every packet is late, so the loss run never ends.'

/** L̃ = T(J̃), from the distribution of the jump on 1, 2, … */
function compositePmf(jump: number[], batch: CountDistribution, horizon: number, ceiling = Infinity): Series {
  return seriesFrom(1, descentPmf([0, ...jump], batch, horizon, ceiling).slice(1))
}

/** L = 1 + T(J − 1) */
function simplePmf(jump: number[], batch: CountDistribution, horizon: number, ceiling = Infinity): Series {
  return seriesFrom(1, descentPmf(jump, batch, horizon - 1, ceiling - 1))
}

/** Sec. 3.1. A busy period is a loss period whose jump is a nonempty batch; for geometric batches, B obeys Eq. 10. */
function busyOutputs(
  p: DeadlineDiscrete,
  batch: CountDistribution,
  meanComposite: number,
): LazyResult<
  Outputs,
  | 'meanCompositeBusyPeriod'
  | 'meanBusyPeriod'
  | 'meanIdlePeriod'
  | 'compositeBusyPeriodPmf'
  | 'busyPeriodPmf'
  | 'idlePeriodPmf'
> {
  const ceiling = p.discardLate ? p.deadline : Infinity
  const empty: ProbabilityPair = { probability: batch.exactly(0), complement: batch.atLeast(1) }
  const jump = (): number[] =>
    integers(1, Math.min(p.horizon, ceiling)).map(
      (j) => (j === ceiling ? batch.atLeast(j) : batch.exactly(j)) / empty.complement,
    )
  return {
    meanCompositeBusyPeriod: () => meanComposite,
    // E[B] = a_0 E[B̃]
    meanBusyPeriod: () => empty.probability * meanComposite,
    compositeBusyPeriodPmf: () => compositePmf(jump(), batch, p.horizon, ceiling),
    busyPeriodPmf: () => simplePmf(jump(), batch, p.horizon, ceiling),
    // P[I = n] = a_0ⁿ (1 − a_0)
    meanIdlePeriod: () => empty.probability / empty.complement,
    idlePeriodPmf: () => geometricSeries(empty, p.horizon, 0),
  }
}

function whyNoLoss(batch: CountDistribution, deadline: number, loss: number): string | false {
  if (batch.max <= 1 && deadline >= 1) return NEVER_LATE
  return loss < SMALLEST_CONDITION && UNDERFLOW
}

/** Secs. 3.2 and 3.3. */
function withoutDiscarding(p: DeadlineDiscrete, batch: CountDistribution): QueueResult {
  const { deadline: h, horizon } = p
  const load = batch.mean
  const empty = batch.exactly(0)
  const found = foundUnbounded(batch, h)
  // Lemma 3: a simple period starts from V ≤ h.
  const simple = overshoot(found, batch, h)
  // Lemma 4: a composite period starts after a slot with at most h packets, so from V < h. The case h = 0 is ours.
  const foundAfterNoLoss = h === 0 ? Float64Array.of(1 - load) : found.subarray(0, h)
  const composite = overshoot(foundAfterNoLoss, batch, h)

  // E[L̃] = E[J̃]/(1 − ρ), in place of the linear system of Sec. 3.2.
  const meanPeriod = composite.packets / composite.rate / (1 - load)
  const periodPmf = (): Series => compositePmf(composite.pmf(horizon), batch, horizon)
  // E[Ñ]: the fraction of slots with at most h packets, divided by the rate of composite periods.
  const meanBetween = sum(foundAfterNoLoss) / composite.rate
  const betweenPmf = lazy(() => returnPmf(batch, h, horizon))
  // Sec. 3.3: αρ = E[L̃]/(E[L̃] + E[Ñ]). The paper calls this approximate, but it is exact.
  const loss: ProbabilityPair = {
    probability: composite.packets / (load * (1 - load)),
    complement: busyProbability(foundAfterNoLoss, batch) / load,
  }
  const noLoss = whyNoLoss(batch, h, loss.probability)

  return {
    ...busyOutputs(p, batch, load / batch.atLeast(1) / (1 - load)),
    lossProbability: () => (h === 0 ? 1 : loss.probability),
    ...unless(() => noLoss, {
      meanInitialJump: () => simple.packets / simple.rate,
      meanCompositeInitialJump: () => composite.packets / composite.rate,
      initialJumpPmf: () => seriesFrom(1, simple.pmf(horizon)),
      compositeInitialJumpPmf: () => seriesFrom(1, composite.pmf(horizon)),
      meanLossPeriod: () => empty * meanPeriod,
      meanCompositeLossPeriod: () => meanPeriod,
      lossPeriodPmf: () => simplePmf(simple.pmf(horizon), batch, horizon),
      compositeLossPeriodPmf: periodPmf,
      // Sec. 3.3: N is Ñ with probability a_0, and otherwise 0.
      meanNoLossPeriod: () => empty * meanBetween,
      meanCompositeNoLossPeriod: () => meanBetween,
      noLossPeriodPmf: () => seriesFrom(0, [batch.atLeast(1), ...betweenPmf().y.map((y) => empty * y)]),
      compositeNoLossPeriodPmf: betweenPmf,
    }),
    // Sec. 3.2: a composite period loses as many packets as it has slots.
    ...unless(() => (h === 0 ? ALWAYS_LATE : noLoss), {
      ...independentRunOutputs(() => loss, horizon),
      meanSuccessRun: () => meanSuccessRun(loss, meanPeriod),
      meanLossRun: () => meanPeriod,
      // r = 1 − 1/E[L̃], without the subtraction.
      conditionalLossProbability: () => (composite.repeats + load * composite.rate) / composite.packets,
      lossRunPmf: periodPmf,
    }),
  }
}

/** Sec. 4.2: the finite queue of capacity h. Each jump and each loss period is the packets that one slot drops. */
function withDiscarding(p: DeadlineDiscrete, batch: CountDistribution): QueueResult {
  const { deadline: h, horizon } = p
  const found = foundWithCapacity(batch, h)
  const drops = overshoot(found, batch, h)
  const busy = busyProbability(found, batch)
  const loss: ProbabilityPair = { probability: drops.packets / batch.mean, complement: busy / batch.mean }
  // Eq. 16
  const droppedPmf = (): Series => seriesFrom(1, drops.pmf(horizon))
  // Eq. 17
  const meanDropped = (): number => drops.packets / drops.rate
  const betweenPmf = lazy(() => returnPmf(batch, h, horizon))
  const meanBetween = (): number => 1 / drops.rate
  // A composite busy period starts when a nonempty batch follows an idle slot.
  const busyPeriodRate = found[0]! * batch.exactly(0) * batch.atLeast(1)

  return {
    ...busyOutputs(p, batch, busy / busyPeriodRate),
    lossProbability: () => loss.probability,
    ...unless(() => whyNoLoss(batch, h, loss.probability), {
      ...independentRunOutputs(() => loss, horizon),
      meanSuccessRun: () => meanSuccessRun(loss, meanDropped()),
      conditionalLossProbability: () => drops.repeats / drops.packets,
      meanLossRun: meanDropped,
      meanInitialJump: meanDropped,
      meanCompositeInitialJump: meanDropped,
      meanLossPeriod: meanDropped,
      meanCompositeLossPeriod: meanDropped,
      lossRunPmf: droppedPmf,
      initialJumpPmf: droppedPmf,
      compositeInitialJumpPmf: droppedPmf,
      lossPeriodPmf: droppedPmf,
      compositeLossPeriodPmf: droppedPmf,
      meanNoLossPeriod: meanBetween,
      meanCompositeNoLossPeriod: meanBetween,
      noLossPeriodPmf: betweenPmf,
      compositeNoLossPeriodPmf: betweenPmf,
    }),
  }
}

export function solver(p: DeadlineDiscrete): LazyResult<Outputs> {
  const load = meanBatch(p)
  const batch = countDistribution(p.batch, load)
  return {
    load: () => load,
    emptyBatchProbability: () => batch.exactly(0),
    ...(p.discardLate ? withDiscarding(p, batch) : withoutDiscarding(p, batch)),
  }
}
