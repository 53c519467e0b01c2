import { formatNumber, plural } from '../../core/format'
import type { ModelId } from '../../models/registry'
import {
  isModulated,
  sourceRate,
  streamRate,
  type Stream,
  type Streams,
} from '../../models/stream-mixing/params'
import type { Params } from '../../schema/paths'
import type { Introduction } from '../paper'

/** Grows with the ratio of the peak rate to the mean, and with the packets in a burst. */
function bunchingOf(stream: Stream): number {
  if (!isModulated(stream)) return 0
  const isSecondBusy = stream.arrivalRate2 > stream.arrivalRate1
  const peak = isSecondBusy ? stream.arrivalRate2 : stream.arrivalRate1
  const packets = peak / (isSecondBusy ? stream.switchRate21 : stream.switchRate12)
  return (1 - sourceRate(stream) / peak) * Math.sqrt(packets / (packets + 1))
}

export function introduce(_: ModelId, params: Params): Introduction {
  const { streams, capacity, serviceRate } = params as Streams
  const bursty = streams.filter(isModulated).length
  const subject =
    streams.length === 1
      ? 'One stream of packets fills'
      : streams.length === 2 && bursty === 1
        ? 'A smooth and a bursty stream of packets share'
        : `${streams.length} streams of packets share`
  return {
    sentence: `${subject} a buffer with ${plural(capacity, 'place')}, and a packet that finds no room is lost.`,
    sources: streams.slice(0, 3).map((stream, i) => ({
      label: `stream ${i + 1}: load ${formatNumber(streamRate(stream) / serviceRate, 2)}`,
      load: streamRate(stream) / serviceRate,
      bunching: bunchingOf(stream),
    })),
  }
}
