/** Changes of parameters, and what is said about those that move with them. */
import { create } from 'zustand'
import { editInUnits } from '../../calculator/keep-amounts'
import { isCalculator } from '../../calculator/quantities'
import type { Input } from '../../calculator/quantity-input'
import { phrasesOf } from '../../charts/parameter-phrases'
import { formatNumber, listed } from '../../core/format'
import { models } from '../../models/registry'
import { numericParametersOf } from '../../scenario/change'
import { orError, ScenarioError } from '../../scenario/error'
import { isWithin } from '../../scenario/resolve'
import { changeAndRestore, withMovedValues, type Edit, type MovedValues } from '../../scenario/restore'
import type { ResolvedScenario } from '../../scenario/scenario'
import { activeNodes, ruleOf } from '../../scenario/tree'
import type { Changes } from '../../schema/paths'
import { usualControls, withoutStaleChoices, type View } from '../../sharing/view'
import { currentView, update } from './store'

export interface LastEdit {
  /** The scenario that it led to. It says nothing of any other. */
  scenario?: ResolvedScenario
  movedValues: MovedValues
  /** The control at which the notes are shown. */
  cause?: string
  notes: string[]
  /** The parameters that are tied to the one that was changed, and their new values. */
  tied?: string
}

export const useLastEdit = create<LastEdit>(() => ({ movedValues: {}, notes: [] }))

function notesOn({ scenario, moved, movedValues }: Edit, before: View, isSameControl: boolean): string[] {
  // A slider that holds another parameter at its limit goes on saying so.
  const paths = [...new Set([...moved, ...(isSameControl ? Object.keys(movedValues) : [])])]
  if (paths.length === 0) return []
  const [was, now] = [before.scenario, scenario].map((one) => phrasesOf(one, before))
  const asked = phrasesOf({ ...scenario, params: withMovedValues(scenario.params, movedValues) }, before)
  const nodes = activeNodes(models[scenario.model].parameters, scenario.params)
  return paths.flatMap((path) => {
    const phrase = now!.get(path)
    if (!phrase || !was!.has(path)) return []
    if (!(path in movedValues)) return `“${phrase.name}” is ${phrase.value} again.`
    const { spec } = nodes.find((node) => node.path === path)!
    const rule = ruleOf(spec)
    const from = asked.get(path)?.value
    return `This also changed “${phrase.name}” from ${from} to ${phrase.value}${rule ? ` (the rule: ${rule})` : ''}. The old value returns when it is allowed again.`
  })
}

/** A derived parameter sets others and is set by them, and a threshold may follow the capacity. */
function tiedTo(changes: Changes, { scenario, moved }: Edit, before: View): string | undefined {
  const { derivedParameters } = models[scenario.model]
  if (!derivedParameters || isCalculator(scenario)) return undefined
  const explained = [...Object.keys(changes), ...moved]
  const isShown = (path: string): boolean =>
    !(path in derivedParameters) || usualControls(before).includes(path)
  const was = new Map(numericParametersOf(before.scenario).map(({ path, value }) => [path, value]))
  const parts = numericParametersOf(scenario)
    .filter(({ path, isIneffective }) => !isIneffective && isShown(path))
    .filter(({ path }) => !explained.some((one) => isWithin(path, one)))
    .filter(({ path, value }) => Math.abs(value! / was.get(path)! - 1) > 1e-9)
    .map(({ name, value }) => `“${name}” to ${formatNumber(value!, 4)}`)
  return parts.length > 0 ? `This also set ${listed(parts)}.` : undefined
}

function edited(input: Input, cause: string): { view: View; lastEdit: LastEdit } {
  const before = currentView()
  const last = useLastEdit.getState()
  const isNext = last.scenario === before.scenario
  const earlier = isNext ? last.movedValues : {}
  const result = isCalculator(before.scenario)
    ? editInUnits(before, input, earlier)
    : { ...changeAndRestore(before.scenario, input.changes, earlier), choices: {}, notes: [] }
  const { scenario, movedValues, choices, notes } = result
  const isSameControl = isNext && last.cause === cause && last.notes.length > 0
  return {
    view: withoutStaleChoices({ ...before, ...choices, scenario }),
    lastEdit: {
      scenario,
      movedValues,
      cause,
      tied: tiedTo(input.changes, result, before),
      notes: [...notes, ...notesOn(result, before, isSameControl && notes.length === 0)],
    },
  }
}

/**
 * Changes parameters, moving others out of the way. Returns the reason if it cannot be done.
 *
 * @param read gives the change; it may throw a ScenarioError
 * @param cause the path of the control that was used
 */
export function editBy(read: (view: View) => Input, cause: string): string | undefined {
  const result = orError(() => edited(read(currentView()), cause))
  if (result instanceof ScenarioError) return result.issues[0]!.message
  useLastEdit.setState(result.lastEdit)
  update(result.view)
  return undefined
}

export const edit = (changes: Changes, cause = Object.keys(changes)[0]!): string | undefined =>
  editBy(() => ({ changes }), cause)

export const canEdit = (changes: Changes): boolean =>
  !(orError(() => edited({ changes }, '')) instanceof ScenarioError)
