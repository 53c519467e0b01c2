import { dot, integers } from '../../core/arrays'
import { addScaled, rowSums, rowTimes } from '../../core/linalg/matrix'
import { arrivalsOf } from '../../models/correlated-arrivals/correlated-arrivals/source-solver'
import { curveFor, outputAt, point } from '../../testing/papers/correlated-arrivals'
import { near, roundsTo, testErrata } from '../../testing/statements'

/** Pr{Y = n} by the paper's Eq. 48 for n ≥ 2 and N = 1, with σ from the sums in Eqs. 41 and 42. */
function printedLossPeriod({ params: { source, capacity }, result }, n) {
  const arrivals = arrivalsOf(source)
  const x = result().grids.occupancyStatePmf.z
  const B = (m) => arrivals.atLeast(m)
  const u = [rowTimes(x[1], B(1)), rowTimes(x[0], B(2))]
  const v = u.map((lossy, level) => x[level].map((p, i) => p - lossy[i]))
  const y = rowTimes(rowTimes(v[1], B(1)), B(2))
  addScaled(y, rowTimes(rowTimes(v[0], B(2)), B(1)))
  const lasting = integers(3, n).reduce((row) => rowTimes(row, B(2)), y)
  const ends = rowSums(B(2), 2).map((p) => 1 - p)
  return capacity === 1 ? dot(lasting, ends) / result().metrics.lossPeriodRate : NaN
}

testErrata('correlated-arrivals', {
  E1: (chart) => ({
    'At γ = 0.9 it is 0.1365, 0.2283 and 0.2875 for c = 0.2, 0.5 and 0.8': (γ, ...numbers) =>
      [0, 1, 2].every((i) => roundsTo(curveFor(chart(), numbers[i + 3]).at(γ), numbers[i])),
    'only for γ up to 0.6, where every value is under 0.15': (end, most) => {
      const highestAt = (γ) =>
        Math.max(...[0.2, 0.5, 0.8].map((c) => outputAt(chart(), 'interdepartureCorrelation', point(c, γ))))
      const upToEnd = [...chart()[0].x.filter((γ) => γ < end), end]
      return upToEnd.every((γ) => highestAt(γ) < most) && highestAt(end + 0.02) > most
    },
  }),
  E2: (chart) => ({
    'a slot never ends with more than 1 packet present': (most) => {
      const batches = [0.9, 0.3].map((mean) => ({ kind: 'binomial', trials: 1, mean }))
      const occupancy = outputAt(chart(), 'occupancyPmf', {
        source: { kind: 'markov', batches },
        capacity: 5,
      })
      return occupancy.findLastIndex((p) => p > 0) === most
    },
    'need N ≥ 2: at N = 1, Eq. 48 gives the probability 0.270 for a loss period of 2 slots, but the right value is 0.2221':
      (least, capacity, printed, slots, right) =>
        least === capacity + 1 &&
        roundsTo(printedLossPeriod(chart({ capacity }), slots), printed) &&
        roundsTo(chart({ capacity })[0].at(slots), right),
    'Eq. 92 holds only from lag 1': (first) => {
      const { load, variation, correlation } = chart().params.source
      const printed = (lag) => ((variation ** 2 * load) / (1 + variation ** 2 * load)) * correlation ** lag
      const byLag = [1, ...outputAt(chart(), 'arrivalAutocorrelation')]
      return byLag.every((value, lag) => near(printed(lag), value, 1e-9) === lag >= first)
    },
  }),
})
