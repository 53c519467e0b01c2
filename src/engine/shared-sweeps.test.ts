import fc from 'fast-check'
import { expect, test } from 'vitest'
import { planPlot } from '../charts/plan'
import { sweep as sweepCommand } from '../cli/sweep'
import { models } from '../models/registry'
import { sweep } from '../papers/figure'
import { scenarioOf } from '../scenario/change'
import { arbitraryScenario } from '../testing/arbitrary'
import { expectAllClose, expectClose } from '../testing/compare'
import { runJob } from './run-job'
import { computeOutputs } from './solve'

const runs = {
  seed: Number(process.env.PROPERTY_SEED ?? 15),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 20),
  endOnFailure: true,
}

const OF_STREAMS = ['utilization', 'meanOccupancy', 'lossByStream', 'penaltyRatioByStream', 'occupancyPmf']
const OF_BATCHES = ['log10LossProbability', 'meanLossPeriod', 'meanWait', 'busyPeriodCv', 'occupancyPmf']

test.each([
  ['correlated-arrivals', 'capacity', OF_BATCHES],
  ['streams-continuous', 'capacity', OF_STREAMS],
  ['streams-continuous', 'threshold', OF_STREAMS],
  ['streams-discrete', 'capacity', OF_STREAMS],
  ['streams-discrete', 'threshold', OF_STREAMS],
])('in %s, a point of a sweep over the %s is the queue solved alone', (id, path, outputs) => {
  let compared = 0
  const property = fc.property(arbitraryScenario(models[id], 20), (start) => {
    const plot = { x: sweep(path, [1, 2, 3, 8, 13, 20, 30]), curves: outputs.map((output) => ({ output })) }
    for (const job of planPlot(start, plot, outputs).jobs) {
      expect(job.sharedSweep).toBe(path)
      const { scenario, result } = runJob(job)
      if (!result) continue
      const { metrics, series, absent } = computeOutputs(scenario, outputs)
      expect(result.absent).toEqual(absent)
      for (const [key, value] of Object.entries(metrics)) expectClose(result.metrics[key], value, 1e-11, key)
      for (const [key, { y }] of Object.entries(series)) expectAllClose(result.series[key].y, y, 1e-11, key)
      compared++
    }
  })
  fc.assert(property, runs)
  expect(compared).toBeGreaterThan(2 * runs.numRuns)
})

test('the command keeps the rows of a shared sweep in their order, also where the largest is refused', () => {
  const options = { vary: 'capacity', values: '5,9000,40,12', outputs: 'lossProbability' }
  const [, ...rows] = sweepCommand(scenarioOf('correlated-arrivals'), options, () => {})
  expect(rows.map(([capacity]) => capacity)).toEqual([5, 9000, 40, 12])
  expect(rows[1][1]).toBe('')
  for (const [capacity, loss] of rows.toSpliced(1, 1))
    expectClose(loss, computeOutputs(scenarioOf('correlated-arrivals', { capacity })).metrics.lossProbability)
})
