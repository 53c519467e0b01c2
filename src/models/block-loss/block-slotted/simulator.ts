import { queueMemory } from '../../../core/simulation/batch-means'
import { batchVariability, countSampler, successes } from '../../../core/simulation/samplers'
import type { Simulation, SimulationContext } from '../../../schema/simulator'
import { SlidingBlocks } from '../../shared/simulated-blocks'
import type { FixedBlockOutputs } from '../shared-description'
import { withDataOnly } from '../simulated-data-only'
import { meanSentBatch, type BlockSlotted, type model } from './model'

function simulateFlow(
  p: BlockSlotted,
  context: SimulationContext,
  hasParity: boolean,
): Simulation<FixedBlockOutputs> {
  const { random, tally, recorder, start } = context
  const blockSize = hasParity ? p.blockSize : p.blockSize - p.parity
  const sentFraction = blockSize / p.blockSize
  const drawSent = countSampler(p.batch, meanSentBatch(p), random)
  const blocks = new SlidingBlocks(context, { blockSize, parity: hasParity ? p.parity : 0 })
  const occupancy = tally.counts(0, p.capacity)
  let present = start?.streams.slice(1, p.capacity).length ?? 0
  let slot = 0
  if (start) recorder?.occupancy(0, present)

  function step(): number {
    const isServing = present > 0
    const batch = hasParity ? drawSent() : successes(drawSent(), sentFraction, random)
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

  const variability = batchVariability(p.batch, meanSentBatch(p))
  return {
    step,
    statistics: { ...blocks.statistics(), occupancyPmf: occupancy.pmf() },
    memory:
      (blockSize + queueMemory(meanSentBatch(p) * sentFraction, variability, p.capacity)) / sentFraction,
    effort: 1 / meanSentBatch(p),
  }
}

export function simulator(p: BlockSlotted, context: SimulationContext): Simulation<typeof model.outputs> {
  return withDataOnly(p, context, simulateFlow)
}
