/**
 * Sec. 2.4: the no-loss period of M/M/1, approximated by the time that a discrete dam chain takes to overflow.
 *
 *   step              τ
 *   levels            k = h/τ
 *   work              X, counted in steps
 *   work.exactly(j)   a_j
 *   work.atLeast(j)   g_j
 */
import { clamp, dot, integers } from '../../../core/arrays'
import { poisson, type Counts } from '../../../core/distributions/count'
import { fromRows } from '../../../core/linalg/matrix'
import { AbsorbingChain } from '../../../core/markov/absorbing-chain'
import { lazy } from '../../../core/memo'
import { tabulate, type Absent, type LazyResult } from '../../../schema/lazy-result'
import type { Series } from '../../../schema/output-values'
import { UNDERFLOW } from '../runs-solver'
import { overflowCdfs } from './dam-cdf-solver'
import type { model } from './model'
import { periodTimes, type DeadlineContinuous } from './params'

const MOST_LEVELS = 300
const MOST_STEPS = 100_000

/**
 * Eq. 4, but with the work rounded up, because the paper's numbers come from that. It holds on 0..levels, and `step`
 * is in mean service times. The sums run over n, the number of services that fit into j − 1 steps.
 */
function workPerStep(load: number, step: number, levels: number): Counts {
  const packets = poisson(load * step)
  const completions = poisson(step)
  const counts = integers(0, packets.max)
  const servicesIn = integers(0, levels).map((steps) => poisson(steps * step).pmf)
  // More than n packets arrived, so some work is left after j − 1 steps.
  const someLeft = counts.map((n) => packets.atLeast(n + 1))
  // Some work is left, and one more step completes it.
  const completesAtLeast = integers(1, completions.max).map((m) => completions.atLeast(m))
  const oneStepLeft = counts.map((n) => dot(packets.pmf.subarray(n + 1), completesAtLeast))
  return {
    exactly: (j) => (j === 0 ? packets.exactly(0) : dot(servicesIn[j - 1]!, oneStepLeft)),
    atLeast: (j) => dot(servicesIn[j - 1]!, someLeft),
  }
}

/** Eq. 8, computed as the mean time to absorption from state k − 2, which needs no subtraction. */
function meanTimeToOverflow(work: Counts, levels: number, step: number): number | Absent {
  const states = integers(0, levels - 1)
  const exactly = states.map((j) => work.exactly(j))
  // Eq. 3. The solver does not read the moves from a state to itself.
  const move = (from: number, to: number): number => (to < levels - 1 ? (exactly[to + 1 - from] ?? 0) : 0)
  const moves = fromRows(states.map((from) => states.map((to) => move(from, to))))
  const overflows = states.map((from) => work.atLeast(levels - from))
  const chain = new AbsorbingChain(moves, overflows)
  return chain.trap >= 0 ? { absent: UNDERFLOW } : step * chain.totals(states.map(() => 1))[levels - 2]!
}

export function damOutputs(
  p: DeadlineContinuous,
): LazyResult<typeof model.outputs, 'damStep' | 'damLowerCdf' | 'damUpperCdf' | 'damMeanNoLossPeriod'> {
  const levels = clamp(Math.floor(p.deadline / p.step + 0.5), 2, MOST_LEVELS)
  const step = p.deadline / levels
  const stepInServices = p.serviceRate * step
  const stepsBy = (time: number): number => Math.floor(time / step + 1e-9)
  const times = periodTimes(p).filter((time) => stepsBy(time) <= MOST_STEPS)
  const cdfs = lazy(() => overflowCdfs(p.load, stepInServices, levels, stepsBy(Math.max(0, ...times))))
  const curve = (cdf: number[]): Series =>
    tabulate(times, (time) => Math.min(1, cdf[stepsBy(time)] ?? cdf.at(-1)!))

  return {
    damStep: () => step,
    damLowerCdf: () => curve(cdfs().lower),
    damUpperCdf: () => curve(cdfs().upper),
    damMeanNoLossPeriod: () => meanTimeToOverflow(workPerStep(p.load, stepInServices, levels), levels, step),
  }
}
