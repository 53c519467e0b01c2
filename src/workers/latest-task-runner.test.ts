import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { LatestTaskRunner } from './latest-task-runner'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

function queue(...names) {
  const [runner, turns] = [new LatestTaskRunner(), {}]
  for (const name of names) runner.run((context) => new Promise(() => (turns[name] = context)))
  return { runner, turns }
}

test('a running task shows its first result, and then only the newest of those waiting runs', () => {
  const { turns } = queue('a', 'b', 'c')
  expect([Object.keys(turns), turns.a.signal.aborted, turns.a.isSuperseded()]).toEqual([['a'], false, true])
  turns.a.shown()
  expect([Object.keys(turns), turns.a.signal.aborted, turns.c.signal.aborted]).toEqual([
    ['a', 'c'],
    true,
    false,
  ])
})

test('a slow task is dropped for a newer one, but the last is left to finish', () => {
  const { turns } = queue('a', 'b')
  vi.advanceTimersByTime(60_000)
  expect([turns.a.signal.aborted, turns.b.signal.aborted]).toEqual([true, false])
})

test('cancelling drops both the running and the waiting task', () => {
  const { runner, turns } = queue('a', 'b')
  runner.cancel()
  vi.advanceTimersByTime(60_000)
  expect([Object.keys(turns), turns.a.signal.aborted]).toEqual([['a'], true])
})
