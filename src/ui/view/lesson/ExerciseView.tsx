import { useCallback, useState, type JSX } from 'react'
import { unbroken } from '../../../core/format'
import { outlineOf } from '../../../course/outline'
import { models } from '../../../models/registry'
import { exerciseOf, hasFreshNumbers, type Exercise } from '../../../exercises/exercise'
import { positionOf } from '../../../exercises/lesson-links'
import type { Response } from '../../../exercises/solution'
import { givenOf, promptOf } from '../../../exercises/texts'
import { numericParameterAt } from '../../../scenario/change'
import { orError, ScenarioError } from '../../../scenario/error'
import type { Lesson } from '../../../sharing/lesson'
import { strictViewOf } from '../../../sharing/link'
import type { View } from '../../../sharing/view'
import { Fold } from '../../components/Fold'
import { NameField } from '../../controls/NameField'
import { useClicker } from '../../state/clicker'
import { ownSeed, useProgress } from '../../state/progress'
import { reveal } from '../../state/store'
import { reasonOf, useComputed, useSolution } from '../../state/use-solution'
import { AnswerInput, NO_RESPONSE } from './AnswerInput'
import { ExerciseStage } from './ExerciseStage'
import { Feedback } from './Feedback'
import { LessonHead } from './LessonHead'
import { showAnother, showPosition, showStep } from './navigation'
import { endProblem, problemKey, useEnded } from './use-ended'
import { useFocus } from './use-focus'
import { WorkingFold } from './WorkingFold'

interface Props {
  view: View
  lesson: Lesson
}

/** What was typed, chosen or sketched and not yet checked. It outlasts a visit to another tab or step. */
const drafts = new Map<string, Response>()

function OwnNumbers({ view }: { view: View }): JSX.Element {
  const name = useProgress((progress) => progress.name)
  // An instructor's lesson may be handed in, and its record then says whether the numbers were the student's own.
  const isWanted = useProgress(({ seed }) => view.lessonSeed === seed) && !name && !outlineOf(view.lesson!)
  const whose =
    name && view.lessonSeed === ownSeed(view.lesson!) ? `for ${name}` : `from seed ${view.lessonSeed}`
  return (
    <Fold title={`These numbers are drawn ${whose}`} className="own-numbers" isOpen={isWanted}>
      <NameField onChange={() => showPosition({ seed: ownSeed(view.lesson!), problem: 1 })} />
      <p className="hint">
        If you will hand in your answers, type it before you answer, since it changes the numbers. It stays in
        this browser.
      </p>
    </Fold>
  )
}

/** The given values. The same sliders give other results in another model, so a change of model between steps is said. */
function givenLine({ steps }: Lesson, step: number, exercise: Exercise): string {
  const { model } = exercise.view.scenario
  const given = givenOf(exercise).map(unbroken)
  const before = steps[step - 2]
  if (!before || exercise.isPractice || strictViewOf(before.link).scenario.model === model)
    return given.join(' · ')
  const { title } = models[model]
  return [`The model is now “${title}”`, ...given.filter((one) => one !== title)].join(' · ')
}

