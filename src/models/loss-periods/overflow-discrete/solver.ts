/**
 * Sec. 6: the slotted queue with a finite buffer, under each service order and dropping rule.
 *
 *   batch           a_n, with mean λ
 *   capacity        K
 *   found           q_k
 *   utilization     1 − q_0 a_0
 *   loss            1 − P[J]
 *   drops.rate      P[S]
 *   drops.packets   λ(1 − P[J])
 *   loss run        C_C
 *   loss slot run   C_R
 */
import { meanIndex } from '../../../core/arrays'
import { countDistribution } from '../../../core/distributions/count'
import type { ProbabilityPair } from '../../../core/markov/loss-process'
import { lazy } from '../../../core/memo'
import { SMALLEST_CONDITION } from '../../../core/underflow'
import { seriesFrom, unless, type Absent, type LazyResult } from '../../../schema/lazy-result'
import {
  geometricSeries,
  independentRunOutputs,
  meanSuccessRun,
  ONLY_SIMULATED,
  UNDERFLOW,
} from '../runs-solver'
import { busyProbability, foundWithCapacity, overshoot } from '../slotted-solver'
import type { model, OverflowDiscrete } from './model'
import { fifoPushOut, lifoFrontWait } from './push-out-solver'

const NEVER_FULL = 'At most one packet arrives in a slot, so the buffer never overflows.'
const NOTHING_TO_COMPARE = 'There is no exact loss run here to compare it with.'

/** How many of the oldest packets can be the one that an arrival pushes out. */
function candidatesOf({ dropping, capacity }: OverflowDiscrete): number {
  return { rear: 0, front: 1, random: capacity, randomOlder: Math.max(1, capacity - 1) }[dropping]
}

export function solver(p: OverflowDiscrete): LazyResult<typeof model.outputs> {
  const { capacity, horizon } = p
  const batch = countDistribution(p.batch, p.load)
  const found = foundWithCapacity(batch, capacity)
  const drops = overshoot(found, batch, capacity)
  const dropsAtCapacityOne = overshoot([1], batch, 1)
  const utilization = busyProbability(found, batch)
  const loss: ProbabilityPair = {
    probability: drops.packets / batch.mean,
    complement: utilization / batch.mean,
  }
  // Sec. 6.1: a slot with a loss leaves one free place, so the next has a loss too if it brings two packets or more.
  const slotRepeat: ProbabilityPair = {
    probability: batch.atLeast(2),
    complement: batch.exactly(0) + batch.exactly(1),
  }

  // Rear and front dropping give the same loss runs: Lemma 7 for FIFO, and Conjecture 1 for LIFO. The conjecture is
  // true, because LIFO with front dropping loses the pattern of FIFO with rear dropping, reversed in time.
  const isRandom = p.dropping === 'random' || p.dropping === 'randomOlder'
  const isUnsolved = isRandom && p.discipline === 'lifo'
  const pushOut = lazy(() => fifoPushOut(found, batch, candidatesOf(p)))
  // Eq. 17, with the numerator summed from positive terms. With random dropping, the runs are counted directly.
  const meanLossRun = (): number => drops.packets / (isRandom ? pushOut().runEnds : drops.rate)

  function meanWait(): number | Absent {
    if (isUnsolved && batch.max > 1) return { absent: ONLY_SIMULATED }
    // Little's formula, since every packet that enters is served.
    if (p.dropping === 'rear') return meanIndex(found) / utilization
    return p.discipline === 'lifo' ? lifoFrontWait(batch, capacity) : pushOut().meanWait
  }

  const neverLoses = batch.max <= 1 && NEVER_FULL
  const noLoss = neverLoses || (loss.probability < SMALLEST_CONDITION && UNDERFLOW)
  return {
    lossProbability: () => loss.probability,
    utilization: () => utilization,
    slotLossProbability: () => drops.rate,
    occupancyPmf: () => seriesFrom(0, found),
    meanWait,
    ...unless(() => neverLoses, {
      meanLossSlotRun: () => 1 / slotRepeat.complement,
      lossSlotRunPmf: () => geometricSeries(slotRepeat, horizon),
      // Eq. 18
      approximateLossRunPmf: () => seriesFrom(1, dropsAtCapacityOne.pmf(horizon)),
      // Eq. 19
      approximateMeanLossRun: () => dropsAtCapacityOne.packets / dropsAtCapacityOne.rate,
    }),
    ...unless(() => noLoss || (isRandom && ONLY_SIMULATED), {
      // Eq. 16
      lossRunPmf: () => seriesFrom(1, drops.pmf(horizon)),
    }),
    ...unless(() => noLoss || (isUnsolved && ONLY_SIMULATED), {
      meanLossRun,
      meanSuccessRun: () => meanSuccessRun(loss, meanLossRun()),
      conditionalLossProbability: () => (isRandom ? pushOut() : drops).repeats / drops.packets,
    }),
    ...unless(
      () => noLoss || (isUnsolved && NOTHING_TO_COMPARE),
      independentRunOutputs(() => loss, horizon),
    ),
  }
}
