/** A change may move other parameters out of its way. They go back as soon as they may. */
import { models } from '../models/registry'
import type { Changes, Params, Value } from '../schema/paths'
import { change, pathsUnder } from './change'
import { orError, ScenarioError } from './error'
import { isWithin, resolveParams } from './resolve'
import type { ResolvedScenario } from './scenario'
import { activeNodes, getAt, setAt, type ParameterNode } from './tree'

/** By path, the values that parameters had before other parameters moved them. */
export type MovedValues = Record<string, Value>

export interface Edit {
  scenario: ResolvedScenario
  movedValues: MovedValues
  /** The paths of the parameters that changed without being asked to. */
  moved: string[]
}

const isSame = (a: Value, b: Value): boolean => JSON.stringify(a) === JSON.stringify(b)
const overlap = (a: string, b: string): boolean => isWithin(a, b) || isWithin(b, a)

/** A variant that keeps its kind, a group, and a list that keeps its length differ only in their children. */
function differs({ spec, value }: ParameterNode, other: Value): boolean {
  if (spec.type === 'variant') return (value as Params).kind !== (other as Params | undefined)?.kind
  if (spec.type === 'list') return (value as Value[]).length !== (other as Value[] | undefined)?.length
  return spec.type !== 'group' && !isSame(value, other)
}

function movedPaths({ model, params }: ResolvedScenario, after: Params, written: string[]): string[] {
  const paths = activeNodes(models[model].parameters, params)
    .filter(
      (node) => !written.some((path) => isWithin(node.path, path)) && differs(node, getAt(after, node.path)),
    )
    .map(({ path }) => path)
  return paths.filter((path) => !paths.some((parent) => parent !== path && isWithin(path, parent)))
}

/** The parameters as they were asked for, which the model may not allow together. */
export const withMovedValues = (params: Params, movedValues: MovedValues): Params =>
  Object.entries(movedValues).reduce((all, [path, value]) => setAt(all, path, value), params)

/** `change`, and then each parameter that an earlier change moved goes as near to its old value as it may. */
export function changeAndRestore(before: ResolvedScenario, changes: Changes, earlier: MovedValues): Edit {
  const model = models[before.model]
  const changed = change(before, changes)
  const written = Object.keys(changes).flatMap((path) => [path, ...pathsUnder(before, path)])
  const wanted = Object.fromEntries(
    Object.entries(earlier).filter(([path]) => !written.some((one) => overlap(one, path))),
  )
  const mayAdjust = (path: string): boolean => Object.keys(wanted).some((one) => isWithin(path, one))
  const restored =
    Object.keys(wanted).length > 0
      ? orError(() => resolveParams(model, withMovedValues(changed.params, wanted), mayAdjust))
      : changed.params
  const params = restored instanceof ScenarioError ? changed.params : restored

  const isFollowing = (path: string): boolean => {
    const spec = model.parameters[path]
    return (
      spec?.type === 'number' &&
      !(path in wanted) &&
      before.params[path] === before.params[spec.follows ?? '']
    )
  }
  const moved = movedPaths(before, params, written).filter((path) => !isFollowing(path))
  const all = { ...Object.fromEntries(moved.map((path) => [path, getAt(before.params, path)])), ...wanted }
  return {
    scenario: { model: model.id, params },
    movedValues: Object.fromEntries(
      Object.entries(all).filter(([path, value]) => !isSame(value, getAt(params, path))),
    ),
    moved,
  }
}
