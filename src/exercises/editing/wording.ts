/** Helps an author to write texts that stay true when the numbers are drawn. */
import { presentedControls } from '../../charts/explore'
import { listed } from '../../core/format'
import { numericParameterAt } from '../../scenario/change'
import { numericParameterOf, searchOf, type Question } from '../../sharing/question'
import type { View } from '../../sharing/view'
import { amountOf } from './ranges'
import { isWithin } from '../tolerance'

const IN_BRACES = /\{[\w.@-]+\}/g

/** The names that are most likely wanted in braces, with what each stands for. */
export function placeholdersOf(view: View, question: Question): { text: string; meaning: string }[] {
  const search = searchOf(question)
  const drawn = Object.keys(question.draw ?? {})
  const paths = drawn.length > 0 ? drawn : presentedControls({ ...view, controls: undefined })
  return [
    ...paths
      .filter((path) => path !== search?.vary)
      .flatMap((path) => numericParameterAt(view.scenario, path) ?? [])
      .map(({ path, name }) => ({ text: `{${path}}`, meaning: name })),
    ...(search?.target === undefined ? [] : [{ text: '{target}', meaning: 'Target' }]),
  ]
}

/** One for each drawn parameter whose present value the text holds as a number. */
export function literalWarnings(view: View, question: Question, text: string): string[] {
  const numbers = [...text.replace(IN_BRACES, '').matchAll(/(?<![\w.])(\d+(?:[,.]\d+)*)( ?%)?/g)]
  return Object.keys(question.draw ?? {}).flatMap((path) => {
    const amount = amountOf(view, path)
    const found = numbers.find(([, digits, percent]) =>
      [digits!.replaceAll(',', ''), digits!.replace(',', '.')].some((one) =>
        isWithin({ relative: 1e-3 }, Number(one) / (percent ? 100 : 1), amount),
      ),
    )
    const { name } = numericParameterOf(view.scenario, path)
    return found
      ? `Your text says ${found[0]}, but each student gets another value of “${name}”. If you mean that value, write {${path}}.`
      : []
  })
}

/** @param filled a text after its values were put in */
export function unknownNamesWarning(filled: string): string | undefined {
  const names = [...new Set(filled.match(IN_BRACES))]
  return names.length > 0
    ? `No value is known here for ${listed(names)}, so the student sees the braces.`
    : undefined
}
