import { dot, integers, normalised, sum } from '../../../core/arrays'
import { binomial, countLaw, onOffTransitions, poisson, type CountLaw } from '../../../core/count-law'
import { stationaryLaw } from '../../../core/elimination'
import { addProduct, addScaled, fromRows, rowSums, rowTimes, timesColumn } from '../../../core/matrix'
import { memoise } from '../../../core/memo'
import { tabulate, type Solution } from '../../../description/outputs'
import { asMarkov, lawOfMove, leavingRates, meanOf, type Source } from './params'

/** `count` zero matrices in one buffer, which is far quicker to allocate than each alone. */
function matrices(count: number, n: number): Float64Array[] {
  const buffer = new Float64Array(count * n * n)
  return integers(0, count - 1).map((m) => buffer.subarray(m * n * n, (m + 1) * n * n))
}

/** Eqs. 1 and 2: A_m[i][j] = P[move i → j] · P[batch m on that move]. */
function fromMoves(
  transition: Float64Array[],
  lawOf: (from: number, to: number) => CountLaw,
): Float64Array[] {
  const n = transition.length
  const moves = transition.flatMap((row, i) =>
    Array.from(row).flatMap((p, j) => (p > 0 ? { at: i * n + j, p, law: lawOf(i, j) } : [])),
  )
  const batches = matrices(Math.max(...moves.map(({ law }) => law.pmf.length)), n)
  for (const { at, p, law } of moves) for (let m = 0; m <= law.max; m++) batches[m]![at] = p * law.pmf[m]!
  return batches
}

/** Eq. 93 by uniformisation: after each event of a rate-θ clock, V_m holds the paths with m arrivals. */
function fromMmpp(generator: number[][], rates: number[]): Float64Array[] {
  const n = rates.length
  const outflow = leavingRates(generator).map((rate, i) => rate + rates[i]!)
  const theta = Math.max(...outflow)
  const quiet = fromRows(
    generator.map((row, i) => row.map((rate, j) => (i === j ? theta - outflow[i]! : rate) / theta)),
  )
  const diagonal = (values: number[]): Float64Array =>
    fromRows(values.map((v, i) => values.map((_, j) => (i === j ? v : 0))))
  const arriving = diagonal(rates.map((rate) => rate / theta))
  const events = poisson(theta).pmf
  const batches = matrices(events.length, n)
  let paths = [diagonal(rates.map(() => 1))]
  for (const weight of events) {
    const next = matrices(paths.length + 1, n)
    paths.forEach((path, m) => {
      addScaled(batches[m]!, path, weight)
      addProduct(next[m]!, path, quiet, n)
      addProduct(next[m + 1]!, path, arriving, n)
    })
    paths = next
  }
  return batches.slice(0, batches.findLastIndex((matrix) => matrix.some((p) => p > 1e-305)) + 1)
}

function batchMatrices(source: Source): Float64Array[] {
  if (source.kind === 'mmpp') return fromMmpp(source.generator, source.rates)
  if (source.kind === 'onOff') {
    const laws = integers(0, source.sources).map((on) => binomial(on, source.sendProbability))
    return fromMoves(
      onOffTransitions(source.sources, 1 / source.meanOff, 1 / source.meanOn),
      (on) => laws[on]!,
    )
  }
  const markov = source.kind === 'twoState' ? asMarkov(source) : source
  return fromMoves(markov.transition.map(normalised), (from, to) => {
    const law = lawOfMove(markov, from, to)
    return countLaw(law, meanOf(law))
  })
}

/** The source as the matrices A_m and their tails B_m. */
export class Arrivals {
  readonly states: number
  readonly largest: number
  readonly stateLaw: Float64Array
  readonly load: number
  private readonly tails: Float64Array[]
  private readonly excesses: Float64Array
  private readonly none: Float64Array

  constructor(private readonly batches: Float64Array[]) {
    const n = (this.states = Math.sqrt(batches[0]!.length))
    this.largest = batches.length - 1
    this.none = new Float64Array(n * n)
    this.tails = matrices(batches.length, n)
    this.excesses = new Float64Array(batches.length * n)
    const [tail, excess] = [new Float64Array(n * n), new Float64Array(n)]
    for (let m = this.largest; m >= 0; m--) {
      this.excesses.set(excess, m * n)
      addScaled(tail, batches[m]!)
      this.tails[m]!.set(tail)
      rowSums(tail, n, excess)
    }
    this.stateLaw = stationaryLaw(tail, n)
    this.load = dot(this.stateLaw, this.excessOver(0))
  }

  /** A_m */
  exactly(m: number): Float64Array {
    return m >= 0 && m <= this.largest ? this.batches[m]! : this.none
  }

  /** B_m; B_0 is the transition matrix. */
  atLeast(m: number): Float64Array {
    return m <= this.largest ? this.tails[m]! : this.none
  }

  /** E[(batch − room)⁺], by the state in which the slot starts. */
  excessOver(room: number): Float64Array {
    const start = Math.min(room, this.largest) * this.states
    return this.excesses.subarray(start, start + this.states)
  }
}

/** Cached, since a sweep of the capacity asks for the same source at each point. */
export const arrivalsOf = memoise(4, (source: Source): Arrivals => new Arrivals(batchMatrices(source)))

/** Eqs. 91 and 92, with every term centred before it is summed. */
export function arrivalSolution(arrivals: Arrivals, horizon: number): Solution {
  const { load, stateLaw } = arrivals
  const bySize = (): Float64Array[] =>
    integers(0, arrivals.largest).map((m) => rowTimes(stateLaw, arrivals.exactly(m)))
  const variance = (): number => {
    const sizes = bySize().map((states) => sum(states))
    return sizes.filter((p) => p > 0).length === 1 ? 0 : sum(sizes.map((p, m) => p * (m - load) ** 2))
  }
  return {
    load: () => load,
    arrivalScv: () => variance() / load / load,
    arrivalAutocorrelation() {
      const spread = variance()
      if (spread === 0) return { absent: 'Every batch has the same size.' }
      const first = new Float64Array(arrivals.states)
      bySize().forEach((states, m) => addScaled(first, states, m - load))
      let later: Float64Array = arrivals.excessOver(0).map((mean) => mean - load)
      return tabulate(integers(1, horizon), () => {
        const correlation = dot(first, later) / spread
        later = timesColumn(arrivals.atLeast(0), later)
        return correlation
      })
    },
  }
}
