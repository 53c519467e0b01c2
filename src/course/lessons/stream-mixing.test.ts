import { computeOutputs } from '../../engine/solve'
import { sourceRate } from '../../models/stream-mixing/params'
import { change } from '../../scenario/change'
import { testLesson } from '../../testing/lessons'
import { bothLoseMoreAbove, findsFull, isSame, losses, protection } from '../../testing/papers/stream-mixing'
import { chartOf, near, notComputed, roundsTo } from '../../testing/statements'
import { viewOfStep } from '../course'
import { lesson } from './stream-mixing'

const selfLosses = (curves) => curves.result().series.selfLossByStream.y
const secondStep = chartOf(viewOfStep('stream-mixing', lesson.steps[1]))
const burstyStream = (curves) => curves.params.streams[1]

testLesson('stream-mixing', [
  {
    checks: (chart) => ({
      'a buffer with 5 places': (capacity) => chart().params.capacity === capacity,
      'They have the same mean rate': () => isSame(...chart().params.streams.map(sourceRate)),
      'Stream 2 loses 29% and stream 1 only 12%': (two, one) =>
        roundsTo(100 * losses(chart())[1], two) && roundsTo(100 * losses(chart())[0], one),
      'they find the buffer full more often': () => findsFull(chart())[1] > 2 * findsFull(chart())[0],
    }),
  },
  {
    tolerates: ['capacityAsWaiting', 'waitingAsCapacity'],
    checks: (chart) => ({
      'has 10 places, the bursts are rarer, and the streams use only 10% of the link': (capacity, percent) =>
        chart().params.capacity === capacity && roundsTo(100 * chart().metrics().utilization, percent),
      'It is 9 × 10⁻¹¹ for the smooth stream, and 1.1% for the bursty one': (smooth, percent) =>
        roundsTo(selfLosses(chart())[0], smooth) && roundsTo(100 * selfLosses(chart())[1], percent),
      'It loses 1 packet in 2,200, which is 5 million times its self-loss': (lost, sent, times) =>
        roundsTo(lost / chart()[0].last, sent) && near(chart()[0].last / chart()[3].last, times, 0.01),
      'The bursty stream loses less than it would with a copy of itself': () =>
        chart()[4].isAbove(chart()[1], 0.01),
      'Our streams are at the right end of the chart': () => {
        const { arrivalRate1, arrivalRate2 } = burstyStream(chart())
        return isSame(chart()[0].x.at(-1), arrivalRate2 - arrivalRate1)
      },
    }),
  },
  {
    checks(chart) {
      const { capacity } = chart().params
      const best = chart()[0].x.findLast((x) => chart()[0].at(x) <= lesson.steps[2].question.search.target)
      return {
        'Reserving the last 3 places for the smooth stream (high priority) divides its loss by about 31,000':
          (places, times) => capacity - places === best && roundsTo(protection(chart(), best), times),
        'then loses 19 times as much as with no threshold': (times) =>
          roundsTo(chart()[1].at(best) / chart()[1].last, times),
      }
    },
  },
  {
    checks: (chart) => ({
      'the bursty stream lost 34% less than its self-loss': (percent) =>
        roundsTo(100 - (100 * losses(secondStep())[1]) / selfLosses(secondStep())[1], percent),
      'are 100 times as long': (times) =>
        ['switchRate12', 'switchRate21'].every((rate) =>
          isSame(burstyStream(secondStep())[rate] / burstyStream(chart())[rate], times),
        ),
      'It is 2% higher': (percent) =>
        roundsTo((100 * losses(chart())[1]) / selfLosses(chart())[1] - 100, percent),
      'the kind of neighbour matters little': () =>
        chart()[0].y.every((y, i) => near(y, chart()[1].y[i], 0.05)),
      'above an idle period of about 2,600, both streams lose more than their self-loss': (idlePeriod) =>
        bothLoseMoreAbove(chart, idlePeriod),
    }),
  },
  {
    checks: (chart) => ({
      'the bursts are short again': () =>
        burstyStream(chart()).switchRate21 === burstyStream(secondStep()).switchRate21,
      'The load is 1.25, which means that packets arrive 1.25 times as fast': (...loads) =>
        loads.every((load) => isSame(chart().metrics().load, load)),
      'It loses less with the bursty stream: 13% instead of 22%': (mixed, alone) =>
        roundsTo(100 * losses(chart())[0], mixed) && roundsTo(100 * selfLosses(chart())[0], alone),
      'The buffer drains while the bursty stream is silent': () =>
        chart().params.streams[0].arrivalRate1 < chart().params.serviceRate,
    }),
  },
  {
    catches: ['capacityAsWaiting'],
    checks(chart) {
      const { capacity, streams } = chart().params
      const { load } = chart().metrics()
      return {
        '(1 − ρ)ρᴷ/(1 − ρᴷ⁺¹)': (top, bottom) =>
          isSame(
            selfLosses(chart())[0],
            ((top - load) * load ** capacity) / (bottom - load ** (capacity + 1)),
          ),
        'leaves the total load at {load}': () => isSame(...streams.map(sourceRate)),
        'Beside the bursty stream, it loses {lossByStream@1}': notComputed('the solver fills it in'),
      }
    },
  },
  {
    checks: (chart) => ({
      'the smooth stream loses {lossByStream@1}': notComputed('the solver fills it in'),
      'A lower threshold would make the bursty stream lose more': () => {
        const loss = (threshold) =>
          computeOutputs(change(chart().scenario, { threshold }), ['lossByStream']).series.lossByStream.y[1]
        return [2, 5, 8].every((threshold) => loss(threshold) > loss(threshold + 1))
      },
    }),
  },
])
