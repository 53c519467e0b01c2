/** The keys of a link that describe the view rather than the model. */
import { PACKET_SIZES, quantityAt } from '../calculator/quantities'
import { UNITS } from '../calculator/units'
import { GOALS } from '../engine/search'
import { models } from '../models/registry'
import { isControl, numericParameterAt } from '../scenario/change'
import { readNumber, writeNumber } from '../scenario/number-text'
import { contains, describeRange } from '../scenario/range'
import { own } from '../scenario/tree'
import type { Range } from '../schema/parameters'
import { fromBase64Url, toBase64Url } from './base64url'
import { figureOf, isFamily, LONGEST_NAME, MOST_FAMILY, MOST_PINS, type View } from './view'

export interface Codec<T, Context = View> {
  /** What is allowed, to finish "… must be". */
  allowed: string
  write(value: T): string
  /** Undefined if the text is not allowed. `context` holds all that has been read before it. */
  read(text: string, context: Context): T | undefined
}

const flag: Codec<boolean, unknown> = {
  allowed: '1 or 0',
  write: () => '1',
  read: (text) => (text === '1' || text === '0' ? text === '1' : undefined),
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

function within(range: Range): Codec<number, unknown> {
  const read = (text: string): number | undefined => [real(text)].find((value) => contains(range, value!))
  return { allowed: `a number ${describeRange(range)}`, write: writeNumber, read }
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

/** A user's own words, which may hold any character. */
const words: Codec<string> = {
  allowed: `a name of at most ${LONGEST_NAME} characters, in base64url`,
  write: (value) => toBase64Url(new TextEncoder().encode(value)),
  read(text) {
    try {
      const value = new TextDecoder('utf-8', { fatal: true }).decode(fromBase64Url(text))
      return value.length <= LONGEST_NAME ? value : undefined
    } catch {
      return undefined
    }
  },
}

const unitPairs = list(
  name('a parameter and a unit that it takes, such as arrivalRate:/min', (pair, { scenario }) => {
    const [path, id, ...more] = pair.split(':')
    return (
      more.length === 0 && quantityAt(scenario, path!)?.kinds.some((kind) => kind === own(UNITS, id)?.kind)
    )
  }),
  20,
)

const units: Codec<Record<string, string>> = {
  allowed: unitPairs.allowed,
  write: (chosen) => unitPairs.write(Object.entries(chosen).map((pair) => pair.join(':'))),
  read(text, view) {
    const pairs = unitPairs.read(text, view)
    return pairs && Object.fromEntries(pairs.map((pair) => pair.split(':')))
  },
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
  family: [
    'family',
    name('a numeric parameter or a choice of the model', (path, { scenario }) => isFamily(scenario, path)),
  ],
  familyValues: ['family.values', list(number, MOST_FAMILY)],
  goal: ['goal', oneOf(GOALS)],
  target: ['goal.target', number],
  names: ['names', list(words, MOST_PINS + 1)],
  units: ['units', units],
  packetSize: ['units.packet', within(PACKET_SIZES)],
  bufferSize: ['units.buffer', within({ min: 0 })],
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
  independent: ['independent', flag],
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
  lessonSeed: ['lesson.seed', whole(0, Number.MAX_SAFE_INTEGER)],
  problem: ['lesson.problem', whole(1, 1e6)],
  isAway: ['lesson.away', flag],
  lesson: ['lesson', name('a lesson', (text) => /^[\w-]+$/.test(text))],
}
