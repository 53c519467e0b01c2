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

export const leaveLesson = (): void => go(linkTo(withoutLesson(currentView())))
