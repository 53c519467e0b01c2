/** The tabs of a page share one scenario for each model. Each tab keeps its own choices, such as what it plots. */
import { pageOfModel } from '../../models/pages'
import { models, type ModelId } from '../../models/registry'
import { figuresInGalleryOrder } from '../../papers/paper'
import { paperOf } from '../../papers/registry'
import { change, choiceParametersOf, scenarioOf } from '../../scenario/change'
import { orError, ScenarioError } from '../../scenario/error'
import type { ResolvedScenario } from '../../scenario/scenario'
import type { Params } from '../../schema/paths'
import {
  animationScenario,
  figureScenario,
  figureView,
  pageOf,
  withoutLesson,
  withSystemOf,
  type Tab,
  type View,
} from '../../sharing/view'

/** By page, by model, and by either with a tab. A page and its only model may share a name, and then share the view. */
const lastViews = new Map<string, View>()

export function remember(view: View): void {
  if (!view.lesson) ownViews.set(pageOf(view), view)
  const plain = { ...withoutLesson(view), mode: undefined }
  for (const place of [pageOf(view), view.scenario.model]) {
    lastViews.set(place, view)
    lastViews.set(`${place}/${view.tab}`, plain)
  }
}

/** By page, the last view that was not part of a lesson. */
export const ownViews = new Map<string, View>()

export const lastViewOf = (pageOrModel: string): View | undefined => lastViews.get(pageOrModel)

function firstView(model: ModelId, tab: Tab): View {
  if (tab !== 'figures')
    return { tab, scenario: tab === 'simulate' ? animationScenario(model) : scenarioOf(model) }
  const page = pageOfModel(model).id
  const figures = figuresInGalleryOrder(paperOf(page)!)
  const own = figures.filter((figure) => figure.model === model)
  // A figure's title may name a kind of arrivals or service, so one with the present kinds is best.
  const kindsOf = (scenario: ResolvedScenario): string =>
    JSON.stringify(choiceParametersOf(scenario).map(({ value }) => (value as Params).kind ?? value))
  const present = kindsOf(lastViews.get(model)!.scenario)
  const isOpening = own[0] === figures[0]
  const fitting = isOpening
    ? own[0]
    : (own.find((figure) => kindsOf(figureScenario(figure)) === present) ?? own[0])
  return fitting ? figureView(fitting) : (lastViews.get(`${page}/figures`) ?? figureView(figures[0]!))
}

/** A tab as it was left, with the model's latest parameters. If the model has no figure, Figures shows another model. */
export function viewOnTab(model: ModelId, tab: Tab): View {
  const view = lastViews.get(`${model}/${tab}`) ?? firstView(model, tab)
  const latest = lastViews.get(view.scenario.model)
  return latest ? withSystemOf(latest, view) : view
}

/** Another model of the page, as it was left. At its first visit it takes the sliders that the two have in common. */
export function viewOfModel(from: View, model: ModelId): View {
  const view = viewOnTab(model, from.tab)
  if (lastViews.has(model)) return view
  const shared = models[model].controls.filter((path) => typeof from.scenario.params[path] === 'number')
  const scenario = shared.reduce((before, path) => {
    const changed = orError(() => change(before, { [path]: from.scenario.params[path] }))
    return changed instanceof ScenarioError ? before : changed
  }, view.scenario)
  return { ...view, scenario }
}
