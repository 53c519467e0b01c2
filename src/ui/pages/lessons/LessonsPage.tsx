import { useMemo, useState, type JSX } from 'react'
import { flushSync } from 'react-dom'
import { lessonOf } from '../../../course/course'
import { lessonLink } from '../../../exercises/exercise'
import { paperPages } from '../../../models/pages'
import { orError, ScenarioError } from '../../../scenario/error'
import {
  LESSON_LIMITS,
  packLesson,
  readLessonFile,
  writeLessonFile,
  type Lesson,
} from '../../../sharing/lesson'
import { strictViewOf } from '../../../sharing/link'
import { writeLink } from '../../../sharing/link-text'
import { download, fileName } from '../../components/download'
import { Header } from '../../components/Header'
import { openFile } from '../../components/open-file'
import { ShareDialog } from '../../components/ShareDialog'
import { go } from '../../state/address'
import { saveDraft, useDraft } from '../../state/draft'
import { notify } from '../../state/notices'
import { stepTitle } from './step-title'

const handoutLink = (word: string): string => writeLink(['handout'], new Map([['lesson', word]]))

/** Anything that throws away the instructor's words can be undone. */
function replaceDraft(lesson: Lesson, title: string): void {
  const before = useDraft.getState().lesson
  saveDraft(lesson)
  const undo = (): void => {
    saveDraft(before)
    notify('done', undefined)
  }
  notify('done', before.steps.length > 0 ? { title, action: { label: 'Undo', run: undo } } : undefined)
}

function StepEditor({ lesson, index }: { lesson: Lesson; index: number }): JSX.Element {
  const { steps } = lesson
  const step = steps[index]!
  const name = `step ${index + 1}`
  const title = useMemo(() => stepTitle(strictViewOf(step.link)), [step.link])
  function move(by: number): void {
    flushSync(() =>
      saveDraft({ ...lesson, steps: steps.with(index, steps[index + by]!).with(index + by, step) }),
    )
    // The focus goes with the step, so that the same key moves it on.
    const moved = document.querySelectorAll('.draft .step')[index + by]!
    const again = moved.querySelectorAll('button')[by < 0 ? 0 : 1]!
    ;(again.disabled ? moved.querySelector('a')! : again).focus()
  }
  const field = (key: 'prompt' | 'answer', label: string): JSX.Element => (
    <label className="control">
      {label}
      <textarea
        rows={2}
        maxLength={LESSON_LIMITS.text}
        value={step[key]}
        onChange={({ target }) =>
          saveDraft({ ...lesson, steps: steps.with(index, { ...step, [key]: target.value }) })
        }
      />
    </label>
  )
  return (
    <li className="step" aria-label={name}>
      <div className="row">
        <a href={step.link}>
          {index + 1}. {title}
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
      {field('prompt', 'Caption or question')}
      {field('answer', 'Answer (if given, the chart is hidden until it is revealed)')}
    </li>
  )
}

function DraftEditor(): JSX.Element {
  const { lesson, warning } = useDraft()
  const [shared, setShared] = useState<string>()
  const isEmpty = lesson.steps.length === 0
  const action = (label: string, run: () => void, className = ''): JSX.Element => {
    const attempt = (): void => {
      const attempted = orError(run)
      notify('file', attempted instanceof ScenarioError ? { title: attempted.message } : undefined)
    }
    return (
      <button className={className} disabled={isEmpty} onClick={attempt}>
        {label}
      </button>
    )
  }
  const open = (bytes: Uint8Array): void =>
    replaceDraft(readLessonFile(bytes), 'The file has replaced your draft.')

  return (
    <section className="draft">
      <h2>Your lesson</h2>
      <p className="muted">
        On any view, choose Tools, then “Add this view to my lesson”. The draft stays in this browser.
      </p>
      {warning && <p className="warning">{warning}</p>}
      {!isEmpty && (
        <label className="control">
          Title
          <input
            maxLength={LESSON_LIMITS.title}
            value={lesson.title}
            onChange={({ target }) => saveDraft({ ...lesson, title: target.value })}
          />
        </label>
      )}
      <ol>
        {lesson.steps.map((_, index) => (
          <StepEditor key={index} lesson={lesson} index={index} />
        ))}
      </ol>
      <div className="row">
        {action('Start the lesson', () => go(lessonLink(packLesson(lesson))), 'primary')}
        {action('Share', () => setShared(lessonLink(packLesson(lesson))))}
        {action('Handout', () => go(handoutLink(packLesson(lesson))))}
        {action('Save as a file', () =>
          download(`${fileName(lesson.title)}.lesson.json`, writeLessonFile(lesson)),
        )}
        <button onClick={() => openFile(2 * LESSON_LIMITS.bytes + 2, open)}>Open a file…</button>
        {action('Clear', () => replaceDraft({ title: 'My lesson', steps: [] }, 'The draft was cleared.'))}
      </div>
      {shared && <ShareDialog link={shared} onClose={() => setShared(undefined)} />}
    </section>
  )
}

export default function LessonsPage(): JSX.Element {
  const tours = useMemo(
    () => paperPages.map((page) => ({ page, lesson: lessonOf(page.id), link: lessonLink(page.id) })),
    [],
  )
  return (
    <>
      <Header current="lessons" />
      <main className="lessons">
        <h1>Lessons</h1>
        <section>
          <h2>Guided tours</h2>
          <p className="muted">
            Each tour takes about ten minutes. In each step you read a question, make a guess, and then see
            the answer in a figure.
          </p>
          <ul className="tours">
            {tours.map(({ page, lesson, link }) => (
              <li key={page.id}>
                <a href={link}>
                  <strong>{lesson.title}</strong>
                </a>
                <span className="muted">
                  {page.name} · {lesson.steps.length} steps
                </span>
                <span className="row">
                  <a href={handoutLink(page.id)} aria-label={`Handout: ${lesson.title}`}>
                    Handout
                  </a>
                  <button
                    className="small"
                    aria-label={`Edit a copy: ${lesson.title}`}
                    onClick={() => replaceDraft(lesson, 'The tour has replaced your draft.')}
                  >
                    Edit a copy
                  </button>
                </span>
              </li>
            ))}
          </ul>
        </section>
        <DraftEditor />
      </main>
    </>
  )
}
