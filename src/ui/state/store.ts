import { create } from 'zustand'
import { fewOf, orError, ScenarioError } from '../../scenario/error'
import type { Issue } from '../../schema/parameters'
import { lessonOf, stepView, type Lesson } from '../../sharing/lesson'
import { linkTo, viewOf } from '../../sharing/link'
import { readLink, type Pairs } from '../../sharing/link-text'
import { figureOf, figureScenario, isSameScenario, pageOf, type View } from '../../sharing/view'
import { go, writeAddress } from './address'
import { record, travel } from './history'
import { useLastLinks } from './last-links'
import { lastViewOf, ownViews, remember, viewOnTab } from './last-views'
import { notify, useNotices } from './notices'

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

export function showLinkIssues(
  issues: Issue[],
  title = 'Part of this link could not be read; the rest is shown.',
): void {
  const details = fewOf(issues.map(({ message }) => message))
  notify('link', issues.length > 0 ? { title, details } : undefined)
}

/** Says that the user's values were replaced, and offers them back. */
export function offerUndo(title: string, run = undo): void {
  notify('undo', { title, action: { label: 'Back to my values', run }, isBrief: true })
}

function hasOwnValues(view: View): boolean {
  const figure = figureOf(view)
  return !figure || !isSameScenario(figureScenario(figure), view.scenario)
}

/** A link can replace what the user had set on its page, so it can be undone. Opening another tab replaces nothing. */
function recordLink(view: View): void {
  const last = lastViewOf(pageOf(view))
  if (!last) return
  const isSameSystem = isSameScenario(last.scenario, view.scenario)
  record(isSameSystem && last.tab !== view.tab ? viewOnTab(view.scenario.model, view.tab) : last, view)
  const own = ownViews.get(pageOf(view))
  if (!own || view.lesson || view.mode || !hasOwnValues(own) || isSameScenario(own.scenario, view.scenario))
    return
  if (last.lesson) offerUndo('These parameters are those of the lesson.', () => show(own))
  else if (figureOf(last) && figureOf(view) && view.figure !== last.figure)
    offerUndo('This figure has its own parameters.')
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
  // The same object, so that a running animation goes on counting when Present starts or ends.
  const earlier = lastViewOf(shown.scenario.model)?.scenario
  if (earlier && isSameScenario(earlier, shown.scenario)) shown.scenario = earlier
  recordLink(shown)
  remember(shown)
  return { ...fresh, page: pageOf(shown), view: shown, lesson }
}

export const useStore = create<State>(() => ({ ...open(location.hash), visit: 0 }))

function keepLink(link: string): void {
  const { view, page } = useStore.getState()
  if (page !== 'home') useLastLinks.setState({ [page]: view ? linkTo({ ...view, mode: undefined }) : link })
}

addEventListener('pagehide', () => keepLink(location.hash))
addEventListener('hashchange', ({ oldURL }) => {
  keepLink(oldURL.replace(/^[^#]*/, ''))
  notify('undo', undefined)
  useStore.setState(({ visit }) => ({ ...open(location.hash), visit: visit + 1 }))
})

/** The view of the page with models that is open. */
export const currentView = (): View => useStore.getState().view!

let isDragging = false

export const setDragging = (is: boolean): void => void (isDragging = is)

function replace(view: View): void {
  remember(view)
  useStore.setState({ view })
  writeAddress(() => linkTo(view))
  // Its button would now undo something else.
  if (useNotices.getState().undo) notify('undo', undefined)
}

/** Changes the view within one entry of the browser's history. */
export function update(changes: Partial<View>): void {
  const view = { ...currentView(), ...changes }
  record(currentView(), view, isDragging)
  replace(view)
}

function restore(view: View | undefined): void {
  if (!view) return
  const { lesson, step } = currentView()
  if (view.lesson !== lesson || view.step !== step)
    useStore.setState({ view, lesson: view.lesson ? lessonOf(view.lesson) : undefined, isRevealed: false })
  replace(view)
}

export const undo = (): void => restore(travel(currentView(), 'undo'))
export const redo = (): void => restore(travel(currentView(), 'redo'))

export const show = (view: View): void => go(linkTo(view))

export const useIsHidden = (): boolean =>
  useStore(({ view, isRevealed }) => view?.predict === true && !isRevealed)

export const reveal = (isRevealed = true): void => useStore.setState({ isRevealed })
