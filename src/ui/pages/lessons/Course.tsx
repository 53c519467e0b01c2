import type { JSX, ReactNode } from 'react'
import { plural } from '../../../core/format'
import { lessonOf } from '../../../course/course'
import { OUTLINE } from '../../../course/outline'
import { nextLesson, progressOf, type LessonProgress } from '../../../exercises/progress'
import { lessonLink } from '../../../exercises/exercise'
import { NameField } from '../../controls/NameField'
import { attemptsOf, useProgress } from '../../state/progress'

function Status({ questions, solved, isStarted }: LessonProgress): JSX.Element {
  if (isStarted && solved === questions) return <span className="status agrees">✓ Done</span>
  return isStarted ? (
    <span className="status">
      {solved} of {questions} solved
    </span>
  ) : (
    <span className="status muted">{plural(questions, 'question')}</span>
  )
}

/** The lessons in order, with the student's progress. */
export function Course({ aside }: { aside: ReactNode }): JSX.Element {
  const progress = useProgress()
  const all = OUTLINE.map(({ id }) => progressOf(lessonOf(id), attemptsOf(id, progress)))
  const linkOf = (index: number): string => {
    const { isStarted, firstOpen, firstUnsolved } = all[index]!
    return lessonLink(OUTLINE[index]!.id, isStarted ? (firstOpen ?? firstUnsolved) : 1)
  }
  const next = nextLesson(all)
  return (
    <>
      <div className="course-head">
        <div>
          <h1>Lessons</h1>
          <p className="muted">A short course on packet loss, which checks your answers.</p>
        </div>
        {aside}
        {next < 0 ? (
          <p className="agrees">✓ You have solved every question.</p>
        ) : (
          <a className="button primary" href={linkOf(next)}>
            {all.some(({ isStarted }) => isStarted) ? `Continue with lesson ${next + 1}` : 'Start the course'}
          </a>
        )}
      </div>
      {progress.isUnstored && (
        <p className="warning">
          This browser does not let your progress be stored, so it will be lost if you reload.
        </p>
      )}
      <ol className="course">
        {OUTLINE.map(({ id, title, about }, index) => (
          <li key={id}>
            <a href={linkOf(index)}>{title}</a>
            <span className="about muted">{about}</span>
            <Status {...all[index]!} />
          </li>
        ))}
      </ol>
      <NameField />
      <p className="hint">
        It is optional, and chooses the numbers in your questions. Your progress stays in this browser.
      </p>
    </>
  )
}
