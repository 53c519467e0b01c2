import { integers, sum } from '../../../core/arrays'
import { negativeBinomial, poisson, type CountDistribution } from '../../../core/distributions/count'
import { fromRows, rowTimes } from '../../../core/linalg/matrix'
import { AbsorbingChain, stationaryDistribution } from '../../../core/markov/absorbing-chain'
import type { LazyResult } from '../../../schema/lazy-result'
import { solveFixedBlocks, type Flow } from '../fixed-block-solver'
import { sentLoadOf } from '../shared-description'
import type { BlockContinuous, model } from './model'

/** T: from the law of the number present just after a packet of the flow, the law that the next one finds. It may overwrite its argument. */
type Gap = (present: Float64Array) => Float64Array

const unit = (size: number, index: number): Float64Array => new Float64Array(size).fill(1, index, index + 1)

function denseGap(rows: ArrayLike<number>[]): Gap {
  const matrix = fromRows(rows)
  return (present) => rowTimes(present, matrix)
}

/** A tridiagonal solve in O(M), with each pivot a sum of outflows. It replaces the unstable Appendix A. */
function poissonGap(capacity: number, load: number, crossLoad: number): Gap {
  const outflow = new Float64Array(capacity + 1)
  for (let i = capacity, ending = load; i >= 0; i--) {
    outflow[i] = ending + (i > 0 ? 1 : 0)
    ending = load + (crossLoad * ending) / outflow[i]!
  }
  return (distribution) => {
    for (let i = capacity - 1; i >= 0; i--) distribution[i]! += distribution[i + 1]! / outflow[i + 1]!
    for (let i = 0, below = 0; i <= capacity; i++) {
      below = (distribution[i]! + crossLoad * below) / outflow[i]!
      distribution[i] = load * below
    }
    return distribution
  }
}

function renewalGap(capacity: number, completions: CountDistribution): Gap {
  const levels = integers(0, capacity)
  return denseGap(
    levels.map((from) =>
      levels.map((to) => (to === 0 ? completions.atLeast(from) : completions.exactly(from - to))),
    ),
  )
}

/** The chain (level, on/off), started on and stopped by the flow's next packet. State 2i is off at level i. */
function interruptedGap(p: BlockContinuous, load: number, meanOn: number, meanOff: number): Gap {
  const n = 2 * (p.capacity + 1)
  const peakRate = (load * (meanOn + meanOff)) / meanOn
  const moves = new Float64Array(n * n)
  for (let state = 0; state < n; state++) {
    moves[state * n + (state ^ 1)] = 1 / (state % 2 === 1 ? meanOn : meanOff)
    if (state >= 2) moves[state * n + state - 2] = 1
    if (state < n - 2) moves[state * n + state + 2] = p.crossLoad
  }
  const chain = new AbsorbingChain(
    moves,
    integers(0, n - 1).map((state) => (state % 2) * peakRate),
  )
  const levels = integers(0, p.capacity)
  return denseGap(
    levels
      .map((from) => chain.visits(unit(n, 2 * from + 1)))
      .map((times) => levels.map((to) => peakRate * times[2 * to + 1]!)),
  )
}

function gapOf(p: BlockContinuous, load: number): Gap {
  const { arrivals, capacity } = p
  if (arrivals.kind === 'deterministic') return renewalGap(capacity, poisson(1 / load))
  if (arrivals.kind === 'erlang') return renewalGap(capacity, negativeBinomial(arrivals.stages, 1 / load))
  // Silences this much shorter than the on periods change no digit.
  const isInterrupted = arrivals.kind === 'ipp' && arrivals.meanOff > 1e-20 * arrivals.meanOn
  return isInterrupted
    ? interruptedGap(p, load, arrivals.meanOn, arrivals.meanOff)
    : poissonGap(capacity, load, p.crossLoad)
}

function flowOf(p: BlockContinuous, load: number): Flow {
  const full = p.capacity
  const gap = gapOf(p, load)
  const rows = integers(0, full).map((found) => gap(unit(full + 1, Math.min(found + 1, full))))
  const occupancy = stationaryDistribution(fromRows(rows), full + 1)

  /** Eqs. 2-6, forwards: laws[j] is the law of the number present, on the event of j losses so far. */
  function blockLossDistribution(size: number): Float64Array {
    let distributions: Float64Array[] = [occupancy.slice()]
    for (let packet = 1; ; packet++) {
      distributions.push(new Float64Array(full + 1))
      let lostOneMore = 0
      for (const distribution of distributions) {
        const foundFull = distribution[full]!
        distribution.copyWithin(1, 0).fill(0, 0, 1)[full]! += lostOneMore
        lostOneMore = foundFull
      }
      if (packet === size)
        return Float64Array.from(distributions, (distribution) => Math.min(1, sum(distribution)))
      distributions = distributions.map(gap)
    }
  }

  return {
    load,
    occupancy,
    lost: occupancy[full]!,
    kept: sum(occupancy, 0, full),
    blockLossDistribution,
    afterLoss: () => ({ lost: rows[full]![full]!, kept: sum(rows[full]!, 0, full) }),
  }
}

export function solver(p: BlockContinuous): LazyResult<typeof model.outputs> {
  return solveFixedBlocks(p, flowOf(p, sentLoadOf(p)), () => flowOf(p, p.load), p.capacity === 1)
}
