/**
 * The queue from the start of one service to the start of the next, as a level chain with only the arrival phases.
 *
 *   here       symbol
 *   level      k: the packets present when a service starts; level 0 is the empty queue
 *   ticks      the distribution of N, the number of ticks in a service
 *   blocks[n]  A_n: the change of the phase during a service that accepts n packets
 *
 * Level 0 has rates and the others have probabilities, so a solution holds the time at level 0 and services elsewhere.
 */
import type { CountDistribution } from '../../../core/distributions/count'
import { addScaled } from '../../../core/linalg/matrix'
import type { LevelChain } from '../../../core/markov/level-chain'
import { lazy } from '../../../core/memo'
import { copyOf, zeros } from '../../../core/scratch'
import { addMoves, type Arrivals, type Moves } from './arrivals-solver'
import type { Tick } from './one-tick-solver'

/** The ticks of a service, and what they do. */
export interface TickedService {
  arrivals: Arrivals
  moves: Moves
  tick: Tick
  tickRate: number
  ticks: CountDistribution
  /** The most packets that a service accepts. */
  reach: number
  dependsOnLevel: boolean
}

/** For each phase at the start of a service, a row for each phase at its end, over the number of packets accepted. */
interface Outcomes {
  exactly: Float64Array[]
  atLeast: Float64Array[]
  width: number
}

/** O(phases² · ticks · width). The last number of packets stands for all that are larger. */
function outcomesOf(service: TickedService, levels: Pick<Moves, 'rise' | 'stay'>): Outcomes {
  const { tick, ticks } = service
  const { phases } = service.arrivals
  const width = levels.rise.length
  const exactly = Array.from({ length: phases }, (_, phase) => {
    const start = zeros(phases * width)
    const ends = zeros(phases * width)
    start[phase * width] = 1
    tick.repeat(start, levels, ticks.max + 1, (now, j) => addScaled(ends, now, ticks.pmf[j]!), 0)
    return ends
  })
  const atLeast = exactly.map((ends) => {
    const tails = copyOf(ends)
    for (let row = 0; row < tails.length; row += width)
      for (let i = row + width - 2; i >= row; i--) tails[i]! += tails[i + 1]!
    return tails
  })
  return { exactly, atLeast, width }
}

export function departureChain(service: TickedService): LevelChain {
  const { moves, reach, dependsOnLevel } = service
  const { phases, top, lastAlike } = service.arrivals
  const uniform = (fraction: number): Float64Array => zeros(reach + 1).fill(fraction)
  const unlimited = lazy(() => outcomesOf(service, { rise: uniform(1), stay: uniform(0) }))
  // The recursion asks for all the blocks from one level before it goes on to the next.
  let latest: { level: number; outcomes: Outcomes } | undefined
  function outcomesAt(level: number): Outcomes {
    const last = Math.min(top, level + reach)
    if (!dependsOnLevel || moves.stay[last] === 0) return unlimited()
    if (latest?.level !== level) {
      const window = (fractions: Float64Array): Float64Array => fractions.subarray(level, last + 1)
      latest = {
        level,
        outcomes: outcomesOf(service, { rise: window(moves.rise), stay: window(moves.stay) }),
      }
    }
    return latest.outcomes
  }

  return {
    top,
    phases,
    reach: (level) => (level === 0 ? 1 : Math.max(1, Math.min(top - 1, level - 1 + reach))),
    repeats: { first: 1, last: lastAlike - 1 },
    writeBlock(from, to, into, start, stride) {
      if (from === 0) {
        addMoves(moves.arrivals, (to === 0 ? moves.stay : moves.rise)[0]!, into, start, stride)
        if (to === 0) addMoves(moves.quiet, 1, into, start, stride)
        return
      }
      const accepted = to - from + 1
      if (to === top || accepted > reach) return
      const { exactly, atLeast, width } = outcomesAt(from)
      const rows = to === top - 1 ? atLeast : exactly
      for (let i = 0; i < phases; i++) {
        const row = rows[i]!
        for (let j = 0; j < phases; j++) into[start + i * stride + j] = row[j * width + accepted]!
      }
    },
  }
}
