import { useCallback, type JSX } from 'react'
import { faultOf } from '../../../exercises/editing/question-forms'
import { TRIED_SEEDS, type Trial } from '../../../exercises/editing/ranges'
import type { Solution } from '../../../exercises/solve-exercise'
import { fillExplanation, fillParameters, givenOf, promptOf } from '../../../exercises/texts'
import { exactly } from '../../../exercises/values'
import { literalWarnings, unknownNamesWarning } from '../../../exercises/editing/wording'
import { numericParameterOf } from '../../../sharing/question'
import { solveInWorkers, useComputed, type Computed } from '../../state/use-solution'
import type { Editor } from './use-edited-step'

export const NO_ANSWER_FOR_SOME = 'Some students would get a question with no answer, so change the ranges.'

function Marking({
  editor: { view, question },
  solution,
}: {
  editor: Editor
  solution: Solution
}): JSX.Element {
  const mistakes = useComputed(useCallback(() => solution.mistakes(), [solution]))
  const atStart = useComputed(
    useCallback(
      () =>
        question.kind === 'goal'
          ? solution.mark(numericParameterOf(view.scenario, question.search.vary).value)
          : undefined,
      [solution, view, question],
    ),
  )
  const names = mistakes.value && [...new Set(mistakes.value.map(({ mistake }) => mistake.name))]
  return (
    <>
      <h3>Right answer</h3>
      <p>
        <strong className="answer">{solution.answerText}</strong>
      </p>
      {solution.tolerance && <p>{solution.tolerance}</p>}
      {atStart.value?.isRight && (
        <p className="warning">The slider starts at a right answer. Let it start at another value.</p>
      )}
      <h3>Classic mistakes that are recognised</h3>
      {names?.length ? (
        <ul>
          {names.map((name) => (
            <li key={name}>{name}</li>
          ))}
        </ul>
      ) : (
        <p className="muted">
          {names ? 'None of them changes this answer.' : (mistakes.error ?? 'Computing…')}
        </p>
      )}
    </>
  )
}

function Trials({ trials: { value } }: { trials: Computed<Trial[]> }): JSX.Element {
  const failed = value?.filter(({ fault }) => fault) ?? []
  return (
    <>
      <h3>What {TRIED_SEEDS} students might get</h3>
      {value ? (
        <ul className="trials">
          {value.map(({ values, answerText = 'no answer' }, i) => (
            <li key={i}>
              <span className="muted">{values}:</span> {answerText}
            </li>
          ))}
        </ul>
      ) : (
        <p className="muted">Computing…</p>
      )}
      {failed.length > 0 && (
        <p className="warning">
          {NO_ANSWER_FOR_SOME} {failed[0]!.fault}
        </p>
      )}
    </>
  )
}

interface Props {
  editor: Editor
  solution?: Solution
  /** Only where numbers are drawn. */
  trials?: Computed<Trial[]>
  /** Why the question has no answer. */
  reason?: string
}

export function Preview({ editor, solution, trials, reason }: Props): JSX.Element {
  const { view, question, prompt, answer, pending } = editor
  const exercise = { view, question, prompt, answer }
  const { latest } = useComputed(
    useCallback(
      (signal) =>
        solution &&
        fillExplanation(
          { view, question, prompt: '', answer },
          solution.view,
          solution.answerText,
          exactly(solveInWorkers(signal)),
        ),
      [view, question, answer, solution],
    ),
  )
  const explanation = solution && latest
  const asked = pending || faultOf(view, question) ? undefined : promptOf(exercise)
  const warnings = [
    ...literalWarnings(view, question, `${prompt}\n${answer}`),
    unknownNamesWarning(`${asked ?? ''} ${explanation ?? ''}`),
  ].filter(Boolean)
  const isSolved = reason ?? (solution && (!trials || trials.value))
  return (
    <section
      className="preview"
      aria-label="Preview"
      data-state={isSolved ? 'current' : 'solving'}
      tabIndex={0}
    >
      <h3>The student sees</h3>
      {asked && (
        <>
          <p className="asked">{asked}</p>
          <p className="muted">{givenOf(exercise).join(' · ')}</p>
          {question.kind === 'choice' && (
            <ul>
              {question.options.map(({ label }, i) => (
                <li key={i}>{fillParameters(label, view, question)}</li>
              ))}
            </ul>
          )}
        </>
      )}
      <div role="status">
        {warnings.map((warning) => (
          <p key={warning} className="warning">
            {warning}
          </p>
        ))}
        {reason && <p className="warning">This question has no answer. {reason}</p>}
      </div>
      {!reason &&
        (solution ? <Marking editor={editor} solution={solution} /> : <p className="muted">Computing…</p>)}
      {!reason && explanation && (
        <>
          <h3>Explanation</h3>
          <p className="explained">{explanation}</p>
        </>
      )}
      {!reason && trials && <Trials trials={trials} />}
    </section>
  )
}
