import { create } from 'zustand'
import { orError, refuse, ScenarioError } from '../../scenario/error'
import { isObject } from '../../scenario/tree'
import {
  checkLesson,
  LESSON_LIMITS,
  stepLink,
  withVersion,
  type Lesson,
  type Step,
} from '../../sharing/lesson'
import type { View } from '../../sharing/view'
import { go } from './address'
import { notify } from './notices'
import { readStored, writeStored } from './stored'

const KEY = 'losslab.lesson-draft'
export const EMPTY_DRAFT: Lesson = { title: 'My lesson', steps: [] }

interface Draft {
  lesson: Lesson
  /** Why it will not outlast this tab, if it will not. */
  warning?: string
}

const UNSTORED =
  'This browser does not let the draft be stored, so it will be lost if you reload. Save it as a file.'

/** A draft may have no steps yet, which a lesson may not. */
function checkDraft(json: unknown): Lesson {
  if (!isObject(json) || !Array.isArray(json.steps) || json.steps.length > 0) return checkLesson(json)
  const { title, summary } = json
  return {
    ...EMPTY_DRAFT,
    ...(typeof title === 'string' && { title }),
    ...(typeof summary === 'string' && { summary }),
  }
}

function load(): Draft {
  const { value = EMPTY_DRAFT, fault } = readStored(KEY, checkDraft)
  const unread = `The stored draft could not be read, and is kept in the browser’s storage as ${KEY}.unread.`
  return { lesson: value, warning: fault && (fault === 'unread' ? unread : UNSTORED) }
}

/** The lesson being written. It is stored at every change, and follows changes made in other tabs. */
export const useDraft = create<Draft>(load)

addEventListener('storage', ({ key }) => key === KEY && useDraft.setState(load(), true))

export function saveDraft(lesson: Lesson): void {
  useDraft.setState({ lesson, warning: writeStored(KEY, withVersion(lesson)) ? undefined : UNSTORED }, true)
}

/** Anything that throws away the instructor's words can be undone. */
export function replaceDraft(lesson: Lesson, title: string): void {
  const before = useDraft.getState().lesson
  saveDraft(lesson)
  const undo = (): void => {
    if (useDraft.getState().lesson !== lesson)
      return replaceDraft(before, 'Your later changes were undone too.')
    saveDraft(before)
    notify('done', undefined)
  }
  const hadWords = before.steps.length > 0 || before.summary
  notify('done', hadWords ? { title, action: { label: 'Undo', run: undo } } : undefined)
}

/** Whether the Lessons page is to bring the draft into view. */
export const useIsDraftWanted = create<boolean>(() => false)

const EDIT = {
  label: 'Edit the lesson',
  run(): void {
    notify('done', undefined)
    useIsDraftWanted.setState(true)
    go('#/lessons')
  },
}

/** A ScenarioError if the draft has no room for the step, or could not be read again with it. */
export function addStep(step: Step): void {
  const { lesson } = useDraft.getState()
  if (lesson.steps.length >= LESSON_LIMITS.steps || step.link.length > LESSON_LIMITS.link)
    refuse(
      'steps',
      `A lesson has at most ${LESSON_LIMITS.steps} steps, each with a link of at most ${LESSON_LIMITS.link} characters.`,
    )
  saveDraft(checkLesson({ ...lesson, steps: [...lesson.steps, step] }))
  notify('done', {
    title: `Added to your lesson as step ${lesson.steps.length + 1}.`,
    action: EDIT,
    isBrief: true,
  })
}

export function addView(view: View): void {
  const added = orError(() => addStep({ link: stepLink(view), prompt: '', answer: '' }))
  if (added instanceof ScenarioError) notify('done', { title: added.issues[0]!.message, action: EDIT })
}

/** As `addStep`, which it falls back on if another tab has changed or removed the step meanwhile. */
export function replaceStep(index: number, before: Step, after: Step): void {
  const { lesson } = useDraft.getState()
  const textOf = (step?: Step): string => JSON.stringify([step?.link, step?.prompt, step?.answer])
  const found = [index, ...lesson.steps.keys()].find((i) => textOf(lesson.steps[i]) === textOf(before))
  if (found === undefined) return addStep(after)
  replaceDraft(
    checkLesson({ ...lesson, steps: lesson.steps.with(found, after) }),
    `Step ${found + 1} was changed.`,
  )
}
