import { aboveZero, best, gain, isSame } from '../../testing/papers/fluid-goodput'
import { notComputed, roundsTo, testErrata } from '../../testing/statements'
import printed from './printed.json'

const isPrinted = (output, value, threshold) =>
  printed.some(
    ({ params, values }) =>
      params.threshold === threshold && values.some((one) => one.output === output && +one.value === value),
  )

const NAME = notComputed('a name or a symbol in the paper')

testErrata('fluid-goodput', {
  E1: (chart) => ({
    'integrated from 0': notComputed('a limit in the paper’s text'),
    'The printed density does not satisfy Eq. 12': () => {
      // For exponential bursts, Eq. 12 makes the density grow by e^(b − a) = e^0.5 per unit of level.
      const growth = (formula) => {
        const { y } = chart({ at: [1, 2], formula }).result().series.workloadDensity
        return y[1] / y[0] / Math.exp(0.5)
      }
      return isSame(growth('exact'), 1) && growth('as-printed') > 1.5
    },
    'at K = 15 it gives a goodput of 0.7281, but the exact goodput is 0.7491': (k, theirs, ours) =>
      isPrinted('sourceGoodput', theirs, k) &&
      roundsTo(chart()[1].at(k), theirs) &&
      roundsTo(chart()[0].at(k), ours),
    'A threshold still improves the goodput, but the best thresholds are different': () =>
      gain(chart()) > 1.3 && best(chart({ formula: 'as-printed' })) - best(chart()) > 2,
  }),
  E2: (chart) => ({
    'K = 15 does not maximise the system goodput': (k) =>
      isPrinted('optimalThreshold', k, k) && chart().every((curve) => curve.at(k) < curve.max),
    'for K above 0 the system goodput never increases with K, under either formula': (least) =>
      chart().length === 2 && chart().every((curve) => curve.at(least) === 0 && aboveZero(curve).falls),
  }),
  E3: (chart) => ({
    'The printed bound grows with n': () => chart()[2].rises,
    'after 1 step it is 0.0034, but the true error is 0.376': (steps, bound, error) =>
      roundsTo(chart()[2].at(steps), bound) && roundsTo(chart()[0].at(steps), error),
    'The corrected bound holds, but it is much larger than the error': () => {
      const [error, bound] = chart()
      return error.x.every((n) => bound.at(n) > 1e6 * error.at(n))
    },
  }),
  E4: (chart) => {
    const isDefinedAt = (load) => isSame(chart().metrics().load, load) && chart().metrics().sourceGoodput > 0
    return {
      'The goodput is defined at load 1': isDefinedAt,
      'excludes load 1': isDefinedAt,
      'A mean burst length of 0.025 gives that load, and a goodput of 0.9545': (length, goodput) =>
        chart().params.meanBurstLength === length && roundsTo(chart().metrics().sourceGoodput, goodput),
    }
  },
  E5: (chart) => ({
    'Its caption has c = 20': notComputed('only in the paper’s caption'),
    'the text implies c = 10': (rate) =>
      chart().params.serviceRate === rate && printed.every(({ params }) => params.serviceRate === rate),
  }),
  E6: (chart) => ({
    'the goodput in Fig. 4 at K = 15 would be 0.832 instead of 0.749': (threshold, perTime, perAttempt) => {
      const fig4 = chart({ peakRate: 30, serviceRate: 10, threshold })
      const { peakRate, meanBurstLength, arrivalRate } = fig4.params
      const neverRefused = (peakRate * meanBurstLength) / (1 / arrivalRate + meanBurstLength)
      const { goodThroughput, sourceGoodput } = fig4.metrics()
      return roundsTo(goodThroughput / neverRefused, perTime) && roundsTo(sourceGoodput, perAttempt)
    },
    'a source that stops at an overflow delivers more good fluid': () => {
      const [stopped, sent] = chart()
      return aboveZero(stopped).isAbove(sent)
    },
  }),
  E7: () => ({ 'ρ(0)': NAME }),
  E8: () => ({ 'Propositions 2 and 3': NAME }),
  E9: () => ({ 'Corollary 1': NAME, 'a factor 1/μ': NAME }),
  E10: () => ({ 'Remark 1': NAME }),
})
