import { queueMemory } from '../../../core/simulation/batch-means'
import { timeSampler } from '../../../core/simulation/samplers'
import type { Simulation, SimulationContext } from '../../../schema/simulator'
import { SlidingBlocks } from '../../shared/simulated-blocks'
import { SimulatedBuffer } from '../../shared/simulated-buffer'
import { sentLoadOf, type FixedBlockOutputs } from '../shared-description'
import { withDataOnly } from '../simulated-data-only'
import type { BlockContinuous, model } from './model'

function simulateFlow(
  p: BlockContinuous,
  context: SimulationContext,
  hasParity: boolean,
): Simulation<FixedBlockOutputs> {
  const { random, tally, recorder, start } = context
  const load = hasParity ? sentLoadOf(p) : p.load
  const blockSize = hasParity ? p.blockSize : p.blockSize - p.parity
  const { meanOn, meanOff } =
    p.arrivals.kind === 'ipp' && p.arrivals.meanOff > 0 ? p.arrivals : { meanOn: Infinity, meanOff: 0 }
  const peakRate = load * (1 + meanOff / meanOn)
  const drawGap = timeSampler(
    p.arrivals.kind === 'ipp' ? { kind: 'poisson' } : p.arrivals,
    1 / peakRate,
    random,
  )
  const buffer = new SimulatedBuffer(p.capacity, 1, context)
  const blocks = new SlidingBlocks(context, { blockSize, parity: hasParity ? p.parity : 0 })
  const found = tally.counts(0, p.capacity)
  let isOn = meanOff === 0 || start?.source?.label !== 'off'
  let packetAt = isOn ? drawGap() : Infinity
  let switchAt = random.exponential(isOn ? meanOn : meanOff)
  let crossAt = random.exponential(1 / p.crossLoad)
  if (meanOff > 0) recorder?.source(0, isOn ? 'on' : 'off', Number(isOn))

  /** Goes on to the next packet. A packet of the cross traffic is not counted. */
  function step(): number {
    while (switchAt < Math.min(packetAt, crossAt)) {
      buffer.serveUntil(switchAt)
      isOn = !isOn
      recorder?.source(switchAt, isOn ? 'on' : 'off', Number(isOn))
      packetAt = isOn ? switchAt + drawGap() : Infinity
      switchAt += random.exponential(isOn ? meanOn : meanOff)
    }
    if (crossAt < packetAt) {
      const fits = buffer.offer(crossAt, 1)
      recorder?.packet(crossAt, fits ? 'kept' : 'lost', 1)
      crossAt += random.exponential(1 / p.crossLoad)
      return 0
    }
    buffer.serveUntil(packetAt)
    found.add(buffer.packets.length)
    blocks.packet(packetAt, !buffer.offer(packetAt))
    packetAt += drawGap()
    return 1
  }

  const total = load + p.crossLoad
  const cycle = meanOff > 0 ? meanOn + meanOff : 0
  return {
    step,
    statistics: { ...blocks.statistics(), occupancyPmf: found.pmf() },
    memory: blockSize + load * cycle + (queueMemory(total, 2 + meanOff * load, p.capacity) * load) / total,
    // An on period shorter than the rounding error of the clock would never send a packet.
    effort: meanOn < 1e-9 * cycle ? Infinity : (total + (cycle > 0 ? 2 / cycle : 0)) / load,
  }
}

export function simulator(p: BlockContinuous, context: SimulationContext): Simulation<typeof model.outputs> {
  return withDataOnly(p, context, simulateFlow)
}
