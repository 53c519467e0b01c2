import { models, type ChangesOf, type ModelId } from '../models/registry'
import type { Model } from '../schema/model'
import type { NumberSpec, Slider, Term } from '../schema/parameters'
import type { Changes, Params } from '../schema/paths'
import { quote, refuse } from './error'
import { isAllowed, Parser } from './parse'
import { describeNumber, moveInto } from './range'
import { isWithin, resolveParams } from './resolve'
import type { ResolvedScenario } from './scenario'
import { activeNodes, getAt, own, setAt, type ParameterNode } from './tree'

/** Anything that a slider or a sweep can move: a number among the parameters, or a derived parameter. */
export interface NumericParameter
  extends Term, Pick<NumberSpec, 'range' | 'integer' | 'orZero' | 'sliderAt' | 'whenSwept' | 'sharesLevels'> {
  path: string
  /** Its name among all the model's numeric parameters. */
  name: string
  /** It belongs to an item of a list, so its symbol alone does not identify it. */
  isInList?: boolean
  slider: Slider
  value: number | undefined
  isIneffective?: boolean
  isCostly?: boolean
}

function sliderOf(spec: NumberSpec, value: number, params: Params, siblings: Params): Slider {
  const { spansBound, integer } = spec
  const slider = spec.sliderAt?.(params, value) ?? spec.slider
  const { max, below } = spec.bound?.of(params, siblings) ?? {}
  const end = moveInto({ max, below }, spansBound ? Infinity : slider.max, integer)
  return end > slider.min ? { ...slider, max: end } : slider
}

function findNumericParameters({ model: id, params }: ResolvedScenario): NumericParameter[] {
  const model = models[id]
  const numbers = activeNodes(model.parameters, params).flatMap(
    ({ spec, path, name, prefix, value, siblings }) =>
      spec.type === 'number'
        ? {
            ...spec,
            path,
            name,
            isInList: prefix !== '',
            value: value as number | undefined,
            slider: sliderOf(spec, value as number, params, siblings),
            isIneffective: spec.hasNoEffect?.(params),
            isCostly: spec.isCostly && model.isSlow?.(params),
          }
        : [],
  )
  const derivedParameters = Object.entries(model.derivedParameters ?? {})
    .filter(([, derived]) => derived.applies?.(params) ?? true)
    .map(([path, derived]) => {
      const value = derived.get(params)
      return {
        ...derived,
        path,
        name: derived.label,
        value,
        slider: derived.sliderAt?.(params, value) ?? derived.slider,
      }
    })
  return [...derivedParameters, ...numbers]
}

/** The parameters that are a choice among named values, such as a distribution. */
export const choiceParametersOf = ({ model, params }: ResolvedScenario): ParameterNode[] =>
  activeNodes(models[model].parameters, params).filter(
    ({ spec }) => spec.type === 'variant' || spec.type === 'choice',
  )

/** A page asks many times for each scenario that it draws. */
const numericParameters = new WeakMap<ResolvedScenario, readonly NumericParameter[]>()

export function numericParametersOf(scenario: ResolvedScenario): readonly NumericParameter[] {
  if (!numericParameters.has(scenario)) numericParameters.set(scenario, findNumericParameters(scenario))
  return numericParameters.get(scenario)!
}

export function numericParameterAt(scenario: ResolvedScenario, path: string): NumericParameter | undefined {
  return numericParametersOf(scenario).find((parameter) => parameter.path === path)
}

/** The parameters that a derived parameter sets; none for any other path. */
export function pathsUnder({ model, params }: ResolvedScenario, path: string): string[] {
  const derived = models[model].derivedParameters?.[path]
  return derived && derived.applies?.(params) !== false
    ? Object.keys(derived.set(params, derived.get(params)))
    : []
}

function write(model: Model<ModelId>, initial: Params, changes: Changes, written: string[]): Params {
  let params = initial
  for (const [path, value] of Object.entries(changes)) {
    const derived = own(model.derivedParameters ?? {}, path)
    if (!derived) {
      const parent = path.split('.').slice(0, -1).join('.')
      const exists =
        !parent ||
        activeNodes(model.parameters, resolveLoosely(model, params, written)).some((n) => n.path === parent)
      if (!exists) refuse(path, 'This parameter belongs to a part of the model that is not in use.')
      params = setAt(params, path, value)
      written.push(path)
      continue
    }
    params = resolveLoosely(model, params, written)
    if (derived.applies?.(params) === false)
      refuse(path, `${derived.label} does not apply to the current parameters.`)
    if (!isAllowed(derived, value))
      refuse(path, `${derived.label} must be ${describeNumber(derived)}; got ${quote(value)}.`)
    params = write(model, params, derived.set(params, value), written)
  }
  return params
}

/** Fills in what earlier changes left out, such as the parameters of a new kind. */
function resolveLoosely(model: Model<ModelId>, params: Params, written: string[]): Params {
  return written.length === 0 ? params : new Parser().parameters(model.parameters, params, '')
}

/** The parameters with these changes written in, before any rule between parameters is applied. */
export function writeChanges({ model, params }: ResolvedScenario, changes: Changes): Params {
  const written: string[] = []
  return resolveLoosely(models[model], write(models[model], params, changes, written), written)
}

/**
 * The scenario after some changes; a ScenarioError if they are not allowed.
 *
 * @param others `adjust` changes other parameters so that the limits hold, as a slider should; `hold` refuses instead, so
 *   that a sweep varies one thing only
 */
export function change(
  scenario: ResolvedScenario,
  changes: Changes,
  others: 'adjust' | 'hold' = 'adjust',
): ResolvedScenario {
  const model = models[scenario.model]
  const written: string[] = []
  const params = { ...write(model, scenario.params, changes, written) }
  for (const [key, spec] of Object.entries(model.parameters)) {
    const followed = spec.type === 'number' && !written.includes(key) ? spec.follows : undefined
    if (followed && scenario.params[key] === scenario.params[followed]) params[key] = undefined
  }
  const isWritten = (path: string): boolean => written.some((at) => isWithin(path, at))
  const mayAdjust = (path: string): boolean =>
    getAt(params, path) === undefined || (others === 'adjust' && !isWritten(path))
  return { model: model.id, params: resolveParams(model, params, mayAdjust) }
}

/** A model's defaults after some changes. */
export function scenarioOf<M extends ModelId>(model: M, changes?: ChangesOf<M>): ResolvedScenario {
  return change({ model, params: resolveParams(models[model], {}) }, changes ?? {})
}

/** The same system under a sibling model, which takes the parameters that both have. */
export function transfer({ model: from, params }: ResolvedScenario, to: ModelId): ResolvedScenario {
  if (from === to) return { model: to, params }
  const model = models[to]
  const shared = Object.entries(params).filter(([key]) => key in model.parameters)
  return { model: to, params: resolveParams(model, Object.fromEntries(shared)) }
}

/** Whether a path can name a control of this model, even one that the current parameters hide. */
export function isControl(model: Model<ModelId>, path: string): boolean {
  return (
    /^[\w.]{1,60}$/.test(path) &&
    Boolean(own(model.derivedParameters ?? {}, path) ?? own(model.parameters, path.split('.')[0]))
  )
}
