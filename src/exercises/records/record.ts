/** The file in which a student hands in their answers. */
import * as z from 'zod/mini'
import { lessonOf } from '../../course/course'
import { formatNumber } from '../../core/format'
import { orError, refuse, ScenarioError } from '../../scenario/error'
import { isObject } from '../../scenario/tree'
import { checkVersion } from '../../sharing/files'
import { decodeText, parseJson } from '../../sharing/text'
import { LONGEST_NAME } from '../../sharing/view'
import type { Attempt } from '../attempt'

export const NOT_AN_EXAM =
  'This is practice, not a secure exam. The answers are computed in the student’s browser, and a record can be edited.'

export const RECORD_LIMITS = { bytes: 2_000_000, attempts: 1000, files: 1000 }

/** Without its mark, since that is computed again. A response that cannot be read spoils only its own attempt. */
export type RecordedAttempt = Omit<Attempt, 'isRight' | 'response'> & { response?: unknown }

export interface AnswerRecord {
  name: string
  /** As a link names it, so the record holds all that is needed to mark it. */
  lesson: string
  /** In the order in which they were made. */
  attempts: RecordedAttempt[]
}

export function writeRecordFile({ name, lesson, attempts }: AnswerRecord): string {
  const answers = attempts.map(({ step, seed, problem, response }) => ({ step, seed, problem, response }))
  return `${JSON.stringify({ version: 1, name, lesson, attempts: answers }, undefined, 2)}\n`
}

function wholeFrom(name: string, least: number): z.ZodMiniType<number> {
  const message = `“${name}” must be a whole number from ${least}.`
  return z.int(message).check(z.gte(least, message))
}

const NAME = `“name” must be text of 1 to ${LONGEST_NAME} characters.`
/** Other keys, such as a mark that someone has added, are dropped. */
const schema = z.object({
  name: z.string(NAME).check(z.trim(), z.minLength(1, NAME), z.maxLength(LONGEST_NAME, NAME)),
  lesson: z.string('“lesson” must be text.'),
  attempts: z.array(
    z.object(
      {
        step: wholeFrom('step', 1),
        seed: z.optional(wholeFrom('seed', 0)),
        problem: wholeFrom('problem', 1),
        response: z.optional(z.unknown()),
      },
      'It must be an object with step, seed, problem and response.',
    ),
    '“attempts” must be a list.',
  ),
})

const NO_RECORD =
  'This is not a record. A student saves one at the end of a lesson, with “Save a record of my answers”.'

function checkRecord(json: unknown): AnswerRecord {
  if (!isObject(json)) return refuse('', NO_RECORD)
  if ('steps' in json) refuse('', 'This is a lesson, not a record. Open it on the Lessons page.')
  if ('model' in json)
    refuse(
      '',
      'This is a scenario, not a record. Open it on a paper’s page, with Tools, then “Open scenario”.',
    )
  if (!('attempts' in json || 'lesson' in json)) refuse('', NO_RECORD)
  checkVersion(json.version)
  if (Array.isArray(json.attempts) && json.attempts.length > RECORD_LIMITS.attempts)
    refuse('attempts', `A record must have at most ${formatNumber(RECORD_LIMITS.attempts)} attempts.`)
  const { data, error } = schema.safeParse(json)
  if (!data) {
    const { path, message } = error.issues[0]!
    return refuse(path.join('.'), path.length > 1 ? `Attempt ${Number(path[1]) + 1}: ${message}` : message)
  }
  const lesson = orError(() => lessonOf(data.lesson))
  if (lesson instanceof ScenarioError) {
    const { path, message } = lesson.issues[0]!
    // The message for a damaged lesson speaks of a link.
    const reason = path === 'lesson' ? 'It is damaged, or from a later release.' : message
    refuse('lesson', `The lesson of this record could not be read. ${reason}`)
  }
  return data
}

/** A ScenarioError says why the file is no record. */
export function readRecordFile(bytes: Uint8Array): AnswerRecord {
  if (decodeText(bytes.subarray(0, 4)) === 'PK\x03\x04')
    refuse(
      '',
      'This is a zip archive or an Office document. Unpack an archive first, and add the files in it.',
    )
  if (bytes.length > RECORD_LIMITS.bytes)
    refuse('', `A record must be at most ${RECORD_LIMITS.bytes / 1e6} MB.`)
  const text = decodeText(bytes).trim()
  if (text === '') refuse('', 'The file is empty.')
  if (!text.startsWith('{') || text.startsWith('{\\rtf')) refuse('', NO_RECORD)
  const json = orError(() => parseJson(text, 'record'))
  if (json instanceof ScenarioError)
    refuse('', 'The file is cut short or damaged. Ask the student to save it again.')
  return checkRecord(json)
}
