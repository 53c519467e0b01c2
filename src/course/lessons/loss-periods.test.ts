import { expect, test } from 'vitest'
import { testLesson } from '../../testing/lessons'
import {
  exact,
  FOUR_BATCHES,
  geometricMean,
  runsStay,
  same,
  tailFrom,
} from '../../testing/papers/loss-periods'
import { near, notComputed, roundsTo } from '../../testing/statements'
import { viewOfStep } from '../course'
import { lesson } from './loss-periods'

test('the steps that speak of the first queue show that very queue', () => {
  const [first, second, , , fifth, sixth] = lesson.steps.map(
    (step) => viewOfStep('loss-periods', step).scenario,
  )
  expect([second, fifth, sixth]).toEqual([first, first, first])
})

const twentyTimesSmaller = (poisson) => (from, to, times) =>
  roundsTo(poisson.at(from) / poisson.at(to), times)
/** The ratio of each value of a curve to the one before. */
const steps = ({ y }) => y.slice(1).map((value, i) => value / y[i])

testLesson('loss-periods', [
  {
    catches: ['independentLosses'],
    checks: (chart) => ({
      'sends 1 packet per time slot': notComputed('the definition of a slot'),
      'on average 0.8 arrive': (load) => chart().params.load === load,
      'finds 3 or more ahead of it': (deadline) => chart().params.deadline === deadline,
      'it is still sent, but it counts as lost. This happens to 30%': (percent) =>
        !chart().params.discardLate && roundsTo(100 * chart().metrics().lossProbability, percent),
      'It is lost 84% of the time': (percent) =>
        roundsTo(100 * chart().metrics().conditionalLossProbability, percent),
      'it often stays there for a while': () => chart().metrics().meanLossPeriod > 2,
    }),
  },
  {
    catches: ['independentLosses'],
    checks: (chart) => ({
      'loses 30% of its packets, and 84.3% of those that follow a loss': (all, following) =>
        roundsTo(100 * chart().metrics().lossProbability, all) &&
        roundsTo(100 * chart().metrics().conditionalLossProbability, following),
      'is 1 divided by the probability that a loss is the last of its run': (one) =>
        same(chart().metrics().meanLossRun, one / (1 - chart().metrics().conditionalLossProbability)),
      'It is 1/(1 − 0.843) = 6.4 packets': (top, one, again, mean) =>
        roundsTo(top / (one - again), mean) && roundsTo(chart().metrics().meanLossRun, mean),
      'the mean loss run would be 1.4 packets': (mean) => roundsTo(geometricMean(chart()[1]), mean),
      'long runs that independent losses almost never make': () =>
        tailFrom(chart()[0], 10) > 0.1 && tailFrom(chart()[1], 10) < 1e-4,
    }),
  },
  {
    checks(chart) {
      const atLoad = (batch, load) => exact('deadline-discrete', 'meanLossRun', { batch, load, deadline: 5 })
      return {
        'the deadline is 5, and the number of arrivals per slot is geometric': (deadline) =>
          chart().params.deadline === deadline && chart().params.batch.kind === 'geometric',
        'a long queue shrinks by 1 − ρ per slot': notComputed('one packet leaves in a slot, and ρ arrive'),
        'At ρ = 0.8, a run takes 9 slots to send on average': (load, mean) =>
          same(chart()[0].at(load), mean) && same(chart().metrics().meanLossRun, mean),
        'Estimate this at ρ = 0.95': (load) => lesson.steps[2].question.asks.set.load === load,
        'It is 39 slots, for a run of 39 packets': (slots, packets) =>
          same(chart()[0].at(0.95), slots) && same(atLoad(chart().params.batch, 0.95), packets),
        'shrinks 4 times as slowly, so it stays above the deadline about that much longer': (times) =>
          same((1 - 0.8) / (1 - 0.95), times) && near(chart()[0].at(0.95) / chart()[0].at(0.8), times, 0.1),
        'all grow like 1/(1 − ρ)': (one, limit) =>
          one === 1 &&
          FOUR_BATCHES.every((batch) =>
            near(atLoad(batch, 0.999) / atLoad(batch, 0.99), (limit - 0.99) / (limit - 0.999), 0.01),
          ),
      }
    },
  },
  {
    checks(chart) {
      const isGeometric = (again) => steps(chart()[1]).every((ratio) => roundsTo(ratio, again))
      return {
        'The load is 0.8 and the deadline 3': (load, deadline) =>
          chart().params.load === load && chart().params.deadline === deadline,
        'every loss is followed by another with probability 0.44': isGeometric,
        'Each further loss multiplies the probability by 0.44': isGeometric,
        'falls from 9 packets to 1.8': (served, dropped) =>
          same(chart().metrics().meanLossRun, served) && same(geometricMean(chart()[1]), dropped),
      }
    },
  },
  {
    checks: (chart) => ({
      'at load 0.8': (load) => chart().params.load === load,
      'From a deadline of 3 slots to one of 10, the loss becomes 20 times smaller': twentyTimesSmaller(
        chart()[0],
      ),
      'Each extra slot multiplies it by about 0.65': (factor) =>
        [3, 4, 5, 6, 7].every((slots) => roundsTo(chart()[0].at(slots + 1) / chart()[0].at(slots), factor)),
      'arrivals that vary less, and it falls faster': () =>
        steps(chart()[1]).every((ratio, i) => ratio < steps(chart()[0])[i]),
    }),
  },
  {
    catches: ['independentLosses'],
    checks: (chart) => ({
      'a deadline of 10 slots instead of 3 makes the loss 20 times smaller': (to, from, times) =>
        twentyTimesSmaller(chart({ plot: 1 })[0])(from, to, times),
      'It stays at 6.4 packets': (mean) => [3, 10].every((slots) => roundsTo(chart()[0].at(slots), mean)),
      'that takes equally long': () => chart().every((curve) => near(curve.at(10), curve.at(3), 1e-3)),
      'makes losses rarer, but their runs stay as long': () =>
        chart({ plot: 1 }).every(({ falls }) => falls) && runsStay(chart(), chart({ deadline: 10 })),
    }),
  },
  {
    catches: ['independentLosses'],
    checks(chart) {
      const { params } = chart()
      const at = (output, changes) => exact('overflow-continuous', output, { ...params, ...changes })
      const larger = { capacity: 2 * params.capacity }
      return {
        'with probability ρ/(1 + ρ)': (one) =>
          same(at('conditionalLossProbability'), params.load / (one + params.load)),
        'with probability 1/(1 + ρ), so the mean run is 1 + {load}': (top, bottom, one) =>
          same(at('meanLossRun'), (bottom + params.load) / top) && same(at('meanLossRun'), one + params.load),
        'changes how often a run starts, but not how long it is': () =>
          at('lossProbability', larger) < at('lossProbability') &&
          same(at('meanLossRun', larger), at('meanLossRun')),
      }
    },
  },
  {
    checks(chart) {
      const { load } = chart().params
      const loss = (deadline) => exact('deadline-continuous', 'lossProbability', { load, deadline })
      return {
        'ρ × exp(−(1 − ρ)h)': (one) => same(loss(4), load * Math.exp(-(one - load) * 4)),
        'h = ln({load}/0.05)/(1 − {load})': (target, one) =>
          same(loss(Math.log(load / target) / (one - load)), lesson.practice[1].question.search.target),
      }
    },
  },
  {
    checks(chart) {
      const { params } = chart()
      const run = (deadline) => exact('deadline-discrete', 'meanLossRun', { ...params, deadline })
      return {
        'the deadline hardly changes it': () =>
          [0.5, 2].every((times) => near(run(times * params.deadline), run(params.deadline), 0.01)),
        'At a lower load the queue shrinks faster, so the runs are shorter': () => chart()[0].rises,
      }
    },
  },
])
