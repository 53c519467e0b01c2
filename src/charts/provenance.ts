/** Which parameters the curves of a plot share with the scenario, and which they have of their own. */
import type { UnitChoices } from '../calculator/quantities'
import { models } from '../models/registry'
import type { Curve, Plot } from '../papers/figure'
import { numericParameterAt, pathsUnder } from '../scenario/change'
import { isWithin } from '../scenario/resolve'
import type { ResolvedScenario } from '../scenario/scenario'
import { getAt } from '../scenario/tree'
import type { Changes } from '../schema/paths'
import type { View } from '../sharing/view'
import { phrasesOf } from './parameter-phrases'

/** The changes of each curve but the pinned ones. */
const changesOf = ({ curves }: Plot): Changes[] =>
  curves.filter((curve) => !('params' in curve)).map(({ set }) => set ?? {})

/** The paths that every curve sets for itself. */
function setByAll(plot: Plot): string[] {
  const all = changesOf(plot)
  return Object.keys(all[0]!).filter((path) => all.every((changes) => path in changes))
}

/** The changes that all the curves make alike, and so the sentence under them too. */
export function sharedChanges(plot: Plot): Changes {
  const all = changesOf(plot)
  const isShared = ([path, value]: [string, unknown]): boolean =>
    all.every((changes) => JSON.stringify(changes[path]) === JSON.stringify(value))
  return Object.fromEntries(Object.entries(all[0]!).filter(isShared))
}

/** The curves whose own parameters, if they have any, are those of the scenario. */
export function presentCurves(plot: Plot, scenario: ResolvedScenario): Curve[] {
  const shared = sharedChanges(plot)
  const isPresent = ([path, value]: [string, unknown]): boolean =>
    path in shared ||
    JSON.stringify(value) ===
      JSON.stringify(getAt(scenario.params, path) ?? numericParameterAt(scenario, path)?.value)
  return plot.curves.filter(
    (curve) => !('params' in curve) && Object.entries(curve.set ?? {}).every(isPresent),
  )
}

/** Where the curves have parameters of their own, the values that a sentence about `scenario` holds for. */
export function whichCurve(plot: Plot, scenario: ResolvedScenario, choices?: UnitChoices): string {
  const paths = setByAll(plot).filter(
    (path) => path !== 'at' && models[scenario.model].parameters[path]?.type !== 'choice',
  )
  const phrases = paths.length > 0 ? phrasesOf(scenario, choices) : undefined
  return paths.flatMap((path) => phrases!.get(path)?.short ?? []).join(', ')
}

/** The model and the parameters that a whole chart has in common, for the foot of an exported picture. */
export function provenance(plot: Plot, view: View): string {
  const { scenario, pins = [] } = view
  const { x } = plot
  const varied = [
    ...setByAll(plot),
    ...(x.kind === 'sweep' ? [x.vary] : []),
    ...(x.kind === 'cases' ? x.cases.flatMap(({ set }) => Object.keys(set ?? {})) : []),
  ]
  // The horizon and the points only say where results are given.
  const omitted = ['horizon', 'at', ...varied, ...varied.flatMap((path) => pathsUnder(scenario, path))]
  const pinned = pins.map((params) => phrasesOf({ ...scenario, params }))
  const shown = [...phrasesOf(scenario, view)].filter(
    ([path, { exact }]) =>
      pinned.every((phrases) => phrases.get(path)?.exact === exact) &&
      pathsUnder(scenario, path).length === 0 &&
      !omitted.some((one) => isWithin(path, one)),
  )
  return `LossLab. ${models[scenario.model].title}. ${shown.map(([, { long }]) => long).join('; ')}`
}
