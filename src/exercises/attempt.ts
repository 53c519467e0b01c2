/** What is kept of a student's answers, in the browser and in a record. */
import * as z from 'zod/mini'
import type { Response } from './solution'
import { LONGEST_ANSWER } from './typed-answer'

/** One problem that a student has ended. */
export interface Attempt {
  step: number
  /** That of the lesson; it is left out where the step draws no numbers. */
  seed?: number
  problem: number
  /** None if the student asked to see the answer. */
  response?: Response
  isRight: boolean
}

export const attemptSchema: z.ZodMiniType<Attempt> = z.object({
  step: z.int().check(z.gte(1)),
  seed: z.optional(z.int().check(z.gte(0))),
  problem: z.int().check(z.gte(1)),
  response: z.optional(
    z.union([
      z.string().check(z.maxLength(LONGEST_ANSWER)),
      z.number(),
      z.array(z.number()).check(z.maxLength(20)),
    ]),
  ),
  isRight: z.boolean(),
})
