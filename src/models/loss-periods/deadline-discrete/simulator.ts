import { tidy } from '../../../core/arrays'
import { capitalise } from '../../../core/format'
import { queueMemory } from '../../../core/simulation/batch-means'
import { Runs } from '../../../core/simulation/runs'
import { batchVariability, countSampler } from '../../../core/simulation/samplers'
import { ratio, share, type Histogram, type Tally } from '../../../core/simulation/tally'
import type { Simulation, SimulationContext } from '../../../schema/simulator'
import { meanBatch } from '../shared-parameters'
import { runStatistics } from '../simulation-tallies'
import type { DeadlineDiscrete } from './params'

/** The simple and composite periods that the queue spends above a level. */
class Excursions {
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

function lengthStatistics(lengths: Record<string, Histogram>): Simulation['statistics'] {
  return Object.fromEntries(
    Object.entries(lengths).flatMap(([key, histogram]) => [
      [`mean${capitalise(key)}`, histogram.mean()],
      [`${key}Pmf`, histogram.pmf()],
    ]),
  )
}

export function simulator(p: DeadlineDiscrete, { random, tally, recorder }: SimulationContext): Simulation {
  // The last bits of a load that was solved from a target depend on the JavaScript engine, so they are dropped.
  const load = tidy(meanBatch(p), 10)
  const drawBatch = countSampler(p.batch, load, random)
  const losses = new Runs(tally, p.horizon)
  const late = new Excursions(tally, p.horizon, p.deadline)
  const busy = new Excursions(tally, p.horizon, 0)
  const dropped = tally.counts(1, p.horizon)
  const dropGap = tally.counts(1, p.horizon)
  const slots = tally.counter()
  const emptySlots = tally.counter()
  let slot = 0
  let lastDrop = 0
  let present = 0

  function step(): number {
    const batch = drawBatch()
    const timely = Math.max(0, Math.min(batch, p.deadline - present))
    losses.add(false, timely)
    losses.add(true, batch - timely)
    present += p.discardLate ? timely : batch
    if (p.discardLate && batch > timely) {
      dropped.add(batch - timely)
      dropGap.add(slot - lastDrop)
      lastDrop = slot
    }
    late.slot(present)
    busy.slot(present)
    slots.add()
    if (batch === 0) emptySlots.add()
    recorder?.batch(slot, timely, batch - timely)
    recorder?.occupancy(slot, present)
    recorder?.period(slot, p.discardLate ? batch > timely : present > p.deadline)
    present = Math.max(0, present - 1)
    slot++
    return batch
  }

  const unlessDiscarding = (histogram: Histogram, otherwise = dropped): Histogram =>
    p.discardLate ? otherwise : histogram
  return {
    step,
    statistics: {
      ...runStatistics(losses),
      load: ratio(losses.all, slots),
      emptyBatchProbability: share(emptySlots, slots),
      ...lengthStatistics({
        initialJump: unlessDiscarding(late.jump),
        compositeInitialJump: unlessDiscarding(late.compositeJump),
        lossPeriod: unlessDiscarding(late.simple),
        compositeLossPeriod: unlessDiscarding(late.composite.hitRuns),
        noLossPeriod: unlessDiscarding(late.between, dropGap),
        compositeNoLossPeriod: unlessDiscarding(late.composite.missRuns, dropGap),
        busyPeriod: busy.simple,
        compositeBusyPeriod: busy.composite.hitRuns,
        idlePeriod: busy.between,
      }),
    },
    memory: queueMemory(load, batchVariability(p.batch, load), p.discardLate ? p.deadline : Infinity),
    effort: 1 / load,
  }
}
