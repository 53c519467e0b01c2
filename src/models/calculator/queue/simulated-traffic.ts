import type { Random } from '../../../core/simulation/random'
import { successes, timeSampler } from '../../../core/simulation/samplers'
import type { OnOff, Traffic } from './params'

/** The traffic that does not depend on the queue. */
export type OpenTraffic = Exclude<Traffic, { kind: 'finite' }>

/** It gives gaps and not times, which would lose their digits late in a run. */
export interface Source {
  /** The time to its next event. */
  drawGap(): number
  /** Carries out that event, and returns whether it is a packet. Otherwise a source has turned on or off. */
  sends(): boolean
  /** How many of its sources are on, if they can be off. */
  readonly on?: number
}

/** The rate of one source while it is on. */
export function peakRateOf({ sources, meanOn, meanOff, offRatio }: OnOff, meanRate: number): number {
  return ((meanRate / sources) * (meanOn + meanOff)) / (meanOn + offRatio * meanOff)
}

/** The sources are alike and their stays exponential, so only the number that are on matters. */
function onOffSource(traffic: OnOff, meanRate: number, random: Random): Source {
  const { sources, meanOn, meanOff, offRatio } = traffic
  const peakRate = peakRateOf(traffic, meanRate)
  let sending = 0
  let turningOn = 0
  let total = 0
  const source = {
    on: successes(sources, meanOn / (meanOn + meanOff), random),
    drawGap(): number {
      const { on } = source
      sending = peakRate * (on + offRatio * (sources - on))
      turningOn = (sources - on) / meanOff
      total = sending + turningOn + on / meanOn
      return random.exponential(1 / total)
    },
    sends(): boolean {
      const drawn = random.uniform() * total
      if (drawn < sending) return true
      source.on += drawn < sending + turningOn ? 1 : -1
      return false
    },
  }
  return source
}

export function sourceOf(traffic: OpenTraffic, meanRate: number, random: Random): Source {
  return traffic.kind === 'onOff'
    ? onOffSource(traffic, meanRate, random)
    : { drawGap: timeSampler(traffic, 1 / meanRate, random), sends: () => true }
}
