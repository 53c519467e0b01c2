/** A model's parameters in words, for the command's help and the reference pages. */
import type { Field, Fields } from '../description/fields'
import { defaultOf } from './parse'
import { describeNumber } from './range'
import { join } from './tree'

export interface ParameterRow {
  key: string
  field: Field
  allowed: string
  initial: string
  /** When it applies, if not always. */
  when: string
}

function valuesOf(field: Field): string {
  const size = 'length' in field ? `${field.length.min} to ${field.length.max}` : ''
  switch (field.type) {
    case 'number':
      return describeNumber(field)
    case 'boolean':
      return 'true or false'
    case 'choice':
      return Object.keys(field.options).join(', ')
    case 'variant':
      return Object.keys(field.kinds).join(', ')
    case 'group':
      return 'an object'
    case 'numbers':
      return `${size} entries, each ${describeNumber(field)}${field.pmf === 'exact' ? ', summing to 1' : ''}`
    case 'matrix':
      return `a square matrix of ${size} rows that each sum to ${field.rowSum}`
    case 'list':
      return `a list of ${size}${field.orSingle ? ', or a single item' : ''}`
  }
}

function allowedOf(field: Field): string {
  const rule =
    ('bound' in field && field.bound) ||
    ('allows' in field && field.allows) ||
    ('sizedBy' in field && field.sizedBy)
  return rule ? `${valuesOf(field)}; ${rule.text}` : valuesOf(field)
}

function initialOf(field: Field): string {
  if (field.type === 'number' && field.follows) return `the ${field.follows}`
  if (field.type === 'variant') return field.default
  const value = defaultOf(field)
  return value === undefined ? 'none' : typeof value === 'string' ? value : JSON.stringify(value)
}

function rowsOf(field: Field, path: string, when: string[]): ParameterRow[] {
  const conditions = [...when, ...(field.applies ? [field.applies.text] : [])]
  if (field.type === 'group') return parameterRows(field.fields, path, conditions)
  const key = field.type === 'variant' ? `${path}.kind` : path
  const row = {
    key,
    field,
    allowed: allowedOf(field),
    initial: initialOf(field),
    when: conditions.join('; '),
  }
  if (field.type === 'list') return [row, ...rowsOf(field.item, `${path}[]`, conditions)]
  if (field.type !== 'variant') return [row]
  return [
    row,
    ...Object.entries(field.kinds).flatMap(([kind, { fields = {} }]) =>
      parameterRows(fields, path, [...conditions, `kind ${kind}`]),
    ),
  ]
}

export function parameterRows(fields: Fields, path = '', when: string[] = []): ParameterRow[] {
  return Object.entries(fields).flatMap(([key, field]) => rowsOf(field, join(path, key), when))
}
