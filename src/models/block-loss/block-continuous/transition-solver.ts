/**
 * How the number of packets present changes between two packets of the flow, for each kind of arrivals.
 *
 *   here              paper
 *   capacity          M
 *   load, crossLoad   ρ_s and ρ − ρ_s, which are rates too, since μ = 1
 *   rows[from][to]    Q_i(k) with i = from and k = from − to, if there is no cross traffic
 *   peakRate          λ of Sec. 2.1.2
 *   meanOn, meanOff   1/α, 1/β
 */
import { integers, unitVector } from '../../../core/arrays'
import { negativeBinomial, poisson, type CountDistribution } from '../../../core/distributions/count'
import { fromRows, rowTimes } from '../../../core/linalg/matrix'
import { AbsorbingChain } from '../../../core/markov/absorbing-chain'
import type { BlockContinuous, OnOffPeriods } from './model'

/**
 * From the distribution of the number present just after a packet of the flow, the distribution of the number that
 * the next one finds. It is linear, and may overwrite its argument.
 */
export type Transition = (present: Float64Array) => Float64Array

/** Off periods shorter than this fraction of the on periods change no digit of any result. */
const NEGLIGIBLE_OFF_TIME = 1e-20

/** O(M²) for each use. */
function matrixTransition(rows: ArrayLike<number>[]): Transition {
  const matrix = fromRows(rows)
  return (present) => rowTimes(present, matrix)
}

/**
 * Eq. 3, or Eq. 17 with cross traffic, as a birth-death chain that the flow's next packet stops. This tridiagonal
 * solve is ours: it takes O(M) and subtracts nothing, where the paper's Appendix A is unstable.
 */
function poissonTransition(capacity: number, load: number, crossLoad: number): Transition {
  // Once the levels above i are eliminated, level i is left by a departure or by a path that stops the chain.
  const outflow = new Float64Array(capacity + 1)
  for (let i = capacity, stopRate = load; i >= 0; i--) {
    outflow[i] = stopRate + (i > 0 ? 1 : 0)
    stopRate = load + (crossLoad * stopRate) / outflow[i]!
  }
  return (pmf) => {
    // Downwards: the probability of starting at level i, or of starting above it and coming down to it.
    for (let i = capacity - 1; i >= 0; i--) pmf[i]! += pmf[i + 1]! / outflow[i + 1]!
    // Upwards: the mean time at level i, during which the flow's packet arrives at the rate `load`.
    for (let i = 0, meanTime = 0; i <= capacity; i++) {
      meanTime = (pmf[i]! + crossLoad * meanTime) / outflow[i]!
      pmf[i] = load * meanTime
    }
    return pmf
  }
}

/**
 * The G/M/1/M queue, for which Sec. 5 gives no formula.
 *
 * @param services how many packets a server that is never idle would complete between two arrivals
 */
function renewalTransition(capacity: number, services: CountDistribution): Transition {
  const levels = integers(0, capacity)
  return matrixTransition(
    levels.map((from) =>
      levels.map((to) => (to === 0 ? services.atLeast(from) : services.exactly(from - to))),
    ),
  )
}

/**
 * The chain of Fig. 1, started in an on period and stopped by the flow's next packet. We solve it by absorption in
 * place of Eq. 14, which allows no cross traffic.
 */
function onOffTransition(
  { capacity, crossLoad }: BlockContinuous,
  load: number,
  { meanOn, meanOff }: OnOffPeriods,
): Transition {
  const peakRate = (load * (meanOn + meanOff)) / meanOn
  const levels = integers(0, capacity)
  const states = 2 * levels.length
  const off = (level: number): number => 2 * level
  const on = (level: number): number => 2 * level + 1

  const rates = new Float64Array(states * states)
  const stopRates = new Float64Array(states)
  const setRate = (from: number, to: number, rate: number): void => {
    rates[from * states + to] = rate
  }
  for (const level of levels) {
    stopRates[on(level)] = peakRate
    setRate(on(level), off(level), 1 / meanOn)
    setRate(off(level), on(level), 1 / meanOff)
    for (const stateAt of [on, off]) {
      if (level > 0) setRate(stateAt(level), stateAt(level - 1), 1)
      if (level < capacity) setRate(stateAt(level), stateAt(level + 1), crossLoad)
    }
  }

  const chain = new AbsorbingChain(rates, stopRates)
  return matrixTransition(
    levels.map((from) => {
      const meanTimes = chain.visits(unitVector(states, on(from)))
      return levels.map((to) => peakRate * meanTimes[on(to)]!)
    }),
  )
}

/** @param load the flow's load, with or without its parity packets */
export function transitionOf(params: BlockContinuous, load: number): Transition {
  const { arrivals, capacity, crossLoad } = params
  if (arrivals.kind === 'deterministic') return renewalTransition(capacity, poisson(1 / load))
  if (arrivals.kind === 'erlang')
    return renewalTransition(capacity, negativeBinomial(arrivals.stages, 1 / load))
  if (arrivals.kind === 'ipp' && arrivals.meanOff > NEGLIGIBLE_OFF_TIME * arrivals.meanOn)
    return onOffTransition(params, load, arrivals)
  return poissonTransition(capacity, load, crossLoad)
}
