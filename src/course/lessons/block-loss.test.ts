import { sum } from '../../core/arrays'
import {
  bestParity,
  byFlowLoad,
  isIncreasing,
  parityNeverHelps,
  ratios,
} from '../../testing/papers/block-loss'
import { roundsTo, testTour } from '../../testing/statements'

testTour('block-loss', [
  (chart) => ({
    'Each block of 10 packets has 2 parity packets': (size, parity) =>
      chart().params.blockSize === size && chart().params.parity === parity,
    'No, it usually has several': () => {
      const { y } = chart().result().series.blockLossPmf
      return sum(y, 2) > 2 * y[1]
    },
    'often still full for the next': () => chart().metrics().conditionalLossProbability > 0.49,
  }),
  (chart) => ({
    'loses 0.23% of packets': (percent) => roundsTo(100 * chart().metrics().lossProbability, percent),
    'exactly 5 of its 10 packets with probability 1.7 × 10⁻¹¹': (losses, size, probability) =>
      chart().params.blockSize === size && roundsTo(chart()[1].at(losses), probability),
    'It is 5.4 × 10⁻⁴, or about 1 block in 1,900': (probability, blocks, among) =>
      roundsTo(chart()[0].at(5), probability) && roundsTo(blocks / chart()[0].at(5), among),
  }),
  (chart) => ({
    'Yes.': () =>
      isIncreasing(byFlowLoad('divergence')) &&
      isIncreasing(
        chart()
          .slice(0, 3)
          .map(({ last }) => last),
      ),
    'one loss is less often followed by another': () =>
      isIncreasing(byFlowLoad('conditionalLossProbability')),
    'still far from independent': () =>
      ratios(chart()[0], chart()[3])
        .slice(2)
        .every((factor) => factor > 10),
  }),
  (chart) => ({
    'No. Here the loss is smallest with 8 parity packets': (parity) => bestParity(chart()) === parity,
    'After that, the added load causes more losses': () =>
      isIncreasing(chart()[0].y.slice(bestParity(chart()))),
  }),
  (chart) => ({
    'at load 0.8. How much does 1 parity packet': (load, parity) =>
      chart().params.load === load && chart().params.parity === parity,
    'It does not reduce it. At each of these block sizes, more is lost after decoding': () =>
      parityNeverHelps(chart()),
  }),
])
