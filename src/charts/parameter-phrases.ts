import type { UnitChoices } from '../calculator/quantities'
import { parameterConversion, showAmount, symbolIn } from '../calculator/quantity-text'
import { formatNumber, plural } from '../core/format'
import { models } from '../models/registry'
import { numericParametersOf, type NumericParameter } from '../scenario/change'
import type { ResolvedScenario } from '../scenario/scenario'
import { activeNodes, type ParameterNode } from '../scenario/tree'
import { writeParams } from '../sharing/link-params'

export interface Phrase {
  name: string
  /** The value alone: "0.8", "125/s", "Poisson". */
  value: string
  /** For a label with little room: "ρ = 0.8", "Poisson". */
  short: string
  /** For a text that stands alone: "Load ρ = 0.8", "Batches: Poisson". */
  long: string
  /** The whole value, to tell whether two scenarios differ in it. */
  exact: string
}

export function phraseOfNumber(
  scenario: ResolvedScenario,
  parameter: NumericParameter,
  choices: UnitChoices,
  digits = 4,
): Phrase {
  const { name, isInList, path } = parameter
  const conversion = parameterConversion({ ...choices, scenario }, path)
  const symbol = conversion ? symbolIn(parameter.symbol, conversion.unit) : parameter.symbol
  const value = conversion
    ? showAmount(conversion, parameter.value!, digits)
    : formatNumber(parameter.value!, digits)
  return {
    name,
    value,
    short: `${isInList ? name : (symbol ?? name)} = ${value}`,
    long: `${[name, symbol].filter(Boolean).join(' ')} = ${value}`,
    exact: String(parameter.value),
  }
}

function ofOther({ spec, name, value }: ParameterNode, exact: string): Phrase {
  const words = (): string => {
    if (spec.type === 'variant') return spec.kinds[exact]!.label
    if (spec.type === 'choice') return spec.options[exact]!
    if (spec.type === 'boolean') return value ? 'yes' : 'no'
    return exact.length > 24 ? `${exact.slice(0, 24)}…` : exact
  }
  const long = `${name}: ${words()}`
  return { name, value: words(), short: spec.type === 'variant' ? words() : long, long, exact }
}

/** Each derived parameter, and then each parameter that has a value, in words, by path. */
export function phrasesOf(scenario: ResolvedScenario, choices: UnitChoices = {}): Map<string, Phrase> {
  const { parameters, derivedParameters = {} } = models[scenario.model]
  const numericParameters = new Map(
    numericParametersOf(scenario).map((parameter) => [parameter.path, parameter]),
  )
  const ofNumber = (path: string): Phrase => phraseOfNumber(scenario, numericParameters.get(path)!, choices)
  const phrases = new Map<string, Phrase>()
  for (const path of numericParameters.keys())
    if (path in derivedParameters) phrases.set(path, ofNumber(path))
  const texts = writeParams(scenario)
  for (const node of activeNodes(parameters, scenario.params)) {
    const { spec, path, name } = node
    const text = texts.get(spec.type === 'variant' ? `${path}.kind` : path)
    if (spec.type === 'list' && Array.isArray(node.value)) {
      const count = plural(node.value.length, spec.item.label.toLowerCase())
      phrases.set(path, { name, value: count, short: count, long: count, exact: count })
    } else if (text !== undefined)
      phrases.set(path, spec.type === 'number' ? ofNumber(path) : ofOther(node, text))
  }
  return phrases
}
