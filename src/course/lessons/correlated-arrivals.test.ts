import { sum } from '../../core/arrays'
import { curveFor, fallsEvenlyFrom, figure, outputAt, point } from '../../testing/papers/correlated-arrivals'
import { near, roundsTo, testTour } from '../../testing/statements'

/** The loss in the first slot of the busy state and in its later ones, from a source that tells the two apart. */
function lossInFirstBusySlot(curves) {
  const { load, variation, correlation } = curves.params.source
  const stay = (1 + correlation) / 2
  const busy = { kind: 'poisson', mean: (1 + variation) * load }
  const transition = [
    [0, stay, 1 - stay],
    [0, stay, 1 - stay],
    [1 - stay, 0, stay],
  ]
  const batches = [busy, busy, { kind: 'poisson', mean: (1 - variation) * load }]
  const [first, later] = outputAt(curves, 'stateLossProbability', {
    source: { kind: 'markov', transition, batches },
  })
  return { first, later }
}

testTour('correlated-arrivals', [
  (chart) => ({
    'almost only in the busy state, which has 99.9% of the lost packets': (percent) => {
      const { variation } = chart().params.source
      const [busy, quiet] = outputAt(chart(), 'stateLossProbability')
      const lost = [(1 + variation) * busy, (1 - variation) * quiet]
      return roundsTo((100 * lost[0]) / sum(lost), percent)
    },
    'losses are much rarer in the first slot of that state than later': () => {
      const { first, later } = lossInFirstBusySlot(chart())
      return first < later / 4
    },
  }),
  (chart) => ({
    'Keep the load at 0.75 and the capacity at 80': (load, capacity) =>
      load === chart().params.source.load && capacity === chart().params.capacity,
    'For c = 0.5 it goes from 7 × 10⁻¹⁷ to 0.95%, which is a factor of about 10¹⁴': (
      c,
      from,
      percent,
      factor,
    ) => {
      const { first, last, growth } = curveFor(chart(), c)
      return roundsTo(first, from) && roundsTo(100 * last, percent) && roundsTo(growth, factor)
    },
  }),
  (chart) => ({
    'Yes, but it needs many more places': () => {
      const loss = (γ, capacity) => outputAt(chart(), 'lossProbability', { ...point(0.5, γ), capacity })
      return loss(0.9, 160) > loss(0, 80) && loss(0.9, 320) < loss(0, 80)
    },
    'From a capacity of 10 upwards, each place divides the loss by a nearly constant factor': (capacity) =>
      fallsEvenlyFrom(chart(), capacity),
    'takes about 3 times as many places at γ = 0.9 as at γ = 0': (factor, high, low) => {
      const slope = (γ) => Math.log(chart().find(({ label }) => label === `γ = ${γ}`).growth)
      return near(slope(low) / slope(high), factor, 0.05)
    },
  }),
  (chart) => ({
    'No. Strongly correlated arrivals make the times between departures more correlated too': () =>
      chart().every(({ peakAt, growth }) => peakAt === 0.99 && growth > 1.4),
    'For c = 0.8 their correlation rises from 0.11 to 0.39': (c, from, to) =>
      roundsTo(curveFor(chart(), c).first, from) && roundsTo(curveFor(chart(), c).last, to),
  }),
  (chart) => ({
    'For c = 0.5 it falls from 3 × 10¹⁶ slots to 286 slots': (c, from, to) =>
      roundsTo(curveFor(chart(), c).first, from) && roundsTo(curveFor(chart(), c).last, to),
  }),
  (chart) => ({
    'the loss grows by a factor of about 10¹⁴': (factor) =>
      roundsTo(curveFor(figure('fig-2'), 0.5).growth, factor),
    'For c = 0.5 their mean grows from 1.22 slots to 1.45': (c, from, to) =>
      roundsTo(curveFor(chart(), c).first, from) && roundsTo(curveFor(chart(), c).last, to),
    'much more frequent, but only a little longer': () =>
      figure('fig-5').every(({ growth }) => growth < 1e-9) &&
      chart().every(({ rises, growth }) => rises && growth < 1.35),
  }),
])
