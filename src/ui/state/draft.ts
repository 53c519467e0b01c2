import { create } from 'zustand'
import { isObject } from '../../scenario/tree'
import { checkLesson, LESSON_LIMITS, stepLink, withVersion, type Lesson } from '../../sharing/lesson'
import type { View } from '../../sharing/view'
import { go } from './address'
import { notify } from './notices'
import { readStored, writeStored } from './stored'

const KEY = 'losslab.lesson-draft'
const EMPTY: Lesson = { title: 'My lesson', steps: [] }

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
  return { ...EMPTY, ...(typeof json.title === 'string' && { title: json.title }) }
}

function load(): Draft {
  const { value = EMPTY, fault } = readStored(KEY, checkDraft)
  const unread = `The stored draft could not be read, and is kept in the browser’s storage as ${KEY}.unread.`
  return { lesson: value, warning: fault && (fault === 'unread' ? unread : UNSTORED) }
}

/** The lesson being written. It is stored at every change, and follows changes made in other tabs. */
export const useDraft = create<Draft>(load)

addEventListener('storage', ({ key }) => key === KEY && useDraft.setState(load(), true))

export function saveDraft(lesson: Lesson): void {
  useDraft.setState({ lesson, warning: writeStored(KEY, withVersion(lesson)) ? undefined : UNSTORED }, true)
}

export function addStep(view: View): void {
  const { lesson } = useDraft.getState()
  const link = stepLink(view)
  const action = { label: 'Edit the lesson', run: () => (notify('done', undefined), go('#/lessons')) }
  if (lesson.steps.length >= LESSON_LIMITS.steps || link.length > LESSON_LIMITS.link) {
    return notify('done', {
      title: `A lesson has at most ${LESSON_LIMITS.steps} steps, each with a link of at most ${LESSON_LIMITS.link} characters.`,
      action,
    })
  }
  saveDraft({ ...lesson, steps: [...lesson.steps, { link, prompt: '', answer: '' }] })
  notify('done', { title: `Added to your lesson as step ${lesson.steps.length + 1}.`, action, isBrief: true })
}
