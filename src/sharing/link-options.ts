/** The keys of a link that describe the view rather than the model. */
import { GOALS } from '../engine/search'
import { models } from '../models/registry'
import { isControl, numericParameterAt } from '../scenario/change'
import { readNumber, writeNumber } from '../scenario/number-text'
import { own } from '../scenario/tree'
import { figureOf, MOST_FAMILY, type View } from './view'

export interface Codec<T, Context = View> {
  /** What is allowed, to finish "… must be". */
  allowed: string
  write(value: T): string
  /** Undefined if the text is not allowed. `context` holds all that has been read before it. */
  read(text: string, context: Context): T | undefined
}

const flag: Codec<boolean, unknown> = {
  allowed: '1',
  write: () => '1',
  read: (text) => text === '1' || undefined,
}

function oneOf<T extends string>(values: readonly T[]): Codec<T, unknown> {
  return {
    allowed: `one of ${values.join(', ')}`,
    write: String,
    read: (text) => values.find((value) => value === text),
  }
}

function real(text: string): number | undefined {
  const value = readNumber(text)
  return typeof value === 'number' && Math.abs(value) <= 1e300 ? value : undefined
}

const number: Codec<number, unknown> = { allowed: 'a number', write: writeNumber, read: real }

export function whole(min: number, max: number): Codec<number, unknown> {
  const read = (text: string): number | undefined =>
    [real(text)].find((n) => Number.isInteger(n) && n! >= min && n! <= max)
  return { allowed: `a whole number from ${min} to ${max}`, write: writeNumber, read }
}

/** Counted from 1 in the link, as people do, and from 0 in the view. */
function place(what: string, count: (view: View) => number): Codec<number> {
  return {
    allowed: `the number of ${what}`,
    write: (index) => String(index + 1),
    read: (text, view) =>
      whole(1, count(view)).read(text, view) === undefined ? undefined : Number(text) - 1,
  }
}

function name(allowed: string, exists: (text: string, view: View) => unknown): Codec<string> {
  return { allowed, write: String, read: (text, view) => (exists(text, view) ? text : undefined) }
}

function list<T>(item: Codec<T>, most: number): Codec<T[]> {
  return {
    allowed: `up to ${most} values, each ${item.allowed}`,
    write: (values) => values.map(item.write).join(','),
    read(text, view) {
      const texts = text === '' ? [] : text.split(',', most + 1)
      const values = texts.map((one) => item.read(one, view))
      return texts.length <= most && values.every((value) => value !== undefined)
        ? (values as T[])
        : undefined
    },
  }
}

const parameter = name('a numeric parameter of the model', (path, { scenario }) =>
  numericParameterAt(scenario, path),
)
const scale = oneOf(['linear', 'log'])

type Option = Exclude<keyof View, 'tab' | 'scenario' | 'figure' | 'pins'>

/** In the order in which they are written and read. No key may be that of a model's parameter. */
export const OPTIONS: { [K in Option]: [key: string, codec: Codec<NonNullable<View[K]>>] } = {
  plot: [
    'plot',
    place('a plot of the figure', (view) => figureOf(view)?.plots(view.scenario.params).length ?? 0),
  ],
  asTable: ['table', flag],
  output: [
    'y',
    name('an output of the model', (key, { scenario }) => own(models[scenario.model].outputs, key)),
  ],
  outputAt: ['y.at', number],
  yScale: ['y.scale', scale],
  vary: ['x', parameter],
  from: ['x.from', number],
  to: ['x.to', number],
  xScale: ['x.scale', scale],
  family: ['family', parameter],
  familyValues: ['family.values', list(number, MOST_FAMILY)],
  goal: ['goal', oneOf(GOALS)],
  target: ['goal.target', number],
  overlay: ['sim', flag],
  seed: ['seed', whole(0, Number.MAX_SAFE_INTEGER)],
  packets: ['packets', whole(1000, 1e8)],
  variant: [
    'variant',
    place(
      'a variant of the animation',
      ({ scenario }) => models[scenario.model].animation(scenario.params).variants?.length ?? 1,
    ),
  ],
  mode: ['mode', oneOf(['present', 'embed'])],
  controls: [
    'controls',
    list(
      name('a parameter of the model', (path, { scenario }) => isControl(models[scenario.model], path)),
      100,
    ),
  ],
  predict: ['predict', flag],
  step: ['lesson.step', whole(1, 100)],
  lesson: ['lesson', name('a lesson', (text) => /^[\w-]+$/.test(text))],
}
