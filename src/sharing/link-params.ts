import { models, type ModelId } from '../models/registry'
import { readNumber, writeNumber } from '../scenario/number-text'
import type { ResolvedScenario } from '../scenario/scenario'
import { activeNodes, isObject, own, type ParameterNode } from '../scenario/tree'
import type { Model } from '../schema/model'
import type { ParameterSpec } from '../schema/parameters'
import type { Params, Value } from '../schema/paths'
import type { Pairs } from './link-text'

function pairOf({ spec, path, value }: ParameterNode): [string, string] | undefined {
  const numbers = (values: Value): string => (values as number[]).map(writeNumber).join(',')
  if (value === undefined || spec.type === 'group' || spec.type === 'list') return undefined
  if (spec.type === 'variant') return [`${path}.kind`, (value as Params).kind as string]
  if (spec.type === 'matrix') return [path, (value as Value[]).map(numbers).join(';')]
  return [path, spec.type === 'numbers' || spec.type === 'number' ? numbers([value].flat()) : String(value)]
}

/** Every parameter that applies, so that no later change of a default can alter a link. */
export function writeParams({ model, params }: ResolvedScenario): Pairs {
  return new Map(
    activeNodes(models[model].parameters, params)
      .map(pairOf)
      .filter((pair) => pair !== undefined),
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

function typedParams(parameters: Record<string, ParameterSpec>, tree: Record<string, Tree>): Params {
  return Object.fromEntries(
    Object.entries(tree).map(([key, child]) => [key, typed(own(parameters, key), child)]),
  )
}

/** Gives text the type that its spec wants. What does not fit stays as it is, for validation to refuse. */
function typed(spec: ParameterSpec | undefined, tree: Tree): Value {
  if (typeof tree === 'string') {
    const numbers = (text: string): Value[] => text.split(',').map(readNumber)
    if (spec?.type === 'number') return readNumber(tree)
    if (spec?.type === 'numbers') return numbers(tree)
    if (spec?.type === 'matrix') return tree.split(';').map(numbers)
    if (spec?.type === 'variant') return { kind: tree }
    return spec?.type === 'boolean' && /^(true|false)$/.test(tree) ? tree === 'true' : tree
  }
  if (spec?.type === 'group') return typedParams(spec.parameters, tree)
  if (spec?.type === 'variant')
    return typedParams(own(spec.kinds, tree.kind ?? spec.default)?.parameters ?? {}, tree)
  if (spec?.type !== 'list') return {}
  const keys = Object.keys(tree)
  if (!keys.every((key) => /^(0|[1-9]\d?)$/.test(key))) return spec.orSingle ? typed(spec.item, tree) : {}
  return Array.from({ length: Math.max(...keys.map(Number)) + 1 }, (_, i) =>
    tree[i] === undefined ? undefined : typed(spec.item, tree[i]),
  )
}

/** The parameters that these pairs spell, not yet checked. */
export function readParams(model: Model<ModelId>, pairs: Pairs): Params {
  return typedParams(model.parameters, treeOf(pairs))
}

/** The pairs that turn `from` into `to`; an empty value removes a key. */
export function difference(from: Pairs, to: Pairs): Pairs {
  const removed = [...from.keys()].filter((key) => !to.has(key)).map((key): [string, string] => [key, ''])
  return new Map([...removed, ...[...to].filter(([key, value]) => from.get(key) !== value)])
}

export function patched(base: Pairs, changes: Pairs): Pairs {
  return new Map([...new Map([...base, ...changes])].filter(([key]) => changes.get(key) !== ''))
}
