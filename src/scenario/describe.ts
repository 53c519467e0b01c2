import { formatNumber, plural } from '../description/format'
import type { Setting } from '../description/model'
import { dialsOf, type Dial } from './change'
import { writeParams } from './link-params'
import { modelOf } from './resolve'
import { activeNodes, type Node } from './tree'

export interface Phrase {
  /** For a label with little room: "ρ = 0.8", "Poisson". */
  short: string
  /** For a text that stands alone: "Load ρ = 0.8", "Batches: Poisson". */
  long: string
  /** The whole value, to tell whether two settings differ in it. */
  exact: string
}

function ofDial({ name, symbol, value }: Dial): Phrase {
  const equals = ` = ${formatNumber(value!, 4)}`
  return {
    short: (name.includes(':') ? name : (symbol ?? name)) + equals,
    long: [name, symbol].filter(Boolean).join(' ') + equals,
    exact: String(value),
  }
}

function ofOther({ field, name, value }: Node, exact: string): Phrase {
  const words = (): string => {
    if (field.type === 'variant') return field.kinds[exact]!.label
    if (field.type === 'choice') return field.options[exact]!
    if (field.type === 'boolean') return value ? 'yes' : 'no'
    return exact.length > 24 ? `${exact.slice(0, 24)}…` : exact
  }
  const long = `${name}: ${words()}`
  return { short: field.type === 'variant' ? words() : long, long, exact }
}

/** Each knob, and then each parameter that has a value, in words, by path. */
export function phrasesOf(setting: Setting): Map<string, Phrase> {
  const { fields, knobs = {} } = modelOf(setting.model)
  const dials = new Map(dialsOf(setting).map((dial) => [dial.path, dial]))
  const phrases = new Map<string, Phrase>()
  for (const [path, dial] of dials) if (path in knobs) phrases.set(path, ofDial(dial))
  const texts = writeParams(setting)
  for (const node of activeNodes(fields, setting.params)) {
    const { field, path } = node
    const text = texts.get(field.type === 'variant' ? `${path}.kind` : path)
    if (field.type === 'list' && Array.isArray(node.value)) {
      const count = plural(node.value.length, field.item.label.toLowerCase())
      phrases.set(path, { short: count, long: count, exact: count })
    } else if (text !== undefined)
      phrases.set(path, field.type === 'number' ? ofDial(dials.get(path)!) : ofOther(node, text))
  }
  return phrases
}

/** The parameters that a knob sets; none if the path is no knob's. */
export function pathsUnder({ model, params }: Setting, path: string): string[] {
  const knob = modelOf(model).knobs?.[path]
  return knob && knob.applies?.(params) !== false ? Object.keys(knob.set(params, knob.get(params))) : []
}
