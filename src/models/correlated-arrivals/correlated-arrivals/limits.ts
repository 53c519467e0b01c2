import { countDistribution } from '../../../core/distributions/count'
import { formatNumber } from '../../../core/format'
import { SMALLEST_PROBABILITY } from '../../../core/underflow'
import { issue } from '../../../schema/define'
import type { IssueOf, Limit } from '../../../schema/model'
import type { Path } from '../../../schema/paths'
import {
  asMarkov,
  batchOfMove,
  leavingRates,
  meanBatch,
  stateNumbers,
  type ArrivalSource,
  type BatchDistribution,
  type CorrelatedArrivals,
} from './params'

type ParameterPath = Path<CorrelatedArrivals>

/** Multiplications for one pass over the levels. */
const MOST_WORK = 2e9
/** A move or a mean batch of at most this size counts as 0. */
const NEGLIGIBLE = 1e-100

function checkIrreducible(
  moves: number[][],
  path: ParameterPath,
  label: string,
): IssueOf<CorrelatedArrivals> | false {
  for (const start of moves.keys()) {
    const reached = new Set([start])
    for (const from of reached) moves[from]!.forEach((weight, to) => weight > NEGLIGIBLE && reached.add(to))
    const missed = moves.findIndex((_, state) => !reached.has(state))
    if (missed < 0) continue
    const reason = `state ${missed + 1} cannot be reached from state ${start + 1}`
    return issue(
      path,
      `${label} must connect every state to every other; the chain is reducible, as ${reason}.`,
    )
  }
  return false
}

/** The batch distributions that can occur. For `onOff` and `mmpp`, a single one that is at least as large as each. */
function batchesInUse(source: ArrivalSource): BatchDistribution[] {
  if (source.kind === 'onOff') return [{ kind: 'deterministic', mean: source.sources }]
  if (source.kind === 'mmpp') return [{ kind: 'poisson', mean: Math.max(...source.rates) }]
  const markov = source.kind === 'twoState' ? asMarkov(source) : source
  const distributions = markov.transition.flatMap((row, i) =>
    row.flatMap((p, j) => (p > NEGLIGIBLE ? batchOfMove(markov, i, j) : [])),
  )
  return [...new Set(distributions)]
}

export const limits: Limit<CorrelatedArrivals>[] = [
  {
    text: 'The Markov chain of the source is irreducible: every state can be reached from every other. It may be periodic.',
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
          'Mean off time or mean on time must be above 1. If every source switches in every slot, some states are never reached (the chain is reducible).',
        )
      )
    },
  },
  {
    text: 'The load is above 0. It may exceed 1.',
    check({ source }) {
      if (batchesInUse(source).some((distribution) => meanBatch(distribution) > NEGLIGIBLE)) return false
      return source.kind === 'mmpp'
        ? issue('source.rates', 'Arrival rates must not all be 0: the load must be above 0.')
        : issue('source.batches', 'Batch distributions must not all have mean 0: the load must be above 0.')
    },
  },
  {
    text: 'In each state of a Markov modulated Poisson source (`mmpp`), the arrival rate plus the rate of leaving the state is at most 200 per slot.',
    check({ source }) {
      if (source.kind !== 'mmpp') return false
      const state = leavingRates(source.generator).findIndex(
        (rate, i) => rate + source.rates[i]! > 200 + 1e-9,
      )
      return (
        state >= 0 &&
        issue(
          'source.rates',
          `Arrival rates are too high: the arrival rate plus the rate of leaving a state must be at most 200 per slot, and state ${state + 1} has more.`,
        )
      )
    },
  },
  {
    text: 'N · min(N, K) · M³ ≤ 2 × 10⁹, where N is the capacity, M is the number of source states, and K is the largest batch with a probability above 10⁻³⁰⁰.',
    check({ capacity, source }) {
      const workPerBlock = stateNumbers(source).length ** 3
      if (capacity * capacity * workPerBlock <= MOST_WORK) return false
      const largestOf = (distribution: BatchDistribution): number =>
        countDistribution(distribution, meanBatch(distribution)).pmf.findLastIndex(
          (p) => p >= SMALLEST_PROBABILITY,
        )
      const largest = Math.max(...batchesInUse(source).map(largestOf))
      const most = Math.floor(
        Math.max(Math.sqrt(MOST_WORK / workPerBlock), MOST_WORK / workPerBlock / largest),
      )
      return (
        capacity > most &&
        issue(
          'capacity',
          `Capacity must be at most ${formatNumber(most)} with this source, because a larger one takes too long to solve; got ${capacity}.`,
        )
      )
    },
  },
]
