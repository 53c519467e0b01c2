import { simulate } from '../../library/simulate'
import { change, scenarioOf } from '../../scenario/change'
import { findFigure } from '../../sharing/view'
import { curveFor, fallsEvenlyFrom, figure, outputAt, point } from '../../testing/papers/correlated-arrivals'
import { near, notComputed, roundsTo, testCaptions } from '../../testing/statements'

const page = 'correlated-arrivals'
const model = 'correlated-arrivals'
const plotOf = (id) => findFigure(page, id).plots(scenarioOf(model).params)[0]
const highest = (curves) => Math.max(...curves.map(({ max }) => max))
const lowest = (curves) => Math.min(...curves.map(({ min }) => min))
const leastGrowth = (curves) => Math.min(...curves.map(({ growth }) => growth))
const isJustUnder = (value, bound, within = 0.9) => value < bound && value > within * bound
const isIncreasing = (values) => values.every((value, i) => i === 0 || value > values[i - 1])
const isBetween = (curves, least, most) =>
  isJustUnder(least, lowest(curves), 0.97) && isJustUnder(highest(curves), most, 0.99)
/** The largest change from one chart to another at any point, as a percentage. */
const largestMove = (from, to) =>
  100 * Math.max(...from.flatMap(({ x, at }, i) => x.map((γ) => Math.abs(to[i].at(γ) / at(γ) - 1))))

