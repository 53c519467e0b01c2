/** Marks records afresh. Only the responses, and the seeds of their numbers, are taken from a file. */
import { groupBy } from '../../core/arrays'
import { lessonOf } from '../../course/course'
import { orError, quote, refuse, ScenarioError } from '../../scenario/error'
import { linkTo } from '../../sharing/link'
import { seedOf } from '../draw'
import { exerciseOf, hasFreshNumbers, type Exercise } from '../exercise'
import type { RecordFile } from './pile'
import { questionSteps } from '../progress'
import type { RecordedAttempt } from './record'
import type { Response } from '../solution'
import { solveExercise, type Solution } from '../solve-exercise'
import type { Solve } from '../values'

export type Mark = 'right' | 'wrong' | 'asked for the answer' | 'not answered' | 'could not be marked'

export interface MarkedAttempt {
  mark: Mark
  /** With the student's numbers. */
  exercise?: Exercise
  responseText?: string
  answerText?: string
  /** The name of the classic mistake. */
  mistake?: string
  /** Why it could not be marked. */
  fault?: string
}

/** The first attempt at a question. */
export interface MarkedQuestion extends MarkedAttempt {
  step: number
  /** This attempt was right, or the first one at some other numbers was. */
  isSolved: boolean
}

export interface MarkedRecord {
  record: RecordFile
  questions: MarkedQuestion[]
  rightAtFirst: number
  solved: number
  /** Undefined if no attempt has drawn numbers. */
  hasOwnNumbers?: boolean
  /** What could not be marked, in sentences. */
  faults: string[]
}

/** @param numbers the link of the exercise's view */
type SolutionOf = (numbers: string, exercise: Exercise) => Promise<Solution>

function checkResponse(response: unknown): Response {
  const isAllowed = typeof response === 'string' || [response].flat().every(Number.isFinite)
  return isAllowed
    ? (response as Response)
    : refuse('answer', 'It must be text, a number or a list of numbers.')
}

/** Other errors, such as that of a cancelled solve, are not the record's. */
function reasonOf(error: unknown): string {
  if (error instanceof ScenarioError) return error.issues[0]!.message
  throw error
}

const unsolved = (error: unknown): MarkedAttempt => ({
  mark: 'could not be marked',
  fault: `The question has no answer at these numbers. ${reasonOf(error)}`,
})

async function markResponse(solution: Solution, response: unknown): Promise<MarkedAttempt> {
  const { answerText } = solution
  if (response === undefined) return { mark: 'asked for the answer', answerText }
  try {
    const { isRight, responseText, mistake } = await solution.mark(checkResponse(response))
    return { mark: isRight ? 'right' : 'wrong', responseText, answerText, mistake: mistake?.name }
  } catch (error) {
    const fault = `The response could not be read. ${reasonOf(error).replace(/^Your answer/, 'It')}`
    return { mark: 'could not be marked', responseText: quote(response), answerText, fault }
  }
}

/** The answer is shown after each attempt, so only the first one at the same numbers is marked. */
async function markAttempts(
  word: string,
  attempts: RecordedAttempt[],
  solutionOf: SolutionOf,
): Promise<MarkedAttempt[]> {
  const seen = new Set<string>()
  const marked: MarkedAttempt[] = []
  for (const attempt of attempts) {
    const exercise = orError(() => exerciseOf(lessonOf(word), attempt)!)
    if (exercise instanceof ScenarioError) {
      marked.push(unsolved(exercise))
      continue
    }
    // Two seeds or problems may draw the same numbers.
    const numbers = linkTo(exercise.view)
    if (seen.has(numbers)) continue
    seen.add(numbers)
    const result = await solutionOf(numbers, exercise).then(
      (solution) => markResponse(solution, attempt.response),
      unsolved,
    )
    marked.push({ ...result, exercise })
  }
  return marked
}

async function markRecord(
  record: RecordFile,
  solutionsAt: (step: number) => SolutionOf,
): Promise<MarkedRecord> {
  const lesson = lessonOf(record.lesson)
  const steps = questionSteps(lesson)
  const byStep = groupBy(record.attempts, ({ step }) => step)
  const marked = await Promise.all(
    steps.map((step) => markAttempts(record.lesson, byStep.get(step) ?? [], solutionsAt(step))),
  )
  const questions = marked.map((attempts, i): MarkedQuestion => ({
    ...(attempts[0] ?? { mark: 'not answered' }),
    step: steps[i]!,
    isSolved: attempts.some(({ mark }) => mark === 'right'),
  }))
  const faults = [
    ...marked.flatMap((attempts, i) =>
      attempts.flatMap(({ fault }) => (fault ? `Step ${steps[i]}: ${fault}` : [])),
    ),
    ...[...byStep.keys()]
      .filter((step) => !steps.includes(step))
      .map((step) => `The lesson has no question at step ${step}, so that attempt was left out.`),
  ]
  const drawn = record.attempts.filter(({ step }) => hasFreshNumbers(lesson.steps[step - 1] ?? {}))
  return {
    record,
    questions,
    rightAtFirst: questions.filter(({ mark }) => mark === 'right').length,
    solved: questions.filter(({ isSolved }) => isSolved).length,
    hasOwnNumbers: drawn.length > 0 ? drawn.every(({ seed }) => seed === seedOf(record.name)) : undefined,
    faults: [...new Set(faults)],
  }
}

/** One record at a time, so that the caller can show the progress and stop. Each distinct problem is solved once. */
export async function* markRecords(records: RecordFile[], solve: Solve): AsyncGenerator<MarkedRecord> {
  for (const ofOneLesson of groupBy(records, ({ lesson }) => lesson).values()) {
    const solutions = new Map<string, Promise<Solution>>()
    for (const record of ofOneLesson)
      yield await markRecord(record, (step) => (numbers, exercise) => {
        const key = `${step} ${numbers}`
        if (!solutions.has(key)) solutions.set(key, solveExercise(exercise, solve))
        return solutions.get(key)!
      })
  }
}
