import type { JSX } from 'react'
import { tidy } from '../../../core/arrays'
import { formatNumber } from '../../../core/format'
import { parseTyped } from '../../../scenario/typed-number'
import { QUESTION_LIMITS, type GoalQuestion, type NumberQuestion } from '../../../sharing/question'
import { NumberField, TextField } from '../../components/TextField'
import { Field, optionsOf, SelectField } from './Field'

type WithTolerance = NumberQuestion | GoalQuestion

export function ToleranceFields({
  question,
  onChange,
}: {
  question: WithTolerance
  onChange(question: WithTolerance): void
}): JSX.Element {
  const { tolerance } = question
  const factor = question.kind === 'number' ? question.factor : undefined
  const set = (stated: Pick<NumberQuestion, 'tolerance' | 'factor'>): undefined =>
    void onChange({
      ...question,
      tolerance: stated.tolerance,
      ...(question.kind === 'number' && { factor: stated.factor }),
    })
  function commitPercentage(text: string): string | undefined {
    const share = tidy((parseTyped(text.replace(/%\s*$/, '')) ?? NaN) / 100)
    return share > 0 && share <= QUESTION_LIMITS.tolerance
      ? set({ tolerance: share })
      : `The percentage must be a number above 0 and at most ${100 * QUESTION_LIMITS.tolerance}.`
  }
  const commitFactor = (value: number): string | undefined =>
    value > 1 && value <= QUESTION_LIMITS.factor
      ? set({ factor: value })
      : `The factor must be above 1 and at most ${formatNumber(QUESTION_LIMITS.factor)}.`
  return (
    <>
      <SelectField
        label="Tolerance"
        value={factor ? 'factor' : tolerance ? 'percentage' : 'automatic'}
        onChange={(kind) =>
          set({ automatic: {}, percentage: { tolerance: 0.05 }, factor: { factor: 2 } }[kind])
        }
      >
        {optionsOf({
          automatic: 'Automatic',
          percentage: 'A percentage',
          ...(question.kind === 'number' && { factor: 'A factor' }),
        })}
      </SelectField>
      {tolerance && (
        <Field label="Percentage">
          {(id) => <TextField id={id} text={`${tidy(100 * tolerance)}%`} commit={commitPercentage} />}
        </Field>
      )}
      {factor && (
        <Field label="Factor">
          {(id) => <NumberField id={id} name="The factor" value={factor} commit={commitFactor} />}
        </Field>
      )}
    </>
  )
}
