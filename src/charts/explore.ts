import { linearGrid, logGrid, tidy } from '../core/arrays'
import { formatNumber, withUnit } from '../core/format'
import { models } from '../models/registry'
import { SERIES, type Plot } from '../papers/figure'
import { numericParameterAt, numericParametersOf, type NumericParameter } from '../scenario/change'
import type { ResolvedScenario } from '../scenario/scenario'
import type { Output } from '../schema/outputs'
import type { Slider } from '../schema/parameters'
import { figureOf, usualControls, type View } from '../sharing/view'
import { withPins } from './pins'
import type { PlannedCurve } from './plan'

/** What Explore shows, with every choice that the view leaves open filled in. */
export interface Exploration {
  key: string
  output: Output
  /** Where a series is read, if it is plotted against a parameter. */
  at?: number
  sweep?: { parameter: NumericParameter; range: Slider }
  family?: { parameter: NumericParameter; values: number[] }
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

/** Three round values spread over a slider. */
function suggestedValues({ slider: { min, max, log }, integer }: NumericParameter): number[] {
  // Counting from 0 gives rounder values.
  const from = min > 0 && min < max / 4 ? 0 : min
  const inner = (log ? logGrid(min, max, 5) : linearGrid(from, max, 5)).slice(1, 4)
  return [...new Set(inner.map((value) => (integer ? Math.round(value) : tidy(value, 2))))]
}

export function explorationOf(view: View): Exploration {
  const model = models[view.scenario.model]
  const key = view.output ?? model.defaultOutput
  const output = model.outputs[key]!
  if (output.type === 'grid') return { key, output }
  const parameters = sweepable(view.scenario)
  const parameterAt = (wanted?: string): NumericParameter | undefined =>
    parameters.find(({ path }) => path === wanted)
  const parameter =
    parameterAt(view.vary) ??
    (output.type === 'metric' ? (parameterAt(model.defaultSweep) ?? parameters[0]) : undefined)
  const second = parameters.find(({ path }) => path === view.family && path !== parameter?.path)
  return {
    key,
    output,
    at: parameter && output.type === 'series' ? (view.outputAt ?? 1) : undefined,
    sweep: parameter && { parameter, range: rangeOf(view, parameter) },
    family: second && {
      parameter: second,
      values: view.familyValues?.length ? view.familyValues : suggestedValues(second),
    },
  }
}

function explorePlot(view: View): Plot {
  const { key, output, at, sweep, family } = explorationOf(view)
  const { outputs } = models[view.scenario.model]
  const named = (one: string): string => outputs[one]!.label
  const curves: PlannedCurve[] = family
    ? family.values.map((value) => ({
        label: `${family.parameter.symbol ?? family.parameter.name} = ${formatNumber(value, 6)}`,
        set: { [family.parameter.path]: value },
        at,
      }))
    : [key, ...(output.drawnWith ?? [])].map((one) => ({ label: named(one), output: one, at }))
  const pointLabel =
    output.type === 'series' && at !== undefined
      ? output.x.nominal
        ? `${output.label} of ${output.x.label.toLowerCase()} ${at}`
        : `${output.label} (${output.x.label.toLowerCase()}: ${at})`
      : undefined
  return {
    label: pointLabel ?? (output.type === 'series' ? output.y : withUnit(output)),
    output: key,
    log: output.log,
    x: sweep ? { kind: 'sweep', vary: sweep.parameter.path, over: sweep.range } : SERIES,
    curves,
  }
}

/** Every plot of a view: those of its figure, or the one that Explore has chosen. */
export function plotsOf(view: View): Plot[] {
  const plots = figureOf(view)?.plots(view.scenario.params) ?? [explorePlot(view)]
  return plots.map((plot) => withPins(view.yScale ? { ...plot, log: view.yScale === 'log' } : plot, view))
}

export function plotOf(view: View): Plot {
  const plots = plotsOf(view)
  return plots[view.plot ?? 0] ?? plots[0]!
}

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
