import type { JSX } from 'react'
import { stepView } from '../../sharing/lesson'
import type { View } from '../../sharing/view'
import { reveal, show, useIsHidden, useStore } from '../state/store'

/** Returns whether there was such a step. */
export function moveInLesson(by: number): boolean {
  const { view, lesson } = useStore.getState()
  const step = view!.step! + by
  if (!lesson?.steps[step - 1]) return false
  show({ ...stepView(lesson, view!.lesson!, step), mode: view!.mode })
  return true
}

export function LessonBar({ view }: { view: View }): JSX.Element | null {
  const lesson = useStore((state) => state.lesson)
  const isHidden = useIsHidden()
  if (!lesson || !view.step) return null
  const { prompt, answer } = lesson.steps[view.step - 1]!
  const isLast = view.step === lesson.steps.length
  const leave = (): void => show({ ...view, lesson: undefined, step: undefined, predict: undefined })
  return (
    <section className="lesson-bar" aria-label="Lesson">
      <div aria-live="polite">
        <small className="muted">
          {lesson.title} · step {view.step} of {lesson.steps.length}
        </small>
        <p className="prompt">{prompt}</p>
        {answer && !isHidden && <p className="answer">{answer}</p>}
      </div>
      <div className="row">
        <button disabled={view.step === 1} onClick={() => moveInLesson(-1)}>
          Back
        </button>
        <button className="primary" onClick={() => (isHidden ? reveal() : moveInLesson(1) || leave())}>
          {isHidden ? 'Reveal' : isLast ? 'Finish' : 'Next'}
        </button>
        <button className="quiet" aria-label="Leave the lesson" onClick={leave}>
          ✕
        </button>
      </div>
    </section>
  )
}