function Problem({ view, lesson, exercise }: Props & { exercise: Exercise }): JSX.Element {
  const { question } = exercise
  const step = view.step!
  const { value: solution, error: fault } = useSolution(exercise)
  const { isEnded, response: checked } = useEnded(view)
  const [draft, setDraft] = useState(drafts.get(problemKey(view)))
  const [error, setError] = useState<string>()
  const response =
    question.kind === 'goal' ? numericParameterAt(view.scenario, question.search.vary)?.value : draft
  const marked = useComputed(
    useCallback(() => (checked === undefined ? undefined : solution?.mark(checked)), [solution, checked]),
  )
  const isMarked =
    isEnded &&
    solution !== undefined &&
    (checked === undefined || (marked.value ?? marked.error) !== undefined)
  const [given] = useState(() => givenLine(lesson, step, exercise))
  const prompt = useFocus<HTMLHeadingElement>()

  function respond(next: Response): void {
    drafts.set(problemKey(view), next)
    setDraft(next)
    setError(undefined)
  }
  function check(): void {
    if (response === undefined || response === '') return setError(NO_RESPONSE[question.kind])
    solution?.mark(response).then(
      ({ isRight }) => endProblem(view, response, isRight),
      (reason: Error) => setError(reasonOf(reason)),
    )
  }
  const giveUp = (): void => endProblem(view, undefined, false)
  /** A clicker never gets stuck: what cannot be checked is passed over. */
  function checkOrGiveUp(): void {
    const start =
      question.kind === 'goal'
        ? numericParameterAt(exercise.view.scenario, question.search.vary)?.value
        : undefined
    if (!solution || response === undefined || response === start) return giveUp()
    solution.mark(response).then(({ isRight }) => endProblem(view, response, isRight), giveUp)
  }
  useClicker({
    turn: (by) => (by > 0 && !isEnded && !fault ? checkOrGiveUp() : showStep(step + by)),
    toggle: () => (isEnded ? reveal(false) : checkOrGiveUp()),
  })

  const isChartNeeded =
    question.showChart || view.tab === 'simulate' || ['sketch', 'goal'].includes(question.kind)
  const isFresh = hasFreshNumbers(exercise)
  const another = (isFresh ||
    marked.value?.isRight === false ||
    (checked === undefined && view.mode !== 'present')) && (
    <button type="button" onClick={showAnother}>
      {isFresh ? 'Another one' : 'Try again'}
    </button>
  )
  return (
    <>
      <section className="exercise" aria-label="Lesson" data-first={isChartNeeded ? 'chart' : 'response'}>
        <div className="question">
          <LessonHead view={view} lesson={lesson} />
          <h2 className="prompt" ref={prompt} tabIndex={-1}>
            {unbroken(promptOf(exercise))}
          </h2>
          {given && <p className="given muted">{given}</p>}
        </div>
        <ExerciseStage
          {...{ view, exercise, solution, respond }}
          isEnded={isMarked}
          response={isMarked ? checked : response}
          marking={marked.value}
        />
        <div
          className="response"
          data-state={(isEnded ? isMarked : solution) || fault ? 'current' : 'solving'}
        >
          {fault && (
            <p role="alert" className="warning">
              This question has no answer at these numbers. {fault}
            </p>
          )}
          {isMarked && (
            <Feedback solution={solution} marking={marked.value} isSketch={question.kind === 'sketch'} />
          )}
          {isMarked || fault ? (
            <div className="row buttons">
              <button className="primary" onClick={() => showStep(step + 1)}>
                Next
              </button>
              {another}
            </div>
          ) : (
            <form onSubmit={(event) => (event.preventDefault(), check())}>
              <AnswerInput {...{ view, exercise, solution, response, respond, error }} />
              <div className="row buttons">
                <button className="primary" disabled={!solution}>
                  Check
                </button>
                <button type="button" className="quiet" onClick={giveUp}>
                  Show the answer
                </button>
              </div>
            </form>
          )}
          {isFresh && view.mode !== 'present' && <OwnNumbers view={view} />}
        </div>
      </section>
      {isMarked && view.mode !== 'present' && <WorkingFold exercise={exercise} solution={solution} />}
    </>
  )
}

/** A step with a question: the question, its chart or animation, the student's answer, and the feedback on it. */
export function ExerciseView({ view, lesson }: Props): JSX.Element {
  const [exercise] = useState(() => orError(() => exerciseOf(lesson, positionOf(view))!))
  return exercise instanceof ScenarioError ? (
    <Undrawn view={view} lesson={lesson} reason={exercise.issues[0]!.message} />
  ) : (
    <Problem view={view} lesson={lesson} exercise={exercise} />
  )
}

function Undrawn({ view, lesson, reason }: Props & { reason: string }): JSX.Element {
  useClicker({ turn: (by) => showStep(view.step! + by) })
  return (
    <section aria-label="Lesson" data-state="current">
      <LessonHead view={view} lesson={lesson} />
      <p role="alert" className="warning">
        {reason}
      </p>
    </section>
  )
}
