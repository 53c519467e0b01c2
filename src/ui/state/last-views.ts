/** The tabs of a page share one scenario for each model. Each tab keeps its own choices, such as what it plots. */
import { pageOfModel } from '../../models/pages'
import type { ModelId } from '../../models/registry'
import { paperOf } from '../../papers/registry'
import { scenarioOf } from '../../scenario/change'
import { animationScenario, figureView, pageOf, withSystemOf, type Tab, type View } from '../../sharing/view'

/** By page, by model, and by either with a tab. A page and its only model may share a name, and then share the view. */
const lastViews = new Map<string, View>()

export function remember(view: View): void {
  const plain = { ...view, mode: undefined, predict: undefined, lesson: undefined, step: undefined }
  for (const place of [pageOf(view), view.scenario.model]) {
    lastViews.set(place, view)
    lastViews.set(`${place}/${view.tab}`, plain)
  }
}

export const lastViewOf = (pageOrModel: string): View | undefined => lastViews.get(pageOrModel)

function firstView(model: ModelId, tab: Tab): View {
  if (tab !== 'figures')
    return { tab, scenario: tab === 'simulate' ? animationScenario(model) : scenarioOf(model) }
  const page = pageOfModel(model).id
  const { figures } = paperOf(page)!
  const own = figures.find((figure) => figure.model === model)
  return own ? figureView(own) : (lastViews.get(`${page}/figures`) ?? figureView(figures[0]!))
}

/** A tab as it was left, with the model's latest parameters. If the model has no figure, Figures shows another model. */
export function viewOnTab(model: ModelId, tab: Tab): View {
  const view = lastViews.get(`${model}/${tab}`) ?? firstView(model, tab)
  const latest = lastViews.get(view.scenario.model)
  return latest ? withSystemOf(latest, view) : view
}
