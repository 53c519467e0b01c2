import { expect, test } from 'vitest'
import { expectClose } from '../../testing/compare'
import { poisson } from '../distributions/count'
import { valueAt } from './panels'
import { neumannSeries, solveVolterra } from './volterra'

const exponential = (gain, end) => ({
  kernel: { at: (lag) => Math.exp(-lag), cuts: [] },
  gain,
  end,
  kinks: [],
  firstWidth: Math.min(1, 1 / gain),
  widest: 4,
})

function logAt(panels, v) {
  const panel = panels.find(({ to }) => to >= v)
  return Math.log(valueAt(panel, v)) + panel.logScale
}

test.each([0.3, 1, 40])(
  'an exponential kernel with gain %d gives b e^((b − 1) v), also past overflow',
  (gain) => {
    const panels = solveVolterra(exponential(gain, 30))
    for (const v of [0.1, 7, 30])
      expect(Math.abs(logAt(panels, v) - Math.log(gain) - (gain - 1) * v)).toBeLessThan(1e-8)
  },
)

test('a kernel with a jump gives the M/D/1 density on both sides of it', () => {
  const b = 0.8
  const panels = solveVolterra({
    kernel: { at: (lag) => Number(lag < 1), cuts: [1] },
    gain: b,
    end: 3,
    kinks: [1],
    firstWidth: 1,
    widest: 4,
  })
  expectClose(Math.exp(logAt(panels, 0.7)), b * Math.exp(0.7 * b), 1e-10)
  expectClose(
    Math.exp(logAt(panels, 1.5)),
    b * Math.exp(1.5 * b) - b * (1 + 0.5 * b) * Math.exp(0.5 * b),
    1e-10,
  )
})

test.each([
  [4 / 3, 15, 40],
  [0.5, 0.2, 30],
])('the Neumann iterates at gain %d are u(v) P[Poisson(bv) ≤ j]', (gain, end, steps) => {
  const { iterate, errors } = neumannSeries(exponential(gain, end), steps)
  const solution = (v) => gain * Math.exp((gain - 1) * v)
  errors.forEach((error, j) =>
    expectClose(error, solution(end) * poisson(gain * end).atLeast(j + 1), 1e-9, `step ${j}`),
  )
  expectClose(
    iterate(end / 2) + solution(end / 2) * poisson((gain * end) / 2).atLeast(steps + 1),
    solution(end / 2),
    1e-10,
  )
})
