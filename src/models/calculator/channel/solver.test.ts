import { expect, test } from 'vitest'
import { solve } from '../../../library/solve'
import { expectClose } from '../../../testing/compare'

const channel = (params) => solve({ model: 'channel', params })
const bestOf = ({ metrics: m }) => [m.bestBlockSize, m.bestParity, m.bestInterleave]

test('a channel that loses nothing has no runs, and needs no code', () => {
  const result = channel({ lossRate: 0 })
  expect(result.metrics.decodedLossProbability).toBe(0)
  expect(result.absent.meanLossRun).toMatch(/No packet is lost/)
  expect(bestOf(result)).toEqual([1, 0, 1])
})

test('a channel that loses everything has no end to a run, and no code', () => {
  const { metrics, absent } = channel({ losses: { kind: 'gilbertElliott', lossInBad: 1, lossInGood: 1 } })
  expectClose(metrics.decodedLossProbability, 1)
  expectClose(metrics.conditionalLossProbability, 1)
  expect(absent.lossRunPmf).toMatch(/Every packet is lost/)
  expect(absent.bestParity).toMatch(/No code/)
})

test('independent losses keep their digits however rare they are', () => {
  const { metrics, series } = channel({ losses: { kind: 'independent' }, lossRate: 1e-90, interleave: 7 })
  expectClose(metrics.conditionalLossProbability, 1e-90)
  expectClose(series.lossRunPmf.y[3], 1e-270)
  expectClose(metrics.blockFailureProbability, 120e-270)
})

test('a loss rate that equals the target needs no parity', () =>
  expect(bestOf(channel({ lossRate: 0.003, targetLoss: 0.003 }))).toEqual([1, 0, 1]))

test('a target of 0 is met only where the code cannot fail, and not by underflow', () => {
  expect(channel({ losses: { kind: 'independent' }, lossRate: 1e-30, targetLoss: 0 }).absent).toHaveProperty(
    'bestParity',
  )
  expect(bestOf(channel({ losses: { kind: 'gilbert', meanRun: 1 }, targetLoss: 0 }))).toEqual([2, 1, 1])
})
