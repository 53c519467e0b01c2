/** A family of curves in Explore: one for each value of a number, or for each value of a choice. */
import { linearGrid, logGrid, tidy } from '../core/arrays'
import {
  choiceParametersOf,
  numericParameterAt,
  writeChanges,
  type NumericParameter,
} from '../scenario/change'
import type { ParameterNode } from '../scenario/tree'
import type { ChoiceSpec, VariantSpec } from '../schema/parameters'
import type { Params, Value } from '../schema/paths'
import type { View } from '../sharing/view'
import { phraseOfNumber, phrasesOf } from './parameter-phrases'

export interface Family {
  path: string
  /** Undefined for a choice. */
  values?: number[]
  curves: { label: string; value: Value }[]
}

/** Three round values spread over a slider. */
function suggestedValues({ slider: { min, max, log }, integer }: NumericParameter): number[] {
  // Counting from 0 gives rounder values.
  const from = min > 0 && min < max / 4 ? 0 : min
  const inner = (log ? logGrid(min, max, 5) : linearGrid(from, max, 5)).slice(1, 4)
  return [...new Set(inner.map((value) => (integer ? Math.round(value) : tidy(value, 2))))]
}

/** The present kind keeps its parameters, and the others take their defaults, which the labels give. */
function curvesOfChoice(view: View, { spec, path, value: present }: ParameterNode): Family['curves'] {
  const choice = spec as ChoiceSpec | VariantSpec
  if (choice.type === 'choice')
    return Object.entries(choice.options).map(([value, label]) => ({ label, value }))
  return Object.entries(choice.kinds).map(([kind, { label, parameters = {} }]) => {
    const value = (present as Params).kind === kind ? present : { kind }
    const phrases = phrasesOf(
      { ...view.scenario, params: writeChanges(view.scenario, { [path]: value }) },
      view,
    )
    const details = Object.keys(parameters)
      .filter((key) => parameters[key]!.type === 'number')
      .map((key) => phrases.get(`${path}.${key}`)?.short)
    return { label: [label, ...details.filter(Boolean).slice(0, 1)].join(', '), value }
  })
}

export function familyOf(view: View): Family | undefined {
  const { scenario, family: path, familyValues } = view
  if (path === undefined) return undefined
  const choice = choiceParametersOf(scenario).find((node) => node.path === path)
  if (choice) return { path, curves: curvesOfChoice(view, choice) }
  const parameter = numericParameterAt(scenario, path)
  if (!parameter) return undefined
  const values = familyValues?.length ? familyValues : suggestedValues(parameter)
  const labelOf = (value: number): string =>
    phraseOfNumber(scenario, { ...parameter, isInList: false, value }, view, 6).short
  return { path, values, curves: values.map((value) => ({ label: labelOf(value), value })) }
}
