import { clamp, dot, integers } from '../../../core/arrays'
import { poisson, type Counts } from '../../../core/distributions/count'
import { AbsorbingChain } from '../../../core/markov/absorbing-chain'
import { lazy } from '../../../core/memo'
import { tabulate, type LazyResult } from '../../../schema/lazy-result'
import type { Series } from '../../../schema/output-values'
import { UNDERFLOW } from '../runs-solver'
import { firstExceedances } from '../slotted-solver'
import { periodTimes, type DeadlineContinuous } from './params'

const MOST_STEPS = 100_000

/** The work that arrives in one step, in steps and rounded up, as the paper's numbers have it. Good for 0..levels. */
function workPerStep(load: number, step: number, levels: number): Counts {
  const packets = poisson(load * step)
  const completions = poisson(step)
  const counts = integers(0, packets.max)
  // Given that n packets fit in the steps so far: there are more, and there are more but they fit in one more step.
  const more = counts.map((n) => packets.atLeast(n + 1))
  const finishing = integers(1, completions.max).map((m) => completions.atLeast(m))
  const justMore = counts.map((n) => dot(packets.pmf.subarray(n + 1), finishing))
  const fitting = integers(0, levels).map((j) => poisson(j * step).pmf)
  return {
    exactly: (j) => (j === 0 ? packets.exactly(0) : dot(fitting[j - 1]!, justMore)),
    atLeast: (j) => dot(fitting[j - 1]!, more),
  }
}

/** Sec. 2.4: the noloss period of M/M/1 as the first passage of a dam with k levels. */
export function damOutputs(p: DeadlineContinuous): LazyResult {
  const levels = clamp(Math.floor(p.deadline / p.step + 0.5), 2, 300)
  const step = p.deadline / levels
  const work = lazy(() => workPerStep(p.load, p.serviceRate * step, levels))
  const stepsBy = (time: number): number => Math.floor(time / step + 1e-9)
  const times = periodTimes(p).filter((time) => stepsBy(time) <= MOST_STEPS)

  const cdfs = lazy(() => {
    const passages = firstExceedances(work(), levels - 1)
    const ended = { lower: [0], upper: [0] }
    for (let n = 0, last = stepsBy(Math.max(0, ...times)); n < last; n++) {
      const chances = passages.next().value
      ended.lower.push(ended.lower[n]! + chances[levels - 2]!)
      ended.upper.push(ended.upper[n]! + chances[levels - 1]!)
    }
    return ended
  })
  const curve = (which: 'lower' | 'upper'): Series =>
    tabulate(times, (time) => Math.min(1, cdfs()[which][stepsBy(time)]!))

  return {
    damStep: () => step,
    damLowerCdf: () => curve('lower'),
    damUpperCdf: () => curve('upper'),
    damMeanNoLossPeriod() {
      const states = integers(0, levels - 1)
      const exactly = states.map((j) => work().exactly(j))
      const move = (from: number, to: number): number => (to < levels - 1 ? (exactly[to + 1 - from] ?? 0) : 0)
      const moves = Float64Array.from(states.flatMap((from) => states.map((to) => move(from, to))))
      const chain = new AbsorbingChain(
        moves,
        states.map((from) => work().atLeast(levels - from)),
      )
      return chain.trap >= 0 ? { absent: UNDERFLOW } : step * chain.totals(states.map(() => 1))[levels - 2]!
    },
  }
}
