/**
 * How many ticks of the uniformised arrivals a service must be able to hold.
 *
 *   here      symbol
 *   rate      θ, at least the total outflow of every arrival phase
 *   count     J; a service has 0..J − 1 ticks
 *   tilt      η
 *
 * A full buffer at a low load is reached through services with unusually many ticks, so no fixed probability is a safe
 * cut. On the likeliest way up, ticks come at the rate θ + η, where the packets that arrive in a time t and the service
 * time T satisfy E[zᴬ] ≈ e^(ηt) and E[e^(ηT)] = z. The cut is made in the tail of that count.
 */
import { balancedBranches } from '../../../core/distributions/shapes'
import { bisect } from '../../../core/roots'
import { SMALLEST_PMF_TERM } from '../../../core/underflow'
import { admissionAt, peakRateOf, serviceTimesOf, topOf, type ScaledQueue, type Stream } from './rates'

/** The part of the tilted count that may be cut off. The bound below overstates it about ten times. */
const CUT = 1e-15

export interface TickCut {
  rate: number
  count: number
  /** The count at which the probability underflows. */
  longest: number
  /** The ticks that one packet of the flow needs. */
  perPacket: number
  /** The most packets that one service must be able to accept. */
  reach: number
}

/** The largest rates, over a stream's phases, of its packets and of all its moves. */
export function largestRatesOf({ rate, pattern }: Stream): { packets: number; moves: number } {
  if (pattern.kind === 'onOff') {
    const { sources, meanOn, meanOff, offRatio } = pattern
    const peak = peakRateOf(pattern, rate)
    const moves = Math.max(peak + 1 / meanOn, offRatio * peak + 1 / meanOff)
    return { packets: sources * peak, moves: sources * moves }
  }
  if (pattern.kind === 'erlang') return { packets: pattern.stages * rate, moves: pattern.stages * rate }
  const fastest = pattern.kind === 'hyperexponential' ? 2 * balancedBranches(pattern.scv)[0] * rate : rate
  return { packets: fastest, moves: fastest }
}

/** By Chernoff's bound, a value that a negative binomial count (Poisson, for infinite stages) exceeds this rarely. */
function tailEnd(mean: number, stages: number, probability: number): number {
  const exponent = (n: number): number =>
    n * Math.log(n / mean) -
    (stages === Infinity ? n - mean : (n + stages) * Math.log((n + stages) / (mean + stages)))
  const isPast = (n: number): boolean => !(exponent(n) < -Math.log(probability))
  let high = 2 * mean + 32
  while (!isPast(high)) high *= 2
  return Math.ceil(bisect(isPast, mean, high, 12))
}

export function tickCutOf(queue: ScaledQueue): TickCut {
  const { flow, cross, service } = queue
  const ofFlow = largestRatesOf(flow)
  const ofCross = largestRatesOf(cross)
  const rate = ofFlow.moves + ofCross.moves
  const load = flow.rate + cross.rate
  const perPacket = flow.pattern.kind === 'erlang' ? flow.pattern.stages : 1
  const stages = service.kind === 'erlang' ? service.stages : Infinity
  const times = serviceTimesOf(service)
  const longestTime = Math.max(...times.map(({ time }) => time))

  // The tilt is largest where the fewest packets are accepted. Bursts only lower it, so they are left out.
  const below = topOf(queue) - 1
  const idle = flow.pattern.kind === 'finite' ? (flow.pattern.sources - below) / flow.pattern.sources : 1
  const least = load * idle * admissionAt(queue, below).accept
  const ofService = (tilt: number): number =>
    stages === Infinity
      ? Math.log1p(
          times.reduce((all, { probability, time }) => all + probability * Math.expm1(tilt * time), 0),
        )
      : -stages * Math.log1p(-tilt / stages)
  const isPast = (tilt: number): boolean =>
    ofService(tilt) >= perPacket * Math.log1p(tilt / (perPacket * least))
  const tilt = bisect(isPast, 0, Math.min(stages, 1024 / longestTime), 16)
  const tiltedTime = longestTime / (1 - tilt / stages)

  const longest = tailEnd(rate * longestTime, stages, SMALLEST_PMF_TERM) + 1
  const ticks = tilt < stages ? tailEnd((rate + tilt) * tiltedTime, stages, CUT) + 1 : Infinity
  const count = Math.min(longest, ticks)
  let reach = cross.rate === 0 ? Math.ceil(count / perPacket) : count
  // Where most ticks only switch a source on or off, far fewer of them are packets.
  if (perPacket === 1 && tilt < stages) {
    const packets = (ofFlow.packets + ofCross.packets) * (1 + tilt / load)
    reach = Math.min(reach, tailEnd(packets * tiltedTime, stages, CUT))
  }
  return { rate, count, longest, perPacket, reach: Math.min(reach, below) }
}

/** The count that also lets `run` packets of the flow, beyond the usual ones, be lost during one service. */
export const countForRun = ({ count, longest, perPacket }: TickCut, run: number): number =>
  Math.min(longest, count + run * perPacket)
