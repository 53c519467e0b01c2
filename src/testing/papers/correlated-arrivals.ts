/** What the tests of this paper's captions, lesson and errata share. */
import { computeOutputs } from '../../engine/solve'
import { change } from '../../scenario/change'
import { figureView, findFigure } from '../../sharing/view'
import { curvesOf } from '../figures'
import { near } from '../statements'

/** One output at a chart's parameters after some changes, without drawing the chart again. */
export function outputAt({ scenario }, key, changes = {}) {
  const { metrics, series } = computeOutputs(change(scenario, changes), [key])
  return metrics[key] ?? series[key].y
}
export const point = (c, γ) => ({ 'source.variation': c, 'source.correlation': γ })
export const curveFor = (curves, c) => curves.find(({ label }) => label === `c = ${c}`)

export const figure = (id) => curvesOf(figureView(findFigure('correlated-arrivals', id)))
export const factorPerPlace = ({ x, y }) => x.slice(1).map((to, i) => (y[i] / y[i + 1]) ** (1 / (to - x[i])))
export const fallsEvenlyFrom = (curves, capacity) =>
  curves.every((curve) => {
    const factors = factorPerPlace(curve)
    return (
      curve.x[0] === capacity &&
      curve.falls &&
      factors.every((factor) => near(factor, factors.at(-1))) &&
      near(curve.at(40) / curve.at(55), curve.at(85) / curve.at(100), 0.01)
    )
  })
