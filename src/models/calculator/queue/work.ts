/**
 * A quick estimate of what solving a queue takes, and the choice of the cheaper method. Work is counted in
 * multiplications, of about a nanosecond each, and memory in numbers.
 */
import type { Queue } from './params'
import { topOf, type ScaledQueue, type Stream } from './rates'
import { countForRun, tickCutOf, type TickCut } from './tick-cut'

export const MOST_WORK = 3e9
const MOST_MEMORY = 2.5e7

export interface Cost {
  work: number
  memory: number
}

export interface Plan {
  /** Undefined where the stages of the service time are phases of the chain. */
  ticks?: TickCut
  stationary: Cost
  /** Of factoring the chain between two packets of the flow. */
  betweenPackets: Cost
  /** Of the loss process that is accurate for so many losses in a row. */
  sizeFor(run: number): { states: number; stepWork: number }
}

export function phasesOf({ pattern }: Stream): number {
  if (pattern.kind === 'onOff') return pattern.sources + 1
  if (pattern.kind === 'erlang') return pattern.stages
  return pattern.kind === 'hyperexponential' ? 2 : 1
}

/** Whether the packets that a service accepts depend on the level other than through a full buffer. */
export const dependsOnLevel = ({ flow, dropping, waitingPlaces }: ScaledQueue): boolean =>
  flow.pattern.kind === 'finite' ||
  (dropping.kind === 'early' && dropping.maxProbability > 0 && dropping.threshold < waitingPlaces - 1)

/** Whether the queue has the same lower levels with any number of places. */
export const sharesLevels = ({ traffic, dropping }: Queue): boolean =>
  traffic.kind !== 'finite' && (dropping.kind !== 'early' || dropping.maxProbability === 0)

function planByStages(queue: ScaledQueue, stages: number): Plan {
  const levels = topOf(queue) + 1
  const n = phasesOf(queue.flow) * phasesOf(queue.cross) * stages
  const work = levels * (1.5 * n ** 3 + 20 * n ** 2 + 2000)
  return {
    stationary: { work, memory: (levels + 5) * n ** 2 },
    betweenPackets: { work, memory: (3 * levels + 5) * n ** 2 },
    sizeFor: () => ({ states: levels * n, stepWork: levels * (4 * n ** 2 + 20 * n + 40) }),
  }
}

function planByTicks(queue: ScaledQueue): Plan {
  const ticks = tickCutOf(queue)
  const levels = topOf(queue) + 1
  const n = phasesOf(queue.flow) * phasesOf(queue.cross)
  const tables = dependsOnLevel(queue) ? levels : 1
  const pass = (count: number, width: number): number => count * (n * (8 * width + 40) + 100)
  /** The mean number of levels that a service can reach from one level. */
  const bandOf = (reach: number): number => 1 + reach * (1 - reach / (2 * levels))
  const departures = (reach: number): number =>
    tables * n * pass(ticks.count, reach + 1) + levels * ((bandOf(reach) + 1) * n ** 2 * (n + 8) + 2000)
  const crossReach = queue.cross.rate > 0 ? ticks.reach : 0
  return {
    ticks,
    stationary: {
      work: departures(ticks.reach) + pass(ticks.count, levels),
      memory: (levels + 4 * ticks.reach) * n ** 2 + 30 * ticks.longest,
    },
    betweenPackets: { work: departures(crossReach), memory: levels * (bandOf(crossReach) + 2) * n ** 2 },
    sizeFor(run) {
      const count = countForRun(ticks, run)
      const stepWork = 2 * pass(count, levels) + levels * ((bandOf(crossReach) + 2) * n ** 2 + 40)
      return { states: count * n * levels, stepWork }
    },
  }
}

/** The larger of the two, as a fraction of its limit. */
export const shareOfLimit = ({ work, memory }: Cost): number =>
  Math.max(work / MOST_WORK, memory / MOST_MEMORY)

export function planOf(queue: ScaledQueue): Plan {
  const { service } = queue
  if (service.kind === 'exponential') return planByStages(queue, 1)
  if (service.kind === 'hyperexponential') return planByStages(queue, 2)
  const byTicks = planByTicks(queue)
  if (service.kind !== 'erlang') return byTicks
  const byStages = planByStages(queue, service.stages)
  return shareOfLimit(byTicks.stationary) < shareOfLimit(byStages.stationary) ? byTicks : byStages
}
