import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { integers } from '../core/arrays'
import { WorkerDied } from './managed'
import { Pool } from './pool'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms)

/** A pool whose slices wait in `slices` until the test ends them. A job's result is its name. */
function setUp(count = 2) {
  const slices = []
  const workers = integers(1, count).map((worker) => ({
    call: (action) =>
      action({
        solve: (jobs) =>
          new Promise((resolve, reject) => {
            const names = jobs.map(({ name }) => name)
            slices.push({ worker, names, finish: (most) => resolve(names.slice(0, most)), fail: reject })
          }),
      }),
  }))
  const pool = new Pool(workers)
  function solve(names, { job, ...more } = {}) {
    const controller = new AbortController()
    const onProgress = vi.fn()
    const jobs = [...names].map((name) => ({ name, ...job }))
    const outcome = pool
      .solve({ jobs, signal: controller.signal, onProgress, ...more })
      .catch((error) => error)
    return { outcome, onProgress, controller }
  }
  /** Ends every slice after so many jobs, and returns them all. */
  async function drain(most) {
    const seen = []
    for (await pass(100); slices.length > 0; await pass(100))
      seen.at(seen.push(slices.shift()) - 1).finish(most)
    return seen
  }
  return { slices, solve, drain }
}

test('results come back in the order of their jobs, however the slices are cut short', async () => {
  const { solve, drain } = setUp(3)
  const { outcome, onProgress } = solve('abcdefghij')
  const slices = await drain(1)
  expect(await outcome).toEqual([...'abcdefghij'])
  expect(onProgress.mock.calls.map(([, done]) => done)).toEqual(integers(1, 10))
  expect(new Set(slices.map(({ worker }) => worker)).size).toBe(3)
  expect(await solve('').outcome).toEqual([])
})

test('urgent jobs are shared out first, and one worker then rests while they are drawn', async () => {
  const { slices, solve } = setUp()
  solve('abcdefgh', { urgent: 4 })
  expect(slices.map(({ names }) => names.join(''))).toEqual(['ab', 'cd'])
  slices.shift().finish()
  await pass()
  expect(slices).toHaveLength(1)
  await pass(100)
  expect(slices).toHaveLength(2)
})

test('the newest request is served first', async () => {
  const { slices, solve } = setUp(1)
  solve('abc')
  solve('xy')
  slices.shift().finish(1)
  await pass()
  expect(slices[0].names).toEqual(['x', 'y'])
})

test('a sweep whose points share their work stays on one worker', async () => {
  const { solve, drain } = setUp()
  solve('abcdef', { job: { sharedSweep: 'capacity' } })
  expect(new Set((await drain(2)).map(({ worker }) => worker)).size).toBe(1)
})

test('after a failure there is no more progress and no more work, and the workers are free', async () => {
  const { slices, solve, drain } = setUp()
  const { outcome, onProgress } = solve('abcdef')
  const error = new Error('No result.')
  slices.shift().fail(error)
  await pass()
  slices.shift().finish(1)
  expect(await drain()).toEqual([])
  expect(await outcome).toBe(error)
  expect(onProgress).not.toHaveBeenCalled()
  solve('xy')
  expect(slices).toHaveLength(2)
})

test('after a cancellation there is no more progress and no more work', async () => {
  const { slices, solve, drain } = setUp()
  const { outcome, onProgress, controller } = solve('abcdef')
  controller.abort('cancelled')
  for (const slice of slices.splice(0)) slice.finish(1)
  expect(await drain()).toEqual([])
  expect(await outcome).toBe('cancelled')
  expect(onProgress).not.toHaveBeenCalled()
})

test('a slice whose worker dies is solved again', async () => {
  const { slices, solve, drain } = setUp()
  const { outcome } = solve('abcd')
  slices.shift().fail(new WorkerDied())
  await drain()
  expect(await outcome).toEqual([...'abcd'])
})
