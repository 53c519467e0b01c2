/** A question whose answer is a number of the result. */
import { compare } from '../core/format'
import { SECONDS } from '../models/calculator/shared-description'
import { refuse } from '../scenario/error'
import { parseTyped } from '../scenario/typed-number'
import type { Asked, NumberQuestion } from '../sharing/question'
import type { View } from '../sharing/view'
import { LEAST_DIFFERENCE, ofEachMistake, withMistake } from './mistakes'
import type { BaseSolution, Response } from './solution'
import { describeTolerance, isWithin, nearestOf, usualTolerance, type Tolerance } from './tolerance'
import { resultField, type AnswerField } from './typed-answer'
import { exactly, isProbability, outputOf, showValue, valueOfAsked, type Read, type Solve } from './values'

export interface NumberSolution extends BaseSolution {
  kind: 'number'
  value: number
  field: AnswerField
}

const SAME_SIZE = { factor: 3 }

export const typedText = (response: Response): string =>
  typeof response === 'string' ? response : refuse('answer', 'The answer must be a typed number.')

export const statedTolerance = ({
  tolerance,
  factor,
}: Pick<NumberQuestion, 'tolerance' | 'factor'>): Tolerance | undefined =>
  factor ? { factor } : tolerance ? { relative: tolerance } : undefined

/** For a ratio, the two numbers that it divides. */
export async function ratioWorking(read: Read, view: View, { dividedBy, ...spec }: Asked): Promise<string[]> {
  if (!dividedBy) return []
  const [top, bottom] = await Promise.all(
    [spec, dividedBy].map((one) => valueOfAsked(read, view.scenario, one)),
  )
  const ratio = showValue(view, { ...spec, dividedBy }, top! / bottom!)
  return [
    `The ratio is ${showValue(view, spec, top!)} divided by ${showValue(view, dividedBy, bottom!)}, which is ${ratio}.`,
  ]
}

export async function solveNumber(
  view: View,
  question: NumberQuestion,
  solve: Solve,
): Promise<NumberSolution> {
  const { asks } = question
  const exact = await valueOfAsked(exactly(solve), view.scenario, asks)
  const isAllowed = (value: number): boolean => !isProbability(view, asks) || value <= 1
  const mistaken = (
    await ofEachMistake((mistake) => valueOfAsked(withMistake(solve, mistake), view.scenario, asks))
  ).filter(({ value }) => isAllowed(value) && !isWithin({ relative: LEAST_DIFFERENCE }, value, exact))
  const tolerance =
    statedTolerance(question) ??
    usualTolerance(
      exact,
      isProbability(view, asks),
      mistaken.map(({ value }) => value),
    )
  const field = resultField(view, asks)
  return {
    kind: 'number',
    value: exact,
    field,
    answer: field.write(exact),
    answerText: showValue(view, asks, exact),
    tolerance: `An answer ${describeTolerance(tolerance)} of the exact value is right.`,
    working: await ratioWorking(exactly(solve), view, asks),
    mistakes: async () => mistaken.map(({ mistake, value }) => ({ mistake, response: field.write(value) })),
    async mark(response) {
      const value = field.read(typedText(response))
      const isRight = isWithin(tolerance, value, exact)
      // Rates are given per second, so arithmetic on them gives seconds whatever the field is in.
      const bare = parseTyped(typedText(response))
      if (
        !isRight &&
        bare !== undefined &&
        !isWithin(SAME_SIZE, bare, value) &&
        isWithin(SAME_SIZE, bare, exact)
      )
        refuse(
          'answer',
          `A number without a unit is read in ${field.unit}. If yours is in another unit, write it after the number, as in ${outputOf(view, asks).unit === SECONDS ? '0.5 s' : '500/s'}.`,
        )
      return {
        isRight,
        value,
        responseText: showValue(view, asks, value),
        difference:
          isRight || !(value / exact > 0) ? '' : `Your answer is ${compare(value, exact)} the exact value.`,
        mistake: isRight ? undefined : nearestOf(mistaken, value, exact)?.mistake,
      }
    },
  }
}
