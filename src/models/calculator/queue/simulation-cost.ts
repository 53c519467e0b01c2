/** Rough figures for how long a run must be and what it costs. Both are per packet of the flow. */
import { scvOf } from '../../../core/distributions/shapes'
import { queueMemory } from '../../../core/simulation/batch-means'
import { sentRateOf } from '../shared-description'
import { countingEffort, countingMemory } from '../simulated-losses'
import {
  capacityOf,
  isUnlimited,
  loadOf,
  serviceScvOf,
  totalRateOf,
  type Queue,
  type Service,
  type Traffic,
} from './params'
import { peakRateOf } from './simulated-traffic'

/** The traffic of the flow and that of the cross traffic, with their mean rates. */
function streamsOf(p: Queue): [Traffic, number][] {
  const flow: [Traffic, number] = [p.traffic, flowRateOf(p)]
  return p.crossRate > 0 ? [flow, [p.cross, p.crossRate]] : [flow]
}

const flowRateOf = (p: Queue): number =>
  p.traffic.kind === 'finite' ? totalRateOf(p) : sentRateOf(p.arrivalRate, p)

/** The variance of the number of packets in a long time, over its mean. */
function dispersionOf(traffic: Traffic, rate: number): number {
  if (traffic.kind !== 'onOff') return traffic.kind === 'finite' ? 1 : scvOf(traffic)
  const { sources, meanOn, meanOff, offRatio } = traffic
  const cycle = meanOn + meanOff
  const step = peakRateOf(traffic, rate) * (1 - offRatio)
  const both = (meanOn * meanOff) / cycle
  return 1 + (2 * sources * step * step * both * both) / cycle / rate
}

/** The seconds until the sources have forgotten their state, and one of them has been both on and off. */
function sourceMemory(traffic: Traffic): number {
  if (traffic.kind !== 'onOff' || traffic.offRatio === 1) return 0
  const { sources, meanOn, meanOff } = traffic
  const cycle = meanOn + meanOff
  return Math.max((2 * meanOn * meanOff) / cycle, cycle / sources)
}

export function memoryOf(p: Queue): number {
  const { service, traffic } = p
  const total = totalRateOf(p)
  const load = loadOf(p)
  const variability = streamsOf(p).reduce(
    (sum, [pattern, rate]) => sum + (rate / total) * dispersionOf(pattern, rate),
    serviceScvOf(service),
  )
  const capacity = isUnlimited(p) ? Infinity : capacityOf(p)
  // Packets that are present together share their service times, which in overload takes many arrivals.
  const staying = (offered: number): number => (offered > 1 ? (capacity * offered) / 2 : 0)
  const mixing = queueMemory(load, variability, capacity - p.servers + 1) + Math.min(1, load) * p.servers
  if (traffic.kind === 'finite') {
    // Each packet present takes a source away, which pulls the queue back within about one packet from each.
    const loadWhenFull = load * (1 - capacity / traffic.sources)
    return Math.min(mixing, traffic.sources) + variability + staying(loadWhenFull) + p.horizon
  }
  const packets = mixing + variability + staying(load)
  const seconds = Math.max(...streamsOf(p).map(([pattern]) => sourceMemory(pattern)))
  return flowRateOf(p) * (packets / total + seconds) + countingMemory(p)
}

/** A stage is one random number, which costs about a quarter of what a whole packet does. */
const stagesEffort = (shape: Traffic | Service): number =>
  shape.kind === 'erlang' ? (shape.stages - 1) / 4 : 0

export function effortOf(p: Queue): number {
  const servedShare = Math.min(1, 1 / loadOf(p))
  if (p.traffic.kind === 'finite') {
    const canFill = p.traffic.sources > capacityOf(p)
    return 1 + stagesEffort(p.service) + countingEffort(p, canFill ? 1 - servedShare : 0)
  }
  const perSecond = streamsOf(p).reduce(
    (sum, [pattern, rate]) =>
      sum +
      rate * (1 + stagesEffort(pattern) + servedShare * stagesEffort(p.service)) +
      (pattern.kind === 'onOff' ? (2 * pattern.sources) / (pattern.meanOn + pattern.meanOff) : 0),
    0,
  )
  return perSecond / flowRateOf(p) + countingEffort(p, 1 - servedShare)
}
