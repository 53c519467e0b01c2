import { computeOutputs } from '../../engine/solve'
import { meanJumpOf } from '../../models/fluid-goodput/fluid-goodput/params'
import { change } from '../../scenario/change'
import { testLesson } from '../../testing/lessons'
import { best, gain, highest, isSame, pointsWhere } from '../../testing/papers/fluid-goodput'
import { near, notComputed, roundsTo } from '../../testing/statements'
import { viewOfStep } from '../course'
import { lesson } from './fluid-goodput'

/** The probability that an attempt finds a level from `low` to `high`. */
function found(chart, low, high) {
  const { y } = chart({ at: [low, high] }).result().series.workloadCdf
  return y[1] - y[0]
}

const metricAt = ({ scenario }, key, changes = {}) =>
  computeOutputs(change(scenario, changes), [key]).metrics[key]
const drainOf = ({ serviceRate, arrivalRate }) => serviceRate / arrivalRate

testLesson('fluid-goodput', [
  {
    checks: (chart) => ({
      'a buffer of size 3': (buffer) => chart().params.buffer === buffer,
      'This buffer refuses nothing': () => isSame(chart().metrics().acceptanceProbability, 1),
      'Only 48% of the data': (percent) => roundsTo(100 * chart().metrics().sourceGoodput, percent),
      'stays in the buffer': notComputed('a rule of the model'),
      'That burst then overflows too with a probability of 57%': (percent) => {
        // From a full buffer, an exponential jump must exceed what an exponential silence has drained, or B.
        const a = 1 / meanJumpOf(chart().params)
        const b = 1 / drainOf(chart().params)
        return roundsTo((100 * (b + a * Math.exp(-(a + b) * chart().params.buffer))) / (a + b), percent)
      },
    }),
  },
  {
    checks: (chart) => ({
      'has size 20': (buffer) => chart().params.buffer === buffer,
      'the threshold K = 10': (threshold) => chart().params.threshold === threshold,
      'raises the level by 0.67, and the silence before each burst lowers it by 0.5': (jump, drain) =>
        roundsTo(meanJumpOf(chart().params), jump) && drainOf(chart().params) === drain,
      'most bursts find a level close to the threshold': () => found(chart, 8, 12) > 0.7,
      'About half of the buffer is then free for a burst that is accepted': () =>
        found(chart, 7, 10) > 0.75 * chart().metrics().acceptanceProbability,
    }),
  },
  {
    checks: (chart) => ({
      'buffer of 20 and bursts that add 0.67': (buffer, jump) =>
        chart().params.buffer === buffer && roundsTo(meanJumpOf(chart().params), jump),
      'With K = 20, nothing is refused': (threshold) =>
        isSame(metricAt(chart(), 'acceptanceProbability', { threshold }), 1),
      'Nearly all accepted data is in good bursts, for thresholds up to 15': (threshold) =>
        Math.floor(pointsWhere(chart()[0], (goodput) => goodput > 0.998).at(-1)) === threshold,
      'If nothing is refused, the goodput is only 56%': (percent) => roundsTo(100 * chart()[0].last, percent),
    }),
  },
  {
    checks: (chart) => ({
      'At K = 15, almost every accepted burst is good': (threshold) =>
        chart().params.threshold === threshold && chart().metrics().systemGoodput > 0.998,
      'Each adds 0.667 to the level, the silence before every burst, accepted or not, drains 0.5': (
        jump,
        drain,
      ) => roundsTo(meanJumpOf(chart().params), jump) && drainOf(chart().params) === drain,
      'must be 0.5/0.667 = 75%': (drain, jump, percent) =>
        roundsTo((100 * drain) / jump, percent) &&
        roundsTo(100 * chart().metrics().acceptanceProbability, percent),
      'the goodput rises from 56% to 75%': (from, to) =>
        roundsTo(100 * chart()[0].last, from) && roundsTo(100 * highest(chart()), to),
      'The good bursts then use almost the whole rate of the link': () =>
        near(chart().metrics().goodThroughput, chart().params.serviceRate, 0.002),
    }),
  },
  {
    checks(chart) {
      const before = viewOfStep('fluid-goodput', lesson.steps[3])
      return {
        'a peak rate of 100 instead of 30': (now, earlier) =>
          chart().params.peakRate === now && before.scenario.params.peakRate === earlier,
        'adds 3 on average to the buffer of 20': (jump, buffer) =>
          isSame(meanJumpOf(chart().params), jump) && chart().params.buffer === buffer,
        'It should be only 12% full': (percent) =>
          roundsTo((100 * best(chart())) / chart().params.buffer, percent),
        'the link is still almost never idle': () =>
          metricAt(chart(), 'emptyProbability', { threshold: best(chart()) }) < 0.01,
        'gives 5.9 times the goodput of refusing nothing': (times) => roundsTo(gain(chart()), times),
      }
    },
  },
  {
    checks(chart) {
      const { params } = chart()
      const goodput = metricAt(chart(), 'systemGoodput', { threshold: params.buffer / 2 })
      return {
        'More than half of the buffer must stay free, although a burst adds only 3': (jump) =>
          goodput < lesson.steps[5].question.search.target && isSame(meanJumpOf(params), jump),
        // No accepted burst is more likely to overflow than one that starts at the threshold.
        'the long ones, and they carry much of the data': () =>
          1 - goodput > 2 * Math.exp(-params.buffer / 2 / meanJumpOf(params)),
      }
    },
  },
  {
    checks(chart) {
      const { params } = chart()
      return {
        'lasts 1/{arrivalRate} on average': notComputed('the definition of the attempt rate'),
        'keeps the buffer from overflowing, and it is almost never empty': () =>
          metricAt(chart(), 'systemGoodput') > 0.999 && metricAt(chart(), 'emptyProbability') < 0.001,
        '({peakRate} − {serviceRate}) × {meanBurstLength}. The first divided by the second': () =>
          ['acceptanceProbability', 'sourceGoodput'].every((key) =>
            near(metricAt(chart(), key), drainOf(params) / meanJumpOf(params), 0.001),
          ),
      }
    },
  },
  {
    checks(chart) {
      const goodput = (changes) => metricAt(chart(), 'sourceGoodput', changes)
      return {
        'its bursts add more than the link can drain': () => metricAt(chart(), 'load') > 1,
        'its goodput stays near {sourceGoodput}': () =>
          near(goodput({ buffer: 40, threshold: 40 }), goodput(), 0.01),
        'A threshold keeps room for whole bursts': () => goodput({ threshold: 10 }) > 1.5 * goodput(),
      }
    },
  },
])
