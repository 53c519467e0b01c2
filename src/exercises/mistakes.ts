/** The classic mistakes. Each computes what a student who makes it would get. */
import { queueOf } from '../calculator/from-papers'
import { sum } from '../core/arrays'
import { capitalise } from '../core/format'
import { isUnlimited, type Queue } from '../models/calculator/queue/params'
import { models } from '../models/registry'
import { change, numericParameterAt } from '../scenario/change'
import { refuse } from '../scenario/error'
import type { ResolvedScenario } from '../scenario/scenario'
import type { OutputRef } from '../schema/outputs'
import { exactly, orNone, solveOne, type Read, type Solve } from './values'

export interface Mistake {
  /** A few words, for a table of results. */
  name: string
  /** What was done, and why it is wrong. */
  explanation: string
  /** As `Read`, so it rejects where the mistake cannot be made. */
  value(solve: Solve, scenario: ResolvedScenario, ref: OutputRef): Promise<number>
}

const doesNotApply = (): never => refuse('', 'The mistake cannot be made here.')

export const withMistake =
  (solve: Solve, { value }: Mistake): Read =>
  (scenario, ref) =>
    value(solve, scenario, ref)

const independentLosses: Mistake = {
  name: 'Assumed independent losses',
  explanation:
    'That is the answer if each packet is lost independently of the others. But what causes one loss is usually still there when the next packet arrives, so losses come together.',
  async value(solve, scenario, { output, at }) {
    const read = exactly(solve)
    const { outputs } = models[scenario.model]
    const twin = `independent${capitalise(output)}`
    if (twin in outputs) return read(scenario, { output: twin, at })
    if (!['conditionalLossProbability', 'lossAfterLag', 'meanLossRun'].includes(output)) return doesNotApply()
    const isSlotted = scenario.model === 'correlated-arrivals'
    const loss = await read(scenario, { output: isSlotted ? 'slotLossProbability' : 'lossProbability' })
    return output === 'meanLossRun' ? 1 / (1 - loss) : loss
  },
}

const independentArrivals: Mistake = {
  name: 'Assumed independent arrivals',
  explanation:
    'That is the answer if packets arrive independently of each other, at the same mean rate. But this source sends in bursts, and a burst fills the buffer much faster.',
  async value(solve, scenario, ref) {
    const read = exactly(solve)
    if (numericParameterAt(scenario, 'source.correlation'))
      return read(change(scenario, { 'source.correlation': 0 }), ref)
    const path = scenario.model === 'queue' ? 'traffic' : 'arrivals'
    const { kind = '' } = (scenario.params[path] ?? {}) as { kind?: string }
    if (!['onOff', 'ipp', 'hyperexponential'].includes(kind)) return doesNotApply()
    return read(change(scenario, { [path]: { kind: 'poisson' } }), ref)
  },
}

/** The same system as the Calculator's queue, if it has a finite buffer and the two agree exactly. */
function finiteQueueOf(scenario: ResolvedScenario): ResolvedScenario | undefined {
  if (scenario.model === 'queue') return isUnlimited(scenario.params as Queue) ? undefined : scenario
  return scenario.model === 'overflow-continuous' || scenario.model === 'block-continuous'
    ? queueOf(scenario)
    : undefined
}

function withoutLimit(scenario: ResolvedScenario): { unlimited: ResolvedScenario; capacity: number } {
  const queue = finiteQueueOf(scenario) ?? doesNotApply()
  const { servers, waitingPlaces, parity, crossRate } = queue.params as Queue
  if (parity > 0 || crossRate > 0) doesNotApply()
  return {
    unlimited: change(queue, { dropping: { kind: 'never' } }, 'hold'),
    capacity: servers + waitingPlaces,
  }
}

const isLoss = (output: string): boolean => output === 'lossProbability' || output === 'fullProbability'

/** Several servers and no place to wait, where nobody counts a buffer. */
function isLossSystem(scenario: ResolvedScenario): boolean {
  const { servers = 1, waitingPlaces } = (finiteQueueOf(scenario)?.params ?? {}) as Partial<Queue>
  return servers > 1 && waitingPlaces === 0
}

const erlangC: Mistake = {
  name: 'Used Erlang C for Erlang B',
  explanation:
    'That is the answer by Erlang C, the probability of waiting in a queue with no limit. Here a call that finds every line busy leaves and takes no line later, so the lines are all busy less often.',
  async value(solve, scenario, { output }) {
    if (!isLoss(output) || !isLossSystem(scenario)) return doesNotApply()
    return exactly(solve)(withoutLimit(scenario).unlimited, { output: 'waitProbability' })
  },
}

