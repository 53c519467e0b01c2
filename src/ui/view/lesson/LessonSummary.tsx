import { useState, type JSX } from 'react'
import { plural } from '../../../core/format'
import { courseLink, OUTLINE } from '../../../course/outline'
import { progressOf, questionSteps } from '../../../exercises/progress'
import { NOT_AN_EXAM, writeRecordFile } from '../../../exercises/records/record'
import type { Lesson } from '../../../sharing/lesson'
import type { View } from '../../../sharing/view'
import { download, fileName } from '../../components/download'
import { NameField } from '../../controls/NameField'
import { useClicker } from '../../state/clicker'
import { notify } from '../../state/notices'
import { saveAttempts, useAttempts, useProgress } from '../../state/progress'
import { LessonHead } from './LessonHead'
import { showStep } from './navigation'
import { useFocus } from './use-focus'

function Results({ word, lesson }: { word: string; lesson: Lesson }): JSX.Element {
  const attempts = useAttempts(word)
  const isUnstored = useProgress((progress) => progress.isUnstored)
  const [lacksName, setLacksName] = useState(false)
  const { questions, solved, firstUnsolved } = progressOf(lesson, attempts)
  const atOnce = questionSteps(lesson).filter(
    (step) => attempts.find((attempt) => attempt.step === step)?.isRight,
  ).length

  function save(): void {
    const { name } = useProgress.getState()
    setLacksName(name === '')
    if (name)
      download(
        `${fileName(`${name} ${lesson.title}`)}.record.json`,
        writeRecordFile({ name, lesson: word, attempts }),
      )
  }
  function startAgain(): void {
    saveAttempts(word, [])
    showStep(1)
    const run = (): void => (saveAttempts(word, attempts), notify('done', undefined))
    notify('done', { title: 'Your answers to this lesson were cleared.', action: { label: 'Undo', run } })
  }
  return (
    <section>
      <h2>Your answers</h2>
      <p>
        You have solved {solved} of {plural(questions, 'question')}, and {atOnce} at the first try.
      </p>
      <div className="row">
        {firstUnsolved && <button onClick={() => showStep(firstUnsolved)}>Go to an unsolved question</button>}
        <button disabled={attempts.length === 0} onClick={startAgain}>
          Start again
        </button>
      </div>
      <h3>To hand in</h3>
      <NameField onChange={() => setLacksName(false)} />
      {lacksName && (
        <p role="alert" className="error">
          Type your name or number first, so that the record says whose it is.
        </p>
      )}
      <button onClick={save}>Save a record of my answers</button>
      <p className="hint">In a record, a second try at the same numbers does not count. {NOT_AN_EXAM}</p>
      {isUnstored && (
        <p className="warning">
          This browser does not let your answers be stored, so they will be lost if you reload.
        </p>
      )}
    </section>
  )
}

/** What follows the last step. */
export function LessonSummary({ view, lesson }: { view: View; lesson: Lesson }): JSX.Element {
  const word = view.lesson!
  const index = OUTLINE.findIndex(({ id }) => id === word)
  const next = index < 0 ? undefined : OUTLINE[index + 1]
  const points = lesson.summary?.split('\n').filter((line) => line.trim()) ?? []
  const heading = useFocus<HTMLHeadingElement>()
  useClicker({ turn: (by) => showStep(view.step! + by) })
  return (
    <section className="lesson-summary" aria-label="Lesson" data-state="current">
      <LessonHead view={view} lesson={lesson} />
      <section>
        <h2 ref={heading} tabIndex={-1}>
          {points.length > 0 ? 'What to remember' : 'This is the end of the lesson'}
        </h2>
        <ul>
          {points.map((point, i) => (
            <li key={i}>{point}</li>
          ))}
        </ul>
        {!view.mode && (
          <div className="row">
            {next && (
              <a className="button primary" href={courseLink(next.id)}>
                Next: {next.title}
              </a>
            )}
            <a href="#/lessons">All lessons</a>
          </div>
        )}
      </section>
      {questionSteps(lesson).length > 0 && <Results word={word} lesson={lesson} />}
    </section>
  )
}
