/** The student's answer beside the exact one, on the step's chart. */
import { resultConversion } from '../calculator/quantity-text'
import { isCalculator } from '../calculator/quantities'
import { sweepConversion } from '../charts/calculator-chart'
import { pointsOf, type ChartData, type Point } from '../charts/chart-data'
import { plotOf, sweptPath } from '../charts/explore'
import { indexOfLeast } from '../core/arrays'
import { capitalise } from '../core/format'
import type { Mark } from '../papers/figure'
import type { Asked } from '../sharing/question'
import type { View } from '../sharing/view'
import type { GoalSolution } from './goal'
import { targetText } from './texts'
import { isWithin } from './tolerance'
import { outputOf, showValue } from './values'

const plottedOutputs = (view: View): string[] => {
  const { curves, output } = plotOf(view)
  return curves.flatMap((curve) => curve.output ?? output ?? [])
}

function toChart(view: View, asks: Asked, value: number): number {
  const output = outputOf(view, asks)
  return (output.type === 'metric' ? resultConversion(view, output)?.toAmount(value) : undefined) ?? value
}

/** Two points with their labels, of which the lower hangs down so that they do not overlap. */
function pair(exact: Point & { label: string }, guess?: Point & { label: string }): Mark[] {
  return [
    { kind: 'point', ...exact, isBelow: guess !== undefined && guess.y > exact.y },
    ...(guess ? [{ kind: 'point' as const, ...guess, isBelow: guess.y <= exact.y }] : []),
  ]
}

const withMarks = (chart: ChartData, marks: Mark[]): ChartData => ({
  ...chart,
  marks,
  y: { ...chart.y, spans: marks.flatMap((mark) => (mark.kind === 'point' ? mark.y : [])) },
})

/** Undefined if the chart has no place for the two numbers. */
export function withNumbers(
  chart: ChartData,
  view: View,
  asks: Asked,
  exact: number,
  guess?: number,
): ChartData | undefined {
  if (asks.dividedBy) return undefined
  const labelOf = (whose: string, value: number): string => `${whose}: ${showValue(view, asks, value)}`
  const all = chart.lines.flatMap(pointsOf)
  const y = toChart(view, asks, exact)
  const equal = all.filter((point) => isWithin({ relative: 1e-9 }, point.y, y))
  const point = equal.find(({ x }) => x === (chart.now ?? asks.at)) ?? equal[0]
  if (point) {
    const guessed =
      guess === undefined
        ? undefined
        : { x: point.x, y: toChart(view, asks, guess), label: labelOf('You', guess) }
    const top = Math.max(...all.map((one) => one.y))
    const fits = ({ y: value }: Point): boolean =>
      chart.y.log
        ? value > Math.max(1e-8 * y, chart.y.floor ?? 0) && value < 1e8 * top
        : value >= 0 && value < 3 * top
    if (guessed && !fits(guessed)) return undefined
    return withMarks(chart, pair({ ...point, label: labelOf('Exact', exact) }, guessed))
  }
  // The mean of a distribution stands on its x axis.
  const isMean = plottedOutputs(view).some((output) => `mean${capitalise(output)}` === `${asks.output}Pmf`)
  const values = guess === undefined ? [exact] : [exact, guess]
  const isOnAxis = (value: number): boolean =>
    all.some(({ x }) => x <= value) && all.some(({ x }) => x >= value)
  if (!isMean || sweptPath(view) || asks.set || asks.times || !values.every(isOnAxis)) return undefined
  const curve = pointsOf(chart.lines[0]!)
  const [onExact, onGuess] = values.map((x, i) => ({
    x,
    y: curve[indexOfLeast(curve.map((one) => Math.abs(one.x - x)))]!.y,
    label: labelOf(i === 0 ? 'Exact mean' : 'You', x),
  }))
  return withMarks(chart, [
    ...values.map((x): Mark => ({ kind: 'line', x, label: '' })),
    ...pair(onExact!, onGuess),
  ])
}

/**
 * The target, the student's point and, once it is asked for, the best one. Undefined if the chart is of something else.
 *
 * @param guess in the model's own units
 */
export function withGoal(
  chart: ChartData,
  view: View,
  asks: Asked,
  { search, best, show }: GoalSolution,
  guess: Point | undefined,
  isRevealed: boolean,
): ChartData | undefined {
  const isPlain = !asks.dividedBy && !asks.set && !asks.times
  if (!isPlain || sweptPath(view) !== search.vary || !plottedOutputs(view).includes(asks.output))
    return undefined
  const conversion = isCalculator(view.scenario) ? sweepConversion(view, search.vary) : undefined
  const xs = chart.lines.flatMap((line) => line.x)
  const place = (whose: string, { x, y }: Point): (Point & { label: string }) | undefined => {
    const at = conversion?.toAmount(x) ?? x
    const isOnAxis = at >= Math.min(...xs) && at <= Math.max(...xs) && (y > 0 || !chart.y.log)
    return isOnAxis ? { x: at, y: toChart(view, asks, y), label: `${whose}: ${show(x)}` } : undefined
  }
  const guessed = guess && place('You', guess)
  const exact = place('Best', best)
  if (isRevealed && (!exact || (guess && !guessed))) return undefined
  const points: Mark[] = isRevealed ? pair(exact!, guessed) : guessed ? pair(guessed) : []
  const target: Mark[] =
    search.target === undefined
      ? []
      : [
          {
            kind: 'level',
            y: toChart(view, asks, search.target),
            label: `target: ${targetText(view, asks, search)}`,
          },
        ]
  return withMarks(
    chart,
    [...target, ...points].map((mark) => ({ ...mark, isAlwaysShown: true })),
  )
}
