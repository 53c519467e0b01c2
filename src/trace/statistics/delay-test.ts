import { median, tidy } from '../../core/arrays'
import { Random } from '../../core/simulation/random'

const TEST_LEVEL = 0.05
const SHIFTS = 399
const FEWEST_RUNS = 3
const FEWEST_REPLIES = 40
const MOST_RUNS = 1000
const MOST_SAMPLES = 10_000
/** The replies before losses must on average be slower than this share of all replies. */
const LEAST_RANK = 0.6

export interface DelayTest {
  /** The median delay in milliseconds: of all replies, and of the last reply before each loss run. */
  median: number
  beforeLoss?: number
  verdict: 'rises' | 'no rise' | 'too short'
}

/** At most `most` of the values, evenly spread. */
function thinned(values: Float64Array, most: number): Float64Array {
  const count = Math.min(most, values.length)
  return new Float64Array(count).map((_, i) => values[Math.floor((i * values.length) / count)]!)
}

function countWhile(sorted: Float64Array, isBelow: (value: number) => boolean): number {
  let low = 0
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1
    if (isBelow(sorted[middle]!)) low = middle + 1
    else high = middle
  }
  return low
}

/**
 * Whether the last reply before a loss run is slower than others, as it is when a full queue drops the packets. The mean
 * rank of those delays is compared with its values when the losses are shifted round the trace, which keeps both their
 * clustering and the slow drift of the delay.
 */
export function delayTest(pattern: Uint8Array, all: Float64Array): DelayTest | undefined {
  const replies = new Float64Array(all.length)
  const places = new Float64Array((all.length >> 1) + 1)
  let count = 0
  let runs = 0
  all.forEach((delay, i) => {
    if (pattern[i] || Number.isNaN(delay)) return
    if (pattern[i + 1]) places[runs++] = count
    replies[count++] = delay
  })
  if (count === 0) return undefined
  const delays = replies.subarray(0, count)
  const before = thinned(places.subarray(0, runs), MOST_RUNS)
  const medians = {
    median: tidy(median(delays), 6),
    ...(runs > 0 && { beforeLoss: tidy(median(places.subarray(0, runs).map((place) => delays[place]!)), 6) }),
  }
  if (runs < FEWEST_RUNS || count < FEWEST_REPLIES) return { ...medians, verdict: 'too short' }

  const sorted = thinned(delays, MOST_SAMPLES).sort()
  const rankOf = (delay: number): number =>
    (countWhile(sorted, (other) => other < delay) + countWhile(sorted, (other) => other <= delay)) /
    2 /
    sorted.length
  const meanRank = (shift: number): number =>
    before.reduce((total, place) => total + rankOf(delays[(place + shift) % count]!), 0) / before.length
  const observed = meanRank(0)
  if (observed < LEAST_RANK) return { ...medians, verdict: 'no rise' }
  const random = new Random(1)
  let asHigh = 1
  for (let shift = 0; shift < SHIFTS; shift++) asHigh += Number(meanRank(random.below(count)) >= observed)
  return { ...medians, verdict: asHigh / (SHIFTS + 1) <= TEST_LEVEL ? 'rises' : 'no rise' }
}
