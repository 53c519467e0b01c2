import { useCallback, useEffect, useMemo, useState } from 'react'
import { formOf, openingQuestion, questionOfForm, type Form } from '../../../exercises/editing/question-forms'
import { usualSearch, viewOfGoal, viewOfNumber } from '../../../exercises/editing/usual-goal'
import type { Step } from '../../../sharing/lesson'
import { strictViewOf } from '../../../sharing/link'
import { searchOf, type Asked, type Question, type Search } from '../../../sharing/question'
import type { View } from '../../../sharing/view'
import { solveInWorkers, useComputed } from '../../state/use-solution'

export interface Edited {
  /** The view that the question was made of. A goal gets another chart. */
  source: View
  question: Question
  prompt: string
  answer: string
  /** The question as it was left in each other form, so that trying a form loses nothing. */
  earlier: Partial<Record<Form, Question>>
  /** The parts of a goal that are still to be chosen from the results. */
  pending?: 'direction' | 'direction and target'
}

export interface Editor extends Edited {
  /** The view of the step. */
  view: View
  /** It has changes that were not saved when the dialog was last closed. */
  isRestored: boolean
  edit(changes: Partial<Edited>): void
  chooseForm(form: Form): void
  /** Goes back to the step as it was given. */
  reset(): void
}

/** What was edited and not saved, by step. It outlasts the dialog, which a stray click or key can close. */
const unsaved = new Map<string, Edited>()

export const forgetUnsaved = (step: Step): void => void unsaved.delete(JSON.stringify(step))

function goalOf(question?: Question): { asks: Asked; search: Search } | undefined {
  const search = question && searchOf(question)
  return search && { asks: (question as { asks: Asked }).asks, search }
}

/** A question that came with the step keeps the chart that its author chose, until it asks for something else. */
function viewOf({ source, question }: Pick<Edited, 'source' | 'question'>, given?: Question): View {
  const outputOf = (one?: Question): string | undefined =>
    one && 'asks' in one ? one.asks?.output : undefined
  const output = outputOf(question)
  if (!searchOf(question) && output && output !== outputOf(given)) return viewOfNumber(source, output)
  const [goal, before] = [question, given].map(goalOf)
  const axesOf = (one: typeof goal): string => String([one?.asks.output, one?.asks.at, one?.search.vary])
  return !goal || axesOf(goal) === axesOf(before) ? source : viewOfGoal(source, goal.asks, goal.search)
}

export function useEditedStep(step: Step): Editor {
  const key = JSON.stringify(step)
  const [initial] = useState((): Edited => {
    const source = strictViewOf(step.link)
    const { prompt, answer, question = openingQuestion(source) } = step
    return { source, question, prompt, answer, earlier: {} }
  })
  const [restored] = useState(unsaved.get(key))
  const [state, setState] = useState(restored ?? initial)
  useEffect(
    () => void (state === initial ? unsaved.delete(key) : unsaved.set(key, state)),
    [key, state, initial],
  )
  const { source, question, pending } = state
  const edit = (changes: Partial<Edited>): void => setState((before) => ({ ...before, ...changes }))

  useComputed(
    useCallback(
      (signal) => {
        const goal = pending && goalOf(question)
        if (!goal) return undefined
        return usualSearch(source, goal.asks, goal.search.vary, solveInWorkers(signal))
          .catch(() => undefined)
          .then((usual = goal.search) => {
            const target = pending === 'direction' ? (goal.search.target ?? usual.target) : usual.target
            const chosen = { ...question, search: { ...usual, target } }
            if (!signal.aborted) setState((before) => ({ ...before, question: chosen, pending: undefined }))
          })
      },
      [source, question, pending],
    ),
  )

  function chooseForm(form: Form): void {
    const earlier = { ...state.earlier, [formOf(source, question)]: question }
    const { draw, showChart, given } = question
    edit({
      earlier,
      question: { ...(earlier[form] ?? questionOfForm(source, form, question)!), draw, showChart, given },
      pending: form === 'goal' && !earlier.goal ? 'direction and target' : undefined,
    })
  }

  return {
    ...state,
    view: useMemo(() => viewOf({ source, question }, step.question), [source, question, step.question]),
    isRestored: restored !== undefined && state === restored,
    edit,
    chooseForm,
    reset: () => setState(initial),
  }
}
