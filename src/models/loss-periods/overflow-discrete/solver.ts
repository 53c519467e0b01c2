import { meanIndex } from '../../../core/arrays'
import { countDistribution } from '../../../core/distributions/count'
import { lazy } from '../../../core/memo'
import { SMALLEST_CONDITION } from '../../../core/underflow'
import { absent, seriesFrom, unless, type LazyResult, type OutputValue } from '../../../schema/lazy-result'
import { geometricSeries, lossRateOutputs, ONLY_SIMULATED, UNDERFLOW } from '../runs-solver'
import { foundWithCapacity, overshoot, servingShare } from '../slotted-solver'
import type { OverflowDiscrete } from './model'
import { fifoPushOut, lifoFrontWait } from './push-out-solver'

export function solver(p: OverflowDiscrete): LazyResult {
  const { capacity, horizon } = p
  const batch = countDistribution(p.batch, p.load)
  const found = foundWithCapacity(batch, capacity)
  const drops = overshoot(found, batch, capacity)
  const utilization = servingShare(found, batch)
  const loss = { yes: drops.packets / batch.mean, no: utilization / batch.mean }

  const isRandom = p.dropping === 'random' || p.dropping === 'randomOlder'
  const isUnsolved = isRandom && p.discipline === 'lifo'
  const candidates = { rear: 0, front: 1, random: capacity, randomOlder: Math.max(1, capacity - 1) }[
    p.dropping
  ]
  const followed = lazy(() => fifoPushOut(found, batch, candidates))
  // Eq. 17. It holds under front dropping too: LIFO then loses the pattern of FIFO/rear reversed in time.
  const meanRun = (): number => drops.packets / (isRandom ? followed().runEnds : drops.rate)

  function meanWait(): OutputValue {
    if (isUnsolved && batch.max > 1) return { absent: ONLY_SIMULATED }
    if (p.dropping === 'rear') return meanIndex(found) / utilization
    return p.discipline === 'lifo' ? lifoFrontWait(batch, capacity) : followed().meanWait
  }

  const neverLoses = batch.max <= 1 && 'With at most one packet in a slot, the buffer never overflows.'
  const slotRepeat = { yes: batch.atLeast(2), no: batch.exactly(0) + batch.exactly(1) }
  const atCapacityOne = overshoot([1], batch, 1)
  return {
    ...unless(() => neverLoses, {
      meanLossSlotRun: () => 1 / slotRepeat.no,
      lossSlotRunPmf: () => geometricSeries(slotRepeat, horizon),
      approximateMeanLossRun: () => atCapacityOne.packets / atCapacityOne.rate,
      approximateLossRunPmf: () => seriesFrom(1, atCapacityOne.pmf(horizon)),
    }),
    ...unless(() => neverLoses || (loss.yes < SMALLEST_CONDITION && UNDERFLOW), {
      ...lossRateOutputs(() => loss, meanRun, horizon),
      meanLossRun: meanRun,
      conditionalLossProbability: () => (isRandom ? followed().repeats : drops.followers) / drops.packets,
      lossRunPmf: () => (isRandom ? { absent: ONLY_SIMULATED } : seriesFrom(1, drops.pmf(horizon))),
      ...(isUnsolved && {
        ...absent(ONLY_SIMULATED, ['meanLossRun', 'conditionalLossProbability', 'meanSuccessRun']),
        ...absent('There is no exact loss run here to set it against.', [
          'independentMeanLossRun',
          'independentLossRunPmf',
        ]),
      }),
    }),
    lossProbability: () => loss.yes,
    utilization: () => utilization,
    slotLossProbability: () => drops.rate,
    occupancyPmf: () => seriesFrom(0, found),
    meanWait,
  }
}
