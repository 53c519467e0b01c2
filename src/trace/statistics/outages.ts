import { tidy } from '../../core/arrays'
import type { LossRuns } from './runs'

const MOST_OUTAGES = 100

export interface Outage {
  /** Its first packet, counted from 1, and how many were lost. */
  firstPacket: number
  packets: number
  /** In seconds: since 1970 if the file has dates, and otherwise from its first midnight or its start. */
  start?: number
  seconds?: number
}

/** The longest loss runs, in sending order. Each lasts until the next packet of its measurement is sent. */
export function outagesOf(
  { starts, lengths }: LossRuns,
  measurements: Uint32Array,
  times?: Float64Array,
): Outage[] {
  const sorted = lengths.slice().sort().subarray(-MOST_OUTAGES)
  let ties = sorted.filter((length) => length === sorted[0]).length
  const outages: Outage[] = []
  lengths.forEach((packets, run) => {
    if (packets < sorted[0]! || (packets === sorted[0] && ties-- <= 0)) return
    const first = starts[run]!
    const end = first + packets
    const outage: Outage = { firstPacket: first + 1, packets }
    if (times && times.length > 1) {
      const isLast = end === times.length || measurements.includes(end)
      const until = isLast ? 2 * times[end - 1]! - times[Math.max(0, end - 2)]! : times[end]!
      Object.assign(outage, {
        start: Number(times[first]!.toFixed(6)),
        seconds: tidy(Math.max(0, until - times[first]!), 4),
      })
    }
    outages.push(outage)
  })
  return outages
}
