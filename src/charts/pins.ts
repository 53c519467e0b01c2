import { KENDALL_PATHS, kendallName } from '../calculator/kendall'
import { isCalculator } from '../calculator/quantities'
import type { Queue } from '../models/calculator/queue/params'
import { models } from '../models/registry'
import type { Plot } from '../papers/figure'
import { pathsUnder } from '../scenario/change'
import type { ResolvedScenario } from '../scenario/scenario'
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

/** Adds a curve at each pinned scenario, and labels them and the present one by what differs. */
export function withPins(plot: Plot, view: View): Plot {
  const { scenario, pins = [] } = view
  const first = plot.curves[0]!
  if (pins.length === 0) return plot
  if (models[scenario.model].outputs[first.output ?? plot.output ?? '']?.type === 'grid') return plot
  const present = presentCurves(plot, scenario).find(({ output }) => output === first.output)
  const chosen = present ?? first
  const shared = sharedChanges(plot)
  // What makes it one of a family; a pin takes these from its own scenario instead.
  const own = Object.keys(chosen.set ?? {}).filter((path) => !(path in shared))
  const pinned = pins.map((params) => ({ ...scenario, params }))
  const swept = plot.x.kind === 'sweep' ? plot.x.vary : undefined
  const [now, ...then] = differences([scenario, ...pinned], usualControls(view), swept)

  const names = plot.curves.length > 2 && own.length === 0 ? [chosen.label] : []
  const automatic = isCalculator(scenario) ? systemNames(view, swept) : []
  const given = (index: number): string | undefined => view.names?.[index] || automatic[index]
  const colours = Math.max(...plot.curves.map(({ colour }, i) => colour ?? i)) + 1
  const added = pinned.map((pin, i): PlannedCurve => {
    const label = labelOf(view, names, pin, [...(present ? [] : own), ...then[i]!])
    return {
      ...chosen,
      set: shared,
      params: pin.params,
      label: given(i + 1) ?? `Pin ${i + 1}${label && `: ${label}`}`,
      colour: colours + i,
    }
  })
  const label =
    (!view.family && given(0)) ||
    labelOf(
      view,
      [chosen.label],
      scenario,
      now!.filter((path) => !own.includes(path)),
    )
  return {
    ...plot,
    curves: [...plot.curves.map((curve) => (curve === chosen ? { ...curve, label } : curve)), ...added],
  }
}
