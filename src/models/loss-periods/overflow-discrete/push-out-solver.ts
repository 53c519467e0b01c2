import { dot, integers, sum } from '../../../core/arrays'
import type { CountDistribution } from '../../../core/distributions/count'
import { AbsorbingChain } from '../../../core/markov/absorbing-chain'

/**
 * The mean wait of served packets under LIFO with the oldest dropped. A packet at depth j from the newest is served
 * if j = 1; otherwise it moves to j − 1 + A, and is lost if that passes the capacity.
 */
export function lifoFrontWait(batch: CountDistribution, capacity: number): number {
  const depths = integers(2, capacity)
  const moves = Float64Array.from(depths.flatMap((from) => depths.map((to) => batch.exactly(to - from + 1))))
  const toService = depths.map((depth) => (depth === 2 ? batch.exactly(0) : 0))
  const exits = depths.map((depth, i) => toService[i]! + batch.atLeast(capacity - depth + 2))
  const chain = new AbsorbingChain(moves, exits)
  const served = chain.totals(toService)
  const entries = depths.map((depth) => batch.atLeast(depth))
  return dot(entries, chain.totals(served)) / (batch.atLeast(1) + dot(entries, served))
}

/** What lies ahead of a packet. The last two suppose that the packet which arrived before it is still waiting. */
const PROSPECTS = ['served', 'lost', 'waitIfServed', 'bothLost', 'onlyPredecessorLost'] as const

/** Each prospect by the total of a slot: packets present, plus push-outs still to come once that passes K. */
type Prospects = Record<(typeof PROSPECTS)[number], Float64Array>

export interface PushOutRates {
  meanWait: number
  /** Per slot: served packets whose predecessor is lost, so ends of loss runs. */
  runEnds: number
  /** Per slot: lost packets whose predecessor is lost. */
  repeats: number
}

/**
 * Follows one packet and its predecessor through a FIFO queue in which an arrival that finds it full pushes out
 * one of the `candidates` oldest, at random. A packet's position only ever falls, so the prospects at each position
 * follow from those at the one before. O(K² · largest batch).
 */
export function fifoPushOut(found: Float64Array, batch: CountDistribution, candidates: number): PushOutRates {
  const capacity = found.length
  let largest = Math.min(batch.max, capacity + 2)
  while (batch.atLeast(largest + 1) > 1e-20 * batch.atLeast(capacity + 2)) largest++
  const size = capacity + largest + 1
  const blank = (): Prospects =>
    Object.fromEntries(PROSPECTS.map((key) => [key, new Float64Array(size)])) as Prospects
  const sizes = batch.pmf.subarray(0, largest + 1)
  const hit = (position: number): number => (position >= 1 && position <= candidates ? 1 / candidates : 0)
  const ahead = (position: number): number => Math.min(Math.max(position - 1, 0), candidates) / candidates

  const rates = { served: 0, waitIfServed: 0, bothLost: 0, onlyPredecessorLost: 0 }
  const entries = new Float64Array(size)
  let front = blank()
  for (let position = 1; position <= capacity; position++) {
    const here = blank()
    for (let total = position; total <= capacity; total++) {
      const afterService = (values: Float64Array): number => dot(sizes, values.subarray(total - 1))
      here.served[total] = position === 1 ? 1 : afterService(front.served)
      if (position === 1) continue
      here.lost[total] = afterService(front.lost)
      here.waitIfServed[total] = afterService(front.waitIfServed) + here.served[total]!
      here.bothLost[total] = afterService(front.bothLost)
      here.onlyPredecessorLost[total] = afterService(front.onlyPredecessorLost)
    }
    const behind = Math.max(candidates - position, 0) / candidates
    for (let total = capacity + 1; total < size; total++) {
      const survive = (key: keyof Prospects, moveUp: number, otherwise = 0): void => {
        here[key][total] = otherwise + moveUp * front[key][total - 1]! + behind * here[key][total - 1]!
      }
      survive('served', ahead(position))
      survive('waitIfServed', ahead(position))
      survive('lost', ahead(position), hit(position))
      survive('bothLost', ahead(position - 1), (hit(position) + hit(position - 1)) * front.lost[total - 1]!)
      survive('onlyPredecessorLost', ahead(position - 1), hit(position - 1) * front.served[total - 1]!)
    }

    // A packet joins at this position when its batch found fewer and brings the total to at least as many.
    sizes.forEach((p, n) => (entries[position - 1 + n]! += found[position - 1]! * p))
    for (const key of Object.keys(rates) as (keyof typeof rates)[]) {
      rates[key] += dot(entries.subarray(position), here[key].subarray(position))
    }
    front = here
  }

  // A packet that finds the queue full joins last, and may itself push its predecessor out.
  const spared = ahead(capacity)
  for (let total = capacity; total < size; total++) {
    const rate = sum(entries, total + 1)
    rates.served += rate * front.served[total]!
    rates.waitIfServed += rate * front.waitIfServed[total]!
    rates.bothLost += rate * (hit(capacity) * front.lost[total]! + spared * front.bothLost[total]!)
    rates.onlyPredecessorLost +=
      rate * (hit(capacity) * front.served[total]! + spared * front.onlyPredecessorLost[total]!)
  }
  return {
    meanWait: rates.waitIfServed / rates.served,
    runEnds: rates.onlyPredecessorLost,
    repeats: rates.bothLost,
  }
}
