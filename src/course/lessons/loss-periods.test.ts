import {
  exact,
  FOUR_BATCHES,
  geometricMean,
  runsStay,
  same,
  tailFrom,
} from '../../testing/papers/loss-periods'
import { near, roundsTo, testTour } from '../../testing/statements'

testTour('loss-periods', [
  (chart) => ({
    'Usually not': () => chart().result().series.lossRunPmf.y[0] < 0.5,
    'it often stays there for a while, and every packet that arrives in that time is lost': () => {
      const { meanLossPeriod, meanLossPeriodPackets } = chart().metrics()
      return meanLossPeriodPackets > 2 && same(meanLossPeriodPackets, chart().params.load * meanLossPeriod)
    },
  }),
  (chart) => ({
    'loses 30% of its packets': (percent) => roundsTo(100 * chart().metrics().lossProbability, percent),
    'the mean loss run would be 1.4 packets': (mean) => roundsTo(geometricMean(chart()[1]), mean),
    'It is 6.4 packets': (mean) => roundsTo(chart().metrics().meanLossRun, mean),
    'long runs that independent losses almost never make': () =>
      tailFrom(chart()[0], 10) > 0.1 && tailFrom(chart()[1], 10) < 1e-4,
  }),
  (chart) => {
    const atLoad = (output, batch, load) => exact('deadline-discrete', output, { batch, load, deadline: 5 })
    const growsLike = (output, shape) =>
      FOUR_BATCHES.every((batch) =>
        near(atLoad(output, batch, 0.999) / atLoad(output, batch, 0.99), shape(0.999) / shape(0.99), 0.01),
      )
    return {
      'A composite loss period is as long as a run of losses': () =>
        same(chart()[0].at(0.8), chart().metrics().meanLossRun),
      'as the load approaches 1': (limit) => growsLike('meanLossRun', (load) => 1 / (limit - load)),
      'The periods grow like 1/(1 − ρ), as a busy period does': (one, limit) =>
        one === 1 &&
        ['meanCompositeLossPeriod', 'meanCompositeBusyPeriod'].every((output) =>
          growsLike(output, (load) => one / (limit - load)),
        ),
      'A loss period is like a busy period': () =>
        same(chart()[0].at(0.8), chart().metrics().meanCompositeBusyPeriod),
    }
  },
  (chart) => ({
    'falls from 9 packets to 1.8': (served, dropped) =>
      same(chart().metrics().meanLossRun, served) && same(geometricMean(chart()[1]), dropped),
  }),
  (chart) => ({
    'from a deadline of 3 slots to one of 10': (from, to) =>
      roundsTo(chart()[0].at(from) / chart()[0].at(to), 20),
    'With Poisson batches it becomes 20 times smaller': (times) =>
      roundsTo(chart()[0].at(3) / chart()[0].at(10), times),
  }),
  (chart) => ({
    'They do not become shorter': () => chart().every((curve) => near(curve.at(10), curve.at(3), 1e-3)),
    'makes losses rarer, but their runs stay as long': () =>
      chart({ plot: 1 }).every(({ falls }) => falls) && runsStay(chart(), chart({ deadline: 10 })),
  }),
])
