import { sum } from '../../core/arrays'
import { testLesson } from '../../testing/lessons'
import { curveFor, fallsEvenlyFrom, figure, outputAt, point } from '../../testing/papers/correlated-arrivals'
import { near, notComputed, roundsTo } from '../../testing/statements'
import { lesson } from './correlated-arrivals'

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

const stateLength = (γ) => 2 / (1 - γ)
const isAskedAt = (step) => (γ) => lesson.steps[step - 1].question.asks.set['source.correlation'] === γ
const ONE_PER_SLOT = notComputed('the definition of a slot')
const CAPACITY_MISTAKES = ['capacityAsWaiting', 'waitingAsCapacity']

testLesson('correlated-arrivals', [
  {
    checks: (chart) => ({
      'sends 1 packet per time slot': ONE_PER_SLOT,
      'a buffer with 6 places': (capacity) => chart().params.capacity === capacity,
      'a busy state (1.35 packets per slot) and a quiet state (0.15)': (busy, quiet) => {
        const { load, variation } = chart().params.source
        return near((1 + variation) * load, busy, 1e-9) && near((1 - variation) * load, quiet, 1e-9)
      },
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
  },
  {
    catches: ['independentArrivals'],
    tolerates: CAPACITY_MISTAKES,
    checks(chart) {
      const { capacity, source } = chart().params
      return {
        'has 80 places, and the two rates are 0.75 × (1 ± c), with variation c = 0.5': (
          places,
          load,
          one,
          c,
        ) =>
          places === capacity &&
          load === source.load &&
          near(load * one, outputAt(chart(), 'load'), 1e-9) &&
          c === source.variation,
        'on average 2 slots at γ = 0, and 200 at γ = 0.99': (short, low, long, high) =>
          stateLength(low) === short && near(stateLength(high), long, 1e-9),
        'At γ = 0 the loss probability is 7 × 10⁻¹⁷': (γ, loss) =>
          roundsTo(curveFor(chart(), 0.5).at(γ), loss),
        'Estimate it at γ = 0.99': isAskedAt(2),
        'For c = 0.5 it goes from 7 × 10⁻¹⁷ to 0.95%, which is a factor of about 10¹⁴': (
          c,
          from,
          percent,
          factor,
        ) => {
          const { first, last, growth } = curveFor(chart(), c)
          return roundsTo(first, from) && roundsTo(100 * last, percent) && roundsTo(growth, factor)
        },
        'the queue grows by 0.125 packets per slot': (growth) =>
          (1 + source.variation) * source.load - 1 === growth,
      }
    },
  },
  {
    catches: ['independentArrivals'],
    checks(chart) {
      const loss = (γ, capacity) => outputAt(chart(), 'lossProbability', { ...point(0.5, γ), capacity })
      const { target } = lesson.steps[2].question.search
      return {
        'At γ = 0, a capacity of 24 places is enough': (γ, capacity) =>
          loss(γ, capacity) <= target && loss(γ, capacity - 1) > target,
        'Now γ = 0.9': (γ) => chart().params.source.correlation === γ,
        'does help, but it needs many more places': () =>
          loss(0.9, 160) > loss(0, 80) && loss(0.9, 320) < loss(0, 80),
        'From a capacity of 10 upwards, each place divides the loss by a nearly constant factor': (
          capacity,
        ) => fallsEvenlyFrom(chart(), capacity),
        'takes about 3 times as many places at γ = 0.9 as at γ = 0': (factor, high, low) => {
          const slope = (γ) => Math.log(chart().find(({ label }) => label === `γ = ${γ}`).growth)
          return near(slope(low) / slope(high), factor, 0.05)
        },
      }
    },
  },
  {
    catches: ['independentArrivals'],
    checks: (chart) => ({
      'has 80 places again': (capacity) => chart().params.capacity === capacity,
      'At γ = 0, successive gaps between departures have a correlation coefficient of 0.12': (γ, value) =>
        roundsTo(curveFor(chart(), 0.5).at(γ), value),
      'when γ rises to 0.99': isAskedAt(4),
      'For c = 0.5 it rises from 0.12 to 0.28': (c, from, to) =>
        roundsTo(curveFor(chart(), c).first, from) && roundsTo(curveFor(chart(), c).last, to),
      'Strongly correlated arrivals make the times between departures more correlated too': () =>
        chart().every(({ peakAt, growth }) => peakAt === 0.99 && growth > 1.4),
    }),
  },
  {
    catches: ['independentArrivals'],
    tolerates: CAPACITY_MISTAKES,
    checks: (chart) => ({
      'At γ = 0, the mean time between loss periods is 3 × 10¹⁶ slots': (γ, slots) =>
        roundsTo(curveFor(chart(), 0.5).at(γ), slots),
      'at γ = 0.99, where a state lasts 200 slots and 0.95% of the packets are lost': (γ, slots, percent) =>
        isAskedAt(5)(γ) &&
        near(stateLength(γ), slots, 1e-9) &&
        roundsTo(100 * outputAt(chart(), 'lossProbability', point(0.5, γ)), percent),
      'Short busy states almost never fill the buffer': () =>
        outputAt(chart(), 'slotLossProbability', point(0.5, 0)) < 1e-15,
      'together bring more than one loss period on average': () =>
        2 * stateLength(0.99) * outputAt(chart(), 'lossPeriodRate', point(0.5, 0.99)) > 1,
      'For c = 0.5 it falls from 3 × 10¹⁶ slots to 286 slots': (c, from, to) =>
        roundsTo(curveFor(chart(), c).first, from) && roundsTo(curveFor(chart(), c).last, to),
    }),
  },
  {
    checks(chart) {
      const loss = (γ) => outputAt(chart(), 'lossProbability', point(0.5, γ))
      return {
        'From γ = 0 to γ = 0.99, the loss grows by a factor of about 10¹⁴': (low, high, factor) =>
          roundsTo(loss(high) / loss(low), factor),
        'For c = 0.5 the mean grows from 1.22 slots to 1.45': (c, from, to) =>
          roundsTo(curveFor(chart(), c).first, from) && roundsTo(curveFor(chart(), c).last, to),
        'many slots bring too few packets to overflow the buffer': () =>
          outputAt(chart(), 'conditionalLossProbability', point(0.5, 0.99)) < 0.5,
        'much more frequent, but only a little longer': () =>
          figure('fig-5').every(({ growth }) => growth < 1e-9) &&
          chart().every(({ rises, growth }) => rises && growth < 1.35),
      }
    },
  },
  {
    catches: ['independentArrivals'],
    checks(chart) {
      const { load, variation } = chart().params.source
      const loss = (changes) => outputAt(chart(), 'lossProbability', changes)
      return {
        'sends (1 + c)ρ packets per slot for half of the time, and (1 − c)ρ':
          notComputed('the model’s source'),
        'the buffer hardly helps': () => near(loss({ capacity: 80 }), loss(), 0.002),
        'sends 1 packet per slot': ONE_PER_SLOT,
        'the quiet state loses almost nothing': () => outputAt(chart(), 'stateLossProbability')[1] < 1e-5,
        '((1 + {source.variation}) × {source.load} − 1)/2 packets per slot. Divided by': (
          one,
          sent,
          states,
        ) => near(((one + variation) * load - sent) / states / load, loss(), 0.002),
      }
    },
  },
  {
    checks: (chart) => ({
      'With {capacity} places the loss is {lossProbability}': notComputed('the solver fills it in'),
      'no correlation would lose less in this buffer': () =>
        [5, 10, 15].every(
          (capacity) =>
            outputAt(chart(), 'lossProbability', { capacity, 'source.correlation': 0 }) <
            chart()[0].at(capacity),
        ),
    }),
  },
])
