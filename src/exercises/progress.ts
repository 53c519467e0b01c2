/** What the browser keeps of a student's work, and how far they have come. */
import * as z from 'zod/mini'
import { refuse } from '../scenario/error'
import type { Lesson } from '../sharing/lesson'
import { LONGEST_NAME } from '../sharing/view'
import { attemptSchema, type Attempt } from './attempt'

export interface Progress {
  version: 1
  name: string
  /** Chosen at random, for a student who has typed no name. */
  seed: number
  lessons: Record<string, Attempt[]>
}

const schema = z.object({
  version: z.literal(1),
  name: z.string().check(z.maxLength(LONGEST_NAME)),
  seed: z.int().check(z.gte(0)),
  lessons: z.record(z.string(), z.array(attemptSchema)),
})

export const checkProgress = (json: unknown): Progress =>
  schema.safeParse(json).data ?? refuse('', 'The stored progress could not be read.')

/** A step is `right` once any of its problems was answered rightly, and `tried` once any has ended. */
export type StepState = 'right' | 'tried' | 'open'

export function stateOfStep(attempts: Attempt[], step: number): StepState {
  const own = attempts.filter((attempt) => attempt.step === step)
  return own.some(({ isRight }) => isRight) ? 'right' : own.length > 0 ? 'tried' : 'open'
}

/** The steps that have a question, counted from 1. */
export const questionSteps = ({ steps }: Lesson): number[] =>
  steps.flatMap(({ question }, i) => (question ? i + 1 : []))

export interface LessonProgress {
  questions: number
  solved: number
  isStarted: boolean
  /** The first step whose question has not been answered. */
  firstOpen?: number
  /** The first step whose question has not been answered rightly. */
  firstUnsolved?: number
}

export function progressOf(lesson: Lesson, attempts: Attempt[]): LessonProgress {
  const steps = questionSteps(lesson)
  const open = steps.filter((step) => stateOfStep(attempts, step) === 'open')
  const unsolved = steps.filter((step) => stateOfStep(attempts, step) !== 'right')
  return {
    questions: steps.length,
    solved: steps.length - unsolved.length,
    isStarted: open.length < steps.length,
    firstOpen: open[0],
    firstUnsolved: unsolved[0],
  }
}

/**
 * The index of the lesson to go on with: the last that was left halfway, or else the first with a question that is not
 * answered, or else not solved. It is −1 once all are solved.
 */
export function nextLesson(all: LessonProgress[]): number {
  const indices = [
    all.findLastIndex(({ isStarted, firstOpen }) => isStarted && firstOpen),
    all.findIndex(({ firstOpen }) => firstOpen),
    all.findIndex(({ firstUnsolved }) => firstUnsolved),
  ]
  return indices.find((index) => index >= 0) ?? -1
}
