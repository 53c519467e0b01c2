import { testLesson } from '../../testing/lessons'
import { near, notComputed, roundsTo } from '../../testing/statements'

const filledIn = notComputed('the values are filled in')
const equals = (value, expected) => near(value, expected, 1e-9)
const INDEPENDENT = { losses: { kind: 'independent' } }
const failure = (chart, changes) => chart(changes).metrics().blockFailureProbability
const blockLosses = (chart, changes) => chart(changes).result().series.blockLossPmf.y
const fewestParity = ([curve], target) => curve.x.find((parity) => curve.at(parity) <= target)

const sentRate = ({ packetRate, blockSize, parity }) => (packetRate * blockSize) / (blockSize - parity)
const span = (chart) => (one) => {
  const { params, metrics } = chart()
  return equals(metrics().blockSpan, ((params.blockSize - one) * params.interleave) / sentRate(params))
}

testLesson('choosing-a-code', [
  {
    checks: (chart) => {
      const { lossRate: p, blockSize: n } = chart().params
      return {
        '1 − (1 − p)ⁿ − np(1 − p)ⁿ⁻¹': (a, b, c) =>
          equals(failure(chart), a - (b - p) ** n - n * p * (c - p) ** (n - 1)),
        'the blocks with no loss and those with exactly one': () =>
          equals(failure(chart) + blockLosses(chart)[0] + blockLosses(chart)[1], 1),
        'Only the losses in these blocks remain': () =>
          equals(chart().metrics().decodedLossProbability + blockLosses(chart)[1] / n, p),
        'this is called the loss after decoding': notComputed('a definition'),
      }
    },
  },
  {
    catches: ['independentLosses'],
    checks: (chart) => ({
      'about 0.09% of the blocks fail': (percent) => roundsTo(100 * failure(chart, INDEPENDENT), percent),
      '36 times as many': (times) => roundsTo(failure(chart) / failure(chart, INDEPENDENT), times),
      'Fewer blocks have a loss': () => blockLosses(chart)[0] > blockLosses(chart, INDEPENDENT)[0],
      'one run is often more than': () => {
        const [one, two] = chart().result().series.lossRunPmf.y
        return one + two < 0.5
      },
      'The loss rate alone is not enough': () => chart()[0].max > 10 * chart()[0].min,
    }),
  },
  {
    checks: (chart) => ({
      'without interleaving': filledIn,
      'the curve comes close to': () =>
        chart()[0].falls && near(chart()[0].last, chart().metrics().independentDecodedLossProbability, 0.1),
    }),
  },
  {
    checks: (chart) => ({
      'A block spans (n − 1) × D gaps': span(chart),
      '{packetRate} × 10/8, and a block spans 9 × {interleave} gaps': (all, data, gaps) => {
        const { packetRate, interleave } = chart().params
        return equals(chart().metrics().blockSpan, (gaps * interleave) / ((packetRate * all) / data))
      },
      'which is the delay of the code': notComputed('a definition'),
      'It grows in proportion to the depth': () =>
        equals(
          chart().metrics().blockSpan,
          chart().params.interleave * chart({ interleave: 1 }).metrics().blockSpan,
        ),
    }),
  },
  {
    catches: ['independentLosses'],
    checks: (chart) => {
      const { targetLoss, blockSize } = chart().params
      const needed = fewestParity(chart(), targetLoss)
      return {
        'It takes 5 parity packets, so half of all that is sent is parity': (parity) =>
          parity === needed && 2 * parity === blockSize,
        'With independent losses, 2 would be enough': (parity) =>
          parity === fewestParity(chart(INDEPENDENT), targetLoss),
        'either more delay or more parity': () => fewestParity(chart({ interleave: 9 }), targetLoss) < needed,
      }
    },
  },
  {
    catches: ['independentLosses'],
    checks: (chart) => {
      const [coded, plain] = [{}, { parity: 0 }].map((changes) => chart(changes).metrics())
      return {
        '2.3% are lost': (percent) => roundsTo(100 * plain.lossProbability, percent),
        'raises the load from 0.8': (load) => equals(plain.load, load) && coded.load > load,
        'These losses come in runs': () => coded.meanLossRun > 1.5 * coded.independentMeanLossRun,
        'parity can cause more losses than it repairs': () =>
          coded.decodedLossProbability > plain.lossProbability,
      }
    },
  },
  {
    catches: ['independentLosses'],
    checks: (chart) => {
      const { lossRate: p, losses } = chart().params
      const goesOn = (a, b) => equals(chart().metrics().conditionalLossProbability, a - b / losses.meanRun)
      return {
        'the run ends with the probability 1/m': (one) => goesOn(1, one),
        'goes on with the probability 1 − 1/m': goesOn,
        '{lossRate} × (1 − 1/{losses.meanRun})': (a, b) =>
          equals(failure(chart), p * (a - b / losses.meanRun)),
        'Independent losses would give only p²': () =>
          equals(failure(chart, INDEPENDENT), p ** 2) && p ** 2 < failure(chart),
      }
    },
  },
  {
    checks: (chart) => ({
      'Its delay is (n − 1) × D divided by the rate of all packets': span(chart),
      'packets are sent at {packetRate} × {blockSize}/({blockSize} − {parity})': () => span(chart)(1),
      '({blockSize} − 1) × {interleave} divided by that rate': span(chart),
    }),
  },
  {
    checks: (chart) => {
      const { arrivalRate, serviceRate, blockSize, parity } = chart().params
      const { load, lossProbability, noFecLossProbability } = chart().metrics()
      return {
        '{arrivalRate} × {blockSize}/({blockSize} − {parity}) ÷ {serviceRate}': () =>
          equals(load, (arrivalRate * blockSize) / (blockSize - parity) / serviceRate),
        'raises the loss before decoding': () => lossProbability > noFecLossProbability,
      }
    },
  },
])
