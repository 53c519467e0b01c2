import type { Field, Params, Value } from '../description/fields'
import type { Model, Setting } from '../description/model'
import { readNumber, writeNumber, type Pairs } from './link-text'
import { modelOf } from './resolve'
import { activeNodes, isObject, own, type Node } from './tree'

function pairOf({ field, path, value }: Node): [string, string] | undefined {
  const numbers = (values: Value): string => (values as number[]).map(writeNumber).join(',')
  if (value === undefined || field.type === 'group' || field.type === 'list') return undefined
  if (field.type === 'variant') return [`${path}.kind`, (value as Params).kind as string]
  if (field.type === 'matrix') return [path, (value as Value[]).map(numbers).join(';')]
  return [path, field.type === 'numbers' || field.type === 'number' ? numbers([value].flat()) : String(value)]
}

/** Every parameter that applies, so that no later change of a default can alter a link. */
export function writeParams({ model, params }: Setting): Pairs {
  return new Map(
    activeNodes(modelOf(model).fields, params)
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

function typedFields(fields: Record<string, Field>, tree: Record<string, Tree>): Params {
  return Object.fromEntries(Object.entries(tree).map(([key, child]) => [key, typed(own(fields, key), child)]))
}

/** Gives text the type that its field wants. What does not fit stays as it is, for validation to refuse. */
function typed(field: Field | undefined, tree: Tree): Value {
  if (typeof tree === 'string') {
    const numbers = (text: string): Value[] => text.split(',').map(readNumber)
    if (field?.type === 'number') return readNumber(tree)
    if (field?.type === 'numbers') return numbers(tree)
    if (field?.type === 'matrix') return tree.split(';').map(numbers)
    if (field?.type === 'variant') return { kind: tree }
    return field?.type === 'boolean' && /^(true|false)$/.test(tree) ? tree === 'true' : tree
  }
  if (field?.type === 'group') return typedFields(field.fields, tree)
  if (field?.type === 'variant')
    return typedFields(own(field.kinds, tree.kind ?? field.default)?.fields ?? {}, tree)
  if (field?.type !== 'list') return {}
  const keys = Object.keys(tree)
  if (!keys.every((key) => /^(0|[1-9]\d?)$/.test(key))) return field.orSingle ? typed(field.item, tree) : {}
  return Array.from({ length: Math.max(...keys.map(Number)) + 1 }, (_, i) =>
    tree[i] === undefined ? undefined : typed(field.item, tree[i]),
  )
}

/** The parameters that these pairs spell, not yet checked. */
export function readParams(model: Model, pairs: Pairs): Params {
  return typedFields(model.fields, treeOf(pairs))
}

/** The pairs that turn `from` into `to`; an empty value removes a key. */
export function difference(from: Pairs, to: Pairs): Pairs {
  const removed = [...from.keys()].filter((key) => !to.has(key)).map((key): [string, string] => [key, ''])
  return new Map([...removed, ...[...to].filter(([key, value]) => from.get(key) !== value)])
}

export function patched(base: Pairs, changes: Pairs): Pairs {
  return new Map([...new Map([...base, ...changes])].filter(([key]) => changes.get(key) !== ''))
}
