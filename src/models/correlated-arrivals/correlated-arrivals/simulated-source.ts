import { EigenvalueDecomposition } from 'ml-matrix'
import { dot, sum } from '../../../core/arrays'
import type { Random } from '../../../core/simulation/random'
import { countSampler, successes } from '../../../core/simulation/samplers'
import {
  asMarkov,
  batchOfMove,
  leavingRates,
  meanBatch,
  type ArrivalSource,
  type MarkovSource,
} from './params'

export interface SimulatedSource {
  /** Counted from 0. */
  state: number
  /** Moves on by one slot and returns the batch. */
  nextBatch(): number
  /** Packets per slot in each state. */
  rates: number[]
  /** Roughly the packets per slot. */
  load: number
  /** Roughly the slots after which the state no longer depends on the present one. */
  memory: number
  /** Roughly the random draws per slot. */
  draws: number
}

/** The load and memory of a chain, from the eigenvectors of its generator: good enough to size the batches of a run. */
function loadAndMemory(generator: number[][], rates: number[]): { load: number; memory: number } {
  const transposed = generator.map((_, j) => generator.map((row) => row[j]!))
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(transposed)
  const [stationary, slowest] = realEigenvalues
    .map((value, i) => ({ value, i }))
    .sort((a, b) => b.value - a.value)
  const weights = eigenvectorMatrix.getColumn(stationary!.i).map(Math.abs)
  return {
    load: Math.max(dot(weights, rates) / sum(weights), 1e-12),
    memory: slowest ? 1 / Math.max(-slowest.value, 1e-15) : 0,
  }
}

function markovSource(source: MarkovSource, random: Random): SimulatedSource {
  const { transition } = source
  const distributions = transition.map((row, i) => row.map((_, j) => batchOfMove(source, i, j)))
  const samplers = distributions.map((row) =>
    row.map((distribution) => countSampler(distribution, meanBatch(distribution), random)),
  )
  const rates = transition.map((row, i) => dot(row, distributions[i]!.map(meanBatch)))
  return {
    state: 0,
    nextBatch() {
      const from = this.state
      this.state = random.pick(transition[from]!)
      return samplers[from]![this.state]!()
    },
    rates,
    ...loadAndMemory(
      transition.map((row, i) => row.map((p, j) => (i === j ? p - 1 : p))),
      rates,
    ),
    draws: 1,
  }
}

function mmppSource(
  { generator, rates }: Extract<ArrivalSource, { kind: 'mmpp' }>,
  random: Random,
): SimulatedSource {
  // In each state, its own index stands for an arrival and any other for a move there.
  const events = generator.map((row, i) => row.map((rate, j) => (i === j ? rates[i]! : rate)))
  const totals = leavingRates(generator).map((rate, i) => rate + rates[i]!)
  return {
    state: 0,
    nextBatch() {
      let batch = 0
      for (let timeLeft = 1; (timeLeft -= random.exponential(1 / totals[this.state]!)) > 0;) {
        const event = random.pick(events[this.state]!, totals[this.state])
        if (event === this.state) batch++
        this.state = event
      }
      return batch
    },
    rates,
    ...loadAndMemory(generator, rates),
    draws: 1 + Math.max(...totals),
  }
}

function onOffSource(source: Extract<ArrivalSource, { kind: 'onOff' }>, random: Random): SimulatedSource {
  const { sources, meanOn, meanOff, sendProbability } = source
  const onFraction = meanOn / (meanOn + meanOff)
  return {
    state: successes(sources, onFraction, random),
    nextBatch() {
      const on = this.state
      this.state += successes(sources - on, 1 / meanOff, random) - successes(on, 1 / meanOn, random)
      return successes(on, sendProbability, random)
    },
    rates: Array.from({ length: sources + 1 }, (_, on) => on * sendProbability),
    load: sources * onFraction * sendProbability,
    memory: onFraction * meanOff,
    draws: 3,
  }
}

export function simulatedSource(source: ArrivalSource, random: Random): SimulatedSource {
  if (source.kind === 'onOff') return onOffSource(source, random)
  if (source.kind === 'mmpp') return mmppSource(source, random)
  return markovSource(source.kind === 'twoState' ? asMarkov(source) : source, random)
}
