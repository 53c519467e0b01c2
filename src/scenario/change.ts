import type { Changes, NumberField, Params, Slider, Term } from '../description/fields'
import type { Model, Setting } from '../description/model'
import { quote, refuse } from './error'
import { isAllowed, Parser } from './parse'
import { describeNumber, moveInto } from './range'
import { isWithin, modelOf, resolveParams } from './resolve'
import { activeNodes, getAt, own, setAt } from './tree'

/** Anything that a slider or a sweep can move: a numeric parameter or a knob. */
export interface Dial extends Term, Pick<NumberField, 'range' | 'integer' | 'orZero'> {
  path: string
  /** Its name among all the model's dials. */
  name: string
  slider: Slider
  value: number | undefined
  isIdle?: boolean
}

function sliderOf(field: NumberField, params: Params, siblings: Params): Slider {
  const { slider, spansBound, integer } = field
  const { max, below } = field.bound?.of(params, siblings) ?? {}
  const end = moveInto({ max, below }, spansBound ? Infinity : slider.max, integer)
  return end > slider.min ? { ...slider, max: end } : slider
}

export function dialsOf({ model: id, params }: Setting): Dial[] {
  const model = modelOf(id)
  const numbers = activeNodes(model.fields, params).flatMap(({ field, path, name, value, siblings }) =>
    field.type === 'number'
      ? {
          ...field,
          path,
          name,
          value: value as number | undefined,
          slider: sliderOf(field, params, siblings),
          isIdle: field.idles?.(params),
        }
      : [],
  )
  const knobs = Object.entries(model.knobs ?? {})
    .filter(([, knob]) => knob.applies?.(params) ?? true)
    .map(([path, knob]) => ({ ...knob, path, name: knob.label, value: knob.get(params) }))
  return [...knobs, ...numbers]
}

export function dialOf(setting: Setting, path: string): Dial | undefined {
  return dialsOf(setting).find((dial) => dial.path === path)
}

function write(model: Model, initial: Params, changes: Changes, written: string[]): Params {
  let params = initial
  for (const [path, value] of Object.entries(changes)) {
    const knob = own(model.knobs ?? {}, path)
    if (!knob) {
      const parent = path.split('.').slice(0, -1).join('.')
      const exists =
        !parent ||
        activeNodes(model.fields, resolveLoosely(model, params, written)).some((n) => n.path === parent)
      if (!exists) refuse(path, 'This needs a part of the model that the present parameters do not have.')
      params = setAt(params, path, value)
      written.push(path)
      continue
    }
    params = resolveLoosely(model, params, written)
    if (knob.applies?.(params) === false)
      refuse(path, `${knob.label} does not apply to the present parameters.`)
    if (!isAllowed(knob, value))
      refuse(path, `${knob.label} must be ${describeNumber(knob)}; got ${quote(value)}.`)
    params = write(model, params, knob.set(params, value), written)
  }
  return params
}

/** Fills in what earlier changes left out, such as the fields of a new kind. */
function resolveLoosely(model: Model, params: Params, written: string[]): Params {
  return written.length === 0 ? params : new Parser().fields(model.fields, params, '')
}

/**
 * The setting after some changes; a ScenarioError if they are not allowed.
 *
 * @param others `yield` moves other parameters out of the way, as a slider should; `hold` refuses instead, so
 *   that a sweep varies one thing only
 */
export function change(setting: Setting, changes: Changes, others: 'yield' | 'hold' = 'yield'): Setting {
  const model = modelOf(setting.model)
  const written: string[] = []
  const params = { ...write(model, setting.params, changes, written) }
  for (const [key, field] of Object.entries(model.fields)) {
    const leader = field.type === 'number' && !written.includes(key) ? field.follows : undefined
    if (leader && setting.params[key] === setting.params[leader]) params[key] = undefined
  }
  const isWritten = (path: string): boolean => written.some((at) => isWithin(path, at))
  const givesWay = (path: string): boolean =>
    getAt(params, path) === undefined || (others === 'yield' && !isWritten(path))
  return { model: model.id, params: resolveParams(model, params, givesWay) }
}

/** A model's defaults after some changes. */
export function settingOf(model: string, changes: Changes = {}): Setting {
  return change({ model, params: resolveParams(modelOf(model), {}) }, changes)
}

/** The same system under a sibling model, which takes the parameters that both have. */
export function transfer({ model: from, params }: Setting, to: string): Setting {
  if (from === to) return { model: to, params }
  const model = modelOf(to)
  const shared = Object.entries(params).filter(([key]) => key in model.fields)
  return { model: to, params: resolveParams(model, Object.fromEntries(shared)) }
}

/** Whether a path can name a control of this model, even one that the present parameters hide. */
export function isControl(model: Model, path: string): boolean {
  return (
    /^[\w.]{1,60}$/.test(path) &&
    Boolean(own(model.knobs ?? {}, path) ?? own(model.fields, path.split('.')[0]))
  )
}
