/** What happened to a packet. Only irtt knows in which direction one was lost. */
export const ARRIVED = 0
export const LOST = 1
export const LOST_UP = 2
export const LOST_DOWN = 3
/** A place that is held for a line which may turn out to be a packet. It is left out unless it does. */
export const UNDECIDED = 4

/** One host or stream of a file, with an entry for each packet in sending order. */
export interface Flow {
  name: string
  fates: Uint8Array
  /** When each was sent, in seconds. Arrival times stand in for RTP. */
  times?: Float64Array
  /** In milliseconds; NaN where there is none. */
  delays?: Float64Array
  /** The first packet of each measurement, since loggers append many to one file. */
  starts: Uint32Array
  duplicates: number
  reordered: number
  /** What the reader had to assume, or found amiss. */
  notes: string[]
}

/** The flow without the packets whose fate is unwanted. */
export function without(flow: Flow, isUnwanted: (fate: number) => boolean): Flow {
  const { fates, times, delays } = flow
  if (!fates.some(isUnwanted)) return flow
  const keep = <T extends Uint8Array | Float64Array>(values: T): T => {
    // A typed array's own filter gathers its result on the heap.
    const kept = values.slice()
    let length = 0
    values.forEach((value, i) => isUnwanted(fates[i]!) || (kept[length++] = value))
    return kept.subarray(0, length) as T
  }
  const kept = keep(fates)
  const starts = new Uint32Array(flow.starts.length)
  let count = 0
  for (let i = 0, next = 0, position = 0, isNew = false; i < fates.length; i++) {
    if (i === flow.starts[next]) [isNew, next] = [true, next + 1]
    if (isUnwanted(fates[i]!)) continue
    if (isNew) starts[count++] = position
    isNew = false
    position++
  }
  return {
    ...flow,
    fates: kept,
    times: times && keep(times),
    delays: delays && keep(delays),
    starts: starts.subarray(0, count),
  }
}
