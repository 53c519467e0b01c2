import { lessonOf } from '../../../course/course'
import type { Attempt } from '../../../exercises/attempt'
import { hasFreshNumbers } from '../../../exercises/exercise'
import type { Response } from '../../../exercises/solution'
import type { View } from '../../../sharing/view'
import { attemptsOf, saveAttempts, useAttempts } from '../../state/progress'
import { reveal, useStore } from '../../state/store'

/** The seed counts only where the step draws from it. */
function problemOf({
  lesson,
  step,
  lessonSeed,
  problem = 1,
}: View): Pick<Attempt, 'step' | 'seed' | 'problem'> {
  const isDrawn = hasFreshNumbers(lessonOf(lesson!).steps[step! - 1] ?? {})
  return { step: step!, seed: isDrawn ? lessonSeed : undefined, problem }
}

export const problemKey = (view: View): string => JSON.stringify([view.lesson, problemOf(view)])

/** Whether the view's problem has been answered or given up, and with which response. */
export function useEnded(view: View): { isEnded: boolean; response?: Response } {
  const { step, seed, problem } = problemOf(view)
  const attempt = useAttempts(view.lesson!).findLast(
    (one) => one.step === step && one.seed === seed && one.problem === problem,
  )
  const isRevealed = useStore((state) => state.isRevealed)
  // In Present, a question that was answered in an earlier lecture is asked again.
  const isEnded = view.mode === 'present' ? isRevealed : attempt !== undefined
  return { isEnded, response: isEnded ? attempt?.response : undefined }
}

export function endProblem(view: View, response: Response | undefined, isRight: boolean): void {
  saveAttempts(view.lesson!, [...attemptsOf(view.lesson!), { ...problemOf(view), response, isRight }])
  reveal()
}
