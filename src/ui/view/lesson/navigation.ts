import { lessonOf } from '../../../course/course'
import { hasFreshNumbers, lastStepOf, stepView, type Position } from '../../../exercises/exercise'
import { orError, ScenarioError } from '../../../scenario/error'
import { linkTo } from '../../../sharing/link'
import { NO_LESSON, type View } from '../../../sharing/view'
import { go } from '../../state/address'
import { attemptsOf, ownSeed } from '../../state/progress'
import { currentView, show } from '../../state/store'

export const positionOf = ({ step = 1, lessonSeed, problem }: View): Position => ({
  step,
  seed: lessonSeed,
  problem,
})

/** Ranges that give no numbers leave the step's own; the exercise then says what is wrong. */
function viewAtPosition({ lesson: word, mode }: View, position: Position): View {
  const lesson = lessonOf(word!)
  const drawn = orError(() => stepView(lesson, word!, position))
  const view =
    drawn instanceof ScenarioError ? stepView(lesson, word!, { ...position, seed: undefined }) : drawn
  return { ...view, lessonSeed: position.seed, mode }
}

const CHART_KEYS = ['tab', 'figure', 'plot', 'output', 'outputAt', 'vary'] as const

const isSameChart = (a: View, b: View): boolean =>
  a.scenario.model === b.scenario.model && CHART_KEYS.every((key) => a[key] === b[key])

/**
 * What a link into a lesson opens. It may have no step or no seed, or hold the view that the step had in an earlier
 * release. Sliders that the sender has moved stay where they are, unless the step draws its own numbers.
 */
export function openedView(view: View): View {
  const lesson = lessonOf(view.lesson!)
  const step = Math.min(view.step ?? 1, lastStepOf(lesson))
  const seed = view.lessonSeed ?? (lesson.steps.some(hasFreshNumbers) ? ownSeed() : undefined)
  const own = lesson.steps[step - 1]
  if (view.step && (view.isAway || !own?.question)) return { ...view, step, lessonSeed: seed }
  const opened = viewAtPosition(view, { step, seed, problem: view.problem })
  return view.step && !hasFreshNumbers(own!) && isSameChart(view, opened)
    ? { ...opened, scenario: view.scenario }
    : opened
}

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

export const leaveLesson = (): void => go(linkTo({ ...currentView(), ...NO_LESSON, controls: undefined }))
