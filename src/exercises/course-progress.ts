/** How far a student has come in each lesson, and where to go on. */
import type { Lesson } from '../sharing/lesson'
import type { Attempt } from './attempt'
import { questionSteps, stateOfStep } from './progress'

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
