import { median } from '../../core/arrays'
import type { Flow } from '../flow'

const MOST_SAMPLES = 10_000

/** Visits each pair of neighbouring packets with different known times, with the first and last start of a measurement between them. */
function eachStep(
  times: Float64Array,
  starts: Uint32Array,
  visit: (from: number, to: number, firstStart?: number, lastStart?: number) => void,
): void {
  for (let from = -1, to = 0, next = 0; to < times.length; to++) {
    // A coarse clock repeats its stamp, which is then true only of the first packet.
    if (Number.isNaN(times[to]) || times[to] === times[from]) continue
    const first = next
    while (starts[next]! <= to) next++
    if (from >= 0 && next > first) visit(from, to, starts[first], starts[next - 1])
    else if (from >= 0) visit(from, to)
    from = to
  }
}

/**
 * A time for every packet, in place. Lost packets have no stamp of their own, so they are spaced evenly between their
 * neighbours, but never across the pause between two measurements. Undefined if the spacing cannot be known.
 *
 * @param statedInterval the seconds between packets by the file's summary, or NaN
 */
export function fillTimes({ fates, times, starts }: Flow, statedInterval: number): Float64Array | undefined {
  if (!times)
    return starts.length === 1 && statedInterval > 0
      ? new Float64Array(fates.length).map((_, i) => i * statedInterval)
      : undefined

  const steps: number[] = []
  eachStep(times, starts, (from, to, start) => {
    if (start === undefined && steps.length < MOST_SAMPLES)
      steps.push((times[to]! - times[from]!) / (to - from))
  })
  const interval = steps.length > 0 ? median(steps) : statedInterval
  const first = times.findIndex((time) => !Number.isNaN(time))
  if (!(interval > 0) || first < 0) return undefined

  const spread = (from: number, to: number, known: number, step: number): void => {
    for (let i = from; i < to; i++) times[i] = times[known]! + (i - known) * step
  }
  let last = first
  eachStep(times, starts, (from, to, start, lastStart = to) => {
    const even = (times[to]! - times[from]!) / (to - from)
    const step = start !== undefined && !(even > 0 && even < interval) ? interval : even
    const firstStart = start ?? to
    spread(from + 1, firstStart, from, step)
    spread(firstStart, lastStart, from, even)
    spread(lastStart, to, to, step)
    last = to
  })
  spread(0, first, first, interval)
  spread(last + 1, times.length, last, interval)
  return times
}
