import { normalised, sum } from '../../core/arrays'
import { fateMatrices, stateDistribution, type Channel } from '../../core/channel'
import { rowTimes } from '../../core/linalg/matrix'
import { eachRun } from './runs'

/** Of 1% in all, for each of two tests on each of two kinds of run. */
const TEST_LEVEL = 0.0025
/** A long trace shows that every model is a little wrong. A smaller distance between the distributions is let pass. */
const LEAST_DISTANCE = 0.05

/** How often each length occurs. The runs at the two ends are cut short, so they count only towards the longest. */
interface RunCounts {
  counts: Map<number, number>
  longest: number
}

function runCounts(pattern: Uint8Array, fate: number): RunCounts {
  const counts = new Map<number, number>()
  let longest = 0
  eachRun(pattern, fate, (start, length) => {
    longest = Math.max(longest, length)
    if (start > 0 && start + length < pattern.length) counts.set(length, (counts.get(length) ?? 0) + 1)
  })
  return { counts, longest }
}

function describesRuns(channel: Channel, fate: number, { counts, longest }: RunCounts): boolean {
  const runs = sum([...counts.values()])
  if (runs === 0) return true
  const matrices = fateMatrices(channel)
  const [a, b, c, d] = matrices[fate]! as unknown as [number, number, number, number]
  let [good, bad] = normalised(
    rowTimes(rowTimes(stateDistribution(channel), matrices[1 - fate]!), matrices[fate]!),
  ) as unknown as [number, number]
  let distance = 0
  // At each step, good + bad is the probability that a run has at least this length.
  for (let length = 1, left = runs; length <= longest; length++) {
    if (!((runs + 2) * (good + bad) > TEST_LEVEL)) return false
    left -= counts.get(length) ?? 0
    ;[good, bad] = [good * a + bad * c, good * b + bad * d]
    distance = Math.max(distance, Math.abs(good + bad - left / runs))
  }
  // The Dvoretzky-Kiefer-Wolfowitz bound on the Kolmogorov-Smirnov distance.
  return distance <= LEAST_DISTANCE || 2 * Math.exp(-2 * runs * distance ** 2) > TEST_LEVEL
}

/** Whether any of the channels could have made both the runs of losses and those of delivered packets, and the longest of each. */
export function anyDescribes(channels: Channel[], pattern: Uint8Array): boolean {
  const runs = [runCounts(pattern, 0), runCounts(pattern, 1)]
  return channels.some((channel) => runs.every((counts, fate) => describesRuns(channel, fate, counts)))
}
