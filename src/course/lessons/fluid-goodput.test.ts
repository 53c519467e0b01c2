import { best, gain, highest, isSame, pointsWhere, printedDiffers } from '../../testing/papers/fluid-goodput'
import { near, notComputed, roundsTo, testTour } from '../../testing/statements'
import printed from './printed.json'

/** The probability that an attempt finds a level from `low` to `high`. */
function found(chart, low, high) {
  const { y } = chart({ at: [low, high] }).result().series.workloadCdf
  return y[1] - y[0]
}

testTour('fluid-goodput', [
  (chart) => ({
    'This buffer refuses nothing': () => isSame(chart().metrics().acceptanceProbability, 1),
    'It stays in the buffer': notComputed('a rule of the model'),
    'That burst then overflows too with a probability of 57%': (percent) => {
      // From a full buffer, an exponential jump must exceed what an exponential silence has drained, or B.
      const { peakRate, serviceRate, arrivalRate, meanBurstLength, buffer } = chart().params
      const a = 1 / ((peakRate - serviceRate) * meanBurstLength)
      const b = arrivalRate / serviceRate
      return roundsTo((100 * (b + a * Math.exp(-(a + b) * buffer))) / (a + b), percent)
    },
  }),
  (chart) => ({
    'refused at level 10 or above, in a buffer of 20, and the load is 4/3': (k, buffer, top, bottom) =>
      chart().params.threshold === k &&
      chart().params.buffer === buffer &&
      isSame(chart().metrics().load, top / bottom),
    'Most attempts find a level close to the threshold': () => found(chart, 8, 12) > 0.7,
    'about half of the buffer is free for a burst that is accepted': () =>
      found(chart, 7, 10) > 0.75 * chart().metrics().acceptanceProbability,
    'the paper’s formula, which contains an error': () => printedDiffers(chart()),
  }),
  (chart) => ({
    'Nearly all of it does, for thresholds up to 15': (threshold) =>
      Math.floor(pointsWhere(chart()[0], (goodput) => goodput > 0.998).at(-1)) === threshold,
    'If nothing is refused, only 56% does': (percent) => roundsTo(100 * chart()[0].last, percent),
  }),
  (chart) => ({
    'the goodput rises from 56% to 75%': (from, to) =>
      roundsTo(100 * chart()[0].last, from) && roundsTo(100 * highest(chart()), to),
    'The good bursts then use almost the whole rate of the link': () =>
      near(chart({ threshold: best(chart()) }).metrics().goodThroughput, chart().params.serviceRate, 0.001),
  }),
  (chart) => ({
    'the peak rate is 100 instead of 30': (now, before) =>
      chart().params.peakRate === now && printed[0].params.peakRate === before,
    'It should be only 12% full': (percent) =>
      roundsTo((100 * best(chart())) / chart().params.buffer, percent),
    'gives 5.9 times the goodput of refusing nothing': (times) => roundsTo(gain(chart()), times),
  }),
])
