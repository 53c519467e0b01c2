import { lazy, Suspense, type JSX } from 'react'
import { presentedControls } from '../../../charts/explore'
import { isSameScenario, withSystemOf } from '../../../sharing/view'
import { Loading } from '../../components/Loading'
import { Controls } from '../../controls/ParameterPanel'
import { HiddenByLesson } from '../../state/hidden'
import { update } from '../../state/store'
import { AnswerBars } from './AnswerBars'
import { ExerciseChart, type StageProps } from './ExerciseChart'

const SimulateTab = lazy(() => import('../SimulateTab'))

/** The chart or the animation of an exercise, with the sliders that may be moved. */
export function ExerciseStage(props: StageProps): JSX.Element {
  const { view, exercise, isEnded } = props
  const { question } = exercise
  const isGoal = question.kind === 'goal'
  const isOwn = isSameScenario(view.scenario, exercise.view.scenario)
  const canExplore =
    !isGoal &&
    (isEnded || (question.showChart === true && question.kind !== 'sketch') || view.tab === 'simulate')
  const paths = canExplore ? presentedControls(view) : []
  return (
    <div className="exercise-stage">
      {view.tab === 'simulate' ? (
        // The tallies stay hidden afterwards too, since they may answer a later step.
        <HiddenByLesson value={isEnded || question.showChart ? 'numbers' : 'everything'}>
          <Suspense fallback={<Loading />}>
            <SimulateTab view={{ ...view, mode: 'embed', controls: [] }} />
          </Suspense>
          {isEnded && <AnswerBars {...props} />}
        </HiddenByLesson>
      ) : (
        <ExerciseChart {...props} isOwn={isOwn} />
      )}
      {paths.length > 0 && (
        <section className="sliders" aria-label="Parameters">
          <Controls scenario={view.scenario} paths={paths} />
        </section>
      )}
      {!isOwn && !isGoal && (
        <p className="departed">
          The question and its answer are about the values before you moved a slider.
          <button className="small" onClick={() => update(withSystemOf(exercise.view, view))}>
            Reset
          </button>
        </p>
      )}
    </div>
  )
}
