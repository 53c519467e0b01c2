import { sum } from '../../core/arrays'

const TEST_LEVEL = 0.05

/** With fewer of the rarer outcome, the test would miss even strong clustering more often than not. */
const ENOUGH = 10

export interface RunsTest {
  /** The probability of so few runs of the rarer fate, if the order of the packets were random. */
  pValue: number
  verdict: 'clustered' | 'not significant' | 'too short'
}

/**
 * The one-sided runs test, from its exact distribution at every length. O(packets). It counts only the runs of the rarer
 * fate: counting both kinds would take a lone loss at either end, which ping often has, for clustering.
 */
export function runsTest(pattern: Uint8Array): RunsTest {
  const lost = sum(pattern)
  const fate = Number(2 * lost <= pattern.length)
  const rarer = Math.min(lost, pattern.length - lost)
  if (rarer === 0) return { pValue: 1, verdict: 'too short' }
  const runs = pattern.reduce((count, one, i) => count + Number(one === fate && pattern[i - 1] !== fate), 0)
  const places = pattern.length - rarer + 1
  // ways(k) = C(rarer − 1, k − 1) C(places, k), relative to the largest, so that none overflows.
  const logWays = new Float64Array(rarer)
  for (let k = 1; k < rarer; k++)
    logWays[k] = logWays[k - 1]! + Math.log(((rarer - k) * (places - k)) / (k * (k + 1)))
  const largest = logWays.reduce((a, b) => Math.max(a, b))
  const ways = logWays.map((log) => Math.exp(log - largest))
  const atMost = sum(ways, 0, runs)
  const all = sum(ways)
  const pValue = Math.min(1, atMost / all)
  if (pValue <= TEST_LEVEL) return { pValue, verdict: 'clustered' }
  return { pValue, verdict: rarer < ENOUGH ? 'too short' : 'not significant' }
}
