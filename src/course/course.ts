import { memoise } from '../core/memo'
import { stepLink, unpackLesson, type Lesson, type Step } from '../sharing/lesson'
import type { Question } from '../sharing/question'
import { viewAt, type View } from '../sharing/view'
import type { PageId } from '../models/pages'
import type { CourseLesson, CourseStep } from './course-lesson'
import { lesson as blockLoss } from './lessons/block-loss'
import { lesson as bufferSize } from './lessons/buffer-size'
import { lesson as choosingACode } from './lessons/choosing-a-code'
import { lesson as correlatedArrivals } from './lessons/correlated-arrivals'
import { lesson as erlangB } from './lessons/erlang-b'
import { lesson as firstLosses } from './lessons/first-losses'
import { lesson as fluidGoodput } from './lessons/fluid-goodput'
import { lesson as lossPeriods } from './lessons/loss-periods'
import { lesson as streamMixing } from './lessons/stream-mixing'
import { outlineOf, type LessonId } from './outline'

/** Each has been checked against its own figures, and is seen here with strings for keys and paths. */
const COURSE = {
  'first-losses': firstLosses,
  'loss-periods': lossPeriods,
  'correlated-arrivals': correlatedArrivals,
  'block-loss': blockLoss,
  'fluid-goodput': fluidGoodput,
  'stream-mixing': streamMixing,
  'buffer-size': bufferSize,
  'erlang-b': erlangB,
  'choosing-a-code': choosingACode,
} satisfies Record<LessonId, unknown> as unknown as Record<LessonId, CourseLesson>

export const viewOfStep = (page: PageId, step: CourseStep): View => ({
  ...viewAt(page, step),
  ...step.view,
  controls: step.controls ?? [],
})

/** The lesson that a link names: one of the course, or a packed one. A ScenarioError if it is damaged. */
export const lessonOf = memoise(20, (word: string): Lesson => {
  const entry = outlineOf(word)
  if (!entry) return unpackLesson(word)
  const { steps, practice, summary } = COURSE[word as LessonId]
  const stepOf = (step: CourseStep): Step => ({
    link: stepLink(viewOfStep(entry.page, step)),
    prompt: step.prompt,
    answer: step.answer,
    question: step.question as Question,
  })
  return {
    title: entry.title,
    summary: summary.join('\n'),
    steps: [...steps.map(stepOf), ...practice.map((step) => ({ ...stepOf(step), isPractice: true }))],
  }
})
