/** The chart of a question, on the page and on paper. */
import type { ChartData } from '../charts/chart-data'
import { sweptPath } from '../charts/explore'
import type { SketchQuestion } from '../sharing/question'
import type { View } from '../sharing/view'
import type { SketchSolution } from './sketch'
import type { Solution } from './solve-exercise'

/** A sweep of the parameter that a goal searches runs far enough to show the answer. */
export function viewToDraw(view: View, solution?: Solution): View {
  const isSwept =
    solution?.kind === 'goal' && view.tab === 'explore' && sweptPath(view) === solution.search.vary
  return isSwept ? { ...view, from: solution.range.min, to: solution.range.max } : view
}

/** The paper's printed values, the present point and the delay under a code's axis may each be an answer. */
export const withoutHints = (chart: ChartData, keepsNow = false): ChartData => ({
  ...chart,
  x: { ...chart.x, cost: undefined },
  lines: chart.lines.map((line) => ({ ...line, printed: [], now: keepsNow ? line.now : undefined })),
})

/** On the sketch's own axis. While it is open, a chart that is shown has only the other curves. */
export function sketchChart(
  chart: ChartData,
  { showChart, curve = 1 }: SketchQuestion,
  { axis }: SketchSolution,
  isOpen: boolean,
): ChartData {
  const lines =
    isOpen && showChart && chart.lines.length > 1 ? chart.lines.toSpliced(curve - 1, 1) : chart.lines
  return { ...chart, lines, marks: [], y: { ...chart.y, ends: axis.ends } }
}
