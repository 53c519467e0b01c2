import { sum } from '../../core/arrays'

export type Stream = {
  arrivalRate1: number
  arrivalRate2: number
  switchRate12: number
  switchRate21: number
  count: number
  priority: 'high' | 'low'
}

export type Streams = {
  streams: Stream[]
  serviceRate: number
  capacity: number
  threshold: number
  tieLossProbability?: number
}

export const isModulated = (s: Stream): boolean =>
  s.arrivalRate1 !== s.arrivalRate2 && s.switchRate12 > 0 && s.switchRate21 > 0

export const phasesOf = (s: Stream): number => (isModulated(s) ? s.count + 1 : 1)

/** The fraction of the time that a source spends in state 2. */
export const state2Fraction = (s: Stream): number =>
  s.switchRate12 > 0 ? s.switchRate12 / (s.switchRate12 + s.switchRate21) : 0

/** The mean rate of one source (Eq. 7, or Eq. 20 in slotted time). */
export function sourceRate(s: Stream): number {
  if (!isModulated(s)) return state2Fraction(s) === 1 ? s.arrivalRate2 : s.arrivalRate1
  return (
    (s.arrivalRate1 * s.switchRate21 + s.arrivalRate2 * s.switchRate12) / (s.switchRate12 + s.switchRate21)
  )
}

export const streamRate = (s: Stream): number => s.count * sourceRate(s)
export const totalRate = (p: Streams): number => sum(p.streams.map(streamRate))
export const sourceCount = (p: Streams): number => sum(p.streams.map(({ count }) => count))

/** The system in which every source is a copy of this stream's. */
export const selfLossSystem = (p: Streams, stream: Stream): Streams => ({
  ...p,
  streams: [{ ...stream, count: sourceCount(p) }],
})

export const hasTieRule = (p: Streams): boolean => p.streams.length === 2 && sourceCount(p) === 2

/** The occupancy from which a stream's packets are refused. */
export const cutoffOf = (p: Streams, stream: Stream): number =>
  stream.priority === 'low' ? p.threshold : p.capacity

export const lowestCutoffOf = (p: Streams): number =>
  Math.min(...p.streams.map((stream) => cutoffOf(p, stream)))
