import { lazy, Suspense, useCallback, useMemo, type JSX } from 'react'
import { presentedControls, sweptPath } from '../../../charts/explore'
import type { ChartData } from '../../../charts/chart-data'
import type { Exercise } from '../../../exercises/exercise'
import { withGoal, withNumbers } from '../../../exercises/marks'
import type { Marking, Response } from '../../../exercises/solution'
import type { Solution } from '../../../exercises/solve-exercise'
import { isSameScenario, withSystemOf, type View } from '../../../sharing/view'
import { Chart } from '../../chart/Chart'
import { Loading } from '../../components/Loading'
import { SolveStatus } from '../../components/SolveStatus'
import { Controls } from '../../controls/ParameterPanel'
import { HiddenByLesson } from '../../state/hidden'
import { update } from '../../state/store'
import { useChart } from '../../state/use-chart'
import { useComputed } from '../../state/use-solution'
import { isStale } from '../../state/use-solved'
import { AnswerBars } from './AnswerBars'
import { Sketch } from './Sketch'

const SimulateTab = lazy(() => import('../SimulateTab'))

interface Props {
  view: View
  exercise: Exercise
  solution?: Solution
  isEnded: boolean
  /** The one that was checked, or else the one being made. */
  response?: Response
  respond(response: Response): void
  marking?: Marking
}

/** The chart with what the exercise adds to it. Undefined if it has no place for that. */
function markedChart(
  chart: ChartData,
  { exercise, solution, isEnded, marking }: Props,
  guess?: { x: number; y: number },
): ChartData | undefined {
  const { view, question } = exercise
  if (solution?.kind === 'sketch' && question.kind === 'sketch') {
    const isOthersOnly = !isEnded && question.showChart && chart.lines.length > 1
    const lines = isOthersOnly ? chart.lines.toSpliced((question.curve ?? 1) - 1, 1) : chart.lines
    return { ...chart, lines, marks: [], y: { ...chart.y, ends: solution.axis.ends } }
  }
  const asks = 'asks' in question ? question.asks : undefined
  if (solution?.kind === 'goal') return withGoal(chart, view, asks!, solution, guess, isEnded)
  if (!isEnded || !asks) return undefined
  if (solution?.kind === 'number') return withNumbers(chart, view, asks, solution.value, marking?.value)
  return solution?.kind === 'choice' ? withNumbers(chart, view, asks, solution.values[0]!) : undefined
}

function ExerciseChart({ isOwn, ...props }: Props & { isOwn: boolean }): JSX.Element {
  const { view, exercise, solution, isEnded, response, respond, marking } = props
  const { question } = exercise
  const goal = solution?.kind === 'goal' ? solution : undefined
  const isSwept = goal && view.tab === 'explore' && sweptPath(view) === goal.search.vary
  const {
    solved,
    charts: [solvedChart],
  } = useChart(isSwept ? { ...view, from: goal.range.min, to: goal.range.max } : view)
  const x = isEnded ? marking?.value : question.kind === 'goal' ? (response as number) : undefined
  const { latest } = useComputed(
    useCallback(
      () =>
        x === undefined ? undefined : goal?.resultAt(x).then((y) => (y === undefined ? undefined : { x, y })),
      [goal, x],
    ),
  )
  const guess = x === undefined ? undefined : latest
  const { chart, isMarked } = useMemo(() => {
    // The paper's printed values and a figure's own marks may be the answer.
    const plain = solvedChart && {
      ...solvedChart,
      marks: isEnded ? solvedChart.marks : [],
      lines: solvedChart.lines.map((line) => ({ ...line, printed: [] })),
    }
    const marked = plain && (isOwn || goal) ? markedChart(plain, props, guess) : undefined
    return { chart: marked ?? plain, isMarked: marked !== undefined }
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `props` is new at each render, and these are its parts
  }, [solvedChart, solution, isEnded, marking, guess, isOwn])
  const isSketch = question.kind === 'sketch'
  const isShown =
    isEnded || (question.showChart === true && (!isSketch || (isMarked && solvedChart!.lines.length > 1)))
  return (
    <div className={isStale(solved) ? 'display stale' : 'display'} data-state={solved.state}>
      <div className="dimmed fill">
        {chart && (
          <Chart chart={chart} isHidden={!isShown} hidesValues={!isEnded}>
            {(figure) =>
              solution?.kind === 'sketch' &&
              isOwn &&
              (!isEnded || response !== undefined) && (
                <Sketch
                  {...{ figure, chart, solution }}
                  values={response as number[] | undefined}
                  onChange={isEnded ? undefined : respond}
                />
              )
            }
          </Chart>
        )}
      </div>
      {isEnded && !isMarked && solved.state === 'current' && <AnswerBars {...props} />}
      <div className="over">
        <SolveStatus solved={solved} />
      </div>
    </div>
  )
}

/** The chart or the animation of an exercise, with the sliders that may be moved. */
export function ExerciseStage(props: Props): JSX.Element {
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
          The parameters are no longer those of the question.
          <button className="small" onClick={() => update(withSystemOf(exercise.view, view))}>
            Reset
          </button>
        </p>
      )}
    </div>
  )
}
