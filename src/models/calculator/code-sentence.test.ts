import { expect, test } from 'vitest'
import { codeSentence } from './code-sentence'

test('the sentence does not compare two losses that are too small to compute', () => {
  const metrics = { lossProbability: 1e-200, decodedLossProbability: 0, uninterleavedLossProbability: 1e-201 }
  expect(codeSentence(metrics, 0, { blockSize: 10, parity: 5, interleave: 50 })).toBe(
    'The extra packets raise the loss to 1 × 10⁻²⁰⁰. The loss after repair and the loss with no parity are both too small to compare.',
  )
})

test('the sentence does not call a loss 0 that is too small to compute', () => {
  const metrics = { lossProbability: 0.02, decodedLossProbability: 0.001 }
  expect(codeSentence(metrics, 0, { blockSize: 10, parity: 2, interleave: 1 })).toContain(
    'the loss rises from almost 0 to 0.1%',
  )
})
