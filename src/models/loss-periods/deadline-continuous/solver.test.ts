import { expect, test } from 'vitest'
import { integers, runningSums } from '../../../core/arrays'
import { poisson } from '../../../core/distributions/count'
import { solve } from '../../../library/solve'
import { expectAllClose, expectClose } from '../../../testing/compare'
import { firstExceedances } from '../slotted-solver'

const seriesOf = (params, outputs) => solve({ model: 'deadline-continuous', params }, { outputs }).series

/** Eqs. 4 to 6 as they are printed, with the work rounded up. */
function damByDefinition(load, step, levels, steps) {
  const packets = poisson(load * step)
  const atLeast = (j) =>
    poisson((j - 1) * step).pmf.reduce((total, p, done) => total + p * packets.atLeast(done + 1), 0)
  const exactly = (j) => (j === 0 ? packets.exactly(0) : atLeast(j) - atLeast(j + 1))
  const passages = firstExceedances({ exactly, atLeast }, levels - 1)
  const rows = integers(1, steps).map(() => passages.next().value)
  return [levels - 2, levels - 1].map((state) => runningSums(rows.map((row) => row[state])))
}

test.each([
  [0.8, 0.1, 30],
  [0.999, 2, 40],
  [0.01, 0.001, 25],
  [0.3, 0.5, 2],
])('the dam curves at load %d, with step %d and %d states, are those of Eq. 6', (load, step, levels) => {
  const at = integers(1, 400).map((n) => n * step)
  const series = seriesOf({ load, step, deadline: levels * step, at }, ['damLowerCdf', 'damUpperCdf'])
  const [lower, upper] = damByDefinition(load, step, levels, at.length)
  expectAllClose(series.damLowerCdf.y, lower, 1e-11)
  expectAllClose(series.damUpperCdf.y, upper, 1e-11)
})

test('a dam curve that has stopped rising keeps its value at later times', () => {
  // At this load a queue that has not overflowed soon is all but certain to empty first.
  const { y } = seriesOf({ load: 0.1, deadline: 100, step: 1, at: [1000, 99_000] }, [
    'damLowerCdf',
  ]).damLowerCdf
  const settled = damByDefinition(0.1, 1, 100, 1000)[0].at(-1)
  expect(settled).toBeLessThan(0.5)
  expectAllClose(y, [settled, settled], 1e-11)
})

test.each([
  [0.999, 100_000],
  [0.8, 20_000],
  [0.01, 700],
])('the density of a loss period at load %d and time %d follows the Bessel function', (load, time) => {
  // e^(−(1 + ρ)t) I₁(x)/(t√ρ) with x = 2t√ρ, by the asymptotic series of I₁.
  const x = 2 * time * Math.sqrt(load)
  const terms = integers(1, 8).reduce(
    (all, k) => [...all, (all.at(-1) * ((2 * k - 1) ** 2 - 4)) / (8 * k * x)],
    [1],
  )
  const exponent = -time * (1 - Math.sqrt(load)) ** 2
  const density = (Math.exp(exponent) * runningSums(terms).at(-1)) / Math.sqrt(2 * Math.PI * x) / (x / 2)
  expectClose(seriesOf({ load, at: [1, time] }, ['lossPeriodDensity']).lossPeriodDensity.y[1], density, 1e-10)
})
