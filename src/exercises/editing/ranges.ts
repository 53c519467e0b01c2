/** Helps an author to choose the ranges that fresh numbers are drawn from. */
import { parameterConversion, unitName } from '../../calculator/quantity-text'
import { sweptPath } from '../../charts/explore'
import { phraseOfNumber } from '../../charts/parameter-phrases'
import { integers, linearGrid, tidy } from '../../core/arrays'
import { formatNumber } from '../../core/format'
import { pathsUnder, type NumericParameter } from '../../scenario/change'
import { orError, ScenarioError } from '../../scenario/error'
import {
  checkQuestion,
  numericParameterOf,
  searchOf,
  type DrawRange,
  type Question,
} from '../../sharing/question'
import type { View } from '../../sharing/view'
import { drawnView, withAmount } from '../draw'
import type { Exercise } from '../exercise'
import { movableParameters } from './question-forms'
import type { Solve } from '../values'
import { solveExercise } from '../solve-exercise'

const STEPS_EACH_WAY = 4
const MOST_CHECKED = 41
export const TRIED_SEEDS = 5

/** The value of a parameter in the unit that the view shows. */
export function amountOf(view: View, path: string): number {
  const { value } = numericParameterOf(view.scenario, path)
  return tidy(parameterConversion(view, path)?.toAmount(value) ?? value)
}

export function unitOf(view: View, path: string): string | undefined {
  const conversion = parameterConversion(view, path)
  return conversion ? unitName(conversion.unit) : numericParameterOf(view.scenario, path).unit
}

/** Those that are drawn already, and those whose value the question does not itself replace. */
export function drawableParameters(view: View, question: Question): NumericParameter[] {
  const drawn = Object.keys(question.draw ?? {})
  const options = question.kind === 'choice' ? question.options : []
  const replaced = [
    question.kind === 'sketch' ? sweptPath(view) : searchOf(question)?.vary,
    ...options.flatMap(({ asks }) => Object.keys(asks?.set ?? {})),
  ]
  const isReplaced = (path: string): boolean =>
    replaced.some((one) => one && (one === path || pathsUnder(view.scenario, one).includes(path)))
  const offered = movableParameters(view).filter(({ path }) => drawn.includes(path) || !isReplaced(path))
  const others = drawn.filter((path) => !offered.some((one) => one.path === path))
  return [...offered, ...others.map((path) => numericParameterOf(view.scenario, path))]
}

function refusalAt(view: View, question: Question, path: string, amount: number): string | undefined {
  const checked = orError(() =>
    checkQuestion({ ...question, draw: undefined }, withAmount(view, path, amount)),
  )
  return checked instanceof ScenarioError ? checked.issues[0]!.message : undefined
}

/** Round values within about a quarter of the present one, as far as the model allows them. */
export function usualRange(view: View, question: Question, path: string): DrawRange {
  const { integer, slider } = numericParameterOf(view.scenario, path)
  const amount = amountOf(view, path)
  // A load or a probability near 1 changes the result by its distance from 1.
  const isFraction = !parameterConversion(view, path) && amount > 0 && amount < 1
  const size = (isFraction ? Math.min(amount, 2 * (1 - amount)) : Math.abs(amount)) || slider.max - slider.min
  const power = Math.floor(Math.log10(size / 15))
  const round = [5, 2, 1].map((digit) => Number(`${digit}e${power}`)).find((one) => one <= tidy(size / 15))!
  const step = integer ? Math.max(1, round) : round
  const middle = Math.round(amount / step)
  const reach = integer && amount < 8 ? 2 : STEPS_EACH_WAY
  const allowed = integers(middle - reach, middle + reach)
    .map((count) => tidy(count * step))
    .filter((value) => !refusalAt(view, question, path, value))
  return { from: allowed[0] ?? amount, to: allowed.at(-1) ?? amount, step }
}

/** Says so if the model refuses values of this range, with the other parameters as they are in the view. */
export function rangeWarning(view: View, question: Question, path: string): string | undefined {
  const { from, to, step } = question.draw![path]!
  const last = Math.floor(tidy((to - from) / step))
  if (!(last >= 0)) return undefined
  const counts = last < MOST_CHECKED ? integers(0, last) : linearGrid(0, last, MOST_CHECKED).map(Math.round)
  for (const amount of counts.map((count) => tidy(from + step * count))) {
    const refusal = refusalAt(view, question, path, amount)
    if (refusal)
      return `The model refuses some values of this range, such as ${formatNumber(amount, 6)}, so no student gets them. ${refusal}`
  }
  return undefined
}

export interface Trial {
  /** The drawn values, in words. */
  values: string
  answerText?: string
  /** Why there is no answer. */
  fault?: string
}

/** The problems of a few students. It rejects if the ranges give no numbers at all. */
export function trySeeds(exercise: Exercise, solve: Solve): Promise<Trial[]> {
  const { question } = exercise
  return Promise.all(
    integers(1, TRIED_SEEDS).map(async (seed) => {
      const view = drawnView(exercise.view, question, [seed])
      const values = Object.keys(question.draw ?? {})
        .map((path) => phraseOfNumber(view.scenario, numericParameterOf(view.scenario, path), view).short)
        .join(', ')
      try {
        return { values, answerText: (await solveExercise({ ...exercise, view }, solve)).answerText }
      } catch (error) {
        if (error instanceof ScenarioError) return { values, fault: error.issues[0]!.message }
        throw error
      }
    }),
  )
}
