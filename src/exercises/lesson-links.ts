/** The views that a link into a lesson opens. */
import { lessonOf } from '../course/course'
import { orError, ScenarioError } from '../scenario/error'
import { packLesson, stepLink } from '../sharing/lesson'
import { QUESTION_LIMITS } from '../sharing/question'
import { isSameScenario, openingScenario, type View } from '../sharing/view'
import { hasFreshNumbers, lastStepOf, stepView, type Position } from './exercise'

export const positionOf = ({ step = 1, lessonSeed, problem }: View): Position => ({
  step,
  seed: lessonSeed,
  problem,
})

/** Ranges that give no numbers leave the step's own; the exercise then says what is wrong. */
export function viewAtPosition({ lesson: word, mode }: View, position: Position): View {
  const lesson = lessonOf(word!)
  const drawn = orError(() => stepView(lesson, word!, position))
  const view =
    drawn instanceof ScenarioError ? stepView(lesson, word!, { ...position, seed: undefined }) : drawn
  return { ...view, lessonSeed: position.seed, mode }
}

const CHART_KEYS = ['tab', 'figure', 'plot', 'output', 'outputAt', 'vary'] as const

const isSameChart = (a: View, b: View): boolean => CHART_KEYS.every((key) => a[key] === b[key])

/** The view of a link that names the same tab and figure or model, and nothing else. */
const plainView = ({ tab, figure, scenario }: View): View => ({
  tab,
  figure,
  scenario: openingScenario(tab, scenario.model, figure),
})

/**
 * What a link into a lesson opens. It may have no step or no seed, or hold the view that the step had in an earlier
 * release. Sliders that the sender has moved stay where they are, unless the step draws its own numbers.
 *
 * @param ownSeed the student's, for a link that has none
 */
export function openedView(view: View, ownSeed: number): View {
  const lesson = lessonOf(view.lesson!)
  const step = Math.min(view.step ?? 1, lastStepOf(lesson))
  const seed = view.lessonSeed ?? (lesson.steps.some(hasFreshNumbers) ? ownSeed : undefined)
  const own = lesson.steps[step - 1]
  if (view.step && (view.isAway || !own?.question)) return { ...view, step, lessonSeed: seed }
  const opened = viewAtPosition(view, { step, seed, problem: view.problem })
  if (!view.step || view.scenario.model !== opened.scenario.model) return opened
  const isMoved =
    !hasFreshNumbers(own!) &&
    isSameChart(view, opened) &&
    !isSameScenario(view.scenario, plainView(view).scenario)
  return {
    ...opened,
    scenario: isMoved ? view.scenario : opened.scenario,
    controls: view.controls ?? opened.controls,
  }
}

/**
 * The least that opens the same exercise, for a QR code that scans from the back of a room. A goal is shared with its
 * slider at the start.
 */
export function sharedView(view: View): View {
  const step = lessonOf(view.lesson!).steps[view.step! - 1]
  if (!step?.question || view.isAway) return view
  const own = viewAtPosition(view, positionOf(view))
  if (step.question.kind !== 'goal' && !hasFreshNumbers(step) && !isSameScenario(view.scenario, own.scenario))
    return view
  const { lesson, lessonSeed, problem, mode, controls } = view
  const isChosen = String(controls) !== String(own.controls)
  return {
    ...plainView(view),
    lesson,
    step: view.step,
    lessonSeed,
    problem,
    mode,
    ...(isChosen && { controls }),
  }
}

/** The view's step as a lesson of its own, which makes a much shorter link. Without a seed, it goes on drawing numbers. */
export function singleStepView(view: View, seed?: number): View {
  const lesson = lessonOf(view.lesson!)
  const step = lesson.steps[view.step! - 1]!
  const { draw = {}, given, ...question } = step.question!
  const drawn = {
    ...step,
    link: stepLink({ ...viewAtPosition(view, { ...positionOf(view), seed }), lesson: undefined }),
    question: {
      ...question,
      given: given && [...given, ...Object.keys(draw)].slice(0, QUESTION_LIMITS.parameters),
    },
  }
  const single = { title: lesson.title, steps: [seed === undefined ? step : drawn] }
  return sharedView(stepView(single, packLesson(single), { step: 1 }))
}
