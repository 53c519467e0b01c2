import { queueMemory } from '../../../core/simulation/batch-means'
import { Runs } from '../../../core/simulation/runs'
import { ratio, share, type Statistic } from '../../../core/simulation/tally'
import type { Simulation, SimulationContext } from '../../../schema/simulator'
import type { CorrelatedOutputs } from './outputs'
import { stateNumbers, type CorrelatedArrivals } from './params'
import { DepartureCounts } from './simulated-departures'
import { simulatedSource } from './simulated-source'

/** Where in its slot the animation shows a batch: late, while the packet in service is still there. */
const ARRIVAL_TIME = 0.6

export function simulator(
  p: CorrelatedArrivals,
  { random, tally, recorder, start }: SimulationContext,
): Simulation<CorrelatedOutputs> {
  const { capacity, horizon } = p
  const source = simulatedSource(p.source, random)
  const states = stateNumbers(p.source)
  const offered = tally.counter()
  const lost = tally.counter()
  const byState = states.map(() => ({
    slots: tally.counter(),
    offered: tally.counter(),
    lost: tally.counter(),
  }))
  const lossSlots = new Runs(tally, horizon)
  const busySlots = new Runs(tally, horizon)
  const batches = tally.amounts()
  const occupancy = tally.counts(0, capacity)
  const waits = tally.counts(0, capacity - 1)
  const departures = new DepartureCounts(tally, p)
  const peakRate = Math.max(...source.rates)
  function stateName(state: number): string {
    if (p.source.kind === 'onOff') return `${state} on`
    return p.source.kind === 'twoState' ? ['busy', 'quiet'][state]! : `state ${state + 1}`
  }
  // A ring of the arrival slots of the packets present, the one in service first.
  const arrivedAt = new Float64Array(capacity)
  let head = 0
  let present = start?.streams.slice(1, capacity).length ?? 0
  let slot = 0
  if (start) {
    const state = states.findIndex((_, i) => stateName(i) === start.source?.label)
    if (state >= 0) source.state = state
    recorder?.occupancy(0, present)
  }

  function step(): number {
    const isServing = present > 0
    const state = source.state
    const batch = source.nextBatch()
    const accepted = Math.min(batch, capacity - present)
    for (let i = 0; i < accepted; i++) arrivedAt[(head + present++) % capacity] = slot
    if (recorder) {
      recorder.source(slot, stateName(state), source.rates[state]! / peakRate)
      recorder.period(slot, accepted < batch)
      recorder.batch(slot + ARRIVAL_TIME, accepted, batch - accepted)
      recorder.occupancy(slot + ARRIVAL_TIME, present)
    }
    if (isServing) {
      waits.add(slot - arrivedAt[head]! - 1)
      head = (head + 1) % capacity
      departures.add(slot, --present)
    }
    slot++
    recorder?.occupancy(slot, present)

    offered.add(batch)
    lost.add(batch - accepted)
    byState[state]!.slots.add()
    byState[state]!.offered.add(batch)
    byState[state]!.lost.add(batch - accepted)
    batches.add(batch)
    lossSlots.add(accepted < batch)
    busySlots.add(isServing)
    occupancy.add(present)
    return batch
  }

  const lossPeriods: Statistic['events'] = (t) => lossSlots.hitRuns.count(t)
  const cv = batches.cv()
  return {
    step,
    statistics: {
      ...departures.statistics(),
      lossProbability: share(lost, offered),
      slotLossProbability: lossSlots.hitProbability(),
      conditionalLossProbability: lossSlots.repeatProbability(),
      lossPeriodRate: {
        value: (t) => lossPeriods(t) / lossSlots.all.of(t),
        events: lossPeriods,
        domain: 'positive',
      },
      meanLossPeriod: lossSlots.hitRuns.mean(),
      meanNoLossPeriod: lossSlots.missRuns.mean(),
      lossPeriodPmf: lossSlots.hitRuns.pmf(),
      noLossPeriodPmf: lossSlots.missRuns.pmf(),
      load: ratio(offered, lossSlots.all),
      arrivalScv: { ...cv, value: (t) => cv.value(t) * cv.value(t) },
      utilization: busySlots.hitProbability(),
      emptyProbability: occupancy.pmf().points[0]!,
      meanOccupancy: occupancy.mean(),
      occupancyPmf: occupancy.pmf(),
      meanWait: waits.mean(),
      waitPmf: waits.pmf(),
      meanBusyPeriod: busySlots.hitRuns.mean(),
      busyPeriodCv: busySlots.hitRuns.cv(),
      busyPeriodPmf: busySlots.hitRuns.pmf(),
      meanIdlePeriod: busySlots.missRuns.mean(),
      idlePeriodCv: busySlots.missRuns.cv(),
      idlePeriodPmf: busySlots.missRuns.pmf(),
      statePmf: { x: states, points: byState.map(({ slots }) => share(slots, lossSlots.all)) },
      stateLossProbability: { x: states, points: byState.map((state) => share(state.lost, state.offered)) },
    },
    memory: source.load * source.memory + queueMemory(source.load, 1 + source.memory, capacity),
    effort: source.draws / source.load,
  }
}
