import { useCallback, useId, type JSX } from 'react'
import type { Exercise } from '../../../exercises/exercise'
import { meetsTarget, type GoalSolution } from '../../../exercises/goal'
import type { Response } from '../../../exercises/solution'
import type { Solution } from '../../../exercises/solve-exercise'
import { fillParameters } from '../../../exercises/texts'
import { nameOf, showValue } from '../../../exercises/values'
import type { GoalQuestion } from '../../../sharing/question'
import type { View } from '../../../sharing/view'
import { Controls } from '../../controls/ParameterPanel'
import { useComputed } from '../../state/use-solution'

export const NO_RESPONSE = {
  number: 'Type a number first.',
  choice: 'Choose one of the options first.',
  sketch: 'Draw your curve on the chart first.',
  goal: 'Move the slider first.',
}

interface Props {
  view: View
  exercise: Exercise
  solution?: Solution
  response?: Response
  respond(response: Response): void
  error?: string
}

/** The result at the slider's present value. */
function GoalResult({
  view,
  question,
  solution,
  value,
}: {
  view: View
  question: GoalQuestion
  solution: GoalSolution
  value: number
}): JSX.Element {
  const { latest: result } = useComputed(useCallback(() => solution.resultAt(value), [solution, value]))
  const { asks, search } = question
  const isMet = result !== undefined && meetsTarget(search, result)
  return (
    <p className="goal-result" role="status">
      {nameOf(view, asks)}: <strong>{result === undefined ? '–' : showValue(view, asks, result)}</strong>
      {result !== undefined && search.target !== undefined && (
        <span className={isMet ? 'agrees' : 'muted'}>This {isMet ? 'meets' : 'misses'} the target.</span>
      )}
    </p>
  )
}

/** The field, the options or the slider. A sketch is drawn on the chart itself. */
export function AnswerInput({ view, exercise, solution, response, respond, error }: Props): JSX.Element {
  const id = useId()
  const { question } = exercise
  const unit = solution && 'field' in solution ? solution.field.unit : undefined
  return (
    <>
      {question.kind === 'number' && (
        <>
          <label htmlFor={id}>Your answer</label>
          <div className="row typed">
            <input
              id={id}
              value={typeof response === 'string' ? response : ''}
              autoComplete="off"
              autoCapitalize="off"
              spellCheck={false}
              aria-invalid={error ? true : undefined}
              aria-describedby={`${id}-unit ${id}-hint`}
              onChange={({ target }) => respond(target.value)}
            />
            <span id={`${id}-unit`}>{unit}</span>
          </div>
        </>
      )}
      {question.kind === 'choice' && (
        <div role="radiogroup" aria-label="Your answer" className="options">
          {question.options.map(({ label }, i) => (
            <label key={i}>
              <input type="radio" name={id} checked={response === i} onChange={() => respond(i)} />
              {fillParameters(label, exercise.view, question)}
            </label>
          ))}
        </div>
      )}
      {question.kind === 'goal' && (
        // Enter in the slider's field sets its value, and must not check the one before.
        <div
          onKeyDown={(event) =>
            event.key === 'Enter' && event.target instanceof HTMLInputElement && event.preventDefault()
          }
        >
          <Controls
            scenario={view.scenario}
            paths={[question.search.vary]}
            slider={solution?.kind === 'goal' ? solution.range : undefined}
          />
          {solution?.kind === 'goal' && typeof response === 'number' && (
            <GoalResult view={exercise.view} question={question} solution={solution} value={response} />
          )}
        </div>
      )}
      {question.kind === 'sketch' && (
        <p>Draw the curve on the chart, or move its points with Tab and the arrow keys.</p>
      )}
      {error && (
        <p role="alert" className="error">
          {error}
        </p>
      )}
      <p id={`${id}-hint`} className="hint">
        {solution?.tolerance}{' '}
        {question.kind === 'number' &&
          view.mode !== 'present' &&
          'You can type arithmetic, with + − * / ^ ! ln() and exp().'}
      </p>
    </>
  )
}
