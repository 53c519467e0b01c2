import { useCallback, useMemo, type JSX } from 'react'
import type { ChartData } from '../../../charts/chart-data'
import { presentedControls, sweptPath } from '../../../charts/explore'
import type { Exercise } from '../../../exercises/exercise'
import { withGoal, withNumbers } from '../../../exercises/chart-marks'
import { sketchChart, viewToDraw, withoutHints } from '../../../exercises/question-chart'
import type { Marking, Response } from '../../../exercises/solution'
import type { Solution } from '../../../exercises/solve-exercise'
import type { View } from '../../../sharing/view'
import { Chart } from '../../chart/Chart'
import { SolveStatus } from '../../components/SolveStatus'
import { useChart } from '../../state/use-chart'
import { useComputed } from '../../state/use-solution'
import { isStale } from '../../state/use-solved'
import { AnswerBars } from './AnswerBars'
import { Sketch } from './Sketch'

export interface StageProps {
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
  { exercise, solution, isEnded, marking }: StageProps,
  guess?: { x: number; y: number },
): ChartData | undefined {
  const { view, question } = exercise
  if (solution?.kind === 'sketch' && question.kind === 'sketch')
    return sketchChart(chart, question, solution, !isEnded)
  const asks = 'asks' in question ? question.asks : undefined
  if (solution?.kind === 'goal') return withGoal(chart, view, asks!, solution, guess, isEnded)
  if (!isEnded || !asks) return undefined
  if (solution?.kind === 'number') return withNumbers(chart, view, asks, solution.value, marking?.value)
  return solution?.kind === 'choice' ? withNumbers(chart, view, asks, solution.values[0]!) : undefined
}

/** @param isOwn whether the parameters are still those of the question */
export function ExerciseChart({ isOwn, ...props }: StageProps & { isOwn: boolean }): JSX.Element {
  const { view, exercise, solution, isEnded, response, respond, marking } = props
  const { question } = exercise
  const goal = solution?.kind === 'goal' ? solution : undefined
  const {
    solved,
    charts: [solvedChart],
  } = useChart(viewToDraw(view, solution))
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
    // The present value is marked only where a slider moves it, since the question may be about another.
    const isMoved = question.kind !== 'goal' && presentedControls(view).includes(sweptPath(view)!)
    // A figure's own marks may be the answer.
    const plain = solvedChart && {
      ...withoutHints(solvedChart, isMoved),
      marks: isEnded ? solvedChart.marks : [],
    }
    const marked = plain && (isOwn || goal) ? markedChart(plain, props, guess) : undefined
    const whole = marked ?? plain
    // A formula as the paper misprints it is for Paper check, unless it is what is sketched.
    const lines = whole?.lines.filter(
      ({ role }, i) => role !== 'printed' || (question.kind === 'sketch' && i + 1 === question.curve),
    )
    return { chart: whole && { ...whole, lines: lines! }, isMarked: marked !== undefined }
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `props` is new at each render, and these are its parts
  }, [solvedChart, solution, isEnded, marking, guess, isOwn])
  const isSketch = question.kind === 'sketch'
  const isShown =
    isEnded || (question.showChart === true && (!isSketch || (isMarked && solvedChart!.lines.length > 1)))
  return (
    <div className={isStale(solved) ? 'display stale' : 'display'} data-state={solved.state}>
      <div className="dimmed fill">
        {chart && (
          <Chart
            chart={chart}
            isHidden={!isShown}
            hides={isEnded ? undefined : isShown || isSketch || isMarked ? 'values' : 'scale'}
          >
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
