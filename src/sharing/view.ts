import { isCalculator, type UnitChoices } from '../calculator/quantities'
import { memoise } from '../core/memo'
import type { Goal } from '../engine/search'
import { pageOfModel, type PageId } from '../models/pages'
import { models, type ModelId } from '../models/registry'
import type { Figure } from '../papers/figure'
import type { ViewSpec } from '../papers/paper'
import { paperOf } from '../papers/registry'
import {
  change,
  choiceParametersOf,
  numericParameterAt,
  numericParametersOf,
  scenarioOf,
} from '../scenario/change'
import type { ResolvedScenario } from '../scenario/scenario'
import type { Params } from '../schema/paths'

export const TABS = ['figures', 'explore', 'simulate', 'how', 'check'] as const
export type Tab = (typeof TABS)[number]

export const tabsOf = (page: PageId): Tab[] =>
  paperOf(page) ? [...TABS] : ['figures', 'explore', 'simulate']

export const LONGEST_NAME = 60
export const MOST_PINS = 6
export const MOST_FAMILY = 8

/** All that a paper's page or the Calculator shows, and so all that its link holds. What is undefined is left to the page. */
export interface View extends UnitChoices {
  tab: Tab
  scenario: ResolvedScenario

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
  /** A numeric parameter with its values, or a choice with all of its own. */
  family?: string
  familyValues?: number[]
  goal?: Goal
  target?: number
  /** Earlier parameters of the same model, whose curves stay on the chart. */
  pins?: Params[]
  /** The names of the present system and then of the pinned ones; an empty one is chosen by the page. */
  names?: string[]

  /** Simulated points are laid over the chart. */
  overlay?: boolean
  seed?: number
  packets?: number
  /** Which of the animation's variants the animation shows, from 0. */
  variant?: number

  /** Independent losses run beside the animation. */
  independent?: boolean
  mode?: 'present' | 'embed'
  /** The paths of the only controls shown in those modes. */
  controls?: string[]
  /** The answer is hidden until asked for. */
  predict?: boolean

  /** The lesson that this view is a step of: the id of a lesson of the course, or a packed lesson. */
  lesson?: string
  /** From 1. The one after the last is the summary. */
  step?: number
  /** The lesson's numbers are drawn from it. */
  lessonSeed?: number
  /** Which of the step's problems, from 1. "Another one" counts it up. */
  problem?: number
  /** The student has gone from the step's view to another tab, figure or model. */
  isAway?: boolean
}

const NO_LESSON = {
  lesson: undefined,
  step: undefined,
  lessonSeed: undefined,
  problem: undefined,
  isAway: undefined,
  predict: undefined,
}

/** An exercise may show no sliders at all, which suits no other view. */
export const withoutLesson = (view: View): View => ({
  ...view,
  ...NO_LESSON,
  ...(view.lesson && view.controls?.length === 0 && { controls: undefined }),
})

export const pageOf = ({ scenario }: View): PageId => pageOfModel(scenario.model).id

export function findFigure(page: PageId, id: string | undefined): Figure | undefined {
  return paperOf(page)?.figures.find((figure) => figure.id === id)
}

export const figureOf = (view: View): Figure | undefined =>
  view.tab === 'figures' ? findFigure(pageOf(view), view.figure) : undefined

export const figureScenario = (figure: Figure): ResolvedScenario => scenarioOf(figure.model, figure.set)

export const figureView = (figure: Figure): View => ({
  tab: 'figures',
  scenario: figureScenario(figure),
  figure: figure.id,
  ...(figure.isTable && { asTable: true, overlay: true }),
})

export const animationScenario = (model: ModelId): ResolvedScenario =>
  scenarioOf(model, models[model].animationDefaults)

/** The scenario on which a tab opens. A link holds only what differs from it, so it must never change. */
export const openingScenario = memoise(200, (tab: Tab, model: ModelId, figure?: string): ResolvedScenario => {
  if (figure) return figureScenario(findFigure(pageOfModel(model).id, figure)!)
  return tab === 'simulate' ? animationScenario(model) : scenarioOf(model)
})

