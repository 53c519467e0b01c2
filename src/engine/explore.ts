import { linearGrid, logGrid, tidy } from '../core/arrays'
import type { Params, Slider } from '../description/fields'
import { SERIES, type Plot } from '../description/figure'
import { formatNumber, withUnit } from '../description/format'
import type { Setting } from '../description/model'
import type { Output } from '../description/outputs'
import { dialOf, dialsOf, type Dial } from '../scenario/change'
import { modelOf } from '../scenario/resolve'
import { figureOf, usualControls, type View } from '../scenario/view'
import { withPins } from './pins'
import type { PlannedCurve } from './plan'

/** What Explore shows, with every choice that the view leaves open filled in. */
export interface Exploration {
  key: string
  output: Output<Params>
  /** Where a series is read, if it is plotted against a parameter. */
  at?: number
  sweep?: { dial: Dial; range: Slider }
  family?: { dial: Dial; values: number[] }
}

/** The parameters worth plotting against, the page's own sliders first. */
export function sweepable(setting: Setting): Dial[] {
  const { controls } = modelOf(setting.model)
  const rank = ({ path }: Dial): number =>
    [...controls, path].findIndex((control) => path === control || path.startsWith(`${control}.`))
  return dialsOf(setting)
    .filter(({ path }) => path !== 'horizon')
    .sort((a, b) => rank(a) - rank(b))
}

function rangeOf(view: View, { slider, value = slider.min }: Dial): Slider {
  const ends = [view.from ?? Math.min(slider.min, value), view.to ?? Math.max(slider.max, value)]
  const [min, max] = [Math.min(...ends), Math.max(...ends)]
  return {
    min,
    max: max > min ? max : min + Math.max(1, Math.abs(min)),
    log: min > 0 && (view.xScale ? view.xScale === 'log' : slider.log),
  }
}

/** Three round values spread over a slider. */
function suggestedValues({ slider: { min, max, log }, integer }: Dial): number[] {
  // Counting from 0 gives rounder values.
  const from = min > 0 && min < max / 4 ? 0 : min
  const inner = (log ? logGrid(min, max, 5) : linearGrid(from, max, 5)).slice(1, 4)
  return [...new Set(inner.map((value) => (integer ? Math.round(value) : tidy(value, 2))))]
}

export function explorationOf(view: View): Exploration {
  const model = modelOf(view.setting.model)
  const key = view.output ?? model.opensOn
  const output = model.outputs[key]!
  if (output.type === 'grid') return { key, output }
  const dials = sweepable(view.setting)
  const dialAt = (wanted?: string): Dial | undefined => dials.find(({ path }) => path === wanted)
  const dial =
    dialAt(view.vary) ?? (output.type === 'metric' ? (dialAt(model.opensAgainst) ?? dials[0]) : undefined)
  const second = dials.find(({ path }) => path === view.family && path !== dial?.path)
  return {
    key,
    output,
    at: dial && output.type === 'series' ? (view.outputAt ?? 1) : undefined,
    sweep: dial && { dial, range: rangeOf(view, dial) },
    family: second && {
      dial: second,
      values: view.familyValues?.length ? view.familyValues : suggestedValues(second),
    },
  }
}

function explorePlot(view: View): Plot {
  const { key, output, at, sweep, family } = explorationOf(view)
  const { outputs } = modelOf(view.setting.model)
  const named = (one: string): string => outputs[one]!.label
  const curves: PlannedCurve[] = family
    ? family.values.map((value) => ({
        label: `${family.dial.symbol ?? family.dial.name} = ${formatNumber(value, 6)}`,
        set: { [family.dial.path]: value },
        at,
      }))
    : [key, ...(output.beside ?? [])].map((one) => ({ label: named(one), output: one, at }))
  const reading =
    output.type === 'series' && at !== undefined
      ? output.x.nominal
        ? `${output.label} of ${output.x.label.toLowerCase()} ${at}`
        : `${output.label} (${output.x.label.toLowerCase()}: ${at})`
      : undefined
  return {
    label: reading ?? (output.type === 'series' ? output.y : withUnit(output)),
    output: key,
    log: output.log,
    x: sweep ? { kind: 'sweep', vary: sweep.dial.path, over: sweep.range } : SERIES,
    curves,
  }
}

/** Every plot of a view: those of its figure, or the one that Explore has chosen. */
export function plotsOf(view: View): Plot[] {
  const plots = figureOf(view)?.plots(view.setting.params) ?? [explorePlot(view)]
  return plots.map((plot) => withPins(view.yScale ? { ...plot, log: view.yScale === 'log' } : plot, view))
}

export function plotOf(view: View): Plot {
  const plots = plotsOf(view)
  return plots[view.plot ?? 0] ?? plots[0]!
}

/** The paths of the sliders that Present shows unless others are chosen. */
export function presentedControls(view: View): string[] {
  const within = (control: string): string[] =>
    dialOf(view.setting, control)
      ? [control]
      : sweepable(view.setting)
          .map(({ path }) => path)
          .filter((path) => path.startsWith(`${control}.`))
  return (
    view.controls ??
    usualControls(view)
      .flatMap(within)
      .filter((path) => !dialOf(view.setting, path)!.isIdle)
      .slice(0, 4)
  )
}
