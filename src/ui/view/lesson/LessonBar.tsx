import type { JSX } from 'react'
import { lastStepOf } from '../../../exercises/exercise'
import type { Lesson } from '../../../sharing/lesson'
import type { View } from '../../../sharing/view'
import { useClicker } from '../../state/clicker'
import { useIsPredicting } from '../../state/hidden'
import { reveal } from '../../state/store'
import { LeaveButton, placeIn } from './LessonHead'
import { leaveLesson, showPosition, showStep } from './navigation'

interface Props {
  view: View
  lesson: Lesson
}

/** Over a step with a caption, or with an answer that is only revealed. */
export function LessonBar({ view, lesson }: Props): JSX.Element {
  const isHidden = useIsPredicting()
  const step = view.step!
  const { prompt, answer } = lesson.steps[step - 1]!
  useClicker({ turn: (by) => (isHidden && by > 0 ? reveal() : showStep(step + by)) })
  return (
    <section className="lesson-bar" aria-label="Lesson">
      <div aria-live="polite">
        <small className="muted">
          {lesson.title} · {placeIn(lesson, step)}
        </small>
        <p className="prompt">{prompt}</p>
        {answer && !isHidden && <p className="answer">{answer}</p>}
      </div>
      <div className="row">
        {view.isAway ? (
          <button onClick={() => showPosition({})}>Back to the step</button>
        ) : (
          <button disabled={step === 1} onClick={() => showStep(step - 1)}>
            Back
          </button>
        )}
        <button
          className="primary"
          onClick={() => (isHidden ? reveal() : showStep(step + 1) || leaveLesson())}
        >
          {isHidden ? 'Reveal' : step === lastStepOf(lesson) ? 'Finish' : 'Next'}
        </button>
        <LeaveButton />
      </div>
    </section>
  )
}

/** Over another tab, while an exercise or the summary waits. */
export function AwayBar({ view, lesson, isOpen }: Props & { isOpen: boolean }): JSX.Element {
  useClicker({ turn: () => showPosition({}) })
  return (
    <section className="lesson-bar" aria-label="Lesson">
      <div>
        <small className="muted">
          {lesson.title} · {placeIn(lesson, view.step!)}
        </small>
        <p>
          {isOpen
            ? 'The results stay hidden until you have answered the question.'
            : 'You can try things here, and then go on with the lesson.'}
        </p>
      </div>
      <div className="row">
        <button className="primary" onClick={() => showPosition({})}>
          Back to the {isOpen ? 'question' : 'lesson'}
        </button>
        <LeaveButton />
      </div>
    </section>
  )
}
