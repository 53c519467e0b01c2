import { Matrix } from 'ml-matrix'
import { integers, sum } from '../../core/arrays'
import { sourceRate } from '../../models/stream-mixing/params'
import { effects, figure, findsFull, hasUsualOrder, isSame, losses } from '../../testing/papers/stream-mixing'
import { roundsTo, testErrata } from '../../testing/statements'
import { figures as allFigures } from './figures'

/** The overall loss of a Bernoulli and a two-state source in slotted time, from a chain that shares no code. */
function slottedLoss({ streams: [smooth, bursty], serviceRate, capacity }, mayLeaveOnArrival) {
  const size = 2 * (capacity + 1)
  let moves = Matrix.zeros(size, size)
  const lost = integers(0, size - 1).map((from) => {
    const level = from >> 1
    const p = smooth.arrivalRate1
    const q = [bursty.arrivalRate1, bursty.arrivalRate2][from % 2]
    const switches = [bursty.switchRate12, bursty.switchRate21][from % 2]
    const add = (next, chance) => {
      moves.data[from][2 * next + (from % 2)] += chance * (1 - switches)
      moves.data[from][2 * next + 1 - (from % 2)] += chance * switches
    }
    const excess = [(1 - p) * (1 - q), p * (1 - q) + q * (1 - p), p * q].map((chance, packets) => {
      const filled = Math.min(capacity, level + packets)
      const leaves = (mayLeaveOnArrival ? filled : level) > 0 ? serviceRate : 0
      add(filled, chance * (1 - leaves))
      if (leaves) add(filled - 1, chance * leaves)
      return chance * (level + packets - filled)
    })
    return sum(excess)
  })
  for (let i = 0; i < 14; i++) moves = moves.mmul(moves)
  return (
    sum(moves.getRow(0).map((chance, state) => chance * lost[state])) / sum([smooth, bursty].map(sourceRate))
  )
}

testErrata('stream-mixing', {
  E1: (chart) => ({
    'That holds in Figs. 6 to 11, over the ranges that we draw, with their light load, moderate bursts and 10 places':
      (places) =>
        allFigures
          .filter(({ number }) => number)
          .map(({ id }) => figure(id))
          .every((curves) => hasUsualOrder(curves) && curves.params.capacity === places),
    'Each of the counterexamples C1 to C6 among the figures breaks at least one of the paper’s rules': () =>
      effects(chart()) === 'less,more' &&
      ['c2', 'c3', 'c5', 'c6'].every((id) => effects(figure(id)) !== 'more,less') &&
      !figure('c4')[0].rises,
  }),
  E2: (chart) => ({
    'Eq. 32 gives stream 1 a loss of 1.565 × 10⁻⁶, but the true loss is 4.378 × 10⁻⁶': (theirs, ours) =>
      roundsTo(findsFull(chart())[0], theirs) && roundsTo(chart()[0].last, ours),
    'For θ < K the equations are right': () =>
      [1, 6, 9].every((threshold) => {
        const curves = chart({ 'streams.1.priority': 'low', threshold })
        const eq33 = sum(curves.result().series.arrivalOccupancyPmf2.y, threshold)
        return isSame(losses(curves)[0], findsFull(curves)[0]) && isSame(losses(curves)[1], eq33)
      }),
  }),
  E3: (chart) => ({
    'would be 3.053 × 10⁻⁵ instead of 1.551 × 10⁻⁵': (delayed, immediate) =>
      roundsTo(slottedLoss(chart().params, false), delayed) &&
      roundsTo(slottedLoss(chart().params, true), immediate) &&
      roundsTo(chart()[0].last, immediate),
  }),
  E4: (chart) => ({
    'the overall loss is 8.42 times the loss of the stream that it names': (times) =>
      roundsTo(chart()[2].last / chart()[0].last, times),
    'neither can have more than 2 times the overall loss': (times) => {
      const [one, two, overall] = chart()
      return one.x.every((x) => isSame(one.at(x) + two.at(x), times * overall.at(x)))
    },
  }),
})
