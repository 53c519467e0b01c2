import type { ParameterSpec, ParameterSpecs } from '../schema/parameters'
import type { Params, Value } from '../schema/paths'

/** One parameter at its place in a scenario. */
export interface ParameterNode {
  path: string
  spec: ParameterSpec
  value: Value
  /** The object that holds it, or that holds its list. */
  siblings: Params
  /** Its name among all the parameters, such as "Stream 2: Sources". */
  name: string
  /** The start of the name that tells which list item holds it, such as "Stream 2: ". */
  prefix: string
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

export function nodesOf(
  parameters: ParameterSpecs,
  siblings: Params,
  path = '',
  prefix = '',
): ParameterNode[] {
  return Object.entries(parameters).map(([key, spec]) => ({
    path: join(path, key),
    spec,
    value: siblings[key],
    siblings,
    name: prefix + spec.label,
    prefix,
  }))
}

export function childrenOf(node: ParameterNode): ParameterNode[] {
  const { spec, value, path, siblings } = node
  const isItem = /\.\d+$/.test(path)
  const prefix = isItem ? `${node.name}: ` : node.prefix
  if (spec.type === 'group') return nodesOf(spec.parameters, value as Params, path, prefix)
  if (spec.type === 'variant') {
    return nodesOf(
      spec.kinds[(value as Params).kind as string]!.parameters ?? {},
      value as Params,
      path,
      prefix,
    )
  }
  if (spec.type !== 'list') return []
  if (!Array.isArray(value)) return [{ ...node, spec: spec.item }]
  return value.map((item, index) => ({
    path: join(path, index),
    spec: spec.item,
    value: item,
    siblings,
    name: `${isItem ? prefix : ''}${spec.item.label} ${index + 1}`,
    prefix: isItem ? prefix : '',
  }))
}

export const applies = ({ spec, siblings }: ParameterNode, params: Params): boolean =>
  spec.applies?.of(params, siblings) ?? true

/** Every parameter that applies, parents before their children. */
export function activeNodes(parameters: ParameterSpecs, params: Params): ParameterNode[] {
  const expand = (node: ParameterNode): ParameterNode[] =>
    applies(node, params) ? [node, ...childrenOf(node).flatMap(expand)] : []
  return nodesOf(parameters, params).flatMap(expand)
}

/** The rule by which other parameters limit this one, in words. */
export function ruleOf(spec: ParameterSpec): string | undefined {
  const rule =
    ('bound' in spec && spec.bound) ||
    ('allows' in spec && spec.allows) ||
    ('sizedBy' in spec && spec.sizedBy)
  return rule ? rule.text : undefined
}
