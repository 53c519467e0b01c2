import { expect, test } from 'vitest'
import { scenarioOf } from '../../scenario/change'
import { viewAt } from '../../sharing/view'
import { chartOfView } from '../../testing/figures'
import { fraction, yScaleOf } from './scales'

test.each([
  ['correlated-arrivals', 'fig-2', { capacity: 150 }],
  ['stream-mixing', 'fig-6', { capacity: 40 }],
  ['block-loss', 'block-losses', { load: 0.05 }],
])('%s, %s keeps every curve in view at %j', (page, figure, set) => {
  const chart = chartOfView(viewAt(page, { figure, set }))
  const scale = yScaleOf(chart)
  for (const { y } of chart.lines)
    expect(y.filter((value) => fraction(scale, value) >= 0).length).toBeGreaterThan(1)
})

test('a logarithmic axis stands still through a small move of a slider', () => {
  const [before, after, far] = [800, 805, 400].map(
    (arrivalRate) =>
      yScaleOf(chartOfView({ tab: 'explore', scenario: scenarioOf('queue', { arrivalRate }) })).range,
  )
  expect(after).toEqual(before)
  expect(far).not.toEqual(before)
})

const scaleOfFigure = (page, figure) => yScaleOf(chartOfView(viewAt(page, { figure })))

test('an axis of probabilities ends at 1', () => {
  expect(scaleOfFigure('loss-periods', 'fig-2').range).toEqual([0, 1])
  expect(scaleOfFigure('block-loss', 'block-losses').range[1]).toBe(0)
})

test.each(['fig-4', 'fig-5'])('the point K = 0 takes no part of the axis of goodput %s', (figure) =>
  expect(scaleOfFigure('fluid-goodput', figure).range[0]).toBeGreaterThan(0.4),
)
