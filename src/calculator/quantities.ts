/** The Calculator's parameters in the user's units. Scenarios stay in seconds and packets. */
import { tidy } from '../core/arrays'
import { meanSizeOf, type Queue } from '../models/calculator/queue/params'
import type { ResolvedScenario } from '../scenario/scenario'
import { getAt, own } from '../scenario/tree'
import { rateUnitFor, unitFor, UNITS, type Unit, type UnitKind } from './units'

/** What the user has chosen. What is undefined is left to the page. */
export interface UnitChoices {
  /** Unit ids by parameter path. */
  units?: Record<string, string>
  /** In bytes. */
  packetSize?: number
  /** The buffer as it was typed, in its unit. The scenario holds only the whole packets that fit. */
  bufferSize?: number
}

export type WithUnits = UnitChoices & { scenario: ResolvedScenario }

const USUAL_PACKET_SIZE = 1500
export const PACKET_SIZES = { min: 1e-3, max: 1e15 }
export const BUFFER = 'waitingPlaces'

export interface Quantity {
  measures: 'rate' | 'time' | 'buffer'
  /** The kinds of unit that its field takes. */
  kinds: UnitKind[]
  examples: string
}

const traffic: Quantity = {
  measures: 'rate',
  kinds: ['rate', 'erlangs', 'bitRate', 'time'],
  examples: '125/s, 150/min, 10 Mbit/s, 33 erlangs or every 8 ms',
}
const time: Quantity = { measures: 'time', kinds: ['time'], examples: '20 ms, 1.5 s or 3 min' }

/** By path. A rate is given as a time by the mean time between two packets. */
export const QUANTITIES: Record<string, Quantity> = {
  serviceRate: {
    measures: 'rate',
    kinds: ['rate', 'time', 'bitRate'],
    examples: '500/s, 2 ms, 3 min or 10 Mbit/s',
  },
  arrivalRate: traffic,
  // It can be 0, which has no time between packets.
  crossRate: {
    ...traffic,
    kinds: ['rate', 'erlangs', 'bitRate'],
    examples: '125/s, 10 Mbit/s or 33 erlangs',
  },
  'traffic.sourceRate': { ...traffic, examples: '2/min, every 10 h or 0.1 erlangs' },
  packetRate: { ...traffic, kinds: ['rate', 'bitRate', 'time'], examples: '500/s, 4 Mbit/s or every 20 ms' },
  [BUFFER]: {
    measures: 'buffer',
    kinds: ['total', 'waiting', 'time', 'bytes'],
    examples: 'K = 12, 11 waiting, 64 kB, 20 ms or no limit',
  },
  'traffic.meanOn': time,
  'traffic.meanOff': time,
  'cross.meanOn': time,
  'cross.meanOff': time,
  maxSpan: time,
}

export const isCalculator = ({ model }: ResolvedScenario): boolean => model === 'queue' || model === 'channel'

export const quantityAt = (scenario: ResolvedScenario, path: string): Quantity | undefined =>
  isCalculator(scenario) ? own(QUANTITIES, path) : undefined

export const valueAt = ({ scenario }: WithUnits, path: string): number =>
  getAt(scenario.params, path) as number

export function packetSizeOf({ scenario, packetSize = USUAL_PACKET_SIZE }: WithUnits): number {
  const { service } = scenario.params as Partial<Queue>
  return service?.kind === 'sizes' ? meanSizeOf(service) : packetSize
}

/** Whether any field is in bits or bytes, so that the size of a packet matters. */
export const usesPacketSize = ({ units = {} }: UnitChoices): boolean =>
  Object.values(units).some((id) => ['bitRate', 'bytes'].includes(UNITS[id]!.kind))

export function unitAt(view: WithUnits, path: string): Unit {
  const chosen = view.units?.[path]
  if (chosen) return UNITS[chosen]!
  const value = valueAt(view, path)
  const { measures } = QUANTITIES[path]!
  if (measures === 'buffer') return value === 0 ? UNITS.waiting! : UNITS.K!
  if (measures === 'time') return unitFor('time', value)
  return value === 0 && view.units?.arrivalRate && unitAt(view, 'arrivalRate').kind !== 'time'
    ? unitAt(view, 'arrivalRate')
    : rateUnitFor(value)
}

