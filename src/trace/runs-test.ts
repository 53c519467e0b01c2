const TEST_LEVEL = 0.05

/** With fewer of the rarer outcome, the test would miss even strong clustering more often than not. */
const ENOUGH = 10

export interface RunsTest {
  /** The probability of so few runs, of losses and of successes together, if their order were random. */
  pValue: number
  verdict: 'clustered' | 'not significant' | 'too short'
}

/** The one-sided runs test of Wald and Wolfowitz, from its exact law at every length. O(packets). */
export function runsTest(lost: number, kept: number, runs: number): RunsTest {
  const rarer = Math.min(lost, kept)
  if (rarer === 0) return { pValue: 1, verdict: 'too short' }
  // ways(k) = C(lost − 1, k − 1) C(kept − 1, k − 1), relative to the largest, so that none overflows.
  const logWays = new Float64Array(rarer + 1)
  for (let k = 1; k < rarer; k++) logWays[k + 1] = logWays[k]! + Math.log(((lost - k) * (kept - k)) / (k * k))
  const largest = logWays.reduce((a, b) => Math.max(a, b))
  let [atMost, all] = [0, 0]
  for (let k = 1; k <= rarer; k++) {
    const ways = Math.exp(logWays[k]! - largest)
    const [even, odd] = [2 * ways, (ways * (lost + kept - 2 * k)) / k]
    all += even + odd
    atMost += (2 * k <= runs ? even : 0) + (2 * k + 1 <= runs ? odd : 0)
  }
  const pValue = Math.min(1, atMost / all)
  if (pValue <= TEST_LEVEL) return { pValue, verdict: 'clustered' }
  return { pValue, verdict: rarer < ENOUGH ? 'too short' : 'not significant' }
}
