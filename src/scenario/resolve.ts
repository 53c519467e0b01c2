import type { Issue, Params } from '../description/fields'
import type { Model, Setting } from '../description/model'
import { models } from '../papers/models'
import { orError, quote, refuse, ScenarioError, unknown } from './error'
import { defaultOf, Parser } from './parse'
import { settle } from './settle'
import { applies, getAt, isObject, nodesOf, own, setAt } from './tree'

export function modelOf(id: unknown): Model {
  return own(models, id) ?? refuse('model', unknown('model', id, Object.keys(models)))
}

export const isWithin = (path: string, parent: string): boolean =>
  path === parent || path.startsWith(`${parent}.`)

/**
 * Checks parameters and fills in the rest. Those that do not apply are ignored and take their default.
 *
 * @param givesWay which parameters may be moved into the range that others leave them; by default the omitted ones
 */
export function resolveParams(model: Model, raw: unknown, givesWay?: (path: string) => boolean): Params {
  if (!isObject(raw)) refuse('params', `The parameters must be an object; got ${quote(raw)}.`)
  const parser = new Parser()
  const parsed = parser.fields(model.fields, raw, '')
  const idle = (params: Params): string[] =>
    nodesOf(model.fields, params).flatMap((node) => (applies(node, params) ? [] : node.path))
  const counts = ({ path }: Issue): boolean => !idle(parsed).some((key) => isWithin(path, key))
  const issues = [...parser.strangers, ...parser.issues.filter(counts)]
  if (issues.length > 0) throw new ScenarioError(issues)

  const reset = (params: Params): Params =>
    idle(params).reduce((all, key) => setAt(all, key, defaultOf(model.fields[key]!)), params)
  const { params, issue } = settle(model, reset(parsed), givesWay ?? ((path) => !parser.given.has(path)))
  if (issue) throw new ScenarioError([issue])
  return reset(params)
}

/** The scenario with every parameter filled in; a ScenarioError if anything in it is wrong. */
export function resolve(scenario: unknown): Setting {
  if (!isObject(scenario))
    refuse('', `A scenario must be an object with "model" and "params"; got ${quote(scenario)}.`)
  const stranger = Object.keys(scenario).find((key) => key !== 'model' && key !== 'params')
  if (stranger !== undefined) refuse(stranger.slice(0, 60), unknown('key', stranger, ['model', 'params']))
  const model = modelOf(scenario.model)
  return {
    model: model.id,
    params: resolveParams(model, scenario.params === undefined ? {} : scenario.params),
  }
}

/** Keeps all that is valid of damaged parameters, and says what was not. */
export function salvage(
  model: Model,
  raw: Params,
  givesWay?: (path: string) => boolean,
): { params: Params; issues: Issue[] } {
  const issues: Issue[] = []
  let rest = raw
  for (let round = 0; round < 100; round++) {
    const outcome = orError(() =>
      resolveParams(model, rest, (path) => givesWay?.(path) || getAt(rest, path) === undefined),
    )
    if (!(outcome instanceof ScenarioError)) return { params: outcome, issues }
    issues.push(...outcome.issues.filter(({ message }) => !issues.some((known) => known.message === message)))
    const before = rest
    for (const { path } of outcome.issues) {
      // The fault may lie at a parameter that was not given; then the nearest one above it, or the last, must go.
      const above = path.split('.').map((_, cut, keys) => keys.slice(0, keys.length - cut).join('.'))
      const culprit = above.find((at) => getAt(before, at) !== undefined) ?? Object.keys(rest).at(-1) ?? ''
      if (getAt(rest, culprit) !== undefined) rest = setAt(rest, culprit, undefined)
    }
  }
  return { params: resolveParams(model, {}), issues }
}
