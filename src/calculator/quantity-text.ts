/** Parameters and results in words, in the user's units. On a paper's page they are plain numbers. */
import { tidy } from '../core/arrays'
import { formatNumber } from '../core/format'
import { PER_SECOND, SECONDS } from '../models/calculator/shared-description'
import {
  BUFFER,
  conversionAt,
  isCalculator,
  quantityAt,
  rateConversion,
  scaling,
  unitAt,
  valueAt,
  type Conversion,
  type WithUnits,
} from './quantities'
import { unitFor, UNITS, withSymbol, type Unit } from './units'

export const showAmount = ({ unit, toAmount }: Conversion, value: number, digits = 4): string =>
  withSymbol(formatNumber(toAmount(value), digits), unit)

/** The time between two arrivals needs a word before it; a service time does not. */
export const leadOf = (path: string, { kind }: Unit): string =>
  kind === 'time' && path.endsWith('Rate') && path !== 'serviceRate' ? 'every ' : ''

/** The symbol of a parameter in this unit, which may be its inverse or a multiple of it. */
export function symbolIn(symbol: string | undefined, { kind }: Unit): string | undefined {
  if (kind === 'time') return symbol && `1/${symbol}`
  return kind === 'erlangs' ? symbol && `${symbol}/μ` : symbol
}

/** Undefined where the value is a plain number, as the places of a buffer are on an axis. */
export const parameterConversion = (view: WithUnits, path: string): Conversion | undefined =>
  quantityAt(view.scenario, path) && path !== BUFFER ? conversionAt(view, path) : undefined

const chosenUnits = ({ units = {} }: WithUnits, paths: string[]): Unit[] =>
  paths.flatMap((path) => UNITS[units[path] ?? ''] ?? [])

/** The unit of the times among the results: the one that the user thinks in, or one that suits the service time. */
export function timeUnitOf(view: WithUnits): Unit {
  const isQueue = view.scenario.model === 'queue'
  const [own] = chosenUnits(view, [isQueue ? 'serviceRate' : 'maxSpan'])
  if (own?.kind === 'time') return own
  const time = 1 / valueAt(view, isQueue ? 'serviceRate' : 'packetRate')
  if (isQueue && unitAt(view, 'serviceRate').size > 1 && unitAt(view, 'serviceRate').kind === 'rate')
    return unitFor('time', Math.max(1, time))
  return UNITS[time >= (isQueue ? 0.02 : 0.2) ? 's' : time >= 5e-5 ? 'ms' : time >= 5e-8 ? 'us' : 'ns']!
}

/** The working goes on in the time that the user's rates are per, such as hours. */
export function workingUnitOf(view: WithUnits): Unit {
  const slow = chosenUnits(view, ['arrivalRate', 'serviceRate']).find(
    ({ kind, size }) => kind === 'rate' && size > 1,
  )
  return slow ? UNITS[slow.id.slice(1)]! : timeUnitOf(view)
}

function rateUnitOf(view: WithUnits): Unit {
  const time = timeUnitOf(view)
  return (
    chosenUnits(view, ['arrivalRate', 'serviceRate']).find(
      ({ kind }) => kind === 'rate' || kind === 'bitRate',
    ) ?? UNITS[time.size > 1 ? `/${time.id}` : '/s']!
  )
}

/** For an output or an axis with this unit in its description. */
export function resultConversion(view: WithUnits, { unit }: { unit?: string }): Conversion | undefined {
  if (!isCalculator(view.scenario)) return undefined
  if (unit === SECONDS) return scaling(timeUnitOf(view), 1 / timeUnitOf(view).size)
  return unit === PER_SECOND ? rateConversion(view, rateUnitOf(view)) : undefined
}

/** A unit as it stands on an axis or after a result. */
export const unitName = ({ kind, symbol }: Unit): string => (kind === 'rate' ? `packets${symbol}` : symbol)

/** A time in seconds that is near this one, and round in the unit of the results. */
export function roundTime(view: WithUnits, seconds: number): number {
  const { size } = timeUnitOf(view)
  return tidy(tidy(seconds / size, 1) * size)
}
