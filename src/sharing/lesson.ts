import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate'
import * as z from 'zod/mini'
import { paperPages, type PaperId } from '../models/pages'
import { papers } from '../papers/registry'
import { orError, refuse, ScenarioError } from '../scenario/error'
import { isObject } from '../scenario/tree'
import { fromBase64Url, toBase64Url } from './base64url'
import { checkVersion, FILE_VERSION } from './files'
import { linkTo, strictViewOf } from './link'
import { decodeText, parseJson } from './text'
import { viewAt, type View } from './view'

export const LESSON_LIMITS = { steps: 50, title: 200, text: 2000, link: 20_000, bytes: 300_000 }

const text = (name: string, most: number): z.ZodMiniString<string> =>
  z.string(`${name} must be text.`).check(z.maxLength(most, `${name} must have at most ${most} characters.`))

const STEPS = `A lesson must have a list of 1 to ${LESSON_LIMITS.steps} steps.`
const schema = z.strictObject(
  {
    version: z.optional(z.unknown()),
    title: text('The title', LESSON_LIMITS.title),
    steps: z
      .array(
        z.strictObject(
          {
            link: text('A link', LESSON_LIMITS.link),
            prompt: z._default(text('A question', LESSON_LIMITS.text), ''),
            answer: z._default(text('An answer', LESSON_LIMITS.text), ''),
          },
          'A step must be an object with only link, prompt and answer.',
        ),
        STEPS,
      )
      .check(z.minLength(1, STEPS), z.maxLength(LESSON_LIMITS.steps, STEPS)),
  },
  'A lesson must be an object with only version, title and steps.',
)

export interface Step {
  link: string
  /** A caption or a question. */
  prompt: string
  /** With an answer, the view's results stay hidden until it is revealed. */
  answer: string
}

export interface Lesson {
  title: string
  steps: Step[]
}

const tooLarge = (): never => refuse('', `A lesson must be at most ${LESSON_LIMITS.bytes / 1000} kB.`)

/** A view as a step holds it: lessons do not nest, and the mode is the viewer's choice. */
export const stepLink = (view: View): string =>
  linkTo({ ...view, lesson: undefined, step: undefined, mode: undefined, predict: undefined })

export function checkLesson(json: unknown): Lesson {
  if (isObject(json) && 'model' in json)
    refuse(
      '',
      'This is a scenario, not a lesson. Open it on a paper’s page, with Tools, then “Open scenario”.',
    )
  if (isObject(json)) checkVersion(json.version)
  const parsed = schema.safeParse(json)
  if (!parsed.success)
    throw new ScenarioError(
      parsed.error.issues.slice(0, 5).map(({ path, message }) => ({ path: path.join('.'), message })),
    )
  const { title, steps } = parsed.data
  const checkStep = (step: Step, i: number): Step => {
    const view = orError(() => strictViewOf(step.link))
    if (view instanceof ScenarioError) refuse(`steps.${i}.link`, `Step ${i + 1}: ${view.issues[0]!.message}`)
    if (view.lesson) refuse(`steps.${i}.link`, `Step ${i + 1} must be a view, not another lesson.`)
    // Written anew, so that nothing but a fragment of this site is ever followed.
    return { ...step, link: linkTo(view) }
  }
  return { title, steps: steps.map(checkStep) }
}

function serialise(lesson: Lesson, indent?: number): string {
  const json = JSON.stringify({ version: FILE_VERSION, ...lesson }, undefined, indent)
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

function tourOf(page: PaperId): Lesson {
  const { title, steps } = papers[page]!.tour
  return {
    title,
    steps: steps.map((step) => ({
      link: stepLink(viewAt(page, step)),
      prompt: step.prompt,
      answer: step.answer,
    })),
  }
}

/** The lesson that a link names: a page's tour, or a packed one. */
export function lessonOf(word: string): Lesson {
  const page = paperPages.find(({ id }) => id === word)
  if (page) return tourOf(page.id)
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

/** Step `step`, from 1, of the lesson that `word` names. */
export function stepView(lesson: Lesson, word: string, step: number): View {
  const { link, answer } = lesson.steps[step - 1]!
  const view = strictViewOf(link)
  return { ...view, lesson: word, step, ...(answer !== '' && { predict: true }) }
}

/** The link that starts a lesson. */
export const lessonLink = (word: string): string => linkTo(stepView(lessonOf(word), word, 1))