/** The view at a place that a paper's errata or the course point to. */
export function viewAt(page: PageId, spec: ViewSpec): View {
  const changed = (scenario: ResolvedScenario): ResolvedScenario => change(scenario, spec.set ?? {})
  if ('figure' in spec) {
    const view = figureView(findFigure(page, spec.figure)!)
    return { ...view, scenario: changed(view.scenario), plot: spec.plot }
  }
  if ('animate' in spec) return { tab: 'simulate', scenario: changed(animationScenario(spec.model)) }
  return {
    tab: 'explore',
    scenario: scenarioOf(spec.model, spec.set),
    output: spec.output,
    outputAt: spec.at,
    vary: spec.vary,
    overlay: spec.overlay,
  }
}

/** The controls that a view shows before any is chosen. */
export const usualControls = (view: View): string[] =>
  figureOf(view)?.controls ?? models[view.scenario.model].controls

export const isSameScenario = (a: ResolvedScenario, b: ResolvedScenario): boolean =>
  JSON.stringify(a) === JSON.stringify(b)

const namesOf = ({ names = [], pins = [] }: View): string[] =>
  [undefined, ...pins].map((_, i) => names[i] ?? '')
const orNone = (names: string[]): string[] | undefined => (names.some(Boolean) ? names : undefined)

/** The present system's name goes with it to the pin. */
export function addPin(view: View): Partial<View> {
  const [own, ...others] = namesOf(view)
  return { pins: [...(view.pins ?? []), view.scenario.params], names: orNone(['', ...others, own!]) }
}

export const removePin = (view: View, index: number): Partial<View> => ({
  pins: view.pins!.toSpliced(index, 1),
  names: orNone(namesOf(view).toSpliced(index + 1, 1)),
})

/** A pinned system changes places with the present one. */
export function swapPin(view: View, index: number): Partial<View> {
  const names = namesOf(view)
  return {
    scenario: { ...view.scenario, params: view.pins![index]! },
    pins: view.pins!.with(index, view.scenario.params),
    names: orNone(names.with(0, names[index + 1]!).with(index + 1, names[0]!)),
  }
}

/** @param index 0 for the present system, and then the pins */
export const rename = (view: View, index: number, name: string): Partial<View> => ({
  names: orNone(namesOf(view).with(index, name)),
})

/** What Explore has chosen along its x axis. */
export const NO_SWEEP = {
  vary: undefined,
  from: undefined,
  to: undefined,
  xScale: undefined,
  goal: undefined,
}

export const USUAL_CHART = {
  ...NO_SWEEP,
  output: undefined,
  outputAt: undefined,
  target: undefined,
  yScale: undefined,
}

export const isFamily = (scenario: ResolvedScenario, path: string): boolean =>
  [...numericParametersOf(scenario), ...choiceParametersOf(scenario)].some((one) => one.path === path)

/** Drops the choices that name a parameter which no longer applies, since a link could not hold them. */
export function withoutStaleChoices(view: View): View {
  const { scenario, output = '', vary, family } = view
  // The Calculator has a chart of its own for each kind of system, which is better than an empty one.
  const isEmpty =
    isCalculator(scenario) && models[scenario.model].outputs[output]?.applies?.(scenario.params) === false
  return {
    ...view,
    ...(isEmpty && USUAL_CHART),
    ...(vary && !numericParameterAt(scenario, vary) && { ...NO_SWEEP, outputAt: undefined }),
    ...(family && !isFamily(scenario, family) && { family: undefined, familyValues: undefined }),
  }
}

/** The view with the scenario of another, and with the units in which that is shown. */
export const withSystemOf = ({ scenario, units, packetSize, bufferSize }: View, view: View): View =>
  withoutStaleChoices({ ...view, scenario, units, packetSize, bufferSize })
