/** What the browser keeps of a student's work. */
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
