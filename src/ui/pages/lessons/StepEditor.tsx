import { useMemo, type JSX } from 'react'
import { flushSync } from 'react-dom'
import { hasFreshNumbers } from '../../../exercises/exercise'
import { fillParameters, usualPrompt } from '../../../exercises/texts'
import { literalWarnings } from '../../../exercises/editing/wording'
import { LESSON_LIMITS, type Lesson, type Step } from '../../../sharing/lesson'
import { strictViewOf } from '../../../sharing/link'
import { replaceDraft, saveDraft } from '../../state/draft'
import { stepTitle } from './step-title'

const KINDS = { number: 'a number', choice: 'a choice', sketch: 'a sketch', goal: 'a goal to reach' }

interface Props {
  lesson: Lesson
  index: number
  editQuestion(): void
}

export function StepEditor({ lesson, index, editQuestion }: Props): JSX.Element {
  const { steps } = lesson
  const step = steps[index]!
  const { question } = step
  const name = `step ${index + 1}`
  const view = useMemo(() => strictViewOf(step.link), [step.link])
  const withStep = (changes: Partial<Step>): Lesson => ({
    ...lesson,
    steps: steps.with(index, { ...step, ...changes }),
  })
  function move(by: number): void {
    flushSync(() =>
      saveDraft({ ...lesson, steps: steps.with(index, steps[index + by]!).with(index + by, step) }),
    )
    // The focus goes with the step, so that the same key moves it on.
    const moved = document.querySelectorAll('.draft .step')[index + by]!
    const again = moved.querySelectorAll('button')[by < 0 ? 0 : 1]!
    ;(again.disabled ? moved.querySelector('a')! : again).focus()
  }
  const field = (key: 'prompt' | 'answer', label: string, placeholder?: string): JSX.Element => (
    <label className="control">
      {label}
      <textarea
        rows={2}
        maxLength={LESSON_LIMITS.text}
        placeholder={placeholder}
        value={step[key]}
        onChange={({ target }) => saveDraft(withStep({ [key]: target.value }))}
      />
    </label>
  )
  return (
    <li className="step" aria-label={name}>
      <div className="row">
        <a href={step.link}>
          {index + 1}. {stepTitle(view)}
        </a>
        <button
          className="small"
          aria-label={`Move ${name} up`}
          disabled={index === 0}
          onClick={() => move(-1)}
        >
          ↑
        </button>
        <button
          className="small"
          aria-label={`Move ${name} down`}
          disabled={index === steps.length - 1}
          onClick={() => move(1)}
        >
          ↓
        </button>
        <button
          className="small"
          aria-label={`Remove ${name}`}
          onClick={() =>
            replaceDraft({ ...lesson, steps: steps.toSpliced(index, 1) }, `Step ${index + 1} was removed.`)
          }
        >
          Remove
        </button>
      </div>
      {question
        ? field('prompt', 'Question', fillParameters(usualPrompt(view, question), view, question))
        : field('prompt', 'Caption or question')}
      {field(
        'answer',
        question
          ? 'Explanation, shown after the answer'
          : 'Answer (if given, the chart is hidden until it is revealed)',
      )}
      {question &&
        literalWarnings(view, question, step.prompt).map((warning) => (
          <p key={warning} className="warning">
            {warning}
          </p>
        ))}
      <div className="row">
        {question && (
          <span className="muted">
            It asks for {KINDS[question.kind]}
            {hasFreshNumbers(step) && ', with fresh numbers'}.
          </span>
        )}
        {view.tab !== 'how' && view.tab !== 'check' && (
          <button className="small" onClick={editQuestion}>
            {question ? 'Edit the question…' : 'Add a question that is checked…'}
          </button>
        )}
        {question && (
          <button
            className="small"
            onClick={() =>
              replaceDraft(withStep({ question: undefined }), `The question of ${name} was removed.`)
            }
          >
            Remove the question
          </button>
        )}
        <label className="row practice">
          <input
            type="checkbox"
            checked={step.isPractice === true}
            onChange={({ target }) => saveDraft(withStep({ isPractice: target.checked || undefined }))}
          />
          Practice
        </label>
      </div>
    </li>
  )
}
