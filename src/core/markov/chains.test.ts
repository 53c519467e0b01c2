import { describe, expect, test } from 'vitest'
import { expectAllClose, expectClose } from '../../testing/compare'
import { integers, meanIndex, normalised, sum, unitVector } from '../arrays'
import { addProduct, fromRows, rowSums } from '../linalg/matrix'
import { withScratch } from '../scratch'
import { Random } from '../simulation/random'
import { AbsorbingChain, stationaryDistribution } from './absorbing-chain'
import { AbsorbingLevelChain } from './absorbing-level-chain'
import { solveLevelChain } from './level-chain'
import { toVisitMatrix } from './visit-matrix'

const matrix = (n, entry) =>
  fromRows(integers(0, n - 1).map((i) => integers(0, n - 1).map((j) => entry(i, j))))
const birthDeath = (n, up, down) => matrix(n, (i, j) => (j === i + 1 ? up : j === i - 1 ? down : 0))

describe('the stationary distribution', () => {
  test.each([1e-3, 1, 7])('of a birth-death chain with ratio %d is geometric to the last term', (ratio) => {
    expectAllClose(
      stationaryDistribution(birthDeath(90, ratio, 1), 90),
      normalised(integers(0, 89).map((n) => ratio ** n)),
    )
  })

  test('survives weights that would overflow', () =>
    expectClose(stationaryDistribution(birthDeath(400, 1, 10), 400)[100], 0.9e-100))

  test('gives a transient state exactly 0', () =>
    expectAllClose(
      stationaryDistribution(
        fromRows([
          [0, 1, 0],
          [0, 0, 1],
          [0, 3, 0],
        ]),
        3,
      ),
      [0, 0.75, 0.25],
    ))
})

describe('absorption in the gambler’s ruin', () => {
  const [n, win] = [200, 0.1]
  const atEnd = (index, value) => integers(0, n - 1).map((i) => (i === index ? value : 0))
  const ruin = (p) =>
    new AbsorbingChain(
      birthDeath(n, p, 1 - p),
      atEnd(0, 1 - p).map((exit, i) => exit + atEnd(n - 1, p)[i]),
    )

  test('has the closed-form chance of winning, down to 1e-191', () => {
    expectAllClose(
      ruin(win).totals(atEnd(n - 1, win)),
      integers(1, n).map((stake) => (9 ** stake - 1) / (9 ** (n + 1) - 1)),
    )
  })

  test('lasts k (N − k) steps when fair', () =>
    expectAllClose(
      ruin(0.5).totals(new Array(n).fill(1)),
      integers(1, n).map((k) => k * (n + 1 - k)),
    ))

  test('visits each state as its Green’s function says', () => {
    expectAllClose(
      ruin(0.5).visits(atEnd(49, 1)),
      integers(1, n).map((k) => (2 * Math.min(k, 50) * (n + 1 - Math.max(k, 50))) / (n + 1)),
    )
  })
})

test.each(integers(1, 11))(
  'the visits of %d states solve their equations, a row at a time or all at once',
  (n) => {
    const random = new Random(n)
    const sparse = () => matrix(n, (i, j) => (i !== j && random.uniform() < 0.6 ? random.uniform() ** 20 : 0))
    const [moves, starts] = [sparse(), sparse()]
    const exits = integers(1, n).map(() => random.uniform())
    const chain = new AbsorbingChain(moves.slice(), exits)
    const [fromEach, visits] = [moves.slice(), new Float64Array(n * n)]
    expect(toVisitMatrix(fromEach, Float64Array.from(exits))).toBe(true)
    addProduct(visits, starts, fromEach, n)

    const inflow = starts.slice()
    addProduct(inflow, visits, moves, n)
    const outflow = rowSums(moves, n, Float64Array.from(exits))
    expectAllClose(
      inflow,
      visits.map((time, at) => time * outflow[at % n]),
    )
    expectAllClose(
      visits,
      integers(0, n - 1).flatMap((i) => [...chain.visits(starts.subarray(i * n, (i + 1) * n))]),
    )
  },
)

test.each(integers(1, 11))('products of %d rows are right for full, diagonal and sparse factors', (n) => {
  const random = new Random(n)
  const shapes = [() => true, (i, j) => i === j, (_, j) => j % 3 === 1, (i) => i > 4]
  const factors = shapes.map((has) => matrix(n, (i, j) => (has(i, j) ? random.uniform() : 0)))
  for (const a of factors) {
    for (const b of factors) {
      const product = new Float64Array(n * n)
      addProduct(product, a, b, n)
      expectAllClose(
        product,
        matrix(n, (i, j) => sum(integers(0, n - 1).map((k) => a[i * n + k] * b[k * n + j]))),
      )
    }
  }
})

