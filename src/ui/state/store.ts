import { create } from 'zustand'
import { orError, ScenarioError } from '../../scenario/error'
import type { Issue } from '../../schema/parameters'
import { lessonOf, stepView, type Lesson } from '../../sharing/lesson'
import { linkTo, viewOf } from '../../sharing/link'
import { readLink, type Pairs } from '../../sharing/link-text'
import { pageOf, type View } from '../../sharing/view'
import { go, writeAddress } from './address'
import { notify } from './notices'

const OTHER_PAGES = ['trace', 'lessons', 'handout']

interface State {
  /** The first part of the address; `home` where that leads nowhere. */
  page: string
  /** On a page with models. */
  view?: View
  lesson?: Lesson
  /** On the other pages. */
  query: Pairs
  /** Under "predict, then reveal": whether the answer has been asked for. */
  isRevealed: boolean
  /** Counts the links opened, so that what belongs to one view can start afresh. */
  visit: number
}

/** The last view by `page/tab` and by `model/tab`, so that leaving a tab or a model loses nothing. */
export const lastViews = new Map<string, View>()

function remember(view: View): void {
  const plain = { ...view, mode: undefined, predict: undefined, lesson: undefined, step: undefined }
  for (const place of [pageOf(view), view.scenario.model]) lastViews.set(`${place}/${view.tab}`, plain)
}

export function showLinkIssues(
  issues: Issue[],
  title = 'Part of this link could not be read; the rest is shown.',
): void {
  const messages = [...new Set(issues.map(({ message }) => message))]
  const details =
    messages.length > 5 ? [...messages.slice(0, 4), `And ${messages.length - 4} more.`] : messages
  notify('link', issues.length > 0 ? { title, details } : undefined)
}

function open(hash: string): Omit<State, 'visit'> {
  const { path, pairs, faults } = readLink(hash)
  const fresh = { view: undefined, lesson: undefined, query: pairs, isRevealed: false }
  if (path.length === 0 && faults.length === 0) {
    showLinkIssues([])
    return { ...fresh, page: 'home' }
  }
  if (OTHER_PAGES.includes(path[0]!)) {
    showLinkIssues(faults.map((message) => ({ path: 'link', message })))
    return { ...fresh, page: path[0]! }
  }
  const { view, issues } = viewOf(hash)
  if (!view) {
    showLinkIssues(issues, 'This link does not lead to any page, so the home page is shown.')
    return { ...fresh, page: 'home' }
  }
  const found = view.lesson === undefined ? undefined : orError(() => lessonOf(view.lesson!))
  const lesson = found instanceof ScenarioError ? undefined : found
  showLinkIssues(found instanceof ScenarioError ? [...issues, ...found.issues] : issues)
  const shown = {
    // A link that names a lesson and no step starts it.
    ...(lesson && !view.step ? { ...stepView(lesson, view.lesson!, 1), mode: view.mode } : view),
    lesson: lesson && view.lesson,
    step: lesson && Math.min(view.step ?? 1, lesson.steps.length),
  }
  remember(shown)
  return { ...fresh, page: pageOf(shown), view: shown, lesson }
}

export const useStore = create<State>(() => ({ ...open(location.hash), visit: 0 }))

addEventListener('hashchange', () =>
  useStore.setState(({ visit }) => ({ ...open(location.hash), visit: visit + 1 })),
)

/** The view of the page with models that is open. */
export const currentView = (): View => useStore.getState().view!

/** Changes the view within one entry of the history. */
export function update(changes: Partial<View>): void {
  const view = { ...currentView(), ...changes }
  remember(view)
  useStore.setState({ view })
  writeAddress(() => linkTo(view))
}

export const show = (view: View): void => go(linkTo(view))

export const useIsHidden = (): boolean =>
  useStore(({ view, isRevealed }) => view?.predict === true && !isRevealed)

export const reveal = (isRevealed = true): void => useStore.setState({ isRevealed })
