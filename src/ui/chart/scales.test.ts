import { expect, test } from 'vitest'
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
