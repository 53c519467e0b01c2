/**
 * The queue whose service time is made of exponential stages, as a level chain.
 *
 *   here     symbol
 *   level    k, the number of packets present
 *   phases   M, of the arrivals
 *   n        M times the stages: a level holds the arrival phases of each stage in turn
 *   servers  c
 *
 * In an empty queue, the stage is that in which the next service will begin.
 */
import { erlangBranches } from '../../../core/distributions/time'
import type { StagedShape } from '../../../core/distributions/shapes'
import { AbsorbingLevelChain } from '../../../core/markov/absorbing-level-chain'
import type { LevelChain } from '../../../core/markov/level-chain'
import type { LossProcess } from '../../../core/markov/loss-process'
import { lazy } from '../../../core/memo'
import { arrayOf, zeros } from '../../../core/scratch'
import { addMoves, type Arrivals, type Move, type Moves } from './arrivals-solver'
import { SCALE, scaledStates, toDistribution, unscaled, type QueueChain } from './chain-solver'
import type { ScaledQueue } from './rates'

/** The moves of the stage at one busy server: within a service, and from its end to the start of the next. */
interface Stages {
  count: number
  onwards: Move[]
  ends: Move[]
}

function stagesOf(service: StagedShape): Stages {
  const branches = erlangBranches(service, 1)!
  const { stages } = branches[0]!
  const onwards: Move[] = []
  const ends: Move[] = []
  branches.forEach(({ rate }, branch) => {
    const last = (branch + 1) * stages - 1
    for (let from = branch * stages; from < last; from++) onwards.push({ from, to: from + 1, rate })
    branches.forEach(({ probability }, next) =>
      ends.push({ from: last, to: next * stages, rate: rate * probability }),
    )
  })
  return { count: branches.length * stages, onwards, ends }
}

function levelChain(
  { phases, top, lastAlike }: Arrivals,
  moves: Moves,
  stages: Stages,
  servers: number,
): LevelChain {
  const rises = moves.arrivals.length > 0 && moves.rise[0]! > 0
  return {
    top,
    phases: phases * stages.count,
    reach: (level) => (rises ? level + 1 : level),
    keepsPhase: stages.count === 1 && moves.arrivals.every(({ from, to }) => from === to),
    repeats: { first: servers, last: lastAlike },
    writeBlock(from, to, into, start, stride) {
      for (let stage = 0; stage < stages.count && to >= from; stage++) {
        const corner = start + stage * phases * (stride + 1)
        addMoves(moves.arrivals, (to > from ? moves.rise : moves.stay)[from]!, into, corner, stride)
        if (to === from) addMoves(moves.quiet, 1, into, corner, stride)
      }
      if (to > from) return
      for (const move of to < from ? stages.ends : stages.onwards) {
        const corner = start + (move.from * stride + move.to) * phases
        for (let phase = 0; phase < phases; phase++)
          into[corner + phase * (stride + 1)]! += Math.min(from, servers) * move.rate
      }
    },
  }
}

/** O(top · n²) for each step. */
function lossProcess(arrivals: Arrivals, between: LevelChain, time: Float64Array): LossProcess {
  const { phases, flow, flowRates, sending, accept, drop } = arrivals
  const n = between.phases
  const byState = (value: (level: number, phase: number) => number): Float64Array =>
    arrayOf(time.length, (state) => value(Math.floor(state / n), state % phases))
  const rates = byState((level, phase) => sending[level]! * flowRates[phase]!)
  const loss = byState((level) => drop[level]!)
  const delivery = byState((level) => accept[level]!)
  const chain = new AbsorbingLevelChain(between, rates)
  const after = zeros(time.length + n)
  return {
    found: toDistribution(arrayOf(time.length, (state) => time[state]! * rates[state]!)),
    loss,
    delivery,
    step(delivered, lost) {
      after.fill(0)
      for (const { from, to, rate } of flow) {
        const weight = (SCALE * rate) / flowRates[from]!
        for (let state = from; state < rates.length; state += phases) {
          after[state - from + to + n]! += weight * delivered[state]! * delivery[state]!
          after[state - from + to]! += weight * lost[state]! * loss[state]!
        }
      }
      chain.visitsInPlace(after)
      for (let state = 0; state < rates.length; state++)
        delivered[state] = unscaled(after[state]! * rates[state]!)
    },
  }
}

/** Its levels take O(top · n³) to solve. */
export function stageChain({ service, servers }: ScaledQueue, arrivals: Arrivals): QueueChain {
  const { phases, top } = arrivals
  const stages = stagesOf(service as StagedShape)
  const n = phases * stages.count
  return {
    levels: levelChain(arrivals, arrivals.all, stages, servers),
    solved(distribution) {
      const states = scaledStates(distribution, top, n)
      const time = zeros((top + 1) * phases)
      for (let state = 0; state < states.length; state++)
        time[Math.floor(state / n) * phases + (state % phases)]! += states[state]!
      return {
        time,
        lossProcess: lazy(() =>
          lossProcess(arrivals, levelChain(arrivals, arrivals.betweenPackets, stages, servers), states),
        ),
      }
    },
  }
}
