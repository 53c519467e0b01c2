import type { Issue, Params, Value } from '../description/fields'
import type { Model } from '../description/model'
import { defaultOf } from './parse'
import { contains, describeRange, moveInto } from './range'
import { activeNodes, setAt, type Node } from './tree'

/** A parameter that breaks a rule set by other parameters, and the nearest value that keeps it. */
interface Conflict extends Issue {
  remedy: Value
}

function conflictOf({ field, value, siblings, path, name }: Node, params: Params): Conflict | undefined {
  if (value === undefined) return undefined
  const conflict = (fault: string, remedy: Value): Conflict => ({ path, message: `${name} ${fault}`, remedy })

  if ('allows' in field && field.allows) {
    const allowed = field.allows.of(params, siblings)
    const chosen = field.type === 'variant' ? (value as Params).kind : value
    if (!allowed || allowed.includes(chosen as string)) return undefined
    const remedy = field.type === 'variant' ? defaultOf({ ...field, default: allowed[0]! }) : allowed[0]
    return conflict(
      `must be ${allowed.join(' or ')} here (${field.allows.text}); got ${String(chosen)}.`,
      remedy,
    )
  }
  if ('sizedBy' in field && field.sizedBy && Array.isArray(value)) {
    const size = field.sizedBy.of(params, siblings)
    const resized = Array.from({ length: size }, (_, i) => value[Math.min(i, value.length - 1)])
    if (value.length === size) return undefined
    return conflict(`must have ${size} entries (${field.sizedBy.text}); got ${value.length}.`, resized)
  }
  if ('bound' in field && field.bound) {
    const bound = field.bound.of(params, siblings)
    const outside = ([value].flat() as number[]).find((entry) => !contains(bound, entry))
    if (outside === undefined) return undefined
    const move = (entry: Value): number =>
      moveInto(field.range, moveInto(bound, entry as number, field.integer), field.integer)
    const remedy = Array.isArray(value) ? [...new Set(value.map(move))] : move(value)
    return conflict(`must be ${describeRange(bound)} here (${field.bound.text}); got ${outside}.`, remedy)
  }
  return undefined
}

function conflictsOf(model: Model, params: Params): Conflict[] {
  return activeNodes(model.fields, params).flatMap((node) => conflictOf(node, params) ?? [])
}

/**
 * Makes parameters that bound each other agree, by moving those that may give way, later ones first.
 * Returns the first rule or limit that is still broken, if any.
 */
export function settle(
  model: Model,
  initial: Params,
  givesWay: (path: string) => boolean,
): { params: Params; issue?: Issue } {
  let params = initial
  const moved = new Set<string>()
  for (;;) {
    const conflicts = conflictsOf(model, params)
    const next = conflicts.findLast(({ path }) => givesWay(path) && !moved.has(path))
    if (next) {
      moved.add(next.path)
      params = setAt(params, next.path, next.remedy)
      continue
    }
    const stuck = conflicts.findLast(({ path }) => !givesWay(path)) ?? conflicts[0]
    if (stuck) return { params, issue: { path: stuck.path, message: stuck.message } }
    for (const { check } of model.limits ?? []) {
      const issue = check(params)
      if (issue) return { params, issue }
    }
    return { params }
  }
}
