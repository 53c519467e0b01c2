import { formatNumber, plural } from '../core/format'
import { models } from '../models/registry'
import { numericParametersOf, type NumericParameter } from '../scenario/change'
import type { ResolvedScenario } from '../scenario/scenario'
import { activeNodes, type ParameterNode } from '../scenario/tree'
import { writeParams } from '../sharing/link-params'

export interface Phrase {
  /** For a label with little room: "ρ = 0.8", "Poisson". */
  short: string
  /** For a text that stands alone: "Load ρ = 0.8", "Batches: Poisson". */
  long: string
  /** The whole value, to tell whether two scenarios differ in it. */
  exact: string
}

function ofNumber({ name, isInList, symbol, value }: NumericParameter): Phrase {
  const equals = ` = ${formatNumber(value!, 4)}`
  return {
    short: (isInList ? name : (symbol ?? name)) + equals,
    long: [name, symbol].filter(Boolean).join(' ') + equals,
    exact: String(value),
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
  return { short: spec.type === 'variant' ? words() : long, long, exact }
}

/** Each derived parameter, and then each parameter that has a value, in words, by path. */
export function phrasesOf(scenario: ResolvedScenario): Map<string, Phrase> {
  const { parameters, derivedParameters = {} } = models[scenario.model]
  const numericParameters = new Map(
    numericParametersOf(scenario).map((parameter) => [parameter.path, parameter]),
  )
  const phrases = new Map<string, Phrase>()
  for (const [path, parameter] of numericParameters)
    if (path in derivedParameters) phrases.set(path, ofNumber(parameter))
  const texts = writeParams(scenario)
  for (const node of activeNodes(parameters, scenario.params)) {
    const { spec, path } = node
    const text = texts.get(spec.type === 'variant' ? `${path}.kind` : path)
    if (spec.type === 'list' && Array.isArray(node.value)) {
      const count = plural(node.value.length, spec.item.label.toLowerCase())
      phrases.set(path, { short: count, long: count, exact: count })
    } else if (text !== undefined)
      phrases.set(path, spec.type === 'number' ? ofNumber(numericParameters.get(path)!) : ofOther(node, text))
  }
  return phrases
}

/** The parameters that a derived parameter sets; none for any other path. */
export function pathsUnder({ model, params }: ResolvedScenario, path: string): string[] {
  const derived = models[model].derivedParameters?.[path]
  return derived && derived.applies?.(params) !== false
    ? Object.keys(derived.set(params, derived.get(params)))
    : []
}
