import erfc from '@stdlib/math-base-special-erfc'
import { convolve, normalised, sum } from '../../core/arrays'
import { SMALLEST_PROBABILITY } from '../../core/underflow'
import { eachRun } from './runs'

const TEST_LEVEL = 0.05

/** With fewer of the rarer outcome, the test would miss even strong clustering more often than not. */
const ENOUGH = 10
/** Up to this variance of the number of runs, the distributions of several measurements are convolved exactly. */
const EXACT_VARIANCE = 900

export interface RunsTest {
  /** The probability of so few runs of the rarer fate, if the order of the packets were random. */
  pValue: number
  verdict: 'clustered' | 'not significant' | 'too short'
}

interface Counts {
  packets: number
  rarer: number
  runs: number
}

function countsOf(pattern: Uint8Array): Counts {
  const lost = sum(pattern)
  let runs = 0
  eachRun(pattern, Number(2 * lost <= pattern.length), () => runs++)
  return { packets: pattern.length, rarer: Math.min(lost, pattern.length - lost), runs }
}

/** On 1, 2, …, rarer. */
function runsPmf({ packets, rarer }: Counts): Float64Array {
  const places = packets - rarer + 1
  // ways(k) = C(rarer − 1, k − 1) C(places, k), relative to the largest, so that none overflows.
  const logWays = new Float64Array(rarer)
  for (let k = 1; k < rarer; k++)
    logWays[k] = logWays[k - 1]! + Math.log(((rarer - k) * (places - k)) / (k * (k + 1)))
  const largest = logWays.reduce((a, b) => Math.max(a, b))
  return normalised(logWays.map((log) => Math.exp(log - largest)))
}

/** The probability of so few runs in all the parts together. */
function lowerTail(parts: Counts[]): number {
  const total = (of: (part: Counts) => number): number => sum(parts.map(of))
  const runs = total((part) => part.runs)
  if (parts.length === 1) return sum(runsPmf(parts[0]!), 0, runs)
  // The number of runs is hypergeometric.
  const mean = total(({ packets: n, rarer: m }) => (m * (n - m + 1)) / n)
  const variance = total(
    ({ packets: n, rarer: m }) => (m * (m - 1) * (n - m + 1) * (n - m)) / (n * n * (n - 1)),
  )
  if (variance > EXACT_VARIANCE) return erfc((mean - runs - 0.5) / Math.sqrt(2 * variance)) / 2

  let fewest = 0
  const trimmed = (pmf: Float64Array): Float64Array => {
    const isKept = (p: number): boolean => p > SMALLEST_PROBABILITY
    fewest += pmf.findIndex(isKept)
    return pmf.subarray(pmf.findIndex(isKept), pmf.findLastIndex(isKept) + 1)
  }
  const pmf = parts.reduce<Float64Array>(
    (before, part) => trimmed(convolve(before, trimmed(runsPmf(part)))),
    Float64Array.of(1),
  )
  return sum(pmf, 0, Math.min(pmf.length, runs - parts.length - fewest + 1))
}

/**
 * The one-sided runs test. O(packets). It counts only the runs of the rarer fate: counting both kinds would take a lone
 * loss at either end, which ping often has, for clustering.
 *
 * @param starts the measurements within which the order is shuffled, so that each keeps its own loss rate
 */
export function runsTest(pattern: Uint8Array, starts: ArrayLike<number> = [0]): RunsTest {
  const parts: Counts[] = []
  let rarer = 0
  for (let i = 0; i < starts.length; i++) {
    const counts = countsOf(pattern.subarray(starts[i], starts[i + 1]))
    rarer += counts.rarer
    if (counts.rarer > 1) parts.push(counts)
  }
  const pValue = parts.length === 0 ? 1 : Math.min(1, lowerTail(parts))
  if (pValue <= TEST_LEVEL) return { pValue, verdict: 'clustered' }
  return { pValue, verdict: rarer < ENOUGH ? 'too short' : 'not significant' }
}
