import { expect, test } from 'vitest'
import { expectClose } from '../../testing/compare'
import { poisson } from '../distributions/count'
import { KernelBlocks } from './blocks'
import { neumannSeries } from './neumann'
import { convolveWithAtom, interpolate } from './panels'
import { solveVolterra } from './volterra'

const exponential = (gain, end, at = (lag) => Math.exp(-lag)) => ({
  blocks: new KernelBlocks({ at, cutBelow: () => 0 }),
  gain,
  end,
  kinks: [],
  firstWidth: Math.min(1, 1 / gain),
  widest: 4,
})

function logAt(panels, v) {
  const panel = panels.find(({ to }) => to >= v)
  return Math.log(interpolate(panel.values, (v - panel.from) / (panel.to - panel.from))) + panel.logScale
}

test.each([0.3, 1, 40])(
  'an exponential kernel with gain %d gives b e^((b − 1) v), also past overflow',
  (gain) => {
    const panels = solveVolterra(exponential(gain, 30))
    for (const v of [0.1, 7, 30])
      expect(Math.abs(logAt(panels, v) - Math.log(gain) - (gain - 1) * v)).toBeLessThan(1e-8)
  },
)

test('a solve for another gain and end computes no block again, and is the same as on its own', () => {
  let calls = 0
  const first = exponential(0.9, 400, (lag) => (calls++, Math.exp(-lag)))
  solveVolterra(first)
  calls = 0
  const panels = solveVolterra({ ...first, gain: 0.95, end: 333.3 })
  // The atom still needs the kernel at each node.
  expect(calls).toBe(12 * panels.length)
  expect(panels).toEqual(solveVolterra(exponential(0.95, 333.3)))
})

test.each([0.05, 3])('at gain %d, a convolution leaves out no panel that matters', (gain) => {
  const panels = solveVolterra(exponential(gain, 60))
  const rising = { at: (lag) => -Math.expm1(-lag), cutBelow: () => 0 }
  // The integral of u with its atom, less u/gain.
  const exact = (Math.exp((gain - 1) * 60) - 1) / (gain - 1)
  expectClose(convolveWithAtom(panels, rising, 60, 60, 0), exact, 1e-10)
})

test('a kernel with a jump gives the M/D/1 density on both sides of it', () => {
  const b = 0.8
  const panels = solveVolterra({
    blocks: new KernelBlocks({ at: (lag) => Number(lag < 1), cutBelow: (lag) => (lag > 1 ? 1 : 0) }),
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
  errors().forEach((error, j) =>
    expectClose(error, solution(end) * poisson(gain * end).atLeast(j + 1), 1e-9, `step ${j}`),
  )
  expectClose(
    iterate(end / 2) + solution(end / 2) * poisson((gain * end) / 2).atLeast(steps + 1),
    solution(end / 2),
    1e-10,
  )
})
