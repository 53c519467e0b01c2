import { buildChart } from '../charts/chart-data'
import { plotOf } from '../charts/explore'
import { planPlot } from '../charts/plan'
import { lazy } from '../core/memo'
import { runJob } from '../engine/run-job'
import { computeOutputs } from '../engine/solve'
import { indexOfX } from '../schema/output-values'

export function chartOfView(view) {
  const plan = planPlot(view.scenario, plotOf(view))
  return buildChart(plan, plan.jobs.map(runJob))
}

/** A line of a chart, with tests of its shape. Each throws if it meets a missing value or has nothing to compare. */
export function curveOf(line) {
  const { x, y, label } = line
  const finite = (value, where) => {
    if (!Number.isFinite(value)) throw new Error(`"${label}" has the value ${value} at ${where}.`)
    return value
  }
  const values = (least = 1) => {
    if (y.length < least) throw new Error(`"${label}" has ${y.length} points.`)
    return y.map((value, i) => finite(value, x[i]))
  }
  const at = (point) => finite(y[indexOfX(x, point)], point)
  const steps = (isFine) => values(2).every((value, i) => i === 0 || isFine(value, y[i - 1]))
  return {
    ...line,
    at,
    get first() {
      return values()[0]
    },
    get last() {
      return values().at(-1)
    },
    get max() {
      return Math.max(...values())
    },
    get min() {
      return Math.min(...values())
    },
    get peakAt() {
      return x[y.indexOf(this.max)]
    },
    get growth() {
      return finite(values(2).at(-1) / y[0], 'its ends')
    },
    /** It never falls, and ends above its start. */
    get rises() {
      return steps((value, before) => value >= before * (1 - 1e-9)) && y.at(-1) > y[0]
    },
    /** It never rises, and ends below its start. */
    get falls() {
      return steps((value, before) => value <= before * (1 + 1e-9)) && y.at(-1) < y[0]
    },
    /** At each of its points between `from` and `to`. */
    isAbove(other, from = -Infinity, to = Infinity) {
      const points = x.filter((point) => point >= from && point <= to)
      if (points.length === 0) throw new Error(`"${label}" has no point from ${from} to ${to}.`)
      return points.map((point) => at(point) > other.at(point)).every(Boolean)
    },
  }
}

/** The curves of a view, with its parameters and, on demand, its result. */
export function curvesOf(view) {
  const result = lazy(() => computeOutputs(view.scenario))
  return Object.assign(view.tab === 'simulate' ? [] : chartOfView(view).lines.map(curveOf), {
    scenario: view.scenario,
    params: view.scenario.params,
    result,
    metrics: () => result().metrics,
  })
}