/** P(K + from ≤ N ≤ K + to) in the queue with no limit, taken for the loss probability. */
function infiniteQueue(name: string, taken: string, from: number, to = Infinity): Mistake {
  return {
    name,
    explanation: `That is the answer if the loss probability is taken to be the probability that a queue with no limit holds ${taken}. A real buffer never holds more than its capacity K, and the packets that it drops never join the queue. So it needs a formula of its own.`,
    async value(solve, scenario, { output }) {
      if (!isLoss(output) || isLossSystem(scenario)) return doesNotApply()
      const { unlimited, capacity } = withoutLimit(scenario)
      const { servers, service } = unlimited.params as Queue
      if (service.kind === 'exponential') {
        const { result } = await solveOne(solve, unlimited, ['waitProbability', 'load'])
        const { waitProbability, load } = result.metrics as Record<'waitProbability' | 'load', number>
        return waitProbability * load ** (capacity + from - servers) * (1 - load ** (to - from + 1))
      }
      const { result } = await solveOne(solve, unlimited, ['occupancyPmf'], [{ horizon: 500 }])
      return sum(result.series.occupancyPmf!.y.slice(capacity + from, capacity + to + 1))
    },
  }
}

const infiniteMeans: Mistake = {
  name: 'Used the formula of the infinite queue',
  explanation:
    'That is the value for a queue with no limit. This buffer drops the packets that find it full, so the queue stays shorter.',
  async value(solve, scenario, ref) {
    const isMean = /^mean(InSystem|InQueue|SystemTime|Wait)$/.test(ref.output)
    return isMean ? exactly(solve)(withoutLimit(scenario).unlimited, ref) : doesNotApply()
  },
}

/** Little's law with the offered rate multiplies a time by the accepted fraction, and divides a number by it. */
const POWER_OF_ACCEPTED: Record<string, 1 | -1> = {
  meanSystemTime: 1,
  meanWait: 1,
  meanInSystem: -1,
  meanInQueue: -1,
  meanOccupancy: -1,
  throughput: -1,
  utilization: -1,
}

const offeredRate: Mistake = {
  name: 'Used the offered rate',
  explanation:
    'That is the answer with the offered rate λ. That counts all arrivals, but those that are lost never enter the system. Use the accepted rate instead, which is λ × (1 − loss probability).',
  async value(solve, scenario, ref) {
    const power = POWER_OF_ACCEPTED[ref.output]
    if (!power || !numericParameterAt(scenario, 'capacity')) return doesNotApply()
    const read = exactly(solve)
    const output = scenario.params.crossRate ? 'overallLossProbability' : 'lossProbability'
    return (await read(scenario, ref)) * (1 - (await read(scenario, { output }))) ** power
  },
}

function miscounted(name: string, explanation: string, sign: 1 | -1): Mistake {
  return {
    name,
    explanation,
    async value(solve, scenario, ref) {
      const capacity = numericParameterAt(scenario, 'capacity')?.value ?? doesNotApply()
      if (isLossSystem(scenario)) return doesNotApply()
      const inService = (scenario.params.servers as number | undefined) ?? 1
      return exactly(solve)(change(scenario, { capacity: capacity + sign * inService }, 'hold'), ref)
    },
  }
}

export const MISTAKES = {
  independentLosses,
  independentArrivals,
  tailFromK: infiniteQueue('Used the tail of the infinite queue', 'K packets or more', 0),
  tailAboveK: infiniteQueue('Used the tail of the infinite queue', 'more than K packets', 1),
  exactlyK: infiniteQueue('Used a probability of the infinite queue', 'exactly K packets', 0, 0),
  erlangC,
  infiniteMeans,
  offeredRate,
  capacityAsWaiting: miscounted(
    'Left the packet in service out of K',
    'That is the answer if K counts only the places for waiting. Here the capacity K also counts the packets in service.',
    1,
  ),
  waitingAsCapacity: miscounted(
    'Took the waiting places for K',
    'That is the answer with the number of waiting places in place of K. The capacity K is the waiting places plus the packets in service.',
    -1,
  ),
}

/** Closer than this to the exact value, a mistake is a good approximation. */
export const LEAST_DIFFERENCE = 0.01

/** What each mistake gives, where it can be made and `attempt` has a value. */
export async function ofEachMistake<T>(
  attempt: (mistake: Mistake) => Promise<T | undefined>,
): Promise<{ mistake: Mistake; value: T }[]> {
  const all = await Promise.all(
    Object.values(MISTAKES).map(async (mistake) => ({ mistake, value: await orNone(attempt(mistake)) })),
  )
  return all.flatMap(({ mistake, value }) => (value === undefined ? [] : { mistake, value }))
}
