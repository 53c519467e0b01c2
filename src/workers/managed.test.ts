import { expose } from 'comlink'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { ManagedWorker, withRetries, WorkerDied, WorkerNotLoaded } from './managed'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

/** A worker in this thread. `wait` answers after so many milliseconds, unless the worker has gone silent. */
class FakeWorker extends EventTarget {
  isSilent = false
  isTerminated = false
  told = []
  private inside = Object.assign(new EventTarget(), { postMessage: (data) => this.deliver(this, data) })

  constructor(isSilent) {
    super()
    this.isSilent = isSilent
    const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms, ms))
    const refuse = () => Promise.reject(new Error('Refused.'))
    expose({ wait, refuse, note: (text) => this.told.push(text), ping() {}, hold: () => false }, this.inside)
  }

  private deliver(target, data) {
    queueMicrotask(() => this.isSilent || target.dispatchEvent(new MessageEvent('message', { data })))
  }
  postMessage = (data) => this.deliver(this.inside, data)
  terminate = () => (this.isSilent = this.isTerminated = true)
  crash = () => this.dispatchEvent(new Event('error'))
}

function setUp({ isSilent = false } = {}) {
  const spawned = []
  const onDeath = vi.fn()
  const worker = new ManagedWorker(() => spawned[spawned.push(new FakeWorker(isSilent)) - 1], onDeath)
  const wait = (ms, signal) => worker.call((remote) => remote.wait(ms), signal)
  return { worker, spawned, onDeath, wait }
}

/** The value or the error of a call, once so much time has passed. */
async function after(ms, call) {
  const outcome = call.catch((error) => error)
  await vi.advanceTimersByTimeAsync(ms)
  return Promise.race([outcome, 'pending'])
}

test('it starts at the first call, and runs calls one at a time, in order', async () => {
  const { spawned, wait } = setUp()
  expect(spawned).toHaveLength(0)
  const [slow, quick] = [wait(100), wait(10)]
  expect(await after(50, quick)).toBe('pending')
  expect(await after(70, Promise.all([slow, quick]))).toEqual([100, 10])
  expect(spawned).toHaveLength(1)
})

test('a long call, and one that throws, leave the worker alive', async () => {
  const { worker, spawned, onDeath, wait } = setUp()
  expect(await after(600_000, wait(500_000))).toBe(500_000)
  expect(
    (
      await after(
        0,
        worker.call((remote) => remote.refuse()),
      )
    ).message,
  ).toBe('Refused.')
  expect([spawned.length, onDeath.mock.calls.length]).toEqual([1, 0])
})

test('a crash fails the call in progress, and the next call gets a new worker', async () => {
  const { spawned, onDeath, wait } = setUp()
  const [first, second] = [wait(100), wait(10)]
  await after(50, first)
  spawned[0].crash()
  expect(await after(0, first)).toBeInstanceOf(WorkerDied)
  expect(await after(20, second)).toBe(10)
  spawned[0].crash()
  expect(onDeath).toHaveBeenCalledTimes(1)
})

test('a worker that has gone silent is found out by its ping', async () => {
  const { spawned, onDeath, wait } = setUp()
  await after(10, wait(1))
  spawned[0].isSilent = true
  expect(await after(5000, wait(1))).toBeInstanceOf(WorkerDied)
  expect(onDeath).toHaveBeenCalledTimes(1)
})

test('cancelling, however often, is no death and does not fail the call behind it', async () => {
  const { spawned, onDeath, wait } = setUp()
  for (let click = 0; click < 5; click++) {
    const controller = new AbortController()
    const [cancelled, next] = [wait(60_000, controller.signal), wait(10)]
    await after(50, cancelled)
    controller.abort('cancelled')
    expect(await after(200, cancelled)).toBe('cancelled')
    expect(await after(20, next)).toBe(10)
    expect(spawned[click].isTerminated).toBe(true)
  }
  expect(onDeath).not.toHaveBeenCalled()
})

test('a cancelled call that ends soon, or has not begun, keeps its worker', async () => {
  const { spawned, wait } = setUp()
  const controller = new AbortController()
  const calls = Promise.allSettled([wait(100, controller.signal), wait(60_000, controller.signal)])
  await after(50, calls)
  controller.abort('cancelled')
  expect((await after(1000, calls)).map(({ reason }) => reason)).toEqual(['cancelled', 'cancelled'])
  expect(spawned.map(({ isTerminated }) => isTerminated)).toEqual([false])
})

test('a worker whose script does not load is neither a death nor tried again', async () => {
  const { spawned, onDeath, wait } = setUp({ isSilent: true })
  const call = withRetries(() => wait(1))
  await after(10, call)
  spawned[0].crash()
  expect(await after(0, call)).toBeInstanceOf(WorkerNotLoaded)
  expect([spawned.length, onDeath.mock.calls.length]).toEqual([1, 0])

  const forbidden = new ManagedWorker(() => {
    throw new DOMException('Blocked', 'SecurityError')
  })
  expect(
    await after(
      0,
      forbidden.call((remote) => remote.wait(1)),
    ),
  ).toBeInstanceOf(WorkerNotLoaded)
})

test('a message reaches a running worker, and starts none', async () => {
  const { worker, spawned, wait } = setUp()
  worker.tell((remote) => remote.note('early'))
  await after(10, wait(1))
  worker.tell((remote) => remote.note('late'))
  await vi.advanceTimersByTimeAsync(0)
  expect(spawned.map(({ told }) => told)).toEqual([['late']])
})

test('work that ends its worker is tried three times, and other errors once', async () => {
  for (const [error, times] of [
    [new WorkerDied(), 3],
    [new Error('Other.'), 1],
  ]) {
    const attempt = vi.fn().mockRejectedValue(error)
    await expect(withRetries(attempt)).rejects.toBe(error)
    expect(attempt).toHaveBeenCalledTimes(times)
  }
})
