import { tidy } from '../../../core/arrays'
import { queueMemory } from '../../../core/simulation/batch-means'
import { Runs } from '../../../core/simulation/runs'
import { batchVariability, countSampler } from '../../../core/simulation/samplers'
import { ratio, share, type Histogram, type Tally } from '../../../core/simulation/tally'
import type { Simulation, SimulationContext } from '../../../schema/simulator'
import { meanBatch } from '../shared-parameters'
import { runStatistics } from '../simulation-tallies'
import type { model } from './model'
import type { DeadlineDiscrete } from './params'

/** The simple and composite periods that the queue spends above a level. */
class PeriodsAbove {
  readonly composite: Runs
  readonly compositeJump: Histogram
  readonly simple: Histogram
  readonly jump: Histogram
  readonly between: Histogram
  private wasAbove = false
  private slotsInside = 0
  private slotsOutside = 0

  constructor(
    tally: Tally,
    horizon: number,
    private readonly level: number,
  ) {
    this.composite = new Runs(tally, horizon)
    this.compositeJump = tally.counts(1, horizon)
    this.simple = tally.counts(1, horizon)
    this.jump = tally.counts(1, horizon)
    this.between = tally.counts(0, horizon)
  }

  slot(present: number): void {
    const excess = present - this.level
    this.composite.add(excess > 0)
    if (excess > 0 && !this.wasAbove) this.compositeJump.add(excess)
    this.wasAbove = excess > 0
    if (excess <= 0) {
      this.slotsOutside++
      return
    }
    if (this.slotsInside++ === 0) {
      this.jump.add(excess)
      this.between.add(this.slotsOutside)
      this.slotsOutside = 0
    }
    if (excess === 1) {
      this.simple.add(this.slotsInside)
      this.slotsInside = 0
    }
  }
}

export function simulator(
  p: DeadlineDiscrete,
  { random, tally, recorder, start }: SimulationContext,
): Simulation<typeof model.outputs> {
  // The last bits of a load that was solved from a target depend on the JavaScript engine, so they are dropped.
  const load = tidy(meanBatch(p), 10)
  const drawBatch = countSampler(p.batch, load, random)
  const losses = new Runs(tally, p.horizon)
  const late = new PeriodsAbove(tally, p.horizon, p.deadline)
  const busy = new PeriodsAbove(tally, p.horizon, 0)
  const dropped = tally.counts(1, p.horizon)
  const dropGap = tally.counts(1, p.horizon)
  const slots = tally.counter()
  const emptySlots = tally.counter()
  let slot = 0
  let lastDrop = 0
  let present = start?.streams.slice(1, p.discardLate ? p.deadline : undefined).length ?? 0

  function step(): number {
    const batch = drawBatch()
    const onTime = Math.max(0, Math.min(batch, p.deadline - present))
    losses.add(false, onTime)
    losses.add(true, batch - onTime)
    present += p.discardLate ? onTime : batch
    if (p.discardLate && batch > onTime) {
      dropped.add(batch - onTime)
      dropGap.add(slot - lastDrop)
      lastDrop = slot
    }
    late.slot(present)
    busy.slot(present)
    slots.add()
    if (batch === 0) emptySlots.add()
    for (let i = 0; recorder && i < (p.discardLate ? onTime : batch); i++)
      recorder.join({ work: 1, isLate: i >= onTime })
    recorder?.batch(slot, onTime, batch - onTime)
    recorder?.occupancy(slot, present)
    recorder?.period(slot, p.discardLate ? batch > onTime : present > p.deadline)
    present = Math.max(0, present - 1)
    slot++
    return batch
  }

  // With discarding, each jump and each loss period is the packets that one slot drops.
  const jump = p.discardLate ? dropped : late.jump
  const compositeJump = p.discardLate ? dropped : late.compositeJump
  const period = p.discardLate ? dropped : late.simple
  const compositePeriod = p.discardLate ? dropped : late.composite.hitRuns
  const between = p.discardLate ? dropGap : late.between
  const compositeBetween = p.discardLate ? dropGap : late.composite.missRuns
  return {
    step,
    statistics: {
      ...runStatistics(losses),
      load: ratio(losses.all, slots),
      emptyBatchProbability: share(emptySlots, slots),
      meanInitialJump: jump.mean(),
      initialJumpPmf: jump.pmf(),
      meanCompositeInitialJump: compositeJump.mean(),
      compositeInitialJumpPmf: compositeJump.pmf(),
      meanLossPeriod: period.mean(),
      lossPeriodPmf: period.pmf(),
      meanCompositeLossPeriod: compositePeriod.mean(),
      compositeLossPeriodPmf: compositePeriod.pmf(),
      meanNoLossPeriod: between.mean(),
      noLossPeriodPmf: between.pmf(),
      meanCompositeNoLossPeriod: compositeBetween.mean(),
      compositeNoLossPeriodPmf: compositeBetween.pmf(),
      meanBusyPeriod: busy.simple.mean(),
      busyPeriodPmf: busy.simple.pmf(),
      meanCompositeBusyPeriod: busy.composite.hitRuns.mean(),
      compositeBusyPeriodPmf: busy.composite.hitRuns.pmf(),
      meanIdlePeriod: busy.between.mean(),
      idlePeriodPmf: busy.between.pmf(),
    },
    memory: queueMemory(load, batchVariability(p.batch, load), p.discardLate ? p.deadline : Infinity),
    effort: 1 / load,
  }
}
