/** A question with options, of which the computed numbers decide the right one. */
import { lazy } from '../core/memo'
import { refuse } from '../scenario/error'
import type { ChoiceQuestion } from '../sharing/question'
import type { View } from '../sharing/view'
import { ofEachMistake, withMistake } from './mistakes'
import { ratioWorking } from './number'
import type { BaseSolution } from './solution'
import { fillParameters } from './texts'
import { isWithin } from './tolerance'
import { exactly, nameOf, showValue, valueOfAsked, type Read, type Solve } from './values'

export interface ChoiceSolution extends BaseSolution {
  kind: 'choice'
  /** More than one only where options tie. */
  rightOptions: number[]
  /** The one number that is asked, or that of each option. */
  values: number[]
}

export async function solveChoice(
  view: View,
  question: ChoiceQuestion,
  solve: Solve,
): Promise<ChoiceSolution> {
  const { asks, pick, options } = question
  const labels = options.map(({ label }) => fillParameters(label, view, question))
  const asked = asks ? [asks] : options.map((option) => option.asks!)
  const valuesWith = (read: Read): Promise<number[]> =>
    Promise.all(asked.map((one) => valueOfAsked(read, view.scenario, one)))
  function rightOf(values: number[]): number[] {
    if (asks) return [options.findIndex(({ below }, i) => i === options.length - 1 || values[0]! < below!)]
    const best = (pick === 'lowest' ? Math.min : Math.max)(...values)
    return [...values.keys()].filter((i) => isWithin({ relative: 1e-9 }, values[i]!, best))
  }

  const values = await valuesWith(exactly(solve))
  const rightOptions = rightOf(values)
  const mistakes = lazy(async () => {
    const chosen = await ofEachMistake(async (mistake) =>
      rightOf(await valuesWith(withMistake(solve, mistake))),
    )
    return chosen.flatMap(({ mistake, value: [first, ...tied] }) =>
      tied.length > 0 || rightOptions.includes(first!) ? [] : { mistake, response: first! },
    )
  })
  const working = asks?.dividedBy
    ? await ratioWorking(exactly(solve), view, asks)
    : asked.map(
        (one, i) =>
          `${asks ? '' : `${labels[i]!.replace(/\.$/, '')}: `}“${nameOf(view, one)}” is ${showValue(view, one, values[i]!)}.`,
      )
  return {
    kind: 'choice',
    rightOptions,
    values,
    answer: rightOptions[0]!,
    answerText: labels[rightOptions[0]!]!,
    tolerance: '',
    working,
    mistakes,
    async mark(response) {
      const label = typeof response === 'number' ? labels[response] : undefined
      return {
        isRight: rightOptions.includes(response as number),
        responseText: label ?? refuse('answer', `The answer must be one of the ${labels.length} options.`),
        difference: '',
        mistake: (await mistakes()).find((one) => one.response === response)?.mistake,
      }
    },
  }
}
