import { computeOutputs } from '../../engine/solve'
import { change } from '../../scenario/change'
import { testLesson } from '../../testing/lessons'
import { near, notComputed, roundsTo } from '../../testing/statements'

const definition = notComputed('a definition')
/** Without the curve of `chart(changes)`, which would take far longer. */
const metric = (chart, output, changes = {}) =>
  computeOutputs(change(chart().scenario, changes), [output]).metrics[output]
const loss = (chart, changes) => metric(chart, 'lossProbability', changes)
const equals = (value, expected) => near(value, expected, 1e-9)

const acceptedRate = (chart) => (one) =>
  equals(chart().metrics().throughput, chart().params.arrivalRate * (one - loss(chart)))

const lossAtLoad1 = (chart) => (top, added) =>
  equals(loss(chart), top / (chart().params.waitingPlaces + 1 + added))

function lossAfterLoss(chart, changes) {
  const { arrivalRate, serviceRate } = chart().params
  return equals(
    metric(chart, 'conditionalLossProbability', changes),
    arrivalRate / (arrivalRate + serviceRate),
  )
}

testLesson('first-losses', [
  {
    checks: (chart) => ({
      'is called the loss probability': definition,
      'to about 8 times as much': (times) =>
        roundsTo(loss(chart, { arrivalRate: 2 * chart().params.arrivalRate }) / loss(chart), times),
    }),
  },
  {
    checks: (chart) => ({
      'The system is full': () => chart().metrics().fullProbability > 0.5,
      'one more is in service': () =>
        chart().result().series.occupancyPmf.x.at(-1) === chart().params.waitingPlaces + 1,
      'is called the capacity K': definition,
      'It includes the packet in service': definition,
    }),
  },
  {
    checks: (chart) => ({
      'The load is ρ = λ/μ': () =>
        equals(chart().metrics().load, chart().params.arrivalRate / chart().params.serviceRate),
      'At a load below 1, the link is fast enough': (load) =>
        loss(chart, { load: 0.9 * load, capacity: 300 }) < 1e-9,
      'At a load above 1, more packets arrive than it can send': (load) =>
        loss(chart, { load: 1.1 * load, capacity: 300 }) > 0.09,
    }),
  },
  {
    checks: (chart) => ({
      'The loss probability is': () => loss(chart) > 0.1,
      'The load is only an average': definition,
      'By chance, several packets sometimes arrive close together, or one takes long to send': () =>
        [{ traffic: { kind: 'erlang', stages: 10 } }, { service: { kind: 'deterministic' } }].every(
          (moreRegular) => loss(chart, moreRegular) < loss(chart) / 2,
        ),
      'At other times the link has nothing to send': () => chart().metrics().emptyProbability > 0.2,
    }),
  },
  {
    checks: (chart) => ({
      'With K = {capacity}, the loss probability is': notComputed('the values are filled in'),
      'Each further place lowers the loss, but no buffer brings it to exactly zero': () =>
        chart()[0].falls && loss(chart, { capacity: 1000 }) > 0,
    }),
  },
  {
    checks: (chart) => ({
      '4.36 ms with K = 14': (delay, capacity) => roundsTo(1000 * chart()[0].at(capacity), delay),
      'later packets wait behind them': () =>
        chart({ capacity: 14 }).metrics().meanWait > 2 * chart().metrics().meanWait,
      'A larger buffer gives less loss, but more delay': () =>
        chart()[0].rises && loss(chart, { capacity: 14 }) < loss(chart),
    }),
  },
  {
    catches: ['offeredRate'],
    checks: (chart) => ({
      'the loss probability is 1/(K + 1)': lossAtLoad1(chart),
      'is called the offered rate': definition,
      '{arrivalRate} × (1 − {lossProbability})': acceptedRate(chart),
      'this is also its throughput': definition,
    }),
  },
  {
    catches: ['independentLosses'],
    checks: (chart) => ({
      'loses about 1% of its packets': (percent) => roundsTo(100 * loss(chart), percent),
      'A loss shows that the buffer is full': () => equals(loss(chart), chart().metrics().fullProbability),
      'if it arrives before the link finishes the packet in service. That has the probability λ/(λ + μ)':
        () => lossAfterLoss(chart),
      'they come in runs': () =>
        chart().metrics().meanLossRun > 1.5 * chart().metrics().independentMeanLossRun,
    }),
  },
  {
    catches: ['waitingAsCapacity'],
    checks: (chart) => ({
      'its loss probability is 1/(K + 1)': lossAtLoad1(chart),
      'K = {waitingPlaces} + 1': (inService) => inService === chart().params.servers,
      '1/({capacity} + 1)': lossAtLoad1(chart),
    }),
  },
  {
    catches: ['offeredRate'],
    checks: (chart) => ({
      'ρ/(1 + ρ)': (one) => equals(loss(chart), chart().metrics().load / (one + chart().metrics().load)),
      'The load is {load}, so': notComputed('the values are filled in'),
      '{arrivalRate} × (1 − {lossProbability})': acceptedRate(chart),
    }),
  },
  {
    catches: ['independentLosses'],
    checks: (chart) => ({
      'in service. That has the probability λ/(λ + μ) = {answer}, whatever the capacity is': () =>
        [1, 5, 50].every((capacity) => lossAfterLoss(chart, { capacity })),
      'Of all packets, only': () => loss(chart) < chart().metrics().conditionalLossProbability / 2,
    }),
  },
])
