/** The target and the answer of a search, on the chart. */
import { resultConversion, showAmount } from '../calculator/quantity-text'
import { tidy } from '../core/arrays'
import { formatNumber, formatProbability } from '../core/format'
import { DIRECTIONS, type SearchResult } from '../engine/search'
import type { Mark } from '../papers/figure'
import { moveInto } from '../scenario/range'
import type { Output } from '../schema/outputs'
import type { View } from '../sharing/view'
import { explorationOf } from './explore'
import { phraseOfNumber, type Phrase } from './parameter-phrases'

/** A result with its unit, to four digits. */
export function showResult(view: View, output: Output, value: number): string {
  const conversion = output.type === 'metric' ? resultConversion(view, output) : undefined
  if (conversion) return showAmount(conversion, value)
  return output.isProbability ? formatProbability(value) : formatNumber(value, 4)
}

export const targetOf = (view: View): number => view.target ?? (explorationOf(view).output.log ? 1e-9 : 0.5)

/** The swept parameter at this value. */
export const phraseAt = (view: View, value: number): Phrase =>
  phraseOfNumber(view.scenario, { ...explorationOf(view).sweep!.parameter, value }, view, 6)

/** Where the target is met however far the search goes, its last point is no answer. */
export const isAlwaysMet = ({ endsAt }: SearchResult, { goal }: View): boolean =>
  endsAt === 1 && DIRECTIONS[goal!].side === 1

function answerOf(view: View, searchResult: SearchResult | undefined): SearchResult['best'] {
  return searchResult && !searchResult.isFlat && !isAlwaysMet(searchResult, view)
    ? searchResult.best
    : undefined
}

/** The view with its x axis long enough to show the answer, unless the user has set that end. */
export function showingAnswer(view: View, searchResult: SearchResult | undefined): View {
  const best = view.goal && answerOf(view, searchResult)
  const sweep = best && explorationOf(view).sweep
  if (!best || !sweep) return view
  const { range, parameter } = sweep
  const end = (x: number): number =>
    moveInto(parameter.range, parameter.integer ? Math.round(x) : tidy(x, 2), parameter.integer)
  if (best.x > range.max) return { ...view, to: view.to ?? Math.max(best.x, end(1.15 * best.x)) }
  return best.x < range.min ? { ...view, from: view.from ?? Math.min(best.x, end(0.8 * best.x)) } : view
}

export function searchMarks(view: View, searchResult: SearchResult | undefined): Mark[] {
  if (!view.goal || view.tab !== 'explore') return []
  const { output, sweep } = explorationOf(view)
  if (!sweep) return []
  const target = targetOf(view)
  const best = answerOf(view, searchResult)
  const label = `target: ${showResult(view, output, target).replace(/^1 × /, '')}`
  return [
    ...(DIRECTIONS[view.goal].side ? [{ kind: 'level' as const, y: target, label }] : []),
    ...(best ? [{ kind: 'point' as const, ...best, label: phraseAt(view, best.x).short }] : []),
  ]
}
