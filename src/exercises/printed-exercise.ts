/** An exercise as it is printed in a handout. */
import { isCalculator } from '../calculator/quantities'
import { inUserUnits } from '../charts/calculator-chart'
import { buildChart, type ChartData } from '../charts/chart-data'
import { plotOf } from '../charts/explore'
import { planPlot } from '../charts/plan'
import { formatNumber, listed, withUnit } from '../core/format'
import { numericParameterOf } from '../sharing/question'
import type { View } from '../sharing/view'
import type { Exercise } from './exercise'
import { sketchChart, viewToDraw, withoutHints } from './question-chart'
import { solveExercise, type Solution } from './solve-exercise'
import { fillParameters, givenOf, promptOf } from './texts'
import type { Solve } from './values'

export interface PrintedExercise {
  exercise: Exercise
  prompt: string
  given: string[]
  /** What counts as right, in sentences. */
  tolerance: string
  /** For a number: the words before and after the line on which it is written. */
  blank?: { label: string; unit?: string }
  options?: string[]
  /** Without anything that points at the answer. If `isHidden`, only its axes are drawn. */
  figure?: { chart: ChartData; isHidden: boolean; notes?: string[] }
  /** The lines of its cell in the answer key. */
  key: string[]
  explanation: string
}

export const letterOf = (option: number): string => String.fromCharCode(65 + option)

async function plainChart(view: View, solve: Solve): Promise<ChartData> {
  const plan = planPlot(view.scenario, plotOf(view))
  const built = buildChart(plan, await solve(plan.jobs))
  const chart = isCalculator(view.scenario) ? inUserUnits(built, view) : built
  return { ...withoutHints(chart), now: undefined, marks: [] }
}

async function figureOf(
  { view, question }: Exercise,
  solution: Solution,
  solve: Solve,
): Promise<PrintedExercise['figure']> {
  if (question.kind === 'sketch' && solution.kind === 'sketch') {
    const chart = await plainChart(view, solve)
    const isHidden = !question.showChart || chart.lines.length < 2
    const axes = sketchChart(chart, question, solution, true)
    const { lines } = axes
    // A chart does not name its only curve.
    const notes = lines.length === 1 ? [`The printed curve is “${lines[0]!.label}”.`] : []
    return { chart: axes, isHidden, notes }
  }
  if (!question.showChart || view.tab === 'simulate') return undefined
  return { chart: await plainChart(viewToDraw(view, solution), solve), isHidden: false }
}

const ON_PAPER = 'Paper has no slider, so find the value and write it on the line. '

type OfKind = Pick<PrintedExercise, 'key'> & Partial<PrintedExercise>

function partsOfKind({ view, question, prompt }: Exercise, solution: Solution, chart?: ChartData): OfKind {
  switch (solution.kind) {
    case 'number':
      return { blank: { label: 'Answer', unit: solution.field.unit }, key: [solution.answerText] }
    case 'goal':
      return {
        blank: {
          label: numericParameterOf(view.scenario, solution.search.vary).name,
          unit: solution.field.unit,
        },
        // The author's own words may speak of the slider.
        tolerance: `${question.kind === 'goal' && prompt.trim() ? ON_PAPER : ''}${solution.tolerance}`,
        key: [solution.show(solution.best.x)],
      }
    case 'choice':
      return {
        options:
          'options' in question
            ? question.options.map(({ label }) => fillParameters(label, view, question))
            : [],
        key: [solution.rightOptions.map(letterOf).join(' or ')],
      }
    case 'sketch': {
      const { names } = chart!.x
      const places = solution.x.map((x) => names?.[x] ?? formatNumber(x))
      const axis = names ? '' : ` on the axis “${withUnit(chart!.x)}”`
      return {
        tolerance: `Draw points at ${listed(places)}${axis}, and join them. ${solution.tolerance}`,
        key: solution.answer.map((y, i) => `${formatNumber(y)} at ${places[i]}`),
      }
    }
  }
}

/** It rejects with a ScenarioError if the question has no answer at these numbers. */
export async function printedExercise(exercise: Exercise, solve: Solve): Promise<PrintedExercise> {
  const { question } = exercise
  const solution = await solveExercise(exercise, solve)
  const figure = await figureOf(exercise, solution, solve)
  return {
    exercise,
    // Paper has no slider to move, so a goal is a number to find.
    prompt: promptOf(
      question.kind === 'goal' ? { ...exercise, question: { ...question, kind: 'number' } } : exercise,
    ),
    given: givenOf(exercise),
    tolerance: solution.tolerance,
    figure,
    explanation:
      solution.explanation || solution.working.join(' ') || `The answer is ${solution.answerText}.`,
    ...partsOfKind(exercise, solution, figure?.chart),
  }
}
