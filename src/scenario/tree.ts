import type { Field, Fields, Params, Value } from '../description/fields'

/** One parameter at its place in a scenario. */
export interface Node {
  path: string
  field: Field
  value: Value
  /** The object that holds it, or that holds its list. */
  siblings: Params
  /** Its name among all the parameters, such as "Stream 2: Sources". */
  name: string
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Looks up a key that came from outside, which must not find what every object inherits. */
export function own<T>(table: Record<string, T>, key: unknown): T | undefined {
  return typeof key === 'string' && Object.hasOwn(table, key) ? table[key] : undefined
}

export const join = (path: string, key: string | number): string => (path ? `${path}.${key}` : String(key))

export function getAt(root: Value, path: string): Value {
  return path.split('.').reduce((value, key) => (value as Params | undefined)?.[key], root)
}

/** A copy with one value replaced; all that is not on the path is shared. */
export function setAt<T extends Value>(root: T, path: string, value: Value): T {
  const [key, ...rest] = path.split('.') as [string, ...string[]]
  const copy = (Array.isArray(root) ? [...root] : { ...(root as Params) }) as Params
  copy[key] = rest.length > 0 ? setAt(copy[key], rest.join('.'), value) : value
  if (copy[key] === undefined && !Array.isArray(copy)) Reflect.deleteProperty(copy, key)
  return copy as T
}

export function nodesOf(fields: Fields, siblings: Params, path = '', prefix = ''): Node[] {
  return Object.entries(fields).map(([key, field]) => ({
    path: join(path, key),
    field,
    value: siblings[key],
    siblings,
    name: prefix + field.label,
  }))
}

const prefixOf = ({ name, field }: Node): string => name.slice(0, -field.label.length)

export function childrenOf(node: Node): Node[] {
  const { field, value, path, siblings } = node
  const isItem = /\.\d+$/.test(path)
  const prefix = isItem ? `${node.name}: ` : path.includes('.') ? prefixOf(node) : ''
  if (field.type === 'group') return nodesOf(field.fields, value as Params, path, prefix)
  if (field.type === 'variant') {
    return nodesOf(field.kinds[(value as Params).kind as string]!.fields ?? {}, value as Params, path, prefix)
  }
  if (field.type !== 'list') return []
  if (!Array.isArray(value)) return [{ ...node, field: field.item }]
  return value.map((item, index) => ({
    path: join(path, index),
    field: field.item,
    value: item,
    siblings,
    name: `${isItem ? prefix : ''}${field.item.label} ${index + 1}`,
  }))
}

export const applies = ({ field, siblings }: Node, params: Params): boolean =>
  field.applies?.of(params, siblings) ?? true

/** Every parameter that applies, parents before their children. */
export function activeNodes(fields: Fields, params: Params): Node[] {
  const expand = (node: Node): Node[] =>
    applies(node, params) ? [node, ...childrenOf(node).flatMap(expand)] : []
  return nodesOf(fields, params).flatMap(expand)
}
