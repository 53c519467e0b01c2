import { SMALLEST_REPORTED } from '../../core/underflow'
import {
  capacityOf,
  isUnlimited,
  loadOf,
  totalRateOf,
  type Queue,
} from '../../models/calculator/queue/params'
import {
  digitsForDifference,
  digitsForPower,
  fromLog,
  quantity,
  tex,
  type Quantity,
} from '../../core/formula'
import type { Values } from './values'

type Given = 'lambda' | 'mu' | 'a' | 'rho' | 'c' | 'K'
type Solved = 'loss' | 'wait' | 'accepted' | 'U' | 'L' | 'Lq' | 'W' | 'Wq'

/** A queue and its quantities, under the textbooks' symbols. `lambda` is the rate of all arrivals. */
export interface QueueSymbols extends Record<Given | Solved, Quantity> {
  p: Queue
  v: Values
  /** The digits of the rates and the load, which are raised to powers and subtracted from 1. */
  digits: number
}

/** Closer to 1 than this, a load gives the same printed results as 1 itself. */
export const isLoadOne = (p: Queue): boolean => !isUnlimited(p) && Math.abs(loadOf(p) - 1) < 1e-9

export function queueSymbols(v: Values, p: Queue): QueueSymbols {
  const load = loadOf(p)
  const digits = Math.max(
    digitsForPower(isUnlimited(p) ? p.servers : capacityOf(p)),
    isLoadOne(p) ? 0 : digitsForDifference(load, 1),
  )
  const subscript = p.crossRate > 0 ? 'all' : p.parity > 0 ? 'sent' : ''
  const lambda = v.rate(subscript ? tex`\lambda_{\text{${subscript}}}` : tex`\lambda`, totalRateOf(p), digits)
  return {
    p,
    v,
    digits,
    lambda,
    mu: v.rate(tex`\mu`, p.serviceRate, digits),
    a: quantity('a', totalRateOf(p) / p.serviceRate, digits),
    rho: quantity(tex`\rho`, isLoadOne(p) ? 1 : load, digits),
    c: quantity('c', p.servers),
    K: quantity('K', capacityOf(p)),
    loss: v.number(tex`P_{\text{loss}}`, 'lossProbability'),
    wait: v.number(tex`P_{\text{wait}}`, 'waitProbability'),
    accepted: isUnlimited(p) ? lambda : v.rate(tex`\lambda_{\text{eff}}`, 'throughput'),
    U: v.number('U', 'utilization'),
    L: v.number('L', 'meanInSystem'),
    Lq: v.number('L_q', 'meanInQueue'),
    W: v.time('W', 'meanSystemTime'),
    Wq: v.time('W_q', 'meanWait'),
  }
}

/** P₀. Later steps multiply it by huge numbers, so its logarithm is used where the solver's value underflows. */
export function emptyProbability({ v }: QueueSymbols, log: number): Quantity {
  const isTiny = log < Math.log(SMALLEST_REPORTED)
  return isTiny ? fromLog('P_0', log) : v.number('P_0', 'emptyProbability')
}
