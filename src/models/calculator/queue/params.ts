import { dot, sum } from '../../../core/arrays'
import { mixtureScv, scvOf } from '../../../core/distributions/shapes'
import { sentRateOf, type InterleavedCode } from '../shared-description'

export type OnOff = { kind: 'onOff'; sources: number; meanOn: number; meanOff: number; offRatio: number }

export type Traffic =
  | { kind: 'poisson' }
  | { kind: 'erlang'; stages: number }
  | { kind: 'hyperexponential'; scv: number }
  | OnOff
  | { kind: 'finite'; sources: number; sourceRate: number }

export type Service =
  | { kind: 'exponential' }
  | { kind: 'deterministic' }
  | { kind: 'erlang'; stages: number }
  | { kind: 'hyperexponential'; scv: number }
  | { kind: 'sizes'; sizes: number[]; weights: number[] }

export type Dropping =
  { kind: 'tail' } | { kind: 'early'; threshold: number; maxProbability: number } | { kind: 'never' }

/** A parameter that does not apply has its default: no cross traffic, no parity and no interleaving. */
export type Queue = InterleavedCode & {
  arrivalRate: number
  traffic: Traffic
  crossRate: number
  cross: { kind: 'poisson' } | OnOff
  serviceRate: number
  service: Service
  servers: number
  waitingPlaces: number
  dropping: Dropping
  horizon: number
  at?: number[]
}

export const isUnlimited = (p: Queue): boolean => p.dropping.kind === 'never'
export const hasFiniteSources = (p: Queue): boolean => p.traffic.kind === 'finite'
/** Whether cross traffic and a code apply. */
export const takesCode = (p: Queue): boolean => !isUnlimited(p) && !hasFiniteSources(p)

/** The textbooks' K. */
export const capacityOf = (p: Queue): number => p.servers + p.waitingPlaces

/** Whether finite sources always find a place, as the machines of a repair problem do. */
export const hasPlaceForAll = (p: Queue): boolean =>
  p.traffic.kind === 'finite' && p.traffic.sources <= capacityOf(p) && p.dropping.kind === 'tail'

export const isLossless = (p: Queue): boolean => isUnlimited(p) || hasPlaceForAll(p)

/** All packets per second, with parity and cross traffic. For finite sources it is the rate when all are idle. */
export const totalRateOf = (p: Queue): number =>
  p.traffic.kind === 'finite'
    ? p.traffic.sources * p.traffic.sourceRate
    : sentRateOf(p.arrivalRate, p) + p.crossRate

export const loadOf = (p: Queue): number => totalRateOf(p) / p.serviceRate / p.servers

export const meanSizeOf = ({ sizes, weights }: { sizes: number[]; weights: number[] }): number =>
  dot(sizes, weights) / sum(weights)

export const serviceScvOf = (service: Service): number =>
  service.kind === 'sizes' ? mixtureScv(service.sizes, service.weights) : scvOf(service)
