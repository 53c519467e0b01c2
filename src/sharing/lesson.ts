import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate'
import * as z from 'zod/mini'
import { orError, refuse, ScenarioError } from '../scenario/error'
import { isObject } from '../scenario/tree'
import { fromBase64Url, toBase64Url } from './base64url'
import { checkVersion, WHERE_TO_MARK } from './files'
import { linkTo, strictViewOf } from './link'
import { checkQuestion, questionSchema, type Question } from './question'
import { decodeText, parseJson } from './text'
import { withoutLesson, type View } from './view'

export const LESSON_LIMITS = { steps: 50, title: 200, text: 2000, link: 20_000, bytes: 300_000 }

const text = (name: string, most: number): z.ZodMiniString<string> =>
  z.string(`${name} must be text.`).check(z.maxLength(most, `${name} must have at most ${most} characters.`))

const STEPS = `A lesson must have a list of 1 to ${LESSON_LIMITS.steps} steps.`
const schema = z.strictObject(
  {
    version: z.optional(z.unknown()),
    title: text('The title', LESSON_LIMITS.title),
    summary: z.optional(text('The summary', LESSON_LIMITS.text)),
    steps: z
      .array(
        z.strictObject(
          {
            link: text('A link', LESSON_LIMITS.link),
            prompt: z._default(text('A question', LESSON_LIMITS.text), ''),
            answer: z._default(text('An answer', LESSON_LIMITS.text), ''),
            question: z.optional(questionSchema),
            isPractice: z.optional(z.boolean('“isPractice” must be true or false.')),
          },
          'A step must be an object with only link, prompt, answer, question and isPractice.',
        ),
        STEPS,
      )
      .check(z.minLength(1, STEPS), z.maxLength(LESSON_LIMITS.steps, STEPS)),
  },
  'A lesson must be an object with only version, title, summary and steps.',
)

export interface Step {
  link: string
  /** A caption or a question. */
  prompt: string
  /** With an answer, the view's results stay hidden until it is revealed. With a question, it is the explanation. */
  answer: string
  question?: Question
  /** It comes after the steps that teach, and is named as practice. */
  isPractice?: boolean
}

export interface Lesson {
  title: string
  /** What to remember, one point to a line. */
  summary?: string
  steps: Step[]
}

const LESSON_VERSION = 2

/** A lesson that has nothing of version 2 is written as version 1, which every release reads. */
export function withVersion(lesson: Lesson): Lesson & { version: number } {
  const isNew =
    lesson.summary !== undefined ||
    lesson.steps.some((step) => step.question ?? step.isPractice !== undefined)
  return { version: isNew ? LESSON_VERSION : 1, ...lesson }
}

const tooLarge = (): never => refuse('', `A lesson must be at most ${LESSON_LIMITS.bytes / 1000} kB.`)

/** A view as a step holds it: lessons do not nest, and the mode is the viewer's choice. */
export const stepLink = (view: View): string => linkTo({ ...withoutLesson(view), mode: undefined })

export function checkLesson(json: unknown): Lesson {
  if (isObject(json) && 'model' in json)
    refuse(
      '',
      'This is a scenario, not a lesson. Open it on a paper’s page, with Tools, then “Open scenario”.',
    )
  if (isObject(json) && 'attempts' in json)
    refuse('', `This is a student’s record, not a lesson. ${WHERE_TO_MARK}`)
  if (isObject(json)) checkVersion(json.version, LESSON_VERSION)
  const parsed = schema.safeParse(json)
  if (!parsed.success)
    throw new ScenarioError(
      parsed.error.issues.slice(0, 5).map(({ path, message }) => ({
        path: path.join('.'),
        message: path[2] === 'question' ? `Step ${Number(path[1]) + 1}: ${message}` : message,
      })),
    )
  const { title, summary, steps } = parsed.data
  const checkStep = (step: Step, i: number): Step => {
    const view = orError(() => strictViewOf(step.link))
    if (view instanceof ScenarioError) refuse(`steps.${i}.link`, `Step ${i + 1}: ${view.issues[0]!.message}`)
    if (view.lesson) refuse(`steps.${i}.link`, `Step ${i + 1} must be a view, not another lesson.`)
    const fault = orError(() => step.question && checkQuestion(step.question, view))
    if (fault) refuse(`steps.${i}.question`, `Step ${i + 1}: ${fault.issues[0]!.message}`)
    // Written anew, so that nothing but a fragment of this site is ever followed.
    return { ...step, link: linkTo(view) }
  }
  return { title, ...(summary && { summary }), steps: steps.map(checkStep) }
}

function serialise(lesson: Lesson, indent?: number): string {
  const json = JSON.stringify(withVersion(lesson), undefined, indent)
  return strToU8(json).length < LESSON_LIMITS.bytes ? json : tooLarge()
}

export const writeLessonFile = (lesson: Lesson): string => `${serialise(lesson, 2)}\n`

export function readLessonFile(bytes: Uint8Array): Lesson {
  // Twice the limit, since it may have been saved again as UTF-16.
  if (bytes.length > 2 * LESSON_LIMITS.bytes + 2) tooLarge()
  const json = decodeText(bytes)
  return json.length > LESSON_LIMITS.bytes ? tooLarge() : checkLesson(parseJson(json, 'lesson file'))
}

/**
 * Text that most lessons hold, to which a deflated one refers back. Links count from its end, so add only at its start.
 */
export const DICTIONARY = strToU8(
  '#/calculator/explore?v=2&model=queue#/fluid-goodput#/correlated-arrivals#/stream-mixing#/block-loss#/loss-periods' +
    '/simulate?v=2&model=&capacity=&load=0.What happens to the loss probability when the buffer of packets ' +
    '{"version":1,"title":"My lesson","steps":[{"link":"#/?v=2&figure=table-&end","prompt":"","answer":""},' +
    '{"link":"#/?v=2&figure=fig-?","answer":"."}]}',
)

/** The lesson as one word for a link: deflated JSON in base64url. */
export function packLesson(lesson: Lesson): string {
  return toBase64Url(deflateSync(strToU8(serialise(lesson)), { dictionary: DICTIONARY }))
}

/** Inflates in bites, so that a bomb is refused before it has grown. They are few, since each copies what is left over. */
function inflate(packed: string): Uint8Array {
  const bytes = fromBase64Url(packed)
  const result = new Uint8Array(LESSON_LIMITS.bytes)
  let length = 0
  const stream = new Inflate({ dictionary: DICTIONARY }, (chunk) => {
    if (length + chunk.length > result.length) tooLarge()
    result.set(chunk, length)
    length += chunk.length
  })
  const bite = Math.ceil(bytes.length / 32)
  for (let i = 0; i < bytes.length; i += bite)
    stream.push(bytes.subarray(i, i + bite), i + bite >= bytes.length)
  return result.subarray(0, length)
}

/** The lesson that `packLesson` made. */
export function unpackLesson(word: string): Lesson {
  if (word.length > 2 * LESSON_LIMITS.bytes) tooLarge()
  let json: string
  try {
    json = strFromU8(inflate(word))
  } catch (error) {
    if (error instanceof ScenarioError) throw error
    return refuse('lesson', 'The lesson in this link is damaged or cut short.')
  }
  return checkLesson(parseJson(json, 'lesson'))
}
