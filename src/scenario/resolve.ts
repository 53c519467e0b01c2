import { models, type ModelId } from '../models/registry'
import type { Model } from '../schema/model'
import type { Issue } from '../schema/parameters'
import type { Params } from '../schema/paths'
import { applyConstraints } from './constraints'
import { orError, quote, refuse, ScenarioError, unknown } from './error'
import { defaultOf, knownParts, Parser } from './parse'
import type { ResolvedScenario } from './scenario'
import { applies, getAt, isObject, nodesOf, own, setAt } from './tree'

/** The model that an id from outside names: from a link, a file, the command or a program. */
export function findModel(id: unknown): Model<ModelId> {
  return own(models, id) ?? refuse('model', unknown('model', id, Object.keys(models)))
}

const parserOf = ({ derivedParameters = {} }: Model<ModelId>): Parser =>
  new Parser(Object.keys(derivedParameters))

export const isWithin = (path: string, parent: string): boolean =>
  path === parent || path.startsWith(`${parent}.`)

/**
 * Checks parameters and fills in the rest. Those that do not apply are ignored and take their default.
 *
 * @param givesWay which parameters may be moved into the range that others leave them; by default the omitted ones
 */
export function resolveParams(
  model: Model<ModelId>,
  raw: unknown,
  mayAdjust?: (path: string) => boolean,
): Params {
  if (!isObject(raw)) refuse('params', `The parameters must be an object; got ${quote(raw)}.`)
  const parser = parserOf(model)
  const parsed = parser.parameters(model.parameters, raw, '')
  const inapplicable = (params: Params): string[] =>
    nodesOf(model.parameters, params).flatMap((node) => (applies(node, params) ? [] : node.path))
  const ignored = inapplicable(parsed)
  const counts = ({ path }: Issue): boolean => !ignored.some((key) => isWithin(path, key))
  const issues = [...parser.unknownKeys, ...parser.issues.filter(counts)]
  if (issues.length > 0) throw new ScenarioError(issues)

  const reset = (params: Params): Params =>
    inapplicable(params).reduce((all, key) => setAt(all, key, defaultOf(model.parameters[key]!)), params)
  const { params, issue } = applyConstraints(
    model,
    reset(parsed),
    mayAdjust ?? ((path) => !parser.given.has(path)),
  )
  if (issue) throw new ScenarioError([issue])
  return reset(params)
}

/** The scenario with every parameter filled in; a ScenarioError if anything in it is wrong. */
export function resolve(scenario: unknown): ResolvedScenario {
  if (!isObject(scenario))
    refuse('', `A scenario must be an object with "model" and "params"; got ${quote(scenario)}.`)
  const unknownKey = Object.keys(scenario).find((key) => key !== 'model' && key !== 'params')
  if (unknownKey !== undefined)
    refuse(unknownKey.slice(0, 60), unknown('key', unknownKey, ['model', 'params']))
  const model = findModel(scenario.model)
  return {
    model: model.id,
    params: resolveParams(model, scenario.params === undefined ? {} : scenario.params),
  }
}

/** Keeps all that is valid of damaged parameters, and says what was not. */
export function resolveValidParts(
  model: Model<ModelId>,
  raw: Params,
  mayAdjust?: (path: string) => boolean,
): { params: Params; issues: Issue[] } {
  // Unknown keys go all at once, so that the rounds below cost the same however many there are.
  const parser = parserOf(model)
  parser.parameters(model.parameters, raw, '')
  const issues = parser.unknownKeys
  let rest = knownParts(model.parameters, raw)
  for (let round = 0; round < 100; round++) {
    const attempted = orError(() =>
      resolveParams(model, rest, (path) => mayAdjust?.(path) || getAt(rest, path) === undefined),
    )
    if (!(attempted instanceof ScenarioError)) return { params: attempted, issues }
    const said = new Set(issues.map(({ message }) => message))
    issues.push(...attempted.issues.filter(({ message }) => !said.has(message)))
    const before = rest
    for (const { path } of attempted.issues) {
      // The fault may lie at a parameter that was not given; then the nearest one above it, or the last, must go.
      const above = path.split('.').map((_, cut, keys) => keys.slice(0, keys.length - cut).join('.'))
      const removed = above.find((at) => getAt(before, at) !== undefined) ?? Object.keys(rest).at(-1) ?? ''
      if (getAt(rest, removed) !== undefined) rest = setAt(rest, removed, undefined)
    }
  }
  return { params: resolveParams(model, {}), issues }
}
