import { expect, test } from 'vitest'
import { scenarioOf } from './change'
import { changeAndRestore } from './restore'

const edits = (scenario, ...changes) =>
  changes.reduce((edit, one) => changeAndRestore(edit.scenario, one, edit.movedValues), {
    scenario,
    movedValues: {},
  })

const fixed = { service: { kind: 'deterministic' } }
const exponential = { service: { kind: 'exponential' } }
const overflow = scenarioOf('overflow-continuous', {
  capacity: 12,
  servers: 2,
  arrivals: { kind: 'erlang', stages: 3 },
})

test('an edit reports what it moved', () => {
  const { scenario, moved } = edits(overflow, fixed)
  expect(scenario.params).toMatchObject({ capacity: 1, servers: 1, arrivals: { kind: 'poisson' } })
  expect(moved).toEqual(['arrivals', 'servers', 'capacity'])
})

test('what was moved goes back, also after other edits', () => {
  const { scenario, movedValues } = edits(overflow, fixed, { load: 0.3 }, exponential)
  expect([scenario.params, movedValues]).toEqual([{ ...overflow.params, load: 0.3 }, {}])
})

test('it goes back as far as it can', () => {
  const blocks = scenarioOf('block-continuous', { parity: 5 })
  expect(edits(blocks, { blockSize: 2 }, { blockSize: 4 }).scenario.params.parity).toBe(3)
  expect(edits(blocks, { blockSize: 2 }, { blockSize: 4 }, { blockSize: 9 }).scenario.params.parity).toBe(5)
})

test('a value that the user has set since then stays', () => {
  const blocks = scenarioOf('block-continuous', { parity: 5 })
  expect(edits(blocks, { blockSize: 3 }, { parity: 1 }, { blockSize: 9 }).scenario.params.parity).toBe(1)
})

test('a parameter that did not apply for a time comes back', () => {
  const queue = scenarioOf('queue', { waitingPlaces: 30, crossRate: 50, parity: 2 })
  expect(edits(queue, { dropping: { kind: 'never' } }, { dropping: { kind: 'tail' } }).scenario).toEqual(
    queue,
  )
})

test('a threshold that follows the capacity is not held back, and one that was pushed is', () => {
  const after = (threshold) =>
    edits(scenarioOf('streams-continuous', { capacity: 10, threshold }), { capacity: 5 }, { capacity: 20 })
      .scenario.params.threshold
  expect([after(10), after(8)]).toEqual([20, 8])
})
