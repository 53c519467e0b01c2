import { explorationOf } from '../../engine/explore'
import { pageOfModel } from '../../papers/pages'
import { modelOf } from '../../scenario/resolve'
import { figureOf, type View } from '../../scenario/view'
import { titleOf } from '../paper/FiguresTab'

/** What a view shows, in a few words. */
export function stepTitle(view: View): string {
  const { model } = view.setting
  const titles = {
    figures: () => titleOf(figureOf(view)!),
    explore: () => explorationOf(view).output.label,
    simulate: () => `Animation: ${modelOf(model).title}`,
    how: () => 'How it works',
    check: () => 'Paper check',
  }
  return `${pageOfModel(model).name} · ${titles[view.tab]()}`
}
