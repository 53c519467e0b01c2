import { integers } from '../../core/arrays'
import { computeOutputs } from '../../engine/solve'
import { change } from '../../scenario/change'
import { testLesson } from '../../testing/lessons'
import { near, notComputed, roundsTo } from '../../testing/statements'
import { lesson } from './buffer-size'

const filledIn = notComputed('the values are filled in')
/** Without the curve of `chart(changes)`, which would take far longer. */
const loss = (chart, changes = {}) =>
  computeOutputs(change(chart().scenario, changes), ['lossProbability']).metrics.lossProbability
const loadOf = (chart) => chart().metrics().load
const capacityOf = (chart) => chart().params.waitingPlaces + 1
const equals = (value, expected) => near(value, expected, 1e-9)

const FORMULA = '(1 − ρ) ρ^K / (1 − ρ^(K+1))'
const WORKING = '(1 − {load}) × {load}^{capacity} / (1 − {load}^({capacity} + 1))'
const formula = (chart) => (a, b, c) => {
  const [rho, K] = [loadOf(chart), capacityOf(chart)]
  return equals(loss(chart), ((a - rho) * rho ** K) / (b - rho ** (K + c)))
}

/** The probability that the queue with no limit holds this many packets or more. */
const tail = (chart, capacity) =>
  chart({ dropping: { kind: 'never' }, horizon: 500 })
    .result()
    .series.occupancyPmf.y.slice(capacity)
    .reduce((a, b) => a + b)

const smallest = (lossAt, target) => integers(1, 100).find((capacity) => lossAt(capacity) <= target)
const isSmallest = (chart, changes, target) =>
  loss(chart, changes) <= target && loss(chart, { ...changes, capacity: changes.capacity - 1 }) > target
const littlesLaw = (chart) => () => {
  const { meanSystemTime, meanInSystem, throughput } = chart().metrics()
  return equals(meanSystemTime, meanInSystem / throughput)
}

