import { change } from '../scenario/change'
import type { View } from '../sharing/view'
import { solveChoice, type ChoiceSolution } from './choice'
import type { Exercise } from './exercise'
import { solveGoal, type GoalSolution } from './goal'
import { solveNumber, type NumberSolution } from './number'
import { solveSketch, type SketchSolution } from './sketch'
import { fillExplanation } from './texts'
import { exactly, type Solve } from './values'

type OfAnyKind = NumberSolution | GoalSolution | ChoiceSolution | SketchSolution

export type Solution = OfAnyKind & {
  /** The step's own words, with the computed values put in. */
  explanation: string
  /** The exercise's view; where the answer is the value of a parameter, at that value. */
  view: View
}

function solveQuestion({ view, question }: Exercise, solve: Solve): Promise<OfAnyKind> {
  if (question.kind === 'choice') return solveChoice(view, question, solve)
  if (question.kind === 'sketch') return solveSketch(view, question, solve)
  return question.kind === 'goal' || question.search
    ? solveGoal(view, question, solve)
    : solveNumber(view, question, solve)
}

/** It rejects with a ScenarioError if the question has no answer at these numbers. */
export async function solveExercise(exercise: Exercise, solve: Solve): Promise<Solution> {
  const solution = await solveQuestion(exercise, solve)
  const { scenario } = exercise.view
  const view = {
    ...exercise.view,
    scenario:
      solution.kind === 'goal'
        ? change(scenario, { [solution.search.vary]: solution.best.x }, 'hold')
        : scenario,
  }
  return {
    ...solution,
    view,
    explanation: await fillExplanation(exercise, view, solution.answerText, exactly(solve)),
  }
}