testCaptions('correlated-arrivals', {
  'fig-2': (chart) => ({
    'Every point has the same load and the same buffer': () => {
      const { x, curves } = plotOf('fig-2')
      return (
        [x.vary, ...curves.flatMap(({ set }) => Object.keys(set))].every((path) => path in point(0, 0)) &&
        [point(0.2, 0), point(0.8, 0.99)].every((at) => near(outputAt(chart(), 'load', at), 0.75, 1e-12))
      )
    },
    'The longer the source stays in one state, the more packets are lost': () =>
      chart().every(({ rises }) => rises),
    'On each curve the loss grows by a factor of more than 1 billion': (factor) =>
      isJustUnder(factor, leastGrowth(chart()), 0.4),
    'Raise the capacity to 150: the loss falls by a much larger factor on the left than on the right': (
      capacity,
    ) =>
      chart({ capacity }).every((larger, i) => {
        const onRight = chart()[i].last / larger.last
        return onRight > 1 && chart()[i].first / larger.first > 1e6 * onRight
      }),
  }),
  'fig-3': (chart) => ({
    'Even where losses are very rare': () => outputAt(chart(), 'lossProbability', point(0.2, 0)) < 1e-18,
    'a probability between 0.17 and 0.39': (least, most) => isBetween(chart(), least, most),
    'rises with the correlation, and it rises faster for a larger variation': () =>
      chart().every(({ rises }) => rises) && isIncreasing(chart().map(({ growth }) => growth)),
    'at 8 or more, the curves move by less than 1%': (least, percent) => {
      const moveAt = (capacity) => largestMove(chart(), chart({ capacity }))
      return moveAt(least - 1) > percent && [least, least + 1, 20, 150].every((N) => moveAt(N) < percent)
    },
    'At a capacity of 1 they are up to 78% higher': (capacity, percent) =>
      chart({ capacity }).every((curve, i) => curve.isAbove(chart()[i])) &&
      roundsTo(largestMove(chart(), chart({ capacity })), percent),
  }),
  'fig-4': (chart) => ({
    'stays under 1.7 slots': (most) => isJustUnder(highest(chart()), most, 0.95),
    'the loss probability grows by a factor of more than 1 billion along each curve': (factor) =>
      isJustUnder(factor, leastGrowth(figure('fig-2')), 0.4),
    'Raise the load to 1.2: even in overload, the mean stays under 2.8 slots': (load, most) =>
      load > 1 && isJustUnder(highest(chart({ 'source.load': load })), most, 0.95),
  }),
  'fig-5': (chart) => ({
    'The time between loss periods falls as the correlation grows': () => chart().every(({ falls }) => falls),
    'on each curve, loss periods become more than 1 billion times as frequent': (factor) => {
      const rate = (c, γ) => outputAt(chart(), 'lossPeriodRate', point(c, γ))
      return isJustUnder(factor, Math.min(...[0.2, 0.5, 0.8].map((c) => rate(c, 0.99) / rate(c, 0))), 0.4)
    },
    'Fig. 4, which shows the length of the loss periods': () => plotOf('fig-4').output === 'meanLossPeriod',
  }),
  'fig-6': (chart) => ({
    'From a capacity of 10 upwards, each extra place divides the loss by a nearly constant factor': (
      capacity,
    ) => fallsEvenlyFrom(chart(), capacity),
    'This factor is smaller at a higher correlation': () => isIncreasing(chart().map(({ growth }) => growth)),
    '(second plot) changes by less than 0.001%': (percent) =>
      isJustUnder(Math.max(...chart({ plot: 1 }).map(({ max, min }) => 100 * (max / min - 1))), percent, 0.1),
    'Raise the variation to 0.8: the loss then falls more slowly on every curve': (c) =>
      chart({ 'source.variation': c }).every((curve, i) => curve.falls && curve.growth > chart()[i].growth),
  }),
  'fig-7': (chart) => ({
    'No packet leaves during an idle period': notComputed('a definition'),
    'Idle periods become longer as the correlation grows': () => chart().every(({ rises }) => rises),
    'by 8% for c = 0.2': (percent, c) => roundsTo(100 * (curveFor(chart(), c).growth - 1), percent),
    'by a factor of 3 for c = 0.8': (factor, c) => near(curveFor(chart(), c).growth, factor),
    'Lower the load to 0.3: the curves move closer together. On the right, the highest is then only 1.4 times the lowest':
      (load, ratio) => {
        const lighter = chart({ 'source.load': load })
        const gap = ([low, , high], γ) => high.at(γ) - low.at(γ)
        return (
          lighter[0].x.every((γ) => gap(lighter, γ) < gap(chart(), γ)) &&
          roundsTo(lighter[2].last / lighter[0].last, ratio)
        )
      },
  }),
  'fig-8': (chart) => ({
    'A packet leaves in every slot of a busy period': notComputed('a definition'),
    'Busy periods are longer at a high correlation than at none': () => leastGrowth(chart()) > 1,
    'For c = 0.8 the mean reaches 17 slots and then falls': (c, peak) =>
      roundsTo(curveFor(chart(), c).max, peak) && curveFor(chart(), c).last < 0.9 * peak,
    'because the buffer starts to lose many packets': () =>
      outputAt(chart(), 'lossProbability', point(0.8, chart()[2].peakAt)) > 0.01 &&
      outputAt(chart(), 'meanBusyPeriod', { ...point(0.8, 0.99), capacity: 1000 }) > chart()[2].max,
    'Raise the capacity to 150: the peak of the top curve moves to the right': (capacity) =>
      chart({ capacity })[2].peakAt > chart()[2].peakAt && chart({ capacity })[2].peakAt < 0.99,
  }),
  'fig-9': (chart) => ({
    'the standard deviation of the time between departures, divided by its mean': () =>
      plotOf('fig-9').output === 'interdepartureCv',
    'raises it by only 7% for c = 0.2': (percent, c) =>
      roundsTo(100 * (curveFor(chart(), c).growth - 1), percent),
    'by a factor of 2.1 for c = 0.8': (factor, c) => roundsTo(curveFor(chart(), c).growth, factor),
    'Raise the load to 1.2: the server is busy more often, so packets leave more regularly': (load) =>
      outputAt(chart(), 'utilization', { 'source.load': load }) > outputAt(chart(), 'utilization') &&
      chart({ 'source.load': load }).every((curve, i) => chart()[i].isAbove(curve)) &&
      chart({ 'source.load': load })[0].max < chart()[0].min,
  }),
  'fig-10': (chart) => ({
    'are correlated even at γ = 0, where the arrivals are not': (γ) =>
      chart().every(({ at }) => at(γ) > 0.1) &&
      outputAt(chart(), 'arrivalAutocorrelation', point(0.8, γ)).every((value) => Math.abs(value) < 1e-12),
    'For c = 0.8 their correlation is 3.5 times as large on the right as on the left': (c, factor) =>
      roundsTo(curveFor(chart(), c).growth, factor),
    'The paper’s text says that it hardly changes': notComputed('a statement of the paper'),
    'it agrees with these curves, and not with the paper’s text': () =>
      leastGrowth(chart()) > 1.4 &&
      [0, 0.99].every((γ) => {
        const { metrics } = simulate(change(chart().scenario, point(0.8, γ)))
        const { low, high } = metrics.interdepartureCorrelation
        return high - low < 0.02 && Math.abs(chart()[2].at(γ) - (low + high) / 2) < high - low
      }),
  }),
  'fig-11': (chart) => ({
    'stays between 0.69 and 0.97 on every curve': (least, most) => isBetween(chart(), least, most),
    'Fig. 12, which shows the same for busy periods': () => plotOf('fig-12').output === 'busyPeriodCv',
  }),
  'fig-12': (chart) => ({
    'vary more as the correlation grows': () => chart().every(({ rises }) => rises),
    'For c = 0.5 their coefficient of variation (the standard deviation divided by the mean) goes from 1.6 to 7.3':
      (c, from, to) => roundsTo(curveFor(chart(), c).first, from) && roundsTo(curveFor(chart(), c).last, to),
    'Lower the capacity to 20: busy periods become shorter, and the curve for c = 0.5 ends at 6.3': (
      capacity,
      c,
      end,
    ) =>
      outputAt(chart(), 'meanBusyPeriod', { capacity }) < outputAt(chart(), 'meanBusyPeriod') &&
      roundsTo(curveFor(chart({ capacity }), c).last, end),
  }),
  'voice-calls': (chart) => {
    const slotMs = 1.6
    const source = () => chart().params.source
    return {
      'On a 1 Mbit/s link a 200-byte packet takes 1.6 ms': (rate, bytes, ms) =>
        ms === slotMs && near((8 * bytes) / (1000 * rate), ms, 1e-9),
      'talks for 352 ms (220 slots)': (ms, slots) =>
        slots === source().meanOn && near(slots * slotMs, ms, 1e-9),
      'pauses for 648 ms (405 slots)': (ms, slots) =>
        slots === source().meanOff && near(slots * slotMs, ms, 1e-9),
      'every 20 ms, modelled as a probability of 0.08 per slot': (ms, p) =>
        p === source().sendProbability && near(slotMs / ms, p, 1e-9),
      'The buffer of 25 packets takes 40 ms': (packets, ms) =>
        packets === chart().params.capacity && packets * slotMs === ms,
      'at 28 the loss passes 1%. Then raise the capacity to 50, and the loss falls to 0.46%': (
        calls,
        limit,
        capacity,
        after,
      ) => {
        const percent = (changes) => 100 * outputAt(chart(), 'lossProbability', changes)
        return (
          100 * chart()[0].at(calls) > limit &&
          percent({ 'source.sources': calls - 1 }) < limit &&
          roundsTo(percent({ 'source.sources': calls, capacity }), after)
        )
      },
    }
  },
  'bursty-video': (chart) => {
    const linkRate = 100
    const slotMs = 0.1
    const source = () => chart().params.source
    return {
      'a 100 Mbit/s link': (rate) => rate === linkRate,
      'A 1,250-byte packet takes 0.1 ms': (bytes, ms) =>
        ms === slotMs && near((8 * bytes) / (1000 * linkRate), ms, 1e-9),
      'Video of 75 Mbit/s (load 0.75) alternates between 112.5 and 37.5 Mbit/s (variation 0.5)': (
        mean,
        load,
        high,
        low,
        c,
      ) =>
        load === source().load &&
        c === source().variation &&
        mean === load * linkRate &&
        high === (1 + c) * mean &&
        low === (1 - c) * mean,
      'lasts 5 ms, or 50 slots, on average (correlation 1 − 2/50)': (ms, slots, one, two, divisor) =>
        near(slots * slotMs, ms, 1e-9) &&
        near(2 / (1 - source().correlation), slots, 1e-9) &&
        near(one - two / divisor, source().correlation, 1e-9),
      'The buffer of 100 packets takes 10 ms': (packets, ms) =>
        packets === chart().params.capacity && packets * slotMs === ms,
      'Lower the variation to 0.3, so that the higher rate is below the link rate: the loss falls from 2.7 × 10⁻⁵ to 2 × 10⁻¹⁰':
        (c, from, to) =>
          (1 + c) * source().load < 1 &&
          roundsTo(chart()[0].at(100), from) &&
          roundsTo(chart({ 'source.variation': c })[0].at(100), to),
    }
  },
})
