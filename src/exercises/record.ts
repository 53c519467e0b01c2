/** The file in which a student hands in their answers. */
import type { Attempt } from './attempt'

export const NOT_AN_EXAM =
  'This is practice, not a secure exam. The answers are computed in the student’s browser, and a record can be edited.'

export interface AnswerRecord {
  name: string
  /** As a link names it, so the record holds all that is needed to mark it. */
  lesson: string
  /** Without their marks, since these are computed again. */
  attempts: Omit<Attempt, 'isRight'>[]
}

export function writeRecordFile({ name, lesson, attempts }: AnswerRecord): string {
  const answers = attempts.map(({ step, seed, problem, response }) => ({ step, seed, problem, response }))
  return `${JSON.stringify({ version: 1, name, lesson, attempts: answers }, undefined, 2)}\n`
}
