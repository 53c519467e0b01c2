import { resultConversion, roundTime, showAmount } from '../calculator/quantity-text'
import { withUnit } from '../core/format'
import { isContinuous, models } from '../models/registry'
import { SERIES, type Plot } from '../papers/figure'
import { numericParameterAt, numericParametersOf, type NumericParameter } from '../scenario/change'
import type { ResolvedScenario } from '../scenario/scenario'
import type { Output, SeriesOutput } from '../schema/outputs'
import type { Slider } from '../schema/parameters'
import type { Changes } from '../schema/paths'
import { figureOf, usualControls, type View } from '../sharing/view'
import { familyOf, type Family } from './family'
import { hasPinnedCurves, sweptOf, withPins, type PlotAt } from './pins'
import type { PlannedCurve } from './plan'

/** What Explore shows, with every choice that the view leaves open filled in. */
export interface Exploration {
  key: string
  output: Output
  /** Where a series is read, if it is plotted against a parameter. */
  at?: number
  sweep?: { parameter: NumericParameter; range: Slider }
  /** Makes the solver evaluate a continuous series at that point. */
  set?: Changes
  family?: Family
}

/** The parameters worth plotting against, the page's own sliders first. */
export function sweepable(scenario: ResolvedScenario): NumericParameter[] {
  const { controls } = models[scenario.model]
  const rank = ({ path }: NumericParameter): number =>
    [...controls, path].findIndex((control) => path === control || path.startsWith(`${control}.`))
  return numericParametersOf(scenario)
    .filter(({ path }) => path !== 'horizon')
    .sort((a, b) => rank(a) - rank(b))
}

function rangeOf(view: View, { slider, value = slider.min }: NumericParameter): Slider {
  const ends = [view.from ?? Math.min(slider.min, value), view.to ?? Math.max(slider.max, value)]
  const min = Math.min(...ends)
  const max = Math.max(...ends)
  return {
    min,
    max: max > min ? max : min + Math.max(1, Math.abs(min)),
    log: min > 0 && (view.xScale ? view.xScale === 'log' : slider.log),
  }
}

export function explorationOf(view: View): Exploration {
  const model = models[view.scenario.model]
  const { params } = view.scenario
  const usual = model.defaultChart?.(params, view.output) ?? {
    output: model.defaultOutput,
    vary: model.defaultSweep,
  }
  const key = view.output ?? usual.output
  const output = model.outputs[key]!
  if (output.type === 'grid') return { key, output }
  const parameters = sweepable(view.scenario)
  const parameterAt = (wanted?: string): NumericParameter | undefined =>
    parameters.find(({ path }) => path === wanted)
  const parameter =
    parameterAt(view.vary) ??
    (output.type === 'metric' ? (parameterAt(usual.vary) ?? parameters[0]) : undefined)
  // A wait in seconds has no natural size but that of a service.
  const usualAt =
    output.type === 'series' && resultConversion(view, output.x)
      ? roundTime(view, 1 / (params.serviceRate as number))
      : 1
  const at = parameter && output.type === 'series' ? (view.outputAt ?? usualAt) : undefined
  return {
    key,
    output,
    at,
    set: at !== undefined && isContinuous(model.id, key) ? { at: [at] } : undefined,
    sweep: parameter && { parameter, range: rangeOf(view, parameter) },
    family: view.family === parameter?.path ? undefined : familyOf(view),
  }
}

/** The name of one point of a series. */
export function pointLabel(view: View, { label, x }: SeriesOutput, at: number): string {
  const conversion = resultConversion(view, x)
  const name = x.label.toLowerCase()
  return x.nominal
    ? `${label} of ${name} ${at}`
    : `${label} (${name}: ${conversion ? showAmount(conversion, at) : at})`
}

function explorePlot(view: View): Plot {
  const { key, output, at, set, sweep, family } = explorationOf(view)
  const { outputs } = models[view.scenario.model]
  const curves: PlannedCurve[] = family
    ? family.curves.map(({ label, value }) => ({ label, set: { ...set, [family.path]: value }, at }))
    : [key, ...(output.drawnWith ?? [])].map((one) => ({ label: outputs[one]!.label, output: one, set, at }))
  return {
    label:
      output.type !== 'series'
        ? withUnit(output)
        : at === undefined
          ? output.y
          : pointLabel(view, output, at),
    output: key,
    log: output.log,
    x: sweep ? { kind: 'sweep', vary: sweep.parameter.path, over: sweep.range } : SERIES,
    curves,
  }
}

function plotAt(view: View, index: number): PlotAt {
  const figure = figureOf(view)
  const explored = figure ? undefined : explorePlot(view)
  return (params) => {
    const plot = explored ?? figure!.plots(params)[index]!
    return view.yScale ? { ...plot, log: view.yScale === 'log' } : plot
  }
}

/** Every plot of a view: those of its figure, or the one that Explore has chosen. */
export function plotsOf(view: View): Plot[] {
  const count = figureOf(view)?.plots(view.scenario.params).length ?? 1
  return Array.from({ length: count }, (_, index) => withPins(view, plotAt(view, index)))
}

export const plotOf = (view: View): Plot => withPins(view, plotAt(view, view.plot ?? 0))

/** The path of the parameter along the x axis, if there is one. */
export const sweptPath = (view: View): string | undefined =>
  sweptOf(plotAt(view, view.plot ?? 0)(view.scenario.params))

/** Whether pinning the view would only repeat a pin. */
export const isPinned = (view: View): boolean => hasPinnedCurves(view, plotAt(view, view.plot ?? 0))

/** The paths of the sliders that Present shows unless others are chosen. */
export function presentedControls(view: View): string[] {
  const within = (control: string): string[] =>
    numericParameterAt(view.scenario, control)
      ? [control]
      : sweepable(view.scenario)
          .map(({ path }) => path)
          .filter((path) => path.startsWith(`${control}.`))
  return (
    view.controls ??
    usualControls(view)
      .flatMap(within)
      .filter((path) => !numericParameterAt(view.scenario, path)!.isIneffective)
      .slice(0, 4)
  )
}
