/** What the editor chooses for a goal: its direction, its target and its chart. */
import { explorationOf } from '../../charts/explore'
import { tidy } from '../../core/arrays'
import { models } from '../../models/registry'
import { change } from '../../scenario/change'
import { numericParameterOf, type Asked, type Search } from '../../sharing/question'
import type { View } from '../../sharing/view'
import { exactly, orNone, valueOfAsked, type Solve } from '../values'

/** The outputs of which more is better. All others are losses, delays and the like. */
const BENEFITS = /goodput|throughput|utilization|success/i

/** A round target that is met some way along the slider. Undefined if the parameter does not move the result. */
export async function usualSearch(
  { scenario }: View,
  asks: Asked,
  vary: string,
  solve: Solve,
): Promise<Search | undefined> {
  const { value, slider, integer } = numericParameterOf(scenario, vary)
  const resultAt = (x: number): Promise<number | undefined> =>
    orNone((async () => valueOfAsked(exactly(solve), change(scenario, { [vary]: x }, 'hold'), asks))())
  const now = await resultAt(value)
  if (now === undefined) return undefined
  const others = [
    Math.min(2 * value, (value + slider.max) / 2),
    Math.max(value / 2, (value + slider.min) / 2),
  ]
  const isBenefit = BENEFITS.test(asks.output)
  const found: (Search & { isBetter: boolean })[] = []
  for (const x of others.map((other) => (integer ? Math.round(other) : other))) {
    const y = await resultAt(x)
    if (y === undefined || y === 0 || tidy(y, 3) === tidy(now, 3)) continue
    // Goodput and the like level off at a limit, which would make a poor target.
    const wanted = isBenefit ? (now + y) / 2 : y
    const room = 0.3 * Math.min(Math.abs(now - wanted), Math.abs(wanted))
    const target = [1, 2, 3]
      .map((digits) => tidy(wanted, digits))
      .find((round, i) => i === 2 || Math.abs(round - wanted) < room)
    const isBetter = isBenefit ? y > now : y < now
    const side = isBetter === x > value ? 'least' : 'most'
    found.push({ vary, goal: `${side}-${isBenefit ? 'above' : 'below'}`, target, isBetter })
  }
  // A target that the student starts by missing makes the better question.
  const chosen = found.find(({ isBetter }) => isBetter) ?? found[0]
  return chosen && { vary, goal: chosen.goal, target: chosen.target }
}

/** The view in Explore, with the asked output against the searched parameter. */
export function viewOfGoal(view: View, { output, at }: Asked, { vary }: Search): View {
  const shown = view.tab === 'explore' ? explorationOf(view) : undefined
  if (shown?.key === output && shown.at === at && shown.sweep?.parameter.path === vary) return view
  const { scenario, units, packetSize, bufferSize } = view
  return { tab: 'explore', scenario, units, packetSize, bufferSize, output, outputAt: at, vary }
}

/** A sweep in Explore plots the asked number in place of its own, so that the student's answer can be drawn on it. */
export function viewOfNumber(view: View, output: string): View {
  const shown = view.tab === 'explore' ? explorationOf(view) : undefined
  if (!shown?.sweep || shown.key === output || models[view.scenario.model].outputs[output]?.type !== 'metric')
    return view
  return { ...view, output, vary: shown.sweep.parameter.path, outputAt: undefined, yScale: undefined }
}
