import { queueMemory } from '../../../core/simulation/batch-means'
import { repeatProbability, Runs } from '../../../core/simulation/runs'
import { batchVariability, countSampler } from '../../../core/simulation/samplers'
import { ratio, share } from '../../../core/simulation/tally'
import type { Simulation, SimulationContext } from '../../../schema/simulator'
import { meanBatch } from '../shared-parameters'
import type { model, OverflowDiscrete } from './model'

/** Lost packets that are neighbours in order of arrival. It can grow at each end where a packet is still waiting. */
interface PartialRun {
  lost: number
  openEnds: number
}

/** Packets are not lost in order of arrival, so each waiting packet holds the partial runs on its two sides. */
interface Packet {
  slot: number
  index: number
  before: PartialRun
  after: PartialRun
}

export function simulator(
  p: OverflowDiscrete,
  { random, tally, recorder, start }: SimulationContext,
): Simulation<typeof model.outputs> {
  const load = meanBatch(p)
  const drawBatch = countSampler(p.batch, load, random)
  const lossRuns = tally.counts(1, p.horizon)
  const found = tally.counts(0, p.capacity - 1)
  const lossSlots = new Runs(tally, p.horizon)
  const offered = tally.counter()
  const lost = tally.counter()
  const runs = tally.counter()
  const served = tally.counter()
  const waited = tally.counter()
  const queue: Packet[] = []
  let newest: PartialRun = { lost: 0, openEnds: 1 }
  let slot = 0

  function closeEnds(run: PartialRun, ends: number): void {
    run.openEnds -= ends
    if (run.openEnds > 0 || run.lost === 0) return
    lossRuns.add(run.lost)
    runs.add()
  }

  function pushOut(position: number): void {
    const { before, after, index } = queue.splice(position, 1)[0]!
    before.lost += 1 + after.lost
    before.openEnds += after.openEnds
    if (queue[position]?.before === after) queue[position].before = before
    if (newest === after) newest = before
    closeEnds(before, 2)
    recorder?.loseLater(slot, index)
  }

  function arrive(): void {
    const isFull = queue.length === p.capacity
    offered.add()
    if (isFull) lost.add()
    if (isFull && p.dropping === 'rear') {
      newest.lost++
      recorder?.packet(slot, 'lost')
      return
    }
    if (isFull) {
      const candidates = p.dropping === 'random' ? p.capacity : Math.max(1, p.capacity - 1)
      pushOut(p.dropping === 'front' ? 0 : random.below(candidates))
    }
    enqueue(recorder?.packet(slot, 'kept') ?? 0)
  }

  function enqueue(index: number): void {
    const before = newest
    newest = { lost: 0, openEnds: 2 }
    queue.push({ slot, index, before, after: newest })
  }

  // The packets of an earlier run have no index in this one.
  start?.streams.slice(1, p.capacity).forEach(() => enqueue(-1))

  function step(): number {
    const batch = drawBatch()
    const overflows = queue.length + batch > p.capacity
    found.add(queue.length)
    lossSlots.add(overflows)
    for (let i = 0; i < batch; i++) arrive()
    recorder?.occupancy(slot, queue.length)
    recorder?.period(slot, overflows)
    const packet = p.discipline === 'fifo' ? queue.shift() : queue.pop()
    if (packet) {
      served.add()
      // With rear dropping every waiting packet is served in the end, so waits are counted slot by slot. Under
      // LIFO a packet can wait for longer than the whole simulation.
      waited.add(p.dropping === 'rear' ? queue.length : slot - packet.slot)
      closeEnds(packet.before, 1)
      closeEnds(packet.after, 1)
    }
    slot++
    return batch
  }

  return {
    step,
    statistics: {
      lossProbability: share(lost, offered),
      meanLossRun: lossRuns.mean(),
      conditionalLossProbability: repeatProbability(lossRuns),
      lossRunPmf: lossRuns.pmf(),
      meanSuccessRun: ratio(served, runs, runs),
      utilization: share(served, lossSlots.all),
      meanWait: ratio(waited, served),
      slotLossProbability: lossSlots.hitProbability(),
      meanLossSlotRun: lossSlots.hitRuns.mean(),
      lossSlotRunPmf: lossSlots.hitRuns.pmf(),
      occupancyPmf: found.pmf(),
    },
    memory: queueMemory(load, batchVariability(p.batch, load), p.capacity),
    effort: 1 / load,
  }
}
