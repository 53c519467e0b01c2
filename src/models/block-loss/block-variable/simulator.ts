import { queueMemory } from '../../../core/simulation/batch-means'
import { share } from '../../../core/simulation/tally'
import type { Simulation, SimulationContext } from '../../../schema/simulator'
import { Blocks } from '../../shared/simulated-blocks'
import { SimulatedBuffer } from '../../shared/simulated-buffer'
import type { BlockVariable, model } from './model'

/** Each block is sent twice: packet by packet to one queue, and whole to another, which has its own clock. */
export function simulator(p: BlockVariable, context: SimulationContext): Simulation<typeof model.outputs> {
  const { random, tally } = context
  const { capacity, load, blockEndProbability: q } = p
  const packetQueue = new SimulatedBuffer(capacity, 1, context)
  const blockQueue = new SimulatedBuffer(capacity, 1, { random })
  const found = tally.counts(0, capacity)
  const foundByBlocks = tally.counts(0, capacity)
  const blocks = new Blocks(context, p.horizon)
  const offered = tally.counter()
  const refused = tally.counter()
  let now = 0
  let blockTime = 0
  let size = 0
  let lost = 0

  function step(): number {
    now += random.exponential(1 / load)
    packetQueue.serveUntil(now)
    found.add(packetQueue.packets.length)
    const isLost = !packetQueue.offer(now)
    blocks.packet(now, isLost)
    size++
    if (isLost) lost++
    if (!random.chance(q)) return 1

    blocks.block(now, size, lost)
    blockTime += random.exponential(1 / (q * load))
    blockQueue.serveUntil(blockTime)
    foundByBlocks.add(blockQueue.packets.length)
    offered.add()
    if (!blockQueue.offer(blockTime, 0, size)) refused.add()
    size = 0
    lost = 0
    return 1
  }

  return {
    step,
    statistics: {
      ...blocks.statistics(),
      occupancyPmf: found.pmf(),
      wholeBlockOccupancyPmf: foundByBlocks.pmf(),
      wholeBlockFailureProbability: share(refused, offered),
    },
    memory: 1 / q + queueMemory(load, 2 / q, capacity),
  }
}
