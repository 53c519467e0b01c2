/** The rates and times of a queue in units of the mean service time, for its solver and for the estimate of its work. */
import { sum } from '../../../core/arrays'
import { sentRateOf } from '../shared-description'
import { meanSizeOf, type OnOff, type Queue, type Service, type Traffic } from './params'

/** What decides the queue's behaviour. The code matters only through the rate at which the flow is sent. */
export interface ScaledQueue extends Pick<Queue, 'service' | 'servers' | 'waitingPlaces' | 'dropping'> {
  flow: Stream
  cross: Stream
}

/** For finite sources, `rate` is that with all of them idle. */
export interface Stream {
  rate: number
  pattern: Traffic
}

function streamOf(pattern: Traffic, rate: number, serviceRate: number): Stream {
  if (pattern.kind === 'finite')
    return { rate: (pattern.sources * pattern.sourceRate) / serviceRate, pattern }
  if (pattern.kind !== 'onOff') return { rate: rate / serviceRate, pattern }
  if (rate === 0 || pattern.offRatio === 1) return { rate: rate / serviceRate, pattern: { kind: 'poisson' } }
  const stays = { meanOn: pattern.meanOn * serviceRate, meanOff: pattern.meanOff * serviceRate }
  return { rate: rate / serviceRate, pattern: { ...pattern, ...stays } }
}

export function scaledQueueOf(p: Queue): ScaledQueue {
  const { service, servers, waitingPlaces, dropping } = p
  const flow = streamOf(p.traffic, sentRateOf(p.arrivalRate, p), p.serviceRate)
  const cross = streamOf(p.cross, p.crossRate, p.serviceRate)
  return { flow, cross, service, servers, waitingPlaces, dropping }
}

/** The rate of one source while it is on, if all of them together send at this mean rate. */
export const peakRateOf = ({ sources, meanOn, meanOff, offRatio }: OnOff, rate: number): number =>
  ((rate / sources) * (meanOn + meanOff)) / (meanOn + offRatio * meanOff)

/** The most packets that can be present. */
export function topOf(queue: ScaledQueue): number {
  const { pattern } = queue.flow
  return Math.min(queue.servers + queue.waitingPlaces, pattern.kind === 'finite' ? pattern.sources : Infinity)
}

/** The probability that a packet is dropped if it finds so many present, and that it is accepted. */
export function admissionAt(queue: ScaledQueue, present: number): { drop: number; accept: number } {
  const { dropping, waitingPlaces } = queue
  const waiting = present - queue.servers
  if (waiting >= waitingPlaces) return { drop: 1, accept: 0 }
  if (dropping.kind !== 'early' || waiting <= dropping.threshold) return { drop: 0, accept: 1 }
  const { threshold, maxProbability } = dropping
  const ramp = waitingPlaces - threshold
  return {
    drop: (maxProbability * (waiting - threshold)) / ramp,
    accept: (waitingPlaces - waiting + (1 - maxProbability) * (waiting - threshold)) / ramp,
  }
}

/** The values that a fixed service time, or one drawn from sizes, can have. Other kinds give their mean. */
export function serviceTimesOf(service: Service): { probability: number; time: number }[] {
  if (service.kind !== 'sizes') return [{ probability: 1, time: 1 }]
  const total = sum(service.weights)
  const weights = service.weights.map((weight) => weight / total)
  const meanSize = meanSizeOf({ sizes: service.sizes, weights })
  return service.sizes
    .map((size, i) => ({ probability: weights[i]!, time: size / meanSize }))
    .filter(({ probability }) => probability > 0)
}
