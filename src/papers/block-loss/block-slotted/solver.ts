import { dot, integers, sum } from '../../../core/arrays'
import { binomial, CountLaw, countLaw } from '../../../core/count-law'
import { solveLevelChain } from '../../../core/level-chain'
import { addScaled } from '../../../core/matrix'
import type { Solution } from '../../../description/outputs'
import { fixedBlockSolution, type Flow } from '../fixed-block-solver'
import { meanSent, type BlockSlotted } from './model'

/** Eq. 24, by cuts: solved forwards it subtracts, and has no correct digit by M = 20 at load 0.3. */
function occupancyOf(batch: CountLaw, capacity: number): Float64Array {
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
function addShifted(into: Float64Array, law: Float64Array, shift: number, weight: number): void {
  if (weight > 0) for (let j = 0; j < law.length; j++) into[shift + j]! += weight * law[j]!
}

/** Entry [m][i]: the law of the losses among the next m packets, from a slot that starts with i. O(M n³). */
function lossesAhead(batch: CountLaw, capacity: number, most: number): Float64Array[][] {
  const ahead: Float64Array[][] = [[]]
  for (let m = 1; m <= most; m++) {
    const laws: Float64Array[] = []
    for (let i = 0; i <= capacity; i++) {
      const room = capacity - i
      const law = new Float64Array(m + 1)
      law[Math.max(m - room, 0)] = batch.atLeast(m)
      for (let size = 1; size < m; size++) {
        const next = Math.max(i - 1, 0) + Math.min(size, room)
        addShifted(law, ahead[m - size]![next]!, Math.max(size - room, 0), batch.exactly(size))
      }
      // An empty slot leads to the level below, or at level 0 to the same question again.
      if (i > 0) addScaled(law, laws[i - 1]!, batch.exactly(0))
      laws.push(i > 0 ? law : law.map((p) => p / batch.atLeast(1)))
    }
    ahead.push(laws)
  }
  return ahead
}

/** Eqs. 25-31. The block's first packet finds some number present and has `left` of its batch to come, itself included. */
function blockLaw(batch: CountLaw, occupancy: Float64Array, size: number): Float64Array {
  const capacity = occupancy.length - 1
  const ahead = lossesAhead(batch, capacity, size - 1)
  const law = new Float64Array(size + 1)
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
      if (left === size) law[lost]! += rate(0) + serving
      else {
        addShifted(law, ahead[size - left]![filled]!, lost, rate(0))
        addShifted(law, ahead[size - left]![filled - 1]!, lost, serving)
      }
    }
  }
  return law.map((rate) => Math.min(1, rate / batch.mean))
}

function flowOf(batch: CountLaw, load: number, capacity: number): Flow {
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
    blockLaw: (size) => blockLaw(batch, occupancy, size),
    afterLoss() {
      if (lost < 1e-285) return undefined
      // Runs end as often as they begin, so half of the pairs with one loss have it first.
      const pair = blockLaw(batch, occupancy, 2)
      return { lost: pair[2]! / lost, kept: pair[1]! / 2 / lost }
    },
  }
}

/** Each packet stays with probability (n − r)/n. */
function thinned(batch: CountLaw, { blockSize, parity }: BlockSlotted): CountLaw {
  const pmf = new Float64Array(batch.pmf.length)
  batch.pmf.forEach((p, size) =>
    addScaled(pmf, binomial(size, (blockSize - parity) / blockSize, parity / blockSize).pmf, p),
  )
  return new CountLaw(pmf)
}

export function solver(p: BlockSlotted): Solution {
  const sent = countLaw(p.batch, meanSent(p))
  return fixedBlockSolution(p, flowOf(sent, meanSent(p), p.capacity), () => {
    const data = p.batch.kind === 'custom' ? thinned(sent, p) : countLaw(p.batch, p.load)
    return flowOf(data, data.mean, p.capacity)
  })
}
