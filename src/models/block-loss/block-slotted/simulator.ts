import { queueMemory } from '../../../core/simulation/batch-means'
import { batchVariability, countSampler, successes } from '../../../core/simulation/samplers'
import type { Simulation, SimulationContext } from '../../../schema/simulator'
import { SlidingBlocks, withDataOnly } from '../simulated-blocks'
import { meanSent, type BlockSlotted } from './model'

function flow(p: BlockSlotted, context: SimulationContext, hasParity: boolean): Simulation {
  const { random, tally, recorder } = context
  const blockSize = hasParity ? p.blockSize : p.blockSize - p.parity
  const dataShare = blockSize / p.blockSize
  const drawSent = countSampler(p.batch, meanSent(p), random)
  const blocks = new SlidingBlocks(context, blockSize, hasParity ? p.parity : 0)
  const occupancy = tally.counts(0, p.capacity)
  let present = 0
  let slot = 0

  function step(): number {
    const isServing = present > 0
    const batch = hasParity ? drawSent() : successes(drawSent(), dataShare, random)
    occupancy.add(present)
    recorder?.period(slot, present + batch > p.capacity)
    for (let i = 1; i <= batch; i++) {
      const time = slot + i / (batch + 1)
      blocks.packet(time, present === p.capacity)
      present = Math.min(present + 1, p.capacity)
      recorder?.occupancy(time, present)
    }
    if (isServing) present--
    slot++
    recorder?.occupancy(slot, present)
    return batch
  }

  const variability = batchVariability(p.batch, meanSent(p))
  return {
    step,
    statistics: { ...blocks.statistics(), occupancyPmf: occupancy.pmf() },
    memory: (blockSize + queueMemory(meanSent(p) * dataShare, variability, p.capacity)) / dataShare,
    effort: 1 / meanSent(p),
  }
}

export function simulator(p: BlockSlotted, context: SimulationContext): Simulation {
  return withDataOnly(p, context, (own, hasParity) => flow(p, own, hasParity))
}
