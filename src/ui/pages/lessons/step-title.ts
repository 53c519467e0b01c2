import { explorationOf } from '../../../charts/explore'
import { pageOfModel } from '../../../models/pages'
import { models } from '../../../models/registry'
import { figureTitle } from '../../../papers/figure'
import { figureOf, type View } from '../../../sharing/view'

/** What a view shows, in a few words. */
export function stepTitle(view: View): string {
  const { model } = view.scenario
  const titles = {
    figures: () => figureTitle(figureOf(view)!),
    explore: () => explorationOf(view).output.label,
    simulate: () => `Animation: ${models[model].title}`,
    how: () => 'How it works',
    check: () => 'Paper check',
  }
  return `${pageOfModel(model).name} · ${titles[view.tab]()}`
}
