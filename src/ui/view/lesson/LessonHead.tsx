import type { JSX } from 'react'
import { integers } from '../../../core/arrays'
import { hasQuestions, lastStepOf } from '../../../exercises/exercise'
import { stateOfStep } from '../../../exercises/progress'
import type { Lesson } from '../../../sharing/lesson'
import type { View } from '../../../sharing/view'
import { useAttempts } from '../../state/progress'
import { leaveLesson, showStep } from './navigation'

/** "step 2 of 6", "practice problem 1 of 3", "summary" */
export function placeIn({ steps }: Lesson, step: number): string {
  const own = steps[step - 1]
  if (!own) return 'summary'
  const alike = steps.filter(({ isPractice = false }) => isPractice === (own.isPractice ?? false))
  return `${own.isPractice ? 'practice problem' : 'step'} ${alike.indexOf(own) + 1} of ${alike.length}`
}

const STATES = { right: 'answered rightly', tried: 'not yet answered rightly', open: 'not yet answered' }
const SIGNS = { right: '✓', tried: '✕', open: '' }

export function LeaveButton(): JSX.Element {
  return (
    <button className="quiet" aria-label="Leave the lesson" onClick={leaveLesson}>
      Leave
    </button>
  )
}

/** The lesson's title, and a button for each step that shows how it went. */
export function LessonHead({ view, lesson }: { view: View; lesson: Lesson }): JSX.Element {
  const attempts = useAttempts(view.lesson!)
  return (
    <div className="lesson-head">
      <small className="muted">
        {lesson.title} · {placeIn(lesson, view.step!)}
      </small>
      {hasQuestions(lesson) && view.mode !== 'present' && (
        <>
          <nav className="step-list" aria-label="Steps">
            {integers(1, lastStepOf(lesson)).map((step) => {
              const state = stateOfStep(attempts, step)
              const name =
                placeIn(lesson, step) + (lesson.steps[step - 1]?.question ? `, ${STATES[state]}` : '')
              return (
                <button
                  key={step}
                  className={state}
                  aria-label={name}
                  title={name}
                  aria-current={step === view.step ? 'step' : undefined}
                  onClick={() => showStep(step)}
                >
                  {SIGNS[state] || (step > lesson.steps.length ? '≡' : step)}
                </button>
              )
            })}
          </nav>
        </>
      )}
      {view.mode !== 'present' && <LeaveButton />}
    </div>
  )
}
