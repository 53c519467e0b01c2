import { create } from 'zustand'
import { orError, ScenarioError } from '../../scenario/error'
import { isObject } from '../../scenario/tree'
import { FILE_VERSION } from '../../sharing/files'
import { checkLesson, LESSON_LIMITS, stepLink, type Lesson } from '../../sharing/lesson'
import { parseJson } from '../../sharing/text'
import type { View } from '../../sharing/view'
import { go } from './address'
import { notify } from './notices'

const KEY = 'losslab.lesson-draft'
const EMPTY: Lesson = { title: 'My lesson', steps: [] }

interface Draft {
  lesson: Lesson
  /** Why it will not outlast this tab, if it will not. */
  warning?: string
}

const UNSTORED =
  'This browser does not let the draft be stored, so it will be lost if you reload. Save it as a file.'

function load(): Draft {
  let text: string | null
  try {
    text = localStorage.getItem(KEY)
    const json = orError(() => parseJson(text ?? '{"steps":[]}', 'lesson'))
    if (isObject(json) && Array.isArray(json.steps) && json.steps.length === 0)
      return { lesson: { ...EMPTY, ...(typeof json.title === 'string' && { title: json.title }) } }
    const lesson = orError(() => checkLesson(json))
    if (!(lesson instanceof ScenarioError)) return { lesson }
    // Perhaps written by a later release; it is put aside, not overwritten.
    localStorage.setItem(`${KEY}.unread`, text!)
    return {
      lesson: EMPTY,
      warning: `The stored draft could not be read, and is kept in the browser’s storage as ${KEY}.unread.`,
    }
  } catch {
    return { lesson: EMPTY, warning: UNSTORED }
  }
}

/** The lesson being written. It is stored at every change, and follows changes made in other tabs. */
export const useDraft = create<Draft>(load)

addEventListener('storage', ({ key }) => key === KEY && useDraft.setState(load(), true))

export function saveDraft(lesson: Lesson): void {
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: FILE_VERSION, ...lesson }))
    useDraft.setState({ lesson }, true)
  } catch {
    useDraft.setState({ lesson, warning: UNSTORED })
  }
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
