import type { ModelId } from '../models/registry'
import { limitsOf } from '../models/targets'
import type { Model } from '../schema/model'
import type { Issue } from '../schema/parameters'
import type { Params, Value } from '../schema/paths'
import { defaultOf } from './parse'
import { contains, describeRange, moveInto } from './range'
import { activeNodes, setAt, type ParameterNode } from './tree'

/** A parameter that breaks a rule set by other parameters, and the nearest value that keeps it. */
interface Conflict extends Issue {
  nearestValid: Value
}

function conflictOf(
  { spec, value, siblings, path, name }: ParameterNode,
  params: Params,
): Conflict | undefined {
  if (value === undefined) return undefined
  const conflict = (fault: string, nearestValid: Value): Conflict => ({
    path,
    message: `${name} ${fault}`,
    nearestValid,
  })

  if ('allows' in spec && spec.allows) {
    const allowed = spec.allows.of(params, siblings)
    const chosen = spec.type === 'variant' ? (value as Params).kind : value
    if (!allowed || allowed.includes(chosen as string)) return undefined
    const nearestValid = spec.type === 'variant' ? defaultOf({ ...spec, default: allowed[0]! }) : allowed[0]
    return conflict(
      `must be ${allowed.join(' or ')} here (${spec.allows.text}); got ${String(chosen)}.`,
      nearestValid,
    )
  }
  if ('sizedBy' in spec && spec.sizedBy && Array.isArray(value)) {
    const size = spec.sizedBy.of(params, siblings)
    const resized = Array.from({ length: size }, (_, i) => value[Math.min(i, value.length - 1)])
    if (value.length === size) return undefined
    return conflict(`must have ${size} entries (${spec.sizedBy.text}); got ${value.length}.`, resized)
  }
  if ('bound' in spec && spec.bound) {
    const bound = spec.bound.of(params, siblings)
    const outside = ([value].flat() as number[]).find((entry) => !contains(bound, entry))
    if (outside === undefined) return undefined
    const move = (entry: Value): number =>
      moveInto(spec.range, moveInto(bound, entry as number, spec.integer), spec.integer)
    const nearestValid = Array.isArray(value) ? [...new Set(value.map(move))] : move(value)
    return conflict(
      `must be ${describeRange(bound)} here (${spec.bound.text}); got ${outside}.`,
      nearestValid,
    )
  }
  return undefined
}

function conflictsOf(model: Model<ModelId>, params: Params): Conflict[] {
  return activeNodes(model.parameters, params).flatMap((node) => conflictOf(node, params) ?? [])
}

/**
 * Makes parameters that bound each other agree, by moving those that may be adjusted, later ones first.
 * Returns the first rule or limit that is still broken, if any.
 */
export function applyConstraints(
  model: Model<ModelId>,
  initial: Params,
  mayAdjust: (path: string) => boolean,
): { params: Params; issue?: Issue } {
  let params = initial
  const moved = new Set<string>()
  for (;;) {
    const conflicts = conflictsOf(model, params)
    const next = conflicts.findLast(({ path }) => mayAdjust(path) && !moved.has(path))
    if (next) {
      moved.add(next.path)
      params = setAt(params, next.path, next.nearestValid)
      continue
    }
    const stuck = conflicts.findLast(({ path }) => !mayAdjust(path)) ?? conflicts[0]
    if (stuck) return { params, issue: { path: stuck.path, message: stuck.message } }
    for (const { check } of limitsOf(model)) {
      const issue = check(params)
      if (issue) return { params, issue }
    }
    return { params }
  }
}
