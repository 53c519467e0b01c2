/** A model's parameters in words, for the command's help and the reference pages. */
import { defaultOf } from '../scenario/parse'
import { describeNumber } from '../scenario/range'
import { join, ruleOf } from '../scenario/tree'
import type { ParameterSpec, ParameterSpecs } from '../schema/parameters'

export interface ParameterRow {
  key: string
  spec: ParameterSpec
  allowed: string
  initial: string
  /** When it applies, if not always. */
  when: string
}

function valuesOf(spec: ParameterSpec): string {
  const size = 'length' in spec ? `${spec.length.min} to ${spec.length.max}` : ''
  switch (spec.type) {
    case 'number':
      return describeNumber(spec)
    case 'boolean':
      return 'true or false'
    case 'choice':
      return Object.keys(spec.options).join(', ')
    case 'variant':
      return Object.keys(spec.kinds).join(', ')
    case 'group':
      return 'an object'
    case 'numbers':
      return `${size} entries, each ${describeNumber(spec)}${spec.pmf === 'exact' ? ', summing to 1' : ''}`
    case 'matrix':
      return `a square matrix of ${size} rows that each sum to ${spec.rowSum}`
    case 'list':
      return `a list of ${size}${spec.orSingle ? ', or a single item' : ''}`
  }
}

function allowedOf(spec: ParameterSpec): string {
  const rule = ruleOf(spec)
  return rule ? `${valuesOf(spec)}; ${rule}` : valuesOf(spec)
}

function initialOf(spec: ParameterSpec): string {
  if (spec.type === 'number' && spec.follows) return `the ${spec.follows}`
  if (spec.type === 'variant') return spec.default
  const value = defaultOf(spec)
  return value === undefined ? 'none' : typeof value === 'string' ? value : JSON.stringify(value)
}

function rowsOf(spec: ParameterSpec, path: string, when: string[]): ParameterRow[] {
  const conditions = [...when, ...(spec.applies ? [spec.applies.text] : [])]
  if (spec.type === 'group') return parameterRows(spec.parameters, path, conditions)
  const key = spec.type === 'variant' ? `${path}.kind` : path
  const row = {
    key,
    spec,
    allowed: allowedOf(spec),
    initial: initialOf(spec),
    when: conditions.join(', and '),
  }
  if (spec.type === 'list') return [row, ...rowsOf(spec.item, `${path}[]`, conditions)]
  if (spec.type !== 'variant') return [row]
  return [
    row,
    ...Object.entries(spec.kinds).flatMap(([kind, { parameters = {} }]) =>
      parameterRows(parameters, path, [...conditions, `the kind is ${kind}`]),
    ),
  ]
}

export function parameterRows(parameters: ParameterSpecs, path = '', when: string[] = []): ParameterRow[] {
  return Object.entries(parameters).flatMap(([key, spec]) => rowsOf(spec, join(path, key), when))
}
