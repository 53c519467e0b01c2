/** Which parameters the curves of a plot share with the setting, and which they have of their own. */
import type { Changes } from '../description/fields'
import type { Curve, Plot } from '../description/figure'
import type { Setting } from '../description/model'
import { dialOf } from '../scenario/change'
import { pathsUnder, phrasesOf } from '../scenario/describe'
import { isWithin, modelOf } from '../scenario/resolve'
import { getAt } from '../scenario/tree'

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

/** The curves whose own parameters, if they have any, are those of the setting. */
export function presentCurves(plot: Plot, setting: Setting): Curve[] {
  const shared = sharedChanges(plot)
  const isPresent = ([path, value]: [string, unknown]): boolean =>
    path in shared ||
    JSON.stringify(value) === JSON.stringify(getAt(setting.params, path) ?? dialOf(setting, path)?.value)
  return plot.curves.filter(
    (curve) => !('params' in curve) && Object.entries(curve.set ?? {}).every(isPresent),
  )
}

/** Where the curves have parameters of their own, the values that a sentence about `setting` holds for. */
export function whichCurve(plot: Plot, setting: Setting): string {
  const paths = setByAll(plot).filter((path) => modelOf(setting.model).fields[path]?.type !== 'choice')
  const phrases = paths.length > 0 ? phrasesOf(setting) : undefined
  return paths.flatMap((path) => phrases!.get(path)?.short ?? []).join(', ')
}

/** The model and the parameters that a whole chart has in common, for the foot of an exported picture. */
export function provenance(plot: Plot, setting: Setting): string {
  const { x } = plot
  const varied = [
    ...setByAll(plot),
    ...(x.kind === 'sweep' ? [x.vary] : []),
    ...(x.kind === 'cases' ? x.cases.flatMap(({ set }) => Object.keys(set ?? {})) : []),
  ]
  // The horizon and the points only say where results are given.
  const omitted = ['horizon', 'at', ...varied, ...varied.flatMap((path) => pathsUnder(setting, path))]
  const shown = [...phrasesOf(setting)].filter(
    ([path]) => pathsUnder(setting, path).length === 0 && !omitted.some((one) => isWithin(path, one)),
  )
  return `LossLab. ${modelOf(setting.model).title}. ${shown.map(([, { long }]) => long).join('; ')}`
}