testLesson('buffer-size', [
  {
    catches: ['tailFromK', 'exactlyK', 'capacityAsWaiting'],
    checks: (chart) => ({
      [FORMULA]: formula(chart),
      [WORKING]: formula(chart),
      'the fraction of time in which the system is full': () =>
        equals(loss(chart), chart().metrics().fullProbability),
    }),
  },
  {
    catches: ['tailFromK'],
    checks: (chart) => ({
      'K packets or more with the probability ρ^K': () =>
        equals(tail(chart, capacityOf(chart)), loadOf(chart) ** capacityOf(chart)),
      'the tail is 12%': (percent) => roundsTo(100 * tail(chart, capacityOf(chart)), percent),
      'about 9 times too high': (times) => roundsTo(tail(chart, capacityOf(chart)) / loss(chart), times),
      'stays above K for a long time': () =>
        tail(chart, capacityOf(chart) + 1) > 0.8 * tail(chart, capacityOf(chart)),
      'has a free place again after one service': notComputed('the rule of the model'),
    }),
  },
  {
    catches: ['waitingAsCapacity'],
    checks: (chart) => ({
      [FORMULA]: formula(chart),
      'K also counts the packet in service': notComputed('a definition'),
      [WORKING]: formula(chart),
      'Books and manuals differ': notComputed('advice'),
    }),
  },
  {
    checks: (chart) => {
      const [curve] = chart()
      return {
        [FORMULA]: formula(chart),
        'almost a straight line': () =>
          curve.x.every((K) => near(curve.at(K), curve.last * loadOf(chart) ** (K - curve.x.at(-1)), 0.34)),
        'The denominator is soon close to 1, and then each further place multiplies the loss by ρ': (one) =>
          near(1 - loadOf(chart) ** 7, one) && near(curve.at(7) / curve.at(6), loadOf(chart)),
        '10 more places divide the loss by about 1,000': (places, factor) =>
          near(curve.at(6) / curve.at(6 + places), factor, 0.05),
      }
    },
  },
  {
    catches: ['tailFromK'],
    checks: (chart) => ({
      'each further place helps less': () =>
        near(loss(chart, { capacity: 31 }) / loss(chart, { capacity: 30 }), loadOf(chart)),
      'The smallest capacity is': filledIn,
      'solve (1 − ρ) ρ^K = {target} for K, and round up': (one) =>
        isSmallest(
          chart,
          { capacity: smallest((K) => (one - loadOf(chart)) * loadOf(chart) ** K, 1e-6) },
          1e-6,
        ),
      'would ask for K = 62': (capacity) => smallest((K) => tail(chart, K), 1e-6) === capacity,
    }),
  },
  {
    catches: ['independentArrivals'],
    checks: (chart) => ({
      'The loss probability is': filledIn,
      'While the source is on, the load is 1.6': (load) => {
        const { meanOn, meanOff } = chart().params.traffic
        return equals((loadOf(chart) * (meanOn + meanOff)) / meanOn, load)
      },
      'it gives a buffer that is far too small': () =>
        loss(chart, { traffic: { kind: 'poisson' } }) < 1e-6 &&
        loss(chart, { capacity: 4 * capacityOf(chart) }) > 1e-6,
    }),
  },
  {
    catches: ['offeredRate'],
    checks: (chart) => ({
      'L = 2.195 packets': (mean) => roundsTo(chart().metrics().meanInSystem, mean),
      '12.6% of them are lost': (percent) => roundsTo(100 * loss(chart), percent),
      '{arrivalRate} × (1 − {lossProbability})': (one) =>
        equals(chart().metrics().throughput, chart().params.arrivalRate * (one - loss(chart))),
      'W = {meanInSystem} ÷ {throughput}': littlesLaw(chart),
    }),
  },
  {
    checks: (chart) => ({
      'Packets have 1,250 bytes': (bytes) => bytes === lesson.steps[7].view.packetSize,
      'the link sends in 2 ms': (ms) => equals(capacityOf(chart), (chart().params.serviceRate * ms) / 1000),
      [FORMULA]: formula(chart),
      'A packet has 10,000 bits': (bits) => bits === 8 * lesson.steps[7].view.packetSize,
      '{serviceRate} × 2 ms ÷ 10,000 bits': (ms, bits) => {
        const bitRate = chart().params.serviceRate * 8 * lesson.steps[7].view.packetSize
        return equals(capacityOf(chart), (bitRate * ms) / 1000 / bits)
      },
      'The load is {arrivalRate} ÷ {serviceRate}': () =>
        equals(loadOf(chart), chart().params.arrivalRate / chart().params.serviceRate),
      [WORKING]: formula(chart),
    }),
  },
  {
    catches: ['waitingAsCapacity', 'tailFromK'],
    checks: (chart) => ({
      'The load is ρ = {load}. With the packet in service': filledIn,
      [WORKING]: formula(chart),
    }),
  },
  {
    catches: ['tailFromK'],
    checks: (chart) => {
      const { from, to, step } = lesson.practice[1].question.draw.load
      // An approximation may round to the wrong K at one load alone, so every load that can be drawn is tried.
      const atEveryLoad = (capacityAt) =>
        integers(0, Math.round((to - from) / step))
          .map((i) => from + i * step)
          .every((load) => isSmallest(chart, { load, capacity: capacityAt(load) }, 0.001))
      return {
        [FORMULA]: formula(chart),
        'The denominator is close to 1': (one) =>
          near(1 - loadOf(chart) ** (smallest((capacity) => loss(chart, { capacity }), 0.001) + 1), one),
        'solve (1 − ρ) ρ^K = 0.001': (one, target) =>
          atEveryLoad((load) => smallest((K) => (one - load) * load ** K, target)),
        'K = log(0.001/(1 − ρ)) / log ρ, which rounds up': (target, one) =>
          atEveryLoad((load) => Math.ceil(Math.log(target / (one - load)) / Math.log(load))),
        'The loss probability is then': filledIn,
      }
    },
  },
  {
    catches: ['offeredRate'],
    checks: (chart) => {
      const rho = loadOf(chart)
      const occupancy = () => chart().result().series.occupancyPmf
      return {
        'M/M/1/2 queue holds 0, 1 or 2 packets': (...states) =>
          String(states) === String([capacityOf(chart), ...occupancy().x]),
        'in the proportions 1 : ρ : ρ²': (one) =>
          [one, rho, rho ** 2].every((weight, n) => equals(occupancy().y[n] / occupancy().y[0], weight)),
        'L = (ρ + 2ρ²)/(1 + ρ + ρ²)': (two, one) =>
          equals(chart().metrics().meanInSystem, (rho + two * rho ** 2) / (one + rho + rho ** 2)),
        'of the time, so the accepted rate is': () => equals(loss(chart), chart().metrics().fullProbability),
        'W = L ÷ {throughput}': littlesLaw(chart),
      }
    },
  },
])
