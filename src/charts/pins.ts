import { KENDALL_PATHS, kendallName } from '../calculator/kendall'
import { isCalculator } from '../calculator/quantities'
import type { Queue } from '../models/calculator/queue/params'
import { models } from '../models/registry'
import type { Curve, Plot } from '../papers/figure'
import { pathsUnder, writeChanges } from '../scenario/change'
import { orError, ScenarioError } from '../scenario/error'
import type { ResolvedScenario } from '../scenario/scenario'
import type { Output, Role } from '../schema/outputs'
import type { Params } from '../schema/paths'
import { usualControls, type View } from '../sharing/view'
import { phrasesOf } from './parameter-phrases'
import type { PlannedCurve } from './plan'
import { presentCurves, sharedChanges } from './provenance'

/** For each scenario, the paths at which they differ. A derived parameter with a control stands for those that it sets. */
function differences(scenarios: ResolvedScenario[], controls: string[], swept = ''): string[][] {
  const phrases = scenarios.map((scenario) => phrasesOf(scenario))
  return scenarios.map((scenario, i) => {
    const differing = [...phrases[i]!.keys()].filter((path) => {
      const values = new Set(phrases.map((one) => one.get(path)?.exact))
      // An item that another scenario lacks shows in the length of its list.
      const isInExtraItem = values.has(undefined) && /\.\d+\./.test(path)
      const isHiddenDerived = !controls.includes(path) && pathsUnder(scenario, path).length > 0
      return values.size > 1 && !isInExtraItem && !isHiddenDerived
    })
    const hidden = [swept, ...[swept, ...differing].flatMap((path) => pathsUnder(scenario, path))]
    return differing.filter((path) => !hidden.includes(path))
  })
}

/** Some names, and then the first few of these parameters. */
function labelOf(view: View, names: string[], scenario: ResolvedScenario, paths: string[]): string {
  const phrases = phrasesOf(scenario, view)
  const parts = [...new Set(paths)].flatMap((path) => phrases.get(path)?.short ?? [])
  return [...names, ...parts.slice(0, 3), ...(parts.length > 3 ? '…' : '')].join(', ')
}

/** For the present system and then the pinned ones: a queue's Kendall name, and what else tells it from the others. */
export function systemNames(view: View, swept?: string): string[] {
  const { scenario, pins = [] } = view
  const scenarios = [scenario, ...pins.map((params) => ({ ...scenario, params }))]
  const kendall = scenarios.map(({ model, params }) =>
    model === 'queue' ? [kendallName(params as Queue, swept)] : [],
  )
  const differing = differences(scenarios, [], swept)
  const isInAll = (path: string): boolean => differing.every((paths) => paths.includes(path))
  // A name does not show early dropping.
  const isNamed = (path: string, { params }: ResolvedScenario): boolean =>
    KENDALL_PATHS.includes(path) && !(path === 'dropping' && (params as Queue).dropping.kind === 'early')
  const labels = scenarios.map((one, i) => {
    const isNameShared = kendall.some(([name], j) => j !== i && name === kendall[i]![0])
    const paths = differing[i]!.filter((path) => isNameShared || (isInAll(path) && !isNamed(path, one)))
    return (
      labelOf(
        view,
        kendall[i]!,
        one,
        paths.filter((path) => !['servers', 'waitingPlaces'].includes(path)),
      ) || 'Channel'
    )
  })
  return labels.map((label, i) => (labels.indexOf(label) < i ? `${label} (${i + 1})` : label))
}

/** The names that the pins have until the user gives others. */
export function pinNames(view: View, swept?: string): string[] {
  const { scenario, pins = [] } = view
  if (isCalculator(scenario)) return systemNames(view, swept).slice(1)
  const pinned = pins.map((params) => ({ ...scenario, params }))
  const [, ...paths] = differences([scenario, ...pinned], usualControls(view), swept)
  return pinned.map((pin, i) => {
    const label = labelOf(view, [], pin, paths[i]!)
    return `Pin ${i + 1}${label && ` (${label})`}`
  })
}

export const sweptOf = ({ x }: Plot): string | undefined => (x.kind === 'sweep' ? x.vary : undefined)

