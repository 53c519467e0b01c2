import { lazy, Suspense, useEffect, useRef, useState, type JSX } from 'react'
import { lessonLink } from '../../../exercises/exercise'
import { orError, ScenarioError } from '../../../scenario/error'
import {
  LESSON_LIMITS,
  packLesson,
  readLessonFile,
  writeLessonFile,
  type Step,
} from '../../../sharing/lesson'
import { download, fileName } from '../../components/download'
import { openFile } from '../../components/open-file'
import { go } from '../../state/address'
import {
  EMPTY_DRAFT,
  replaceDraft,
  replaceStep,
  saveDraft,
  useDraft,
  useIsDraftWanted,
} from '../../state/draft'
import { notify } from '../../state/notices'
import { handoutLink } from './handout-link'
import { ShareLesson } from './ShareLesson'
import { StepEditor } from './StepEditor'

const QuestionDialog = lazy(() => import('../../view/editor/QuestionDialog'))

/** The lesson that the instructor is writing. */
export function DraftEditor(): JSX.Element {
  const { lesson, warning } = useDraft()
  const [shared, setShared] = useState<string>()
  const [edited, setEdited] = useState<{ index: number; step: Step }>()
  const isEmpty = lesson.steps.length === 0

  const heading = useRef<HTMLHeadingElement>(null)
  const isWanted = useIsDraftWanted()
  useEffect(() => {
    if (!isWanted) return
    // After the router, which scrolls a new page to its top.
    const frame = requestAnimationFrame(() => {
      heading.current!.scrollIntoView()
      heading.current!.focus()
      useIsDraftWanted.setState(false)
    })
    return () => cancelAnimationFrame(frame)
  }, [isWanted])

  const action = (label: string, run: () => void): JSX.Element | false => {
    const attempt = (): void => {
      const attempted = orError(run)
      notify('file', attempted instanceof ScenarioError ? { title: attempted.message } : undefined)
    }
    return !isEmpty && <button onClick={attempt}>{label}</button>
  }
  const open = (bytes: Uint8Array): void =>
    replaceDraft(readLessonFile(bytes), 'The file has replaced your draft.')

  return (
    <section className="draft">
      <h3 ref={heading} tabIndex={-1}>
        Your lesson
      </h3>
      <p className="muted">
        On any view, choose Tools, then “Make a question of this view” or “Add this view to my lesson”. The
        draft stays in this browser.
      </p>
      {warning && <p className="warning">{warning}</p>}
      <div className="row draft-actions">
        {action('Start the lesson', () => go(lessonLink(packLesson(lesson))))}
        {action('Share', () => setShared(packLesson(lesson)))}
        {action('Handout', () => go(handoutLink(packLesson(lesson))))}
        {action('Save as a file', () =>
          download(`${fileName(lesson.title)}.lesson.json`, writeLessonFile(lesson)),
        )}
        <button onClick={() => openFile(2 * LESSON_LIMITS.bytes + 2, open)}>Open a file…</button>
        {action('Clear', () => replaceDraft(EMPTY_DRAFT, 'The draft was cleared.'))}
      </div>
      {!isEmpty && (
        <>
          <label className="control">
            Title
            <input
              maxLength={LESSON_LIMITS.title}
              value={lesson.title}
              onChange={({ target }) => saveDraft({ ...lesson, title: target.value })}
            />
          </label>
          <ol>
            {lesson.steps.map((step, index) => (
              <StepEditor
                key={index}
                lesson={lesson}
                index={index}
                editQuestion={() => setEdited({ index, step })}
              />
            ))}
          </ol>
          <label className="control">
            Closing summary, with one point on each line
            <textarea
              rows={3}
              maxLength={LESSON_LIMITS.text}
              value={lesson.summary ?? ''}
              onChange={({ target }) => saveDraft({ ...lesson, summary: target.value || undefined })}
            />
          </label>
        </>
      )}
      {shared && <ShareLesson word={shared} onClose={() => setShared(undefined)} />}
      {edited && (
        <Suspense>
          <QuestionDialog
            title={`The question of step ${edited.index + 1}`}
            action="Save the question"
            step={edited.step}
            onSave={(step) => replaceStep(edited.index, edited.step, step)}
            onClose={() => setEdited(undefined)}
          />
        </Suspense>
      )}
    </section>
  )
}
