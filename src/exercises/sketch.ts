/** A curve that the student draws on empty axes, through a few points. */
import { isCalculator } from '../calculator/quantities'
import { inUserUnits } from '../charts/calculator-chart'
import { buildChart, pointsOf, type ChartData, type Line } from '../charts/chart-data'
import { plotOf } from '../charts/explore'
import { planPlot } from '../charts/plan'
import { integers, nextRoundNumber, sum, tidy } from '../core/arrays'
import { formatNumber, listed } from '../core/format'
import { lazy } from '../core/memo'
import { scenarioOfJob } from '../engine/jobs'
import { refuse } from '../scenario/error'
import type { SketchQuestion } from '../sharing/question'
import type { View } from '../sharing/view'
import { ofEachMistake, withMistake } from './mistakes'
import type { BaseSolution } from './solution'
import type { Read, Solve } from './values'

export interface SketchSolution extends BaseSolution {
  kind: 'sketch'
  answer: number[]
  /** Where the points of the sketch stand. All is in the units of the chart. */
  x: number[]
  /** An axis with room around the curve, so that its ends do not tell where the curve runs. */
  axis: { log: boolean; ends: [number, number] }
}

const MOST_POINTS = 6
/** How far a point may be from the curve, as a share of the height of the axis. */
const TOLERANCE = 0.125
/** A logarithmic curve is sketched down to this share of its largest value. */
const LEAST_SHARE = 1e-24

function axisOf(values: number[], { log = false, isProbability }: ChartData['y']): SketchSolution['axis'] {
  const least = Math.min(...values)
  const most = Math.max(...values)
  const cap = (top: number): number => (isProbability && most <= 1 ? Math.min(1, top) : top)
  if (!log) {
    const end = (value: number): number => (value > 0 ? nextRoundNumber(1.2 * value) : 0)
    return { log, ends: [0 - end(-least), cap(end(most) || Number(least >= 0))] }
  }
  const room = Math.max(0.5, 0.3 * Math.log10(most / least))
  return {
    log,
    ends: [10 ** Math.floor(Math.log10(least) - 1.5 * room), cap(10 ** Math.ceil(Math.log10(most) + room))],
  }
}

/** From 0 at the foot of the axis to 1 at its top. */
export function heightOf({ log, ends: [low, high] }: SketchSolution['axis'], value: number): number {
  return log ? Math.log(Math.max(value, low) / low) / Math.log(high / low) : (value - low) / (high - low)
}

export function valueAtHeight({ log, ends: [low, high] }: SketchSolution['axis'], height: number): number {
  return tidy(log ? low * (high / low) ** height : low + height * (high - low), 3)
}

export async function solveSketch(
  view: View,
  { curve = 1 }: SketchQuestion,
  solve: Solve,
): Promise<SketchSolution> {
  const plot = plotOf(view)
  const chosen =
    plot.curves[curve - 1] ??
    refuse('curve', `“curve” must be from 1 to ${plot.curves.length} for this chart.`)
  const plan = planPlot(view.scenario, { ...plot, curves: [chosen] })
  const chart = buildChart(plan, await solve(plan.jobs))
  const all = chart.lines.flatMap(pointsOf)
  const floor = Math.max(LEAST_SHARE * Math.max(...all.map(({ y }) => y)), chart.y.floor ?? 0)
  const usable = all.filter(
    ({ x, y }) => (!chart.y.log || y > floor) && (x !== chart.now || all.length <= 20),
  )
  if (chart.grid || usable.length < 3) refuse('curve', 'A sketch needs a curve with at least 3 points.')
  const count = Math.min(MOST_POINTS, usable.length)
  const points = integers(0, count - 1).map(
    (i) => usable[Math.round((i * (usable.length - 1)) / (count - 1))]!,
  )

  function onChart(y: number[]): Line {
    const lines = [{ ...chart.lines[0]!, x: points.map((point) => point.x), y }]
    return isCalculator(view.scenario) ? inUserUnits({ ...chart, lines }, view).lines[0]! : lines[0]!
  }
  function valuesWith(read: Read): Promise<number[]> {
    const planned = plan.curves[0]!.points
    return Promise.all(
      points.map(async ({ x }) => {
        const { job, divisor, output, at, x: swept } = planned.find((one) => (one.x ?? x) === x)!
        const valueOf = (index: number): Promise<number> =>
          read(scenarioOfJob(plan.jobs[index]!), { output, at: swept === undefined ? x : at })
        return (await valueOf(job)) / (divisor === undefined ? 1 : await valueOf(divisor))
      }),
    )
  }

  const { x, y } = onChart(points.map((point) => point.y))
  const answer = y as number[]
  const axis = axisOf(answer, chart.y)
  const offsets = (sketch: number[], from: number[]): number[] =>
    sketch.map((value, i) => heightOf(axis, value) - heightOf(axis, from[i]!))
  const follows = (sketch: number[], from: number[]): boolean =>
    offsets(sketch, from).every((offset) => Math.abs(offset) <= TOLERANCE)
  const mistakes = lazy(async () => {
    const curves = await ofEachMistake(
      async (mistake) => onChart(await valuesWith(withMistake(solve, mistake))).y as number[],
    )
    // One that the eye cannot tell from the exact curve is no mistake in a sketch.
    return curves.flatMap(({ mistake, value }) =>
      follows(value, answer) ? [] : { mistake, response: value },
    )
  })
  const nameAt = (i: number): string => chart.x.names?.[x[i]!] ?? formatNumber(x[i]!)
  const inWords = (values: number[]): string =>
    values.map((value, i) => `${formatNumber(value)} at ${nameAt(i)}`).join('; ')
  const [low, high] = axis.ends
  const distance = axis.log
    ? `a factor of ${formatNumber((high / low) ** TOLERANCE, 2)}`
    : formatNumber(TOLERANCE * (high - low), 2)

  return {
    kind: 'sketch',
    x,
    axis,
    answer,
    answerText: inWords(answer),
    tolerance: `A sketch is right if each of its points is within ${distance} of the curve.`,
    working: [`The exact values are ${inWords(answer)}.`],
    mistakes,
    async mark(response) {
      if (!Array.isArray(response) || response.length !== count)
        return refuse('answer', `A sketch must have ${count} points.`)
      const isRight = follows(response, answer)
      const where = (sign: number, word: string): string[] => {
        const missed = offsets(response, answer).flatMap((offset, i) =>
          sign * offset > TOLERANCE ? nameAt(i) : [],
        )
        return missed.length > 0 ? [`Your sketch is too ${word} at ${listed(missed)}.`] : []
      }
      const gap = (from: number[]): number => sum(offsets(response, from).map(Math.abs))
      const near = isRight ? [] : (await mistakes()).filter((one) => follows(response, one.response))
      return {
        isRight,
        responseText: inWords(response),
        difference: [...where(1, 'high'), ...where(-1, 'low')].join(' '),
        mistake: near.sort((a, b) => gap(a.response) - gap(b.response))[0]?.mistake,
      }
    },
  }
}
