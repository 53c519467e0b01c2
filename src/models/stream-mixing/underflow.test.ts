import { expect, test } from 'vitest'
import { computeOutputs } from '../../engine/solve'
import { scenarioOf } from '../../scenario/change'
import { findFigure } from '../../sharing/view'
import { expectClose } from '../../testing/compare'
import { models } from '../registry'

function solved(model, changes, summary = models[model].summary) {
  const scenario = scenarioOf(model, changes)
  const result = computeOutputs(scenario)
  const sentence = summary(scenario.params).sentence(result, scenario.params)
  return { ratios: result.series.penaltyRatioByStream, reason: result.absent.penaltyRatioByStream, sentence }
}

test('a ratio is exact where the self-loss is too small to compute', () => {
  const { ratios, reason, sentence } = solved('streams-continuous', { capacity: 310 })
  expect(ratios.x).toEqual([1, 2])
  expectClose(ratios.y[0], 6.0719e248, 1e-4)
  expect(reason).toBeUndefined()
  expect(sentence).toContain('Stream 1 loses 6.1 × 10²⁴⁸ times its self-loss')
})

test('a ratio beyond the range of numbers is left out with a reason, and the sentence does not guess', () => {
  const { ratios, reason, sentence } = solved('streams-discrete', { capacity: 800 })
  expect(ratios.x).toEqual([2])
  expectClose(ratios.y[0], 8.8818e-179, 1e-4)
  expect(reason).toBe('The ratio of stream 1 is too large to compute (above 10³⁰⁸).')
  expect(sentence).toBe(
    'Stream 2 loses 1.1 × 10¹⁷⁸ times less than its self-loss (its loss among copies of itself). For stream 1, the loss and the self-loss are too small to compare.',
  )
  expect(solved('streams-discrete', { capacity: 2000 }).reason).toContain('stream 2 is too small to compute')
})

test('a loss that can be computed is far more than a self-loss that cannot', () =>
  expect(solved('streams-continuous', { capacity: 500 }).sentence).toContain(
    'Stream 1 loses far more than its',
  ))

test('streams of equal sources have a ratio of 1 at a loss of 1e-2000', () => {
  const smooth = { arrivalRate1: 0.04, arrivalRate2: 0.04 }
  const { ratios } = solved('streams-continuous', { capacity: 2000, streams: [smooth, smooth] })
  for (const stream of [0, 1]) expectClose(ratios.y[stream], 1)
})

test('a figure does not compare two losses that are too small to compute', () => {
  const { summary } = findFigure('stream-mixing', 'priority')
  expect(solved('streams-discrete', { capacity: 2000 }, summary).sentence).toBe(
    'The losses of stream 1 and stream 2 are too small to compare.',
  )
})
