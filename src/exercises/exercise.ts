/** From a step of a lesson to the view and the problem that one student gets. */
import { lessonOf } from '../course/course'
import type { Lesson, Step } from '../sharing/lesson'
import { linkTo, strictViewOf } from '../sharing/link'
import type { Question } from '../sharing/question'
import type { View } from '../sharing/view'
import { drawnView } from './draw'

/** A step with a question, and its view with the numbers drawn. */
export interface Exercise extends Omit<Step, 'link'> {
  question: Question
  view: View
}

/** Which problem of a lesson. Without a seed nothing is drawn, and the numbers are those of the step's link. */
export interface Position {
  /** From 1. */
  step: number
  seed?: number
  problem?: number
}

/** What would give an answer away, or is not drawn beside a question. */
const WITHOUT_RESULTS = { asTable: undefined, overlay: undefined, goal: undefined, target: undefined }

/** Undefined if the step has no question. A ScenarioError if its ranges give no numbers. */
export function exerciseOf({ steps }: Lesson, { step, seed, problem = 1 }: Position): Exercise | undefined {
  const { link, question, ...words } = steps[step - 1]!
  if (!question) return undefined
  const view = { ...strictViewOf(link), ...WITHOUT_RESULTS }
  return {
    ...words,
    question,
    view: seed === undefined ? view : drawnView(view, question, [seed, step, problem]),
  }
}

export const hasQuestions = ({ steps }: Lesson): boolean => steps.some(({ question }) => question)

export const hasFreshNumbers = ({ question }: Pick<Step, 'question'>): boolean =>
  Object.keys(question?.draw ?? {}).length > 0

/** The steps, and the summary if there is anything to say in one. */
export const lastStepOf = (lesson: Lesson): number =>
  lesson.steps.length + Number(Boolean(lesson.summary) || hasQuestions(lesson))

/** The view at a position in the lesson that `word` names. The summary keeps the view of the last step. */
export function stepView(lesson: Lesson, word: string, position: Position): View {
  const { step, seed, problem } = position
  const own = lesson.steps[step - 1]
  const view = (own && exerciseOf(lesson, position)?.view) ?? strictViewOf((own ?? lesson.steps.at(-1)!).link)
  return {
    ...view,
    lesson: word,
    step,
    lessonSeed: seed,
    problem: problem === 1 ? undefined : problem,
    predict: own && !own.question && own.answer !== '' ? true : undefined,
  }
}

/** The link that opens a lesson. It has no seed, so each student gets numbers of their own. */
export const lessonLink = (word: string, step = 1): string => linkTo(stepView(lessonOf(word), word, { step }))
