import { models, type ModelId } from '../models/registry'
import { readNumber, writeNumber } from '../scenario/number-text'
import { defaultOf } from '../scenario/parse'
import type { ResolvedScenario } from '../scenario/scenario'
import {
  activeNodes,
  applies,
  childrenOf,
  isObject,
  nodesOf,
  own,
  type ParameterNode,
} from '../scenario/tree'
import type { Model } from '../schema/model'
import type { ListSpec, ParameterSpec, ParameterSpecs, VariantSpec } from '../schema/parameters'
import type { Params, Value } from '../schema/paths'
import type { Pairs } from './link-text'

function pairOf({ spec, path, value }: ParameterNode): [string, string] | undefined {
  const numbers = (values: Value): string => (values as number[]).map(writeNumber).join(',')
  if (value === undefined || spec.type === 'group' || spec.type === 'list') return undefined
  if (spec.type === 'variant') return [`${path}.kind`, (value as Params).kind as string]
  if (spec.type === 'matrix') return [path, (value as Value[]).map(numbers).join(';')]
  return [path, spec.type === 'numbers' || spec.type === 'number' ? numbers([value].flat()) : String(value)]
}

/** Every parameter that applies. */
export function writeParams({ model, params }: ResolvedScenario): Pairs {
  return new Map(
    activeNodes(models[model].parameters, params)
      .map(pairOf)
      .filter((pair) => pair !== undefined),
  )
}

/** What the changes to a variant start from: another kind starts from its defaults. */
const baseOfKind = (spec: VariantSpec, base: Value, kind: string): Params =>
  ((base as Params).kind === kind ? base : defaultOf({ ...spec, default: kind })) as Params

/** What the changes to an item start from: a new one starts from its defaults, or from the single item. */
const baseOfItem = (spec: ListSpec, base: Value, index: number): Value =>
  Array.isArray(base) ? (base[index] ?? defaultOf(spec.item)) : base

function changesAt(node: ParameterNode, base: Value): [string, string][] {
  const { spec, path, value } = node
  const children = childrenOf(node)
  const within = (parent: Params): [string, string][] =>
    children.flatMap((child) => changesAt(child, parent[child.path.slice(path.length + 1)]))
  if (spec.type === 'group') return within(base as Params)
  if (spec.type === 'variant') {
    const start = baseOfKind(spec, base, (value as Params).kind as string)
    return start === base ? within(start) : [pairOf(node)!, ...within(start)]
  }
  if (spec.type === 'list') {
    const lengthOf = (list: Value): string => (Array.isArray(list) ? String(list.length) : '')
    const items = children.flatMap((child, i) => changesAt(child, baseOfItem(spec, base, i)))
    return lengthOf(value) === lengthOf(base) ? items : [[`${path}.length`, lengthOf(value)], ...items]
  }
  const text = pairOf(node)?.[1]
  return text === pairOf({ ...node, value: base })?.[1] ? [] : [[path, text ?? '']]
}

/** The pairs that turn `base` into the scenario's parameters. An empty value removes an optional parameter. */
export function writeDifference({ model, params }: ResolvedScenario, base: Params): Pairs {
  return new Map(
    nodesOf(models[model].parameters, params)
      .filter((node) => applies(node, params))
      .flatMap((node) => changesAt(node, base[node.path])),
  )
}

type Tree = string | { [key: string]: Tree }

/** Deeper than any model's parameters; what lies below stays part of the key, and is refused as unknown. */
const DEEPEST = 6

function treeOf(pairs: Pairs): Record<string, Tree> {
  const root: Record<string, Tree> = Object.create(null)
  for (const [path, text] of pairs) {
    const keys = path.split('.')
    const last = keys.splice(Math.min(keys.length - 1, DEEPEST)).join('.')
    const parent = keys.reduce(
      (node, key) =>
        (isObject(node[key]) ? node[key] : (node[key] = Object.create(null))) as Record<string, Tree>,
      root,
    )
    parent[last] = text
  }
  return root
}

function typedParams(
  parameters: ParameterSpecs,
  tree: Record<string, Tree>,
  base: Params | undefined,
): Params {
  const given = Object.entries(tree).map(([key, child]) => [
    key,
    typed(own(parameters, key), child, base?.[key]),
  ])
  return Object.fromEntries([...Object.entries(base ?? {}), ...given])
}

const isIndex = (text: Tree): boolean => typeof text === 'string' && /^(0|[1-9]\d?)$/.test(text)

function typedList(spec: ListSpec, { length, ...items }: Record<string, Tree>, base: Value): Value {
  const keys = Object.keys(items)
  if (length === '' || !keys.every(isIndex))
    return spec.orSingle ? typed(spec.item, items, base && baseOfItem(spec, base, 0)) : {}
  if (length !== undefined && !isIndex(length)) return {}
  const least = Number(length ?? (Array.isArray(base) ? base.length : 0))
  return Array.from({ length: Math.max(least, ...keys.map((key) => Number(key) + 1)) }, (_, i) => {
    const start = base && baseOfItem(spec, base, i)
    return items[i] === undefined ? start : typed(spec.item, items[i], start)
  })
}

/** Gives text the type that its spec wants. What does not fit stays as it is, for validation to refuse. */
function typed(spec: ParameterSpec | undefined, tree: Tree, base: Value): Value {
  if (typeof tree === 'string') {
    const numbers = (text: string): Value[] => text.split(',').map(readNumber)
    if (tree === '' && spec && defaultOf(spec) === undefined) return undefined
    if (spec?.type === 'number') return readNumber(tree)
    if (spec?.type === 'numbers') return numbers(tree)
    if (spec?.type === 'matrix') return tree.split(';').map(numbers)
    if (spec?.type === 'variant') return { kind: tree }
    return spec?.type === 'boolean' && /^(true|false)$/.test(tree) ? tree === 'true' : tree
  }
  if (spec?.type === 'group') return typedParams(spec.parameters, tree, base as Params | undefined)
  if (spec?.type === 'variant') {
    const name = tree.kind ?? (base as Params | undefined)?.kind ?? spec.default
    const kind = own(spec.kinds, name)
    return typedParams(
      kind?.parameters ?? {},
      tree,
      kind && base ? baseOfKind(spec, base, name as string) : undefined,
    )
  }
  return spec?.type === 'list' ? typedList(spec, tree, base) : {}
}

/** The parameters that these pairs spell, alone or as changes to `base`. They are not yet checked. */
export function readParams(model: Model<ModelId>, pairs: Pairs, base?: Params): Params {
  return typedParams(model.parameters, treeOf(pairs), base)
}

/** The pairs of a pin in version 1, where an empty value removes any key. */
export function patched(base: Pairs, changes: Pairs): Pairs {
  return new Map([...new Map([...base, ...changes])].filter(([key]) => changes.get(key) !== ''))
}
