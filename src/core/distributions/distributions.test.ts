import { describe, expect, test } from 'vitest'
import { expectAllClose, expectClose } from '../../testing/compare'
import { dot, integers, sum } from '../arrays'
import { Random } from '../simulation/random'
import { countSampler, timeSampler } from '../simulation/samplers'
import { gaussLegendre } from '../volterra/quadrature'
import {
  binomial,
  countDistribution,
  negativeBinomial,
  onOffTransitions,
  poisson,
  poissonAverage,
} from './count'
import { logBinomial } from './log-binomial'
import { timeDistribution } from './time'

const factorial = (n) => integers(1, n).reduce((product, k) => product * k, 1)

describe('counts', () => {
  test('Poisson terms are right far below 1e-16', () => {
    for (const n of [0, 3, 150])
      expectClose(poisson(2.5).exactly(n), (Math.exp(-2.5) * 2.5 ** n) / factorial(n))
    expectClose(poisson(1e5).mean, 1e5)
  })

  test.each([
    [0, 0.5],
    [3.7, 0.5],
    [600, 0.01],
    [1e5, 0.999],
  ])('the mean of zᴺ for a Poisson count with mean %d is found wherever its terms lie', (mean, z) => {
    const powers = Float64Array.from(integers(0, 2 * mean + 50), (n) => z ** n)
    expectClose(poissonAverage(mean, powers), Math.exp(mean * (z - 1)), 1e-11)
  })

  test('the logarithms of binomial terms go on where the terms underflow', () =>
    expectAllClose(
      logBinomial(3, 1e-200).slice(1),
      [3e-200, 3e-200, 1e-200].map((first, n) => Math.log(first) + n * Math.log(1e-200)),
    ))

  test('the geometric tail and excess have their closed forms', () => {
    const distribution = countDistribution({ kind: 'geometric' }, 0.25)
    expectClose(distribution.atLeast(300), 0.2 ** 300)
    expectClose(distribution.excessOver(300), 0.25 * 0.2 ** 300)
  })

  test('binomial and negative binomial terms, also at the ends of their ranges', () => {
    expectClose(binomial(100, 0.01).exactly(100), 1e-200)
    expectClose(negativeBinomial(3, 3).exactly(4), 15 / 2 ** 7)
    expectAllClose(binomial(2, 1).pmf, [0, 0, 1])
    expect([binomial(2, 0).atLeast(1), poisson(0).max]).toEqual([0, 0])
  })

  test('a custom distribution is divided by its sum, and ends at its last positive entry', () =>
    expectAllClose(countDistribution({ kind: 'custom', pmf: [1, 0, 3, 0] }, 9).pmf, [0.25, 0, 0.75]))

  test('two on/off sources move as a product', () =>
    expectAllClose(onOffTransitions(2, 0.1, 0.3)[1], [0.27, 0.66, 0.07]))

  test.each([
    { kind: 'poisson' },
    { kind: 'geometric' },
    { kind: 'binomial', trials: 3 },
    { kind: 'binomial', trials: 50 },
  ])('samples of %j follow the distribution', (shape) => {
    const draw = countSampler(shape, 1.5, new Random(1))
    const samples = integers(1, 40_000).map(draw)
    for (const n of [0, 1, 3])
      expectClose(
        samples.filter((sample) => sample === n).length / samples.length,
        countDistribution(shape, 1.5).exactly(n),
        0.05,
      )
  })
})

describe('durations with mean 2', () => {
  const shapes = [
    [{ kind: 'exponential' }, 100, Math.exp(-50)],
    [{ kind: 'deterministic' }, 1.9, 1],
    [{ kind: 'erlang', stages: 2 }, 300, 301 * Math.exp(-300)],
    [{ kind: 'hyperexponential', scv: 5 / 3 }, 4, 0.75 * Math.exp(-3) + 0.25 * Math.exp(-1)],
    [{ kind: 'uniform', spread: 0.5 }, 2.5, 0.25],
    [{ kind: 'pareto', shape: 2 }, 1e50, 1e-100],
    // The normal tail at ten standard deviations.
    [{ kind: 'lognormal', scv: Math.E - 1 }, 2 * Math.exp(9.5), 7.61985302416053e-24],
  ]

  test.each(shapes)('%j has its closed-form tail', (shape, x, tail) =>
    expectClose(timeDistribution(shape, 2).survival(x), tail),
  )

  test.each(shapes)('%j has E min(X, x) = ∫ S, and its samples follow it', (shape) => {
    const { survival, partialMean } = timeDistribution(shape, 2)
    const { nodes, weights } = gaussLegendre(20)
    const integral = sum(
      integers(0, 199).map(
        (piece) =>
          dot(
            weights,
            nodes.map((node) => survival((piece + node) / 50)),
          ) / 50,
      ),
    )
    expectClose(partialMean(4) + 4 * survival(4), integral, 1e-10)
    const draw = timeSampler(shape, 2, new Random(2))
    expectClose(sum(integers(1, 40_000).map(() => Math.min(draw(), 4))) / 40_000, integral, 0.015)
  })

  test('a tiny partial mean keeps its digits', () =>
    expectClose(timeDistribution({ kind: 'exponential' }, 1).partialMean(1e-20), 0.5e-40))
})