/** Two curves with one key are the same curve: their parameters differ only in what the curve or the axis sets. */
function keyOf(
  { x }: Plot,
  { set, output, at, model, relativeTo }: Curve,
  scenario: ResolvedScenario,
): string {
  const point = x.kind === 'sweep' ? { [x.vary]: Array.isArray(x.over) ? x.over[0] : x.over.max } : {}
  const params = orError(() => writeChanges(scenario, { ...set, ...point }))
  return JSON.stringify([
    output,
    at,
    model,
    relativeTo,
    params instanceof ScenarioError ? [set, scenario] : params,
  ])
}

/** Gives the plot of a view at any parameters, since a figure's curves may depend on them. */
export type PlotAt = (params: Params) => Plot

const keysOf = (plot: Plot, scenario: ResolvedScenario): string[] =>
  plot.curves.map((curve) => keyOf(plot, curve, scenario))

/** What a pin holds: the plot's curves, and one at its own parameters if the plot is a family that lacks them. */
function pinnedPlot(plotAt: PlotAt, pin: ResolvedScenario): Plot {
  const plot = plotAt(pin.params)
  if (presentCurves(plot, pin).length > 0) return plot
  return { ...plot, curves: [...plot.curves, { ...plot.curves[0]!, label: '', set: sharedChanges(plot) }] }
}

/** Whether a pin already holds the curves of the present parameters. */
export function hasPinnedCurves(view: View, plotAt: PlotAt): boolean {
  const { scenario, pins = [] } = view
  const keys = (params: Params): string =>
    keysOf(pinnedPlot(plotAt, { ...scenario, params }), { ...scenario, params }).join()
  return pins.some((params) => keys(params) === keys(scenario.params))
}

/** Adds the curves of each pinned scenario under its name, and labels the present ones by what differs. */
export function withPins(view: View, plotAt: PlotAt): Plot {
  const { scenario, pins = [], names = [] } = view
  const plot = plotAt(scenario.params)
  const { outputs } = models[scenario.model]
  const outputOf = (curve: Curve): Output | undefined => outputs[curve.output ?? plot.output ?? '']
  if (pins.length === 0 || outputOf(plot.curves[0]!)?.type === 'grid') return plot

  const roleOf = (curve: Curve): Role => curve.role ?? outputOf(curve)?.role ?? 'exact'
  const swept = sweptOf(plot)
  const automatic = pinNames(view, swept)
  const present = keysOf(plot, scenario)
  let firstColour = Math.max(...plot.curves.map(({ colour }, i) => colour ?? i)) + 1
  const added = pins.flatMap((params, i) => {
    const pin = { ...scenario, params }
    const { curves } = pinnedPlot(plotAt, pin)
    const keys = keysOf({ ...plot, curves }, pin)
    const differing = curves.filter((_, j) => !present.includes(keys[j]!))
    // A pin that was just made lies on the present curves. It is drawn, so that it is seen to be there.
    const kept = differing.length > 0 ? differing : curves
    const name = names[i + 1] || automatic[i]!
    // Roles have dashes of their own, so an exact curve and its independent one can share a colour.
    const ranks = kept.map(
      (curve, j) => kept.slice(0, j).filter((one) => roleOf(one) === roleOf(curve)).length,
    )
    const colours = ranks.map((rank) => firstColour + rank)
    firstColour = Math.max(...colours) + 1
    return kept.map((curve, j): PlannedCurve => ({
      ...curve,
      params,
      label:
        curves.length > 1 && curve.label && !name.includes(`(${curve.label})`)
          ? `${name}: ${curve.label}`
          : name,
      colour: colours[j],
    }))
  })

  const own = names[0] || (isCalculator(scenario) ? systemNames(view, swept)[0] : undefined)
  const pinned = pins.map((params) => ({ ...scenario, params }))
  const [paths] = differences([scenario, ...pinned], usualControls(view), swept)
  const labelled = plot.curves.map((curve, j): Curve => {
    if (own) return { ...curve, label: plot.curves.length > 1 ? `${own}: ${curve.label}` : own }
    const differing = j === 0 ? paths!.filter((path) => !(path in (curve.set ?? {}))) : []
    return { ...curve, label: labelOf(view, [curve.label], scenario, differing) }
  })
  return { ...plot, curves: [...labelled, ...added] }
}
