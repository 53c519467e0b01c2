import { dot, integers, sum } from '../../../core/arrays'
import { binomial, countDistribution, CountDistribution } from '../../../core/distributions/count'
import { addScaled } from '../../../core/linalg/matrix'
import { solveLevelChain } from '../../../core/markov/level-chain'
import { SMALLEST_CONDITION } from '../../../core/underflow'
import type { LazyResult } from '../../../schema/lazy-result'
import { solveFixedBlocks, type Flow } from '../fixed-block-solver'
import { meanSent, type BlockSlotted, type model } from './model'

/** Eq. 24, by cuts: solved forwards it subtracts, and has no correct digit by M = 20 at load 0.3. */
function occupancyOf(batch: CountDistribution, capacity: number): Float64Array {
  return solveLevelChain({
    top: capacity,
    phases: 1,
    reach: (level) => Math.max(level - 1, 0) + batch.max,
    writeBlock(from, to, into, start) {
      const joining = to - Math.max(from - 1, 0)
      if (from + joining < capacity) into[start] = batch.exactly(joining)
      else if (from + joining === capacity) into[start] = batch.atLeast(joining)
    },
  }).marginal()
}

/** Adds `weight` times a law of losses to another, `shift` losses further on. */
function addShifted(into: Float64Array, distribution: Float64Array, shift: number, weight: number): void {
  if (weight > 0) for (let j = 0; j < distribution.length; j++) into[shift + j]! += weight * distribution[j]!
}

/** Entry [m][i]: the law of the losses among the next m packets, from a slot that starts with i. O(M n³). */
function lossesAhead(batch: CountDistribution, capacity: number, most: number): Float64Array[][] {
  const ahead: Float64Array[][] = [[]]
  for (let m = 1; m <= most; m++) {
    const distributions: Float64Array[] = []
    for (let i = 0; i <= capacity; i++) {
      const room = capacity - i
      const distribution = new Float64Array(m + 1)
      distribution[Math.max(m - room, 0)] = batch.atLeast(m)
      for (let size = 1; size < m; size++) {
        const next = Math.max(i - 1, 0) + Math.min(size, room)
        addShifted(distribution, ahead[m - size]![next]!, Math.max(size - room, 0), batch.exactly(size))
      }
      // An empty slot leads to the level below, or at level 0 to the same question again.
      if (i > 0) addScaled(distribution, distributions[i - 1]!, batch.exactly(0))
      distributions.push(i > 0 ? distribution : distribution.map((p) => p / batch.atLeast(1)))
    }
    ahead.push(distributions)
  }
  return ahead
}

/** Eqs. 25-31. The block's first packet finds some number present and has `left` of its batch to come, itself included. */
function blockLossDistribution(
  batch: CountDistribution,
  occupancy: Float64Array,
  size: number,
): Float64Array {
  const capacity = occupancy.length - 1
  const ahead = lossesAhead(batch, capacity, size - 1)
  const distribution = new Float64Array(size + 1)
  for (let finds = 0; finds <= capacity; finds++) {
    const room = capacity - finds
    for (let left = 1; left <= size; left++) {
      // The rate of such packets in slots that started with i. A full system is found by all later members too.
      const rate = (i: number): number => {
        const least = finds - i + left
        if (left < size) return occupancy[i]! * (room > 0 ? batch.exactly(least) : batch.atLeast(least))
        return occupancy[i]! * (room > 0 ? batch.atLeast(least) : batch.excessOver(least - 1))
      }
      let serving = 0
      for (let i = 1; i <= finds; i++) serving += rate(i)
      const lost = Math.max(left - room, 0)
      const filled = Math.min(finds + left, capacity)
      if (left === size) distribution[lost]! += rate(0) + serving
      else {
        addShifted(distribution, ahead[size - left]![filled]!, lost, rate(0))
        addShifted(distribution, ahead[size - left]![filled - 1]!, lost, serving)
      }
    }
  }
  return distribution.map((rate) => Math.min(1, rate / batch.mean))
}

function flowOf(batch: CountDistribution, load: number, capacity: number): Flow {
  const occupancy = occupancyOf(batch, capacity)
  const lost =
    dot(
      occupancy,
      integers(0, capacity).map((i) => batch.excessOver(capacity - i)),
    ) / batch.mean
  return {
    load,
    occupancy,
    lost,
    kept: sum(occupancy, 1) / batch.mean,
    blockLossDistribution: (size) => blockLossDistribution(batch, occupancy, size),
    afterLoss() {
      if (lost < SMALLEST_CONDITION) return undefined
      // Runs end as often as they begin, so half of the pairs with one loss have it first.
      const pair = blockLossDistribution(batch, occupancy, 2)
      return { lost: pair[2]! / lost, kept: pair[1]! / 2 / lost }
    },
  }
}

/** Each packet stays with probability (n − r)/n. */
function thinned(batch: CountDistribution, { blockSize, parity }: BlockSlotted): CountDistribution {
  const pmf = new Float64Array(batch.pmf.length)
  batch.pmf.forEach((p, size) =>
    addScaled(pmf, binomial(size, (blockSize - parity) / blockSize, parity / blockSize).pmf, p),
  )
  return new CountDistribution(pmf)
}

export function solver(p: BlockSlotted): LazyResult<typeof model.outputs> {
  const sent = countDistribution(p.batch, meanSent(p))
  return solveFixedBlocks(p, flowOf(sent, meanSent(p), p.capacity), () => {
    const data = p.batch.kind === 'custom' ? thinned(sent, p) : countDistribution(p.batch, p.load)
    return flowOf(data, data.mean, p.capacity)
  })
}
