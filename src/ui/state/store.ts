import { create } from 'zustand'
import { fewOf } from '../../scenario/error'
import type { Issue } from '../../schema/parameters'
import { linkTo, viewOf } from '../../sharing/link'
import { readLink, type Pairs } from '../../sharing/link-text'
import { figureOf, figureScenario, isSameScenario, pageOf, type View } from '../../sharing/view'
import { go, writeAddress } from './address'
import { record, travel } from './history'
import { useLastLinks } from './last-links'
import { lastViewOf, ownViews, remember, viewOnTab } from './last-views'
import { notify, useNotices } from './notices'

const OTHER_PAGES = ['trace', 'lessons', 'handout', 'records']

interface State {
  /** The first part of the address; `home` where that leads nowhere. */
  page: string
  /** On a page with models. */
  view?: View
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
  if (last.lesson) offerUndo('These parameters are those of the lesson.', () => go(linkTo(own)))
  else if (figureOf(last) && figureOf(view) && view.figure !== last.figure)
    offerUndo('This figure has its own parameters.')
}

function open(hash: string): Omit<State, 'visit'> {
  const { path, pairs, faults } = readLink(hash)
  const fresh = { view: undefined, query: pairs, isRevealed: false }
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
  showLinkIssues(issues)
  // The same object, so that a running animation goes on counting when Present starts or ends.
  const earlier = lastViewOf(view.scenario.model)?.scenario
  if (earlier && isSameScenario(earlier, view.scenario)) view.scenario = earlier
  recordLink(view)
  remember(view)
  return { ...fresh, page: pageOf(view), view }
}

const isSameStep = (a?: View, b?: View): boolean =>
  a?.lesson !== undefined &&
  (['lesson', 'step', 'lessonSeed', 'problem'] as const).every((key) => a[key] === b?.[key])

export const useStore = create<State>(() => ({ ...open(location.hash), visit: 0 }))

function keepLink(link: string): void {
  const { view, page } = useStore.getState()
  if (page !== 'home') useLastLinks.setState({ [page]: view ? linkTo({ ...view, mode: undefined }) : link })
}

addEventListener('pagehide', () => keepLink(location.hash))
addEventListener('hashchange', ({ oldURL }) => {
  keepLink(oldURL.replace(/^[^#]*/, ''))
  notify('undo', undefined)
  useStore.setState(({ view, isRevealed, visit }) => {
    const opened = open(location.hash)
    return { ...opened, isRevealed: isRevealed && isSameStep(view, opened.view), visit: visit + 1 }
  })
})

/** The view of the page with models that is open. */
export const currentView = (): View => useStore.getState().view!

let isDragging = false

export const setDragging = (is: boolean): void => void (isDragging = is)

/** Changes the view, with nothing to undo. */
export function replace(view: View): void {
  remember(view)
  useStore.setState({ view, page: pageOf(view) })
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
  if ((view.lesson ?? currentView().lesson) && !isSameStep(view, currentView())) reveal(false)
  replace(view)
}

export const undo = (): void => restore(travel(currentView(), 'undo'))
export const redo = (): void => restore(travel(currentView(), 'redo'))

/** Opens a view. A lesson that is open goes on, with the view as one that the student has gone to from its step. */
export function show(view: View): void {
  const { lesson, step, lessonSeed, problem, predict } = useStore.getState().view ?? {}
  go(
    linkTo(
      lesson && !view.lesson ? { ...view, lesson, step, lessonSeed, problem, predict, isAway: true } : view,
    ),
  )
}

export const reveal = (isRevealed = true): void => useStore.setState({ isRevealed })
