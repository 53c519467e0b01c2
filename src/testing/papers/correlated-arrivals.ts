/** What the tests of this paper's captions and errata share. */
import { computeOutputs } from '../../engine/solve'
import { change } from '../../scenario/change'

/** One output at a chart's parameters after some changes, without drawing the chart again. */
export function outputAt({ scenario }, key, changes = {}) {
  const { metrics, series } = computeOutputs(change(scenario, changes), [key])
  return metrics[key] ?? series[key].y
}
export const point = (c, γ) => ({ 'source.variation': c, 'source.correlation': γ })
export const curveFor = (curves, c) => curves.find(({ label }) => label === `c = ${c}`)
