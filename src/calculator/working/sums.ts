/** Sums of powers and factorials. Their terms overflow a double, so they are held as natural logarithms. */
import { integers, runningSums, sum } from '../../core/arrays'
import { fromLog, type Formula, type Quantity } from '../../core/formula'
import { step, type Step } from './step'

const MOST_TERMS_SHOWN = 6

/** The terms 0 to `last` of a series that starts at 1, where term k is `ratio(k)` times the one before. */
export const logTerms = (last: number, ratio: (k: number) => number): number[] =>
  runningSums(integers(0, last).map((k) => (k === 0 ? 0 : Math.log(ratio(k)))))

export function logSum(logs: number[]): number {
  const largest = logs.reduce((a, b) => Math.max(a, b))
  return largest + Math.log(sum(logs.map((log) => Math.exp(log - largest))))
}

/** A step that also writes out the terms of a short sum. */
export function sumStep(says: string, result: Quantity, from: Formula, logs: number[]): Step {
  const isShort = logs.length > 1 && logs.length <= MOST_TERMS_SHOWN
  const terms = isShort ? [logs.map((log) => fromLog('', log).numbers).join(' | + ')] : []
  return step(says, result, from, ...terms)
}
