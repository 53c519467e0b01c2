/** Fresh numbers. A seed gives the same ones in every release, since a record of answers is marked from it. */
import { editInUnits } from '../calculator/keep-amounts'
import { isCalculator } from '../calculator/quantities'
import { parameterConversion } from '../calculator/quantity-text'
import { tidy } from '../core/arrays'
import { Random } from '../core/simulation/random'
import { change } from '../scenario/change'
import { orError, refuse, ScenarioError } from '../scenario/error'
import { checkQuestion, type Question } from '../sharing/question'
import type { View } from '../sharing/view'

export const SEEDS = 1_000_000
const MOST_DRAWS = 30

/** FNV-1a, on 32 bits. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193)
  return hash >>> 0
}

/** Capitals and spaces make no difference to a student's name. */
export const plainName = (name: string): string => name.normalize('NFKC').toLowerCase().replace(/\s/g, '')

/** The seed of a student's name or number. A number is its own seed. */
export function seedOf(name: string): number {
  const plain = plainName(name)
  return /^\d{1,15}$/.test(plain) ? Number(plain) : hashOf(plain) % SEEDS
}

/** The view with one parameter at this amount of the unit that it is shown in. */
export function withAmount(view: View, path: string, amount: number): View {
  const changes = { [path]: parameterConversion(view, path)?.toValue(amount) ?? amount }
  if (!isCalculator(view.scenario)) return { ...view, scenario: change(view.scenario, changes) }
  // The other fields keep what they show, such as the erlangs when the holding time changes.
  const { scenario, choices } = editInUnits(view, { changes }, {})
  return { ...view, ...choices, scenario }
}

/**
 * The view with the question's ranges drawn, in the order in which they are listed. Values that the model refuses are
 * drawn again; a ScenarioError if it refuses them all.
 *
 * @param seeds the lesson's seed, the step and the problem
 */
export function drawnView(view: View, question: Question, seeds: number[]): View {
  const random = new Random(hashOf(seeds.join(' ')))
  const draw = (): View => {
    const drawn = Object.entries(question.draw ?? {}).reduce((before, [path, range]) => {
      const { from, to, step } = range!
      const count = Math.floor(tidy((to - from) / step)) + 1
      return withAmount(before, path, tidy(from + step * random.below(count)))
    }, view)
    checkQuestion(question, drawn)
    return drawn
  }
  for (let count = 1; ; count++) {
    const drawn = orError(draw)
    if (!(drawn instanceof ScenarioError)) return drawn
    if (count === MOST_DRAWS)
      refuse(
        'draw',
        `The ranges of this question give no numbers that the model allows. ${drawn.issues[0]!.message}`,
      )
  }
}
