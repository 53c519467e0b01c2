import { sum } from '../../core/arrays'
import { testLesson } from '../../testing/lessons'
import {
  bestParity,
  byFlowLoad,
  isIncreasing,
  parityNeverHelps,
  ratios,
} from '../../testing/papers/block-loss'
import { near, roundsTo } from '../../testing/statements'
import { lesson } from './block-loss'

const risesAfterBest = (curves) => isIncreasing(curves[0].y.slice(bestParity(curves)))

testLesson('block-loss', [
  {
    catches: ['independentLosses'],
    checks(chart) {
      const { blockLossPmf, independentBlockLossPmf } = chart().result().series
      return {
        'blocks of 10 packets through a buffer with 4 places, and the 20%': (size, capacity, percent) =>
          chart().params.blockSize === size &&
          chart().params.capacity === capacity &&
          roundsTo(100 * chart().metrics().lossProbability, percent),
        '11% of the blocks would lose nothing': (percent) =>
          roundsTo(100 * independentBlockLossPmf.y[0], percent),
        'Here 31% lose nothing': (percent) => roundsTo(100 * blockLossPmf.y[0], percent),
        'often still full for the next': () => chart().metrics().conditionalLossProbability > 0.49,
        'usually has several': () => sum(blockLossPmf.y, 2) > 2 * blockLossPmf.y[1],
        'includes 2 parity packets': (parity) => chart().params.parity === parity,
        'can repair up to 2 losses': (most) =>
          near(chart().metrics().blockFailureProbability, sum(blockLossPmf.y, most + 1), 1e-9),
      }
    },
  },
  {
    catches: ['independentLosses'],
    tolerates: ['capacityAsWaiting', 'waitingAsCapacity'],
    checks: (chart) => ({
      'has 20 places, and no parity is sent': (capacity) =>
        chart().params.capacity === capacity && chart().params.parity === 0,
      'loses 0.23% of all packets, but 44% of those that follow a loss': (all, following) =>
        roundsTo(100 * chart().metrics().lossProbability, all) &&
        roundsTo(100 * chart().metrics().conditionalLossProbability, following),
      'exactly 5 of its 10 packets with probability 1.7 × 10⁻¹¹': (losses, size, probability) =>
        chart().params.blockSize === size && roundsTo(chart()[1].at(losses), probability),
      'It is 5.4 × 10⁻⁴, or about 1 block in 1,900': (probability, blocks, among) =>
        roundsTo(chart()[0].at(5), probability) && roundsTo(blocks / chart()[0].at(5), among),
      'Only the first loss of a block is rare, and each further one is quite likely': () => {
        const atLeast = (losses) => sum(chart()[0].y, losses)
        return atLeast(1) < 0.01 && [2, 3, 4, 5].every((losses) => atLeast(losses) > atLeast(losses - 1) / 2)
      },
    }),
  },
  {
    checks(chart) {
      const { at, set, dividedBy } = lesson.steps[2].question.asks
      return {
        'stays 0.8 in total, but the flow’s own part ρₛ falls from 0.7 to 0.1': (total, from, to) =>
          chart().params.load + chart().params.crossLoad === total &&
          dividedBy.set.flowLoad === from &&
          set.flowLoad === to,
        'loses exactly 5 packets': (losses) => at === losses,
        'It becomes 12 times smaller': (times) => roundsTo(chart()[2].at(at) / chart()[0].at(at), times),
        'one loss is less often followed by another': () =>
          isIncreasing(byFlowLoad('conditionalLossProbability')),
        'still far from independent': () =>
          ratios(chart()[0], chart()[3])
            .slice(2)
            .every((factor) => factor > 10),
      }
    },
  },
  {
    checks: (chart) => ({
      'has load 0.2, other traffic has 0.6, and a block has 20 packets': (load, crossLoad, size) =>
        chart().params.load === load &&
        chart().params.crossLoad === crossLoad &&
        chart().params.blockSize === size,
      'The loss is smallest with 8 parity packets': (parity) => bestParity(chart()) === parity,
      'After that, the added load causes more losses': () => risesAfterBest(chart()),
    }),
  },
  {
    catches: ['independentLosses'],
    checks(chart) {
      const { decodedLossProbability, noFecLossProbability, lossProbability, sentLoad } = chart().metrics()
      return {
        'with data at load 0.8': (load) => chart().params.load === load,
        '1 parity packet in each block of 20': (parity, size) =>
          chart().params.parity === parity && chart().params.blockSize === size,
        'The loss becomes 3.9 times as high': (times) =>
          roundsTo(decodedLossProbability / noFecLossProbability, times),
        'raises the load to 0.84': (load) => roundsTo(sentLoad, load),
        'most lost packets are in blocks that have too many losses to repair': () =>
          decodedLossProbability > lossProbability / 2,
        'At each of these block sizes, more is lost after decoding': () => parityNeverHelps(chart()),
      }
    },
  },
  {
    catches: ['independentLosses', 'capacityAsWaiting'],
    checks(chart) {
      const { load, capacity, blockSize } = chart().params
      const { lossProbability: first, conditionalLossProbability: next } = chart().metrics()
      return {
        '(1 − ρ)ρᴷ/(1 − ρᴷ⁺¹)': (top, bottom) =>
          near(first, ((top - load) * load ** capacity) / (bottom - load ** (capacity + 1)), 1e-9),
        'ρ/(1 + ρ)': (one) => near(next, load / (one + load), 1e-9),
        'a block of 3 packets loses all 3': (size, losses) => size === blockSize && losses === blockSize,
        'each of the other two with {conditionalLossProbability}. The product of the three': () =>
          near(chart()[0].at(3), first * next ** 2, 1e-9),
      }
    },
  },
  {
    checks(chart) {
      const { load, blockSize, parity } = chart().params
      const { sentLoad, lossProbability, noFecLossProbability } = chart().metrics()
      return {
        '{load} × {blockSize}/({blockSize} − {parity})': () =>
          near(sentLoad, (load * blockSize) / (blockSize - parity), 1e-9),
        'places therefore loses': () => lossProbability > noFecLossProbability,
      }
    },
  },
  {
    checks: (chart) => ({
      'instead of {noFecLossProbability} with none': () => chart()[0].min < chart()[0].first,
      'More parity than that adds more losses than it repairs': () => risesAfterBest(chart()),
    }),
  },
])