describe('the R-matrix recursion', () => {
  const chainOf = (top, phases, reach, rate) => ({
    top,
    phases,
    reach: (level) => level + reach,
    writeBlock(from, to, into, start, stride) {
      for (let i = 0; i < phases; i++)
        for (let j = 0; j < phases; j++) into[start + i * stride + j] = rate(from, i, to, j)
    },
  })
  const statesOf = (distribution, top) => integers(0, top).flatMap((level) => [...distribution.at(level)])

  test('gives the product form of M/M/1/K beside an independent switch, past underflow', () => {
    const rate = (from, i, to, j) =>
      from === to ? (i === j ? 0 : 1 + 2 * i) : i !== j ? 0 : to > from ? 0.01 : 1
    const distribution = solveLevelChain(chainOf(1000, 2, 1, rate))
    expectAllClose(distribution.at(100), [0.75 * 0.99e-200, 0.25 * 0.99e-200], 1e-11)
    expect(distribution.marginal()[1000]).toBe(0)
    expectClose(
      distribution.at(999, distribution.scaleOf(1000))[0] /
        distribution.at(1000, distribution.scaleOf(1000))[0],
      100,
    )
  })

  test('agrees with elimination of the whole matrix when moves skip levels', () => {
    const random = new Random(3)
    const [top, phases, reach] = [12, 3, 4]
    const size = (top + 1) * phases
    const jump = (a, b) => Math.floor(b / phases) - Math.floor(a / phases)
    const whole = matrix(size, (a, b) => (jump(a, b) >= -1 && jump(a, b) <= reach ? random.uniform() : 0))
    const distribution = solveLevelChain(
      chainOf(top, phases, reach, (from, i, to, j) => whole[(from * phases + i) * size + to * phases + j]),
    )
    expectAllClose(statesOf(distribution, top), stationaryDistribution(whole, size))
  })

  test.each([
    [12, 3, 7, 0, 1, 11],
    [0, 1, 2, 5, 12, 4],
  ])('shares its lower levels among the tops %d, %d, %d, %d, %d and %d', (...tops) => {
    const rate = (from, i, to, j) => (1 + ((from + 2 * i + 3 * to + 5 * j) % 7)) * (to > from ? 1e-9 : 1)
    for (const [index, top] of tops.entries()) {
      let lowest = Infinity
      const chain = chainOf(top, 3, 4, (from, i, to, j) => {
        lowest = Math.min(lowest, from)
        return sum(integers(to, to < top ? to : from + 4).map((above) => rate(from, i, above, j)))
      })
      const shared = withScratch(() => statesOf(solveLevelChain(chain, { key: tops, upTo: top }), top))
      if (top < Math.max(...tops.slice(0, index))) expect(lowest).toBe(Math.max(0, top - 4))
      expectAllClose(shared, statesOf(solveLevelChain(chain), top))
      const ending = { key: ['ending', tops], upTo: top, endsThere: true }
      expectAllClose(
        withScratch(() => statesOf(solveLevelChain(chain, ending), top)),
        shared,
      )
    }
  })

  test.each([1e-9, 0.3, 1e9])('has the totals of its levels, with rises of %d', (rise) => {
    const distribution = solveLevelChain(
      chainOf(30, 5, 2, (from, i, to, j) => (1 + ((from + i * j) % 3)) * (to > from ? rise : 1)),
    )
    const pmf = distribution.marginal()
    expectClose(sum(pmf), 1)
    expectAllClose(Object.values(distribution.totals), [pmf[0], sum(pmf, 1), meanIndex(pmf.subarray(1))])
  })

  test.each([0.02, 0.1, 3])('skips repeated levels without changing a result, with rises of %d', (rise) => {
    const top = 300
    let written = 0
    const chain = chainOf(top, 3, 2, (from, i, to, j) => {
      written++
      return to < from
        ? Number(i === j) * Math.min(from, 3)
        : (1 + ((i + 2 * j) % 3)) * (to > from ? rise : 0.05)
    })
    const stops = Float64Array.from({ length: 3 * (top + 1) }, (_, state) => 0.01 * (state % 3))
    const [whole, skipping] = [undefined, { first: 3, last: top }].map((repeats) => {
      written = 0
      const visits = unitVector(stops.length, 3 * 100)
      new AbsorbingLevelChain({ ...chain, repeats }, stops).visitsInPlace(visits)
      return { states: statesOf(solveLevelChain({ ...chain, repeats }), top), visits, written }
    })
    expectAllClose(skipping.states, whole.states)
    expectAllClose(skipping.visits, whole.visits)
    expect(skipping.written).toBeLessThan(whole.written / 2)
  })

  test('gives exactly 0 to transient low levels and unreachable high ones', () => {
    const rate = (from, _i, to) => (to > from ? Number(from < 4) : to < from ? Number(from > 2) : 0)
    expectAllClose(solveLevelChain(chainOf(6, 1, 1, rate)).marginal(), [0, 0, 1 / 3, 1 / 3, 1 / 3, 0, 0])
  })
})
