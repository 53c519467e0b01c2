import { integers } from '../../../core/arrays'
import { lessonOf } from '../../../course/course'
import { lastStepOf, type Position } from '../../../exercises/exercise'
import { positionOf, viewAtPosition } from '../../../exercises/lesson-links'
import { linkTo } from '../../../sharing/link'
import { withoutLesson } from '../../../sharing/view'
import { go } from '../../state/address'
import { attemptsOf } from '../../state/progress'
import { currentView, show } from '../../state/store'

export const showPosition = (changes: Partial<Position>): void =>
  show(viewAtPosition(currentView(), { ...positionOf(currentView()), ...changes }))

/** Opens a step at the problem that was last worked there. Returns whether there is such a step. */
export function showStep(step: number): boolean {
  const { lesson, lessonSeed, mode } = currentView()
  if (step < 1 || step > lastStepOf(lessonOf(lesson!))) return false
  const last = attemptsOf(lesson!).findLast(
    (one) => one.step === step && (one.seed ?? lessonSeed) === lessonSeed,
  )
  showPosition({ step, problem: mode === 'present' ? 1 : last?.problem })
  return true
}

const MOST_SKIPPED = 30

/** The step's next problem, passing over those that happen to draw numbers which the student has had. */
export function showAnother(): void {
  const view = currentView()
  const { step, seed, problem = 1 } = positionOf(view)
  const numbersAt = (position: Position): string => JSON.stringify(viewAtPosition(view, position).scenario)
  const had = new Set(
    attemptsOf(view.lesson!)
      .filter((attempt) => attempt.step === step)
      .map(numbersAt),
  )
  const fresh = integers(problem + 1, problem + MOST_SKIPPED).find(
    (next) => !had.has(numbersAt({ step, seed, problem: next })),
  )
  showPosition({ problem: fresh ?? problem + 1 })
}

export const leaveLesson = (): void => go(linkTo(withoutLesson(currentView())))
