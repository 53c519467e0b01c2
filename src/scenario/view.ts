import type { Params } from '../description/fields'
import type { Figure } from '../description/figure'
import type { Setting } from '../description/model'
import type { Place } from '../description/paper'
import { pageOfModel } from '../papers/pages'
import { papers } from '../papers/papers'
import { change, settingOf } from './change'
import { modelOf } from './resolve'

export const TABS = ['figures', 'explore', 'simulate', 'how', 'check'] as const
export type Tab = (typeof TABS)[number]

export const MOST_PINS = 6
export const MOST_FAMILY = 8

/** What to look for along the swept parameter. */
export const GOALS = ['least-below', 'most-below', 'least-above', 'most-above', 'lowest', 'highest'] as const
export type Goal = (typeof GOALS)[number]

/** All that a paper page shows, and so all that its link holds. What is undefined is left to the page. */
export interface View {
  tab: Tab
  setting: Setting

  figure?: string
  /** Which of the figure's plots, from 0. */
  plot?: number
  asTable?: boolean

  /** Explore: what is plotted, against what, and with which family of curves. */
  output?: string
  outputAt?: number
  vary?: string
  from?: number
  to?: number
  xScale?: 'linear' | 'log'
  yScale?: 'linear' | 'log'
  family?: string
  familyValues?: number[]
  goal?: Goal
  target?: number
  /** Earlier parameters of the same model, whose curves stay on the chart. */
  pins?: Params[]

  /** Simulated points are laid over the chart. */
  overlay?: boolean
  seed?: number
  packets?: number
  /** Which of the scene's variants the animation shows, from 0. */
  variant?: number

  mode?: 'present' | 'embed'
  /** The paths of the only controls shown in those modes. */
  controls?: string[]
  /** The answer is hidden until asked for. */
  predict?: boolean

  /** The lesson that this view is a step of: a page id for that page's tour, or a packed lesson. */
  lesson?: string
  /** From 1. */
  step?: number
}

export const pageOf = ({ setting }: View): string => pageOfModel(setting.model).id

export function findFigure(page: string, id: string | undefined): Figure | undefined {
  return papers[page]!.figures.find((figure) => figure.id === id)
}

export const figureOf = (view: View): Figure | undefined =>
  view.tab === 'figures' ? findFigure(pageOf(view), view.figure) : undefined

export const figureSetting = (figure: Figure): Setting => settingOf(figure.model, figure.set)

export const figureView = (figure: Figure): View => ({
  tab: 'figures',
  setting: figureSetting(figure),
  figure: figure.id,
})

export const livelySetting = (model: string): Setting => settingOf(model, modelOf(model).lively)

/** The view at a place that a paper's errata or tour point to. */
export function viewAt(page: string, place: Place): View {
  const changed = (setting: Setting): Setting => change(setting, place.set ?? {})
  if ('figure' in place) {
    const view = figureView(findFigure(page, place.figure)!)
    return { ...view, setting: changed(view.setting), plot: place.plot }
  }
  if ('animate' in place) return { tab: 'simulate', setting: changed(livelySetting(place.model)) }
  return {
    tab: 'explore',
    setting: settingOf(place.model, place.set),
    output: place.output,
    outputAt: place.at,
    vary: place.vary,
    overlay: place.overlay,
  }
}

/** The controls that a view shows before any is chosen. */
export const usualControls = (view: View): string[] =>
  figureOf(view)?.controls ?? modelOf(view.setting.model).controls

export const isSameSetting = (a: Setting, b: Setting): boolean => JSON.stringify(a) === JSON.stringify(b)