/** Between a value as the model has it and its amount in a unit. */
export interface Conversion {
  unit: Unit
  toAmount(value: number): number
  toValue(amount: number): number
}

/** @param factor the amount for a value of 1 */
export const scaling = (unit: Unit, factor: number): Conversion => ({
  unit,
  toAmount: (value) => tidy(value * factor, 14),
  toValue: (amount) => tidy(amount / factor, 15),
})

export function rateConversion(view: WithUnits, unit: Unit): Conversion {
  const invert = (value: number): number => 1 / (value * unit.size)
  if (unit.kind === 'time')
    return {
      unit,
      toAmount: (value) => tidy(invert(value), 14),
      toValue: (amount) => tidy(invert(amount), 15),
    }
  if (unit.kind === 'erlangs') return scaling(unit, 1 / valueAt(view, 'serviceRate'))
  return scaling(unit, unit.kind === 'bitRate' ? packetSizeOf(view) / unit.size : unit.size)
}

/** Bytes and times measure all K places: K packets, and the time that the servers need for them. */
function bufferConversion(view: WithUnits, unit: Unit): Conversion {
  const { servers, serviceRate } = view.scenario.params as Queue
  const inService = unit.kind === 'waiting' ? 0 : servers
  const perPacket =
    unit.kind === 'time' ? 1 / (servers * serviceRate) : unit.kind === 'bytes' ? packetSizeOf(view) : 1
  const { toAmount, toValue } = scaling(unit, perPacket / unit.size)
  return {
    unit,
    toAmount: (places) => toAmount(places + inService),
    // The margin lets an amount that was shown rounded be typed again.
    toValue: (amount) => Math.floor(toValue(amount) * (1 + 1e-5)) - inService,
  }
}

export function conversionAt(view: WithUnits, path: string, unit = unitAt(view, path)): Conversion {
  const { measures } = QUANTITIES[path]!
  if (measures === 'time') return scaling(unit, 1 / unit.size)
  return measures === 'rate' ? rateConversion(view, unit) : bufferConversion(view, unit)
}

/** The amount that a field shows. */
export function amountAt(view: WithUnits, path: string): number {
  const { unit, toAmount, toValue } = conversionAt(view, path)
  const value = valueAt(view, path)
  const typed = path === BUFFER ? view.bufferSize : undefined
  if (typed !== undefined && toValue(typed) === value) return typed
  // A buffer is whole packets, so its bytes or its time need only the digits that tell how many.
  const isRounded = path === BUFFER && (unit.kind === 'time' || unit.kind === 'bytes')
  const short = isRounded ? [4, 5].map((digits) => tidy(toAmount(value), digits)) : []
  return short.find((amount) => toValue(amount) === value) ?? toAmount(value)
}

/** The same value in one unit of each other kind that says something here. */
export function equivalentsAt(view: WithUnits, path: string): Conversion[] {
  const { kinds, measures } = QUANTITIES[path]!
  const value = valueAt(view, path)
  const shown = unitAt(view, path)
  const inUnit = (unit: Unit): number => conversionAt(view, path, unit).toAmount(value)
  const suggest: Record<UnitKind, () => Unit> = {
    rate: () => rateUnitFor(value),
    time: () => unitFor('time', inUnit(UNITS.s!)),
    bitRate: () => unitFor('bitRate', inUnit(UNITS['B/s']!)),
    bytes: () => unitFor('bytes', inUnit(UNITS.B!)),
    erlangs: () => UNITS.erlangs!,
    total: () => UNITS.K!,
    waiting: () => UNITS.waiting!,
  }
  if (measures === 'time' || (measures === 'rate' && value === 0)) return []
  return kinds
    .filter((kind) => usesPacketSize(view) || (kind !== 'bitRate' && kind !== 'bytes'))
    .map((kind) => (kind === 'rate' && shown.kind === 'rate' ? UNITS['/s']! : suggest[kind]()))
    .filter((unit) => unit !== shown && (unit.kind !== shown.kind || unit.kind === 'rate'))
    .slice(0, 3)
    .map((unit) => conversionAt(view, path, unit))
}
