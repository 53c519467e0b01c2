import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runJob } from '../../../engine/run-job'
import { computeOutputs } from '../../../engine/solve'
import { resolveParams } from '../../../scenario/resolve'
import { expectAllClose, expectClose } from '../../../testing/compare'
import { solveWholeChain } from '../../../testing/whole-chain'
import { model } from './model'

const runs = {
  seed: Number(process.env.PROPERTY_SEED ?? 20),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 120),
  endOnFailure: true,
}

const whole = (min, max) => fc.noBias(fc.integer({ min, max }))
const spread = (low, high) => whole(0, 1000).map((i) => low * (high / low) ** (i / 1000))
const kind = (name, parameters) => fc.record({ kind: fc.constant(name), ...parameters })
const onOff = kind('onOff', {
  sources: whole(1, 2),
  meanOn: spread(0.5, 1000),
  meanOff: spread(0.5, 1000),
  offRatio: fc.constantFrom(0, 0, 0.3, 1),
})
const staged = [kind('erlang', { stages: whole(1, 6) }), kind('hyperexponential', { scv: spread(1, 20) })]
const finite = kind('finite', { sources: whole(1, 9), sourceRate: spread(0.02, 1) })
const sizes = kind('sizes', { sizes: fc.constant([40, 576, 1500]), weights: fc.constant([2, 0, 3]) })
const early = kind('early', { threshold: whole(0, 3), maxProbability: fc.constantFrom(0, 0.4, 1) })

const smallQueue = fc.record({
  serviceRate: fc.constant(1),
  arrivalRate: spread(0.1, 3),
  traffic: fc.oneof(kind('poisson'), onOff, finite, ...staged),
  crossRate: fc.oneof(fc.constant(0), spread(0.02, 2)),
  cross: fc.oneof(kind('poisson'), onOff),
  service: fc.oneof(kind('exponential'), kind('deterministic'), sizes, ...staged),
  servers: whole(1, 3),
  waitingPlaces: whole(0, 6),
  dropping: fc.oneof(kind('tail'), early),
  blockSize: whole(1, 5),
  parity: whole(0, 2),
  interleave: whole(1, 3),
  horizon: fc.constant(4),
})

function paramsOf(raw) {
  const servers = raw.service.kind === 'exponential' ? raw.servers : 1
  return resolveParams(model, { ...raw, servers }, () => true)
}

test('small queues agree with their whole chain, solved as one dense matrix', () => {
  let compared = 0
  const property = fc.property(smallQueue, (raw) => {
    const params = paramsOf(raw)
    const expected = solveWholeChain(params, Number(process.env.MOST_STATES ?? 250))
    if (!expected) return
    const { metrics, series } = computeOutputs({ model: 'queue', params })
    for (const [key, value] of Object.entries(expected.metrics)) expectClose(metrics[key], value, 1e-11, key)
    for (const [key, values] of Object.entries(expected.series))
      expectAllClose(series[key].y, values, 1e-11, key)
    compared++
  })
  fc.assert(property, runs)
  expect(compared).toBeGreaterThan(runs.numRuns / 2)
})

test('a point of a sweep over the buffer is the queue solved alone', () => {
  const outputs = ['lossProbability', 'meanLossRun', 'meanWait', 'decodedLossProbability', 'occupancyPmf']
  const property = fc.property(smallQueue, whole(6, 90), (raw, most) => {
    const start = { model: 'queue', params: paramsOf(raw) }
    for (const waitingPlaces of [4, most, 3, Math.floor(most / 2), most + 1]) {
      const job = {
        scenario: start,
        changes: [{ waitingPlaces }],
        outputs,
        sharedSweep: 'waitingPlaces',
      }
      const { scenario, result } = runJob(job)
      const { metrics, series } = computeOutputs(scenario, outputs)
      for (const [key, value] of Object.entries(metrics)) expectClose(result.metrics[key], value, 1e-11, key)
      expectAllClose(result.series.occupancyPmf.y, series.occupancyPmf.y, 1e-11)
    }
  })
  fc.assert(property, { ...runs, numRuns: runs.numRuns / 2 })
})
