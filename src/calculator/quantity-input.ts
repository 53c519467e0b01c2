/** What the Calculator's fields show, and what is typed in them as a change of the scenario. */
import { models } from '../models/registry'
import { numericParameterAt } from '../scenario/change'
import { refuse } from '../scenario/error'
import { showNumber } from '../scenario/number-text'
import { contains } from '../scenario/range'
import { activeNodes } from '../scenario/tree'
import type { NumberSpec } from '../schema/parameters'
import type { Changes } from '../schema/paths'
import * as quantities from './quantities'
import { BUFFER, QUANTITIES, type Conversion, type UnitChoices, type WithUnits } from './quantities'
import { leadOf } from './quantity-text'
import { parseQuantity } from './typed-quantity'
import { unitFor, UNITS, withSymbol, type Unit } from './units'

export interface Input {
  changes: Changes
  choices?: UnitChoices
}

export const inField = (path: string, amount: number, unit: Unit): string =>
  leadOf(path, unit) + withSymbol(showNumber(amount), unit)

/** What a field shows. */
export function fieldText(view: WithUnits, path: string): string {
  if (path === BUFFER && !numericParameterAt(view.scenario, BUFFER)) return 'no limit'
  return inField(path, quantities.amountAt(view, path), quantities.unitAt(view, path))
}

/** The value of an amount; a ScenarioError, in the same unit, if the parameter cannot take it. */
export function checked(path: string, spec: NumberSpec, conversion: Conversion, amount: number): number {
  const { unit, toAmount, toValue } = conversion
  const value = toValue(amount)
  const isCount = unit.kind === 'total' || unit.kind === 'waiting'
  if ((!isCount || Number.isInteger(amount)) && (contains(spec.range, value) || (spec.orZero && value === 0)))
    return value
  const [low, high] = [spec.range.min!, spec.range.max!].map(toAmount).sort((a, b) => a - b) as [
    number,
    number,
  ]
  const allowed = `${spec.orZero ? '0 or ' : ''}${isCount ? 'a whole number ' : ''}from ${inField(path, low, unit)} to ${inField(path, high, unit)}`
  const why =
    path === BUFFER && unit.kind !== 'waiting' && value < 0 ? ' It includes the packets in service.' : ''
  return refuse(
    path,
    `${path === BUFFER ? 'Buffer' : spec.label} must be ${allowed}; got ${inField(path, amount, unit)}.${why}`,
  )
}

export const specsOf = ({ scenario: { model, params } }: WithUnits): Map<string, NumberSpec> =>
  new Map(activeNodes(models[model].parameters, params).map(({ path, spec }) => [path, spec as NumberSpec]))

export const withUnitAt = ({ units }: UnitChoices, path: string, { id }: Unit): UnitChoices => ({
  units: { ...units, [path]: id },
  ...(path === BUFFER && { bufferSize: undefined }),
})

function readBuffer(view: WithUnits, text: string): Input {
  if (/^(no limit|unlimited|inf(inite|inity)?|∞|K ?= ?(∞|inf))$/i.test(text.trim()))
    return { changes: { dropping: { kind: 'never' } } }
  const isLimited = specsOf(view).has(BUFFER)
  const spec = models.queue.parameters[BUFFER] as NumberSpec
  const { amount, conversion } = readAmount(view, BUFFER, 'Buffer', text)
  return {
    changes: {
      ...(!isLimited && { dropping: { kind: 'tail' } }),
      [BUFFER]: checked(BUFFER, spec, conversion, amount),
    },
    choices: { ...withUnitAt(view, BUFFER, conversion.unit), bufferSize: amount },
  }
}

function readAmount(
  view: WithUnits,
  path: string,
  name: string,
  text: string,
): { amount: number; conversion: Conversion } {
  const { kinds, examples } = QUANTITIES[path]!
  const typed = parseQuantity(text)
  if (!typed && /\d,\d{3}\b/.test(text))
    refuse(
      path,
      `${name} has a comma that can be read in two ways. Write 1000 for a thousand, and 1.5 for one and a half.`,
    )
  if (
    !typed ||
    text.includes('%') ||
    (typed.unit && !kinds.includes(typed.unit.kind)) ||
    (typed.isCount && path !== BUFFER)
  )
    refuse(path, `${name} must be a number with a unit, such as ${examples}.`)
  if (typed.unit && leadOf(path, typed.unit) && /^\s*[\d.,]+\s*\/\s*\d/.test(text))
    refuse(
      path,
      `${name} can be read in two ways here. Write a rate, such as “1 per 10 min”, or a time, such as “every 10 min”.`,
    )
  const shown = quantities.unitAt(view, path)
  const bare = (): Unit => {
    // K is never 0.
    if (typed.amount === 0 && path === BUFFER) return UNITS.waiting!
    if (/^\s*[λμµ]/.test(text) && shown.kind !== 'rate')
      return shown.kind === 'time' ? UNITS[`/${shown.id}`]! : UNITS['/s']!
    // A problem gives λ and μ per the same time, so a field that is still at its default follows the other.
    const other = UNITS[view.units?.[path === 'serviceRate' ? 'arrivalRate' : 'serviceRate'] ?? '']
    const isUntouched =
      shown.id === '/s' && quantities.valueAt(view, path) === specsOf(view).get(path)?.default
    if (isUntouched && other?.kind === 'rate') return other
    return typed.isCount && shown.kind !== 'waiting' ? UNITS.K! : shown
  }
  return { amount: typed.amount, conversion: quantities.conversionAt(view, path, typed.unit ?? bare()) }
}

/** A bare number is in the unit that the field shows. It throws a ScenarioError. */
export function readField(view: WithUnits, path: string, text: string): Input {
  if (path === BUFFER) return readBuffer(view, text)
  const spec = specsOf(view).get(path)!
  const { amount, conversion } = readAmount(view, path, spec.label, text)
  return {
    changes: { [path]: checked(path, spec, conversion, amount) },
    choices: withUnitAt(view, path, conversion.unit),
  }
}

export function packetSizeText(view: WithUnits): string {
  const size = quantities.packetSizeOf(view)
  const unit = size < 1e4 ? UNITS.B! : unitFor('bytes', size)
  return withSymbol(showNumber(size / unit.size), unit)
}

export function readPacketSize(view: WithUnits, text: string): Input {
  const shown = parseQuantity(packetSizeText(view))!.unit!
  const { amount = NaN, unit = shown, isCount } = parseQuantity(text) ?? {}
  const packetSize = amount * unit.size
  if (unit.kind !== 'bytes' || isCount || !contains(quantities.PACKET_SIZES, packetSize))
    refuse(
      'packetSize',
      'Packet size must be a size from 0.001 bytes to 1000 TB, such as 1500 bytes or 8000 bit.',
    )
  return { changes: {}, choices: { packetSize } }
}
