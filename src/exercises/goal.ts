/** A question whose answer is the value of a parameter: reached with its slider, or typed. */
import { explorationOf } from '../charts/explore'
import { phraseOfNumber } from '../charts/parameter-phrases'
import { nextRoundNumber, tidy } from '../core/arrays'
import { lazy } from '../core/memo'
import { DIRECTIONS, search } from '../engine/search'
import { change } from '../scenario/change'
import { refuse } from '../scenario/error'
import { moveInto } from '../scenario/range'
import type { Slider } from '../schema/parameters'
import { numericParameterOf, type GoalQuestion, type NumberQuestion, type Search } from '../sharing/question'
import type { View } from '../sharing/view'
import { shownGoal } from './inverse'
import { LEAST_DIFFERENCE, MISTAKES, ofEachMistake, withMistake } from './mistakes'
import { statedTolerance, typedText } from './number'
import type { BaseSolution } from './solution'
import { describeTolerance, isWithin, nearestOf } from './tolerance'
import { parameterField, type AnswerField } from './typed-answer'
import { exactly, nameOf, orNone, showValue, valueOfAsked, type Read, type Solve } from './values'

export interface GoalSolution extends BaseSolution {
  kind: 'goal'
  search: Search
  /** The parameter's best value, and the asked number there. */
  best: { x: number; y: number }
  field: AnswerField
  /** For the slider and the chart. It holds the best value, and its ends do not tell where. */
  range: Slider

  /** A value of the parameter, for a label. */
  show(value: number): string
  /** The asked number at a value of the parameter; undefined where there is none. */
  resultAt(value: number): Promise<number | undefined>
}

/** A slider is coarser than a typed number. */
const USUAL_TOLERANCE = { goal: { relative: 0.05 }, number: { relative: 0.02 } }

/** Around a flat peak, the results that the student reads are all the same. */
const AS_GOOD = { relative: 0.002 }

const MISCOUNTS = [MISTAKES.capacityAsWaiting, MISTAKES.waitingAsCapacity]

export const meetsTarget = ({ goal, target }: Search, value: number): boolean =>
  target === undefined ||
  !DIRECTIONS[goal].side ||
  DIRECTIONS[goal].sign * value <= DIRECTIONS[goal].sign * target

export async function solveGoal(
  view: View,
  question: GoalQuestion | NumberQuestion,
  solve: Solve,
): Promise<GoalSolution> {
  const { scenario } = view
  const { asks, kind } = question
  const wanted = question.search!
  const { vary, goal, target = 0 } = wanted
  const { side, sign } = DIRECTIONS[goal]
  const parameter = numericParameterOf(scenario, vary)
  const shown = explorationOf({ ...view, output: asks.output, vary }).sweep?.range ?? parameter.slider
  const resultAt = (read: Read, value: number): Promise<number | undefined> =>
    orNone((async () => valueOfAsked(read, change(scenario, { [vary]: value }, 'hold'), asks))())
  async function bestWith(read: Read): Promise<GoalSolution['best'] | undefined> {
    const found = await search({ goal, target, parameter, shown }, (points) =>
      Promise.all(points.map((x) => resultAt(read, x))),
    )
    return found.isFlat || (found.endsAt === 1 && side === 1) ? undefined : found.best
  }

  const best =
    (await bestWith(exactly(solve))) ??
    refuse(
      'search',
      `No one value of “${parameter.name}” answers this: the target is met at none, or at all.`,
    )
  const tolerance = statedTolerance(question) ?? (parameter.integer ? undefined : USUAL_TOLERANCE[kind])
  const isAsGood = (y?: number): boolean => !side && y !== undefined && isWithin(AS_GOOD, y, best.y)
  const mistaken = lazy(() =>
    ofEachMistake(async (mistake) => {
      // With the result in view, a slider that is a place off is no miscounting of K.
      if (kind === 'goal' && MISCOUNTS.includes(mistake)) return undefined
      const read = withMistake(solve, mistake)
      // One point tells whether a whole search is worth it.
      const x = (await resultAt(read, best.x)) === undefined ? undefined : (await bestWith(read))?.x
      const least = parameter.integer ? 0 : LEAST_DIFFERENCE
      if (x === undefined || isWithin({ relative: least }, x, best.x)) return undefined
      return isAsGood(await resultAt(exactly(solve), x)) ? undefined : x
    }),
  )
  const field = parameterField(view, vary)
  const end = (x: number): number => moveInto(parameter.range, x, parameter.integer)
  const range = {
    ...shown,
    min: best.x < shown.min ? end(Math.min(best.x, tidy(best.x / 2, 1))) : shown.min,
    max: best.x >= shown.max && best.x > 0 ? end(nextRoundNumber(1.1 * best.x)) : shown.max,
  }
  const respond = (value: number): string | number => (kind === 'goal' ? value : field.write(value))
  const phrase = (value: number): string => phraseOfNumber(scenario, { ...parameter, value }, view).long
  const sentence = (x: number, y: number): string =>
    `With ${phrase(x).replace(/^./, (first) => first.toLowerCase())}, the result “${nameOf(view, asks)}” is ${showValue(view, asks, y)}`
  const neighbours = parameter.integer ? (side ? [side] : [-1, 1]).map((by) => best.x + by) : []
  const beside = await Promise.all(neighbours.map(async (x) => ({ x, y: await resultAt(exactly(solve), x) })))

  function verdict(y: number): string {
    if (!side) return `, and it can be ${sign > 0 ? 'lower' : 'higher'}.`
    if (!meetsTarget(wanted, y)) return ', which misses the target.'
    return `. That meets the target, but a ${DIRECTIONS[shownGoal(view, vary, goal)].side! < 0 ? 'smaller' : 'larger'} value does too.`
  }

  return {
    kind: 'goal',
    search: wanted,
    best,
    field,
    range,
    show: (value) => phraseOfNumber(scenario, { ...parameter, value }, view).short,
    resultAt: (value) => resultAt(exactly(solve), value),
    answer: respond(best.x),
    answerText: phrase(best.x),
    tolerance:
      (tolerance
        ? `A value ${describeTolerance(tolerance)} of the best one is right${kind === 'goal' && side ? ', if it meets the target' : ''}.`
        : `${side ? 'Only the' : 'The'} best whole number is right.`) +
      (side ? '' : ` So is one whose result is ${describeTolerance(AS_GOOD)} of the best.`),
    working: [
      `${sentence(best.x, best.y)}.`,
      ...beside.flatMap(({ x, y }) => (y === undefined ? [] : sentence(x, y) + (side ? verdict(y) : '.'))),
    ],
    mistakes: async () =>
      (await mistaken()).map(({ mistake, value }) => ({ mistake, response: respond(value) })),
    async mark(response) {
      const value = kind === 'number' ? field.read(typedText(response)) : response
      if (typeof value !== 'number')
        return refuse('answer', `The answer must be a value of “${parameter.name}”.`)
      const y = await resultAt(exactly(solve), value)
      const isClose = isWithin(tolerance ?? { relative: 0 }, value, best.x)
      // A typed number may be rounded to either side.

      const isRight =
        isAsGood(y) || (isClose && (kind === 'number' || (y !== undefined && meetsTarget(wanted, y))))
      const candidates = isRight
        ? []
        : (await mistaken()).filter((one) => !parameter.integer || one.value === value)
      return {
        isRight,
        value,
        responseText: phrase(value),
        difference: isRight || y === undefined ? '' : sentence(value, y) + verdict(y),
        mistake: nearestOf(candidates, value, best.x)?.mistake,
      }
    },
  }
}
