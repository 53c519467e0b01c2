import { useState, type JSX } from 'react'
import { withUnit } from '../../../core/format'
import { DIRECTIONS, type Goal } from '../../../engine/search'
import { withAmount } from '../../../exercises/draw'
import { amountOf, unitOf } from '../../../exercises/editing/ranges'
import { shownGoal } from '../../../exercises/inverse'
import { targetText } from '../../../exercises/texts'
import { resultField } from '../../../exercises/typed-answer'
import { orError, ScenarioError } from '../../../scenario/error'
import type { Asked, GoalQuestion, NumberQuestion, Search } from '../../../sharing/question'
import { NumberField, TextField } from '../../components/TextField'
import { OutputFields, ParameterField } from './AskedFields'
import { Field, optionsOf, SelectField } from './Field'
import { ToleranceFields } from './ToleranceFields'
import type { Editor } from './use-edited-step'

const GOAL_NAMES: Record<Goal, string> = {
  'least-below': 'Smallest value with result ≤ target',
  'most-below': 'Largest value with result ≤ target',
  'least-above': 'Smallest value with result ≥ target',
  'most-above': 'Largest value with result ≥ target',
  lowest: 'Value with the lowest result',
  highest: 'Value with the highest result',
}

export function GoalFields({
  editor: { source, edit },
  question,
}: {
  editor: Editor
  question: GoalQuestion | NumberQuestion
}): JSX.Element {
  const { asks, tolerance, draw, showChart, given } = question
  const search = question.search!
  const { vary, goal, target } = search
  const setSearch = (changes: Partial<Search>): void =>
    edit({ question: { ...question, search: { ...search, ...changes } }, pending: undefined })

  // The lowest and the highest result have no target, but passing them in the list must not lose it.
  const [lastTarget, setLastTarget] = useState(target)
  function chooseGoal(next: Goal): void {
    setLastTarget(target ?? lastTarget)
    setSearch({ goal: next, target: DIRECTIONS[next].side && (target ?? lastTarget) })
  }
  function chooseOutput(next: Asked): void {
    const isSame = next.output === asks.output
    if (!isSame) setLastTarget(undefined)
    edit({
      question: { ...question, asks: next },
      pending: isSame || !DIRECTIONS[goal].side ? undefined : 'direction and target',
    })
  }
  function commitTarget(text: string): string | undefined {
    const typed = orError(() => resultField(source, asks).read(text))
    return typed instanceof ScenarioError
      ? typed.issues[0]!.message.replace('Your answer', 'The target')
      : void setSearch({ target: typed })
  }
  function commitStart(amount: number): string | undefined {
    const moved = orError(() => withAmount(source, vary, amount))
    return moved instanceof ScenarioError ? moved.issues[0]!.message : void edit({ source: moved })
  }
  return (
    <>
      <OutputFields view={source} asks={asks} onChange={chooseOutput} />
      <ParameterField
        view={source}
        path={vary}
        onChange={(path) =>
          edit({
            question: { ...question, search: { ...search, vary: path } },
            pending: DIRECTIONS[goal].side ? 'direction' : undefined,
          })
        }
      />
      <SelectField
        label="Goal"
        value={shownGoal(source, vary, goal)}
        onChange={(shown) => chooseGoal(shownGoal(source, vary, shown))}
      >
        {optionsOf(GOAL_NAMES)}
      </SelectField>
      {DIRECTIONS[goal].side && (
        <Field label="Target">
          {(id) => (
            <TextField
              id={id}
              text={target === undefined ? '' : targetText(source, asks, search)}
              commit={commitTarget}
            />
          )}
        </Field>
      )}
      <SelectField
        label="The student"
        value={question.kind}
        onChange={(kind) => edit({ question: { kind, asks, search, tolerance, draw, showChart, given } })}
      >
        {optionsOf({ goal: 'Moves a slider', number: 'Types the value' })}
      </SelectField>
      {question.kind === 'goal' && (
        <Field label={withUnit({ label: 'Slider starts at', unit: unitOf(source, vary) })}>
          {(id) => (
            <NumberField
              key={vary}
              id={id}
              name="The start"
              value={amountOf(source, vary)}
              commit={commitStart}
            />
          )}
        </Field>
      )}
      <ToleranceFields question={question} onChange={(next) => edit({ question: next })} />
    </>
  )
}
