import type { JobResult } from '../engine/jobs'
import { isWithin } from '../scenario/resolve'
import { usualControls, type View } from '../sharing/view'
import { phrasesOf } from './parameter-phrases'
import type { Plan } from './plan'

const MOST_NAMED = 3

/** What a sweep holds fixed. It is read from the scenarios that were solved, so it is true of derived parameters too. */
export function heldFixed(
  view: View,
  { parameter, curves }: Plan,
  jobResults: (JobResult | undefined)[],
): string | undefined {
  const solved = curves
    .filter(({ curve }) => !curve.params && !curve.model)
    .flatMap(({ points }) => points.map(({ job }) => jobResults[job]))
    .flatMap((jobResult) => (jobResult && 'scenario' in jobResult ? jobResult.scenario : []))
  if (!parameter || solved.length < 2) return undefined
  const [first, last] = [solved[0]!, solved.at(-1)!].map((scenario) => phrasesOf(scenario, view))
  const pinned = (view.pins ?? []).map((params) => phrasesOf({ ...view.scenario, params }, view))
  const named = usualControls(view)
    .flatMap((control) => [...first!].filter(([path]) => isWithin(path, control)))
    .filter(
      ([path, { short }]) =>
        short.includes('=') && [last!, ...pinned].every((other) => other.get(path)?.short === short),
    )
    .map(([, { short }]) => short)
  const listed = named.slice(0, MOST_NAMED).join(', ')
  const systems = new Set(curves.map(({ curve }) => JSON.stringify([curve.set, curve.params])))
  const where = systems.size > 1 ? ' along each curve' : ''
  const sentence = listed
    ? `Held fixed${where}: ${listed} and all other parameters.`
    : `All other parameters are held fixed${where}.`
  return parameter.whenSwept ? `${sentence} ${parameter.whenSwept}` : sentence
}
