import { curveOf } from '../../testing/figures'
import {
  aboveZero,
  best,
  gain,
  highest,
  isSame,
  pointsWhere,
  printedDiffers,
} from '../../testing/papers/fluid-goodput'
import { near, notComputed, roundsTo, testCaptions } from '../../testing/statements'
import printed from './printed.json'

const widthOfTop = ([curve]) => pointsWhere(curve, (goodput) => goodput > 0.97 * curve.max).length
const inKilobytesPerMs = (megabits) => megabits / 8

/** The sentences that both presets use to derive their parameters. */
const presetChecks = (chart, meanBurst, meanSilence, buffer) => ({
  'Fluid is in kB and time in ms': notComputed('the units'),
  [meanBurst]: (packets, bytes, length) => {
    const { meanBurstLength, peakRate } = chart().params
    return meanBurstLength === length && isSame(length * peakRate, (packets * bytes) / 1000)
  },
  [meanSilence]: (silence, rate) => chart().params.arrivalRate === rate && isSame(silence, 1 / rate),
  [buffer]: (size) => chart().params.buffer === size,
})

testCaptions('fluid-goodput', {
  'fig-4': (chart) => ({
    'Refusing nothing (K = B) is worse than every other threshold of 1 or more': (least) => {
      const [exact] = chart()
      const worse = pointsWhere(exact, (goodput) => goodput < exact.last)
      return Math.ceil(Math.max(...worse)) === least && exact.y.indexOf(exact.last) === exact.y.length - 1
    },
    'Goodput is the fraction of all data that arrives in complete bursts': notComputed('a definition'),
    'is the paper’s formula, which contains an error': () => printedDiffers(chart()),
    'Raise the peak rate: the flat top of the curve becomes narrower and moves to a small threshold': () => {
      const faster = chart({ peakRate: 100 })
      return widthOfTop(faster) < widthOfTop(chart()) / 2 && best(faster) < best(chart()) / 5
    },
  }),
  'fig-3': (chart) => ({
    'the density of the level at the moments when the source attempts a burst': () => {
      const { x, y } = chart()[0]
      const below = x.filter((level) => level < chart().params.threshold)
      const area = below.reduce((total, level, i) => total + ((x[i + 1] - level) * (y[i] + y[i + 1])) / 2, 0)
      const { emptyProbability, acceptanceProbability } = chart().metrics()
      return near(emptyProbability + area, acceptanceProbability, 1e-3)
    },
    'The load is above 1': (load) => Math.floor(chart().metrics().load) === load,
    'the density peaks at the threshold': () => chart()[0].peakAt === chart().params.threshold,
    'The exact density is continuous there, but the printed one drops': () => {
      const { threshold } = chart().params
      const [exact, asPrinted] = chart({ at: [threshold - 1e-9, threshold] })
      return near(exact.growth, 1, 1e-6) && asPrinted.growth < 0.96
    },
    'Shorten the bursts to 0.02, so that the load is below 1: the peak moves to level 0': (
      length,
      load,
      level,
    ) => {
      const curves = chart({ meanBurstLength: length })
      return Math.ceil(curves.metrics().load) === load && curves[0].peakAt === level
    },
  }),
  'fig-5': (chart) => ({
    'For K above 0 and up to 15, more than 99.8% of the fluid sent arrives in complete bursts': (
      from,
      to,
      percent,
    ) => {
      const [exact] = chart()
      const good = pointsWhere(exact, (goodput) => 100 * goodput > percent)
      return exact.at(from) === 0 && good[0] === exact.x[1] && Math.floor(good.at(-1)) === to
    },
    'The curve never rises': () => chart().every((curve) => aboveZero(curve).falls),
    'Make the bursts longer: the curve starts to fall at a smaller threshold': () => {
      const fallsAt = ([exact]) => pointsWhere(aboveZero(exact), (goodput) => goodput < 0.99)[0]
      return fallsAt(chart({ meanBurstLength: 0.1 })) < fallsAt(chart()) - 5
    },
  }),
  'fig-6': (chart) => ({
    'At peak rate 100 the threshold has a large effect': (rate) =>
      chart().params.peakRate === rate && gain(chart()) > 5,
    'The best threshold is 2.4, and it gives 5.9 times the goodput of refusing nothing': (threshold, times) =>
      roundsTo(best(chart()), threshold) && roundsTo(gain(chart()), times),
    'Double the buffer: how much does the highest goodput rise?': () =>
      highest(chart({ buffer: 2 * chart().params.buffer })) > 1.01 * highest(chart()),
  }),
  'fig-7': (chart) => ({
    'At every threshold above 0, less fluid is wasted if an overflowing burst is stopped': (least) => {
      const [sent, , stopped] = chart()
      return stopped.at(least) === sent.at(least) && aboveZero(stopped).isAbove(sent)
    },
    'The paper calls the second policy TMDF': notComputed('the paper’s names'),
    'Its caption has drain rate 20': (rate) => chart().params.serviceRate === rate,
    'its text implies 10': (rate) => printed.every(({ params }) => params.serviceRate === rate),
    'Set the drain rate to 10, the value that the paper’s text implies': (serviceRate) => {
      const [sent, , stopped] = chart({ serviceRate })
      return serviceRate === printed[0].params.serviceRate && aboveZero(stopped).isAbove(sent)
    },
  }),
  iterates: (chart) => ({
    'Each step adds one more term of a series': notComputed('a definition'),
    'The approximation rises towards the true density from below': () => {
      const [solution, iterate] = chart()
      const [, later] = chart({ iterations: 20 })
      return solution.isAbove(later, 3) && later.isAbove(iterate, 1)
    },
    'at low levels first': () => {
      const [solution, iterate] = chart()
      const reached = curveOf({ ...iterate, y: iterate.x.map((v) => iterate.at(v) / solution.at(v)) })
      return reached.falls && reached.at(2) > 0.99
    },
    'After 10 steps it has reached only 1.1% of the true value at K': (steps, percent) => {
      const [solution, iterate] = chart()
      return chart().params.iterations === steps && roundsTo((100 * iterate.last) / solution.last, percent)
    },
    'Add iterations until the curves meet': () => {
      const [solution, iterate] = chart({ iterations: 40 })
      return near(iterate.last, solution.last, 1e-4)
    },
    'plot the error and its bounds': () => {
      const [error, bound] = chart({ plot: 1, iterations: 40 })
      return error.falls && bound.isAbove(error)
    },
  }),
  'video-frames': (chart) => ({
    ...presetChecks(
      chart,
      'A mean frame has 20 packets of 1,500 bytes and lasts 0.6 ms',
      'The mean silence is 2.5 ms (attempt rate 0.4)',
      'The buffer holds 120 kB',
    ),
    'an 80 Mbit/s link': (megabits) => chart().params.serviceRate === inKilobytesPerMs(megabits),
    'The link carries 80 Mbit/s (10 kB/ms)': (megabits, rate) =>
      chart().params.serviceRate === rate && rate === inKilobytesPerMs(megabits),
    'frames are sent at 400 Mbit/s (50 kB/ms)': (megabits, rate) =>
      chart().params.peakRate === rate && rate === inKilobytesPerMs(megabits),
    'Frame sizes are lognormal': () => chart().params.burst.kind === 'lognormal',
    'Choose deterministic burst lengths: the curve gets a sharp corner at the best threshold': () => {
      const burst = { kind: 'deterministic' }
      const { buffer, peakRate, serviceRate, meanBurstLength } = chart().params
      const corner = buffer - (peakRate - serviceRate) * meanBurstLength
      const { y } = chart({ burst, at: [corner - 1e-3, corner, corner + 1e-3] })[0]
      // At a smooth peak these differences would be of order 10⁻⁹.
      return near(best(chart({ burst })), corner, 1e-9) && y[1] - y[0] > 1e-7 && y[1] - y[2] > 1e-7
    },
  }),
  'shallow-switch': (chart) => ({
    ...presetChecks(
      chart,
      'A mean burst has 40 packets of 1,500 bytes and lasts 0.048 ms',
      'The mean silence is 0.4 ms (attempt rate 2.5)',
      'The buffer holds 150 kB',
    ),
    'A port of 10,000 Mbit/s (1,250 kB/ms)': (megabits, rate) =>
      chart().params.peakRate === rate && rate === inKilobytesPerMs(megabits),
    'sends to a port of 1,000 Mbit/s (125 kB/ms)': (megabits, rate) =>
      chart().params.serviceRate === rate && rate === inKilobytesPerMs(megabits),
    'Double the attempt rate: the best threshold falls': () =>
      best(chart({ arrivalRate: 2 * chart().params.arrivalRate })) < 0.7 * best(chart()),
  }),
})
