import { countDistribution } from '../../../core/distributions/count'
import { formatNumber } from '../../../core/format'
import { SMALLEST_PROBABILITY } from '../../../core/underflow'
import { issue } from '../../../schema/define'
import type { Limit } from '../../../schema/model'
import type { Issue } from '../../../schema/parameters'
import {
  asMarkov,
  batchOfMove,
  leavingRates,
  meanOf,
  stateNumbers,
  type ArrivalSource,
  type BatchDistribution,
  type CorrelatedArrivals,
} from './params'

const MOST_WORK = 2e9

function checkIrreducible(moves: number[][], path: string, label: string): Issue | false {
  for (const start of moves.keys()) {
    const reached = new Set([start])
    for (const from of reached) moves[from]!.forEach((weight, to) => weight > 1e-100 && reached.add(to))
    const missed = moves.findIndex((_, state) => !reached.has(state))
    if (missed < 0) continue
    const fault = `state ${missed + 1} cannot be reached from state ${start + 1}`
    return issue(
      path,
      `${label} must connect every state to every other; the chain is reducible, as ${fault}.`,
    )
  }
  return false
}

/** The laws of the batches that can occur. An MMPP sends at most as its fastest state does. */
function batchesInUse(source: ArrivalSource): BatchDistribution[] {
  if (source.kind === 'onOff') return [{ kind: 'deterministic', mean: source.sources }]
  if (source.kind === 'mmpp') return [{ kind: 'poisson', mean: Math.max(...source.rates) }]
  const markov = source.kind === 'twoState' ? asMarkov(source) : source
  const distributions = markov.transition.flatMap((row, i) =>
    row.flatMap((p, j) => (p > 1e-100 ? batchOfMove(markov, i, j) : [])),
  )
  return [...new Set(distributions)]
}

export const limits: Limit<CorrelatedArrivals>[] = [
  {
    text: 'The source chain is irreducible. Periodic chains are allowed.',
    check({ source }) {
      if (source.kind === 'markov')
        return checkIrreducible(source.transition, 'source.transition', 'Transition probabilities')
      if (source.kind === 'mmpp') return checkIrreducible(source.generator, 'source.generator', 'Generator')
      return (
        source.kind === 'onOff' &&
        source.sources > 1 &&
        source.meanOn === 1 &&
        source.meanOff === 1 &&
        issue(
          'source.meanOff',
          'Mean off time or mean on time must be above 1: sources that all switch in every slot form a reducible chain.',
        )
      )
    },
  },
  {
    text: 'The load is above 0. It may exceed 1.',
    check({ source }) {
      if (batchesInUse(source).some((distribution) => meanOf(distribution) > 1e-100)) return false
      const [path, label] =
        source.kind === 'mmpp' ? ['source.rates', 'Arrival rates'] : ['source.batches', 'Batch laws']
      return issue(path, `${label} must send some cells: the load must be above 0.`)
    },
  },
  {
    text: 'In each state of an MMPP, the arrival rate plus the rate of leaving is at most 200 per slot.',
    check({ source }) {
      if (source.kind !== 'mmpp') return false
      const state = leavingRates(source.generator).findIndex(
        (rate, i) => rate + source.rates[i]! > 200 + 1e-9,
      )
      return (
        state >= 0 &&
        issue(
          'source.rates',
          `Arrival rates plus the rate of leaving must be at most 200 per slot; state ${state + 1} has more.`,
        )
      )
    },
  },
  {
    text: 'N · min(N, K) · M³ ≤ 2 × 10⁹, for capacity N, M states and a largest batch K of probability above 10⁻³⁰⁰.',
    check({ capacity, source }) {
      const perPair = stateNumbers(source).length ** 3
      if (capacity * capacity * perPair <= MOST_WORK) return false
      const largestOf = (distribution: BatchDistribution): number =>
        countDistribution(distribution, meanOf(distribution)).pmf.findLastIndex(
          (p) => p >= SMALLEST_PROBABILITY,
        )
      const largest = Math.max(...batchesInUse(source).map(largestOf))
      const most = Math.floor(Math.max(Math.sqrt(MOST_WORK / perPair), MOST_WORK / perPair / largest))
      return (
        capacity > most &&
        issue(
          'capacity',
          `Capacity must be at most ${formatNumber(most)} with this source, to keep the work in bounds; got ${capacity}.`,
        )
      )
    },
  },
]
