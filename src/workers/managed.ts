import { wrap, type Remote } from 'comlink'
import type { WorkerHealth } from './serve'

export class WorkerDied extends Error {
  constructor() {
    super('The background solver stopped.')
  }
}

/** Its script did not arrive or did not start, which trying again at once would not change. */
export class WorkerNotLoaded extends Error {
  constructor() {
    super(
      'A script of LossLab could not be loaded. Check your connection, and allow this site in any program that blocks scripts.',
    )
  }
}

/** An idle worker answers a ping at once. */
const PING_DEADLINE = 4000
/** A new worker must first be fetched, perhaps over bad Wi-Fi. */
const START_DEADLINE = 60_000
/** A call that is no longer wanted gets this long to finish, since a restart costs about as much. */
const GRACE = 150

interface Instance<Api> {
  worker: Worker
  remote: Remote<Api & WorkerHealth>
  /** Rejects the call in progress. */
  fail?: () => void
  hasAnswered: boolean
}

/**
 * A worker that is started when needed and replaced when it dies. Comlink's calls would stay pending for ever, so
 * each is raced against the worker's error event, the release of its lock, and a deadline for a ping.
 * Calls run one at a time, in order.
 */
export class ManagedWorker<Api> {
  private instance: Instance<Api> | undefined
  private queue: Promise<unknown> = Promise.resolve()

  constructor(
    private readonly spawn: () => Worker,
    private readonly onDeath: () => void = () => {},
  ) {}

  /** Rejects with the signal's reason once it is aborted, and otherwise with WorkerDied or WorkerNotLoaded. */
  call<T>(action: (remote: Remote<Api>) => Promise<T>, signal?: AbortSignal): Promise<T> {
    const result = this.queue.then(() => this.run(action, signal))
    this.queue = result.then(
      () => {},
      () => {},
    )
    return result
  }

  /** A message for the worker, if one is running. It needs no answer. */
  tell(action: (remote: Remote<Api>) => Promise<void>): void {
    if (this.instance) void action(this.instance.remote as Remote<Api>)
  }

  private start(): Instance<Api> {
    if (this.instance) return this.instance
    let worker: Worker
    try {
      worker = this.spawn()
    } catch {
      throw new WorkerNotLoaded()
    }
    const instance: Instance<Api> = { worker, remote: wrap(worker), hasAnswered: false }
    const lock = `losslab-${Math.random()}`
    worker.addEventListener('error', () => this.died(instance))
    worker.addEventListener('messageerror', () => this.died(instance))
    const watchLock = (isHeld: boolean): void =>
      void (isHeld && navigator.locks.request(lock, () => this.died(instance)))
    void (instance.remote as Remote<WorkerHealth>).hold(lock).then(watchLock)
    return (this.instance = instance)
  }

  private stop(): void {
    const instance = this.instance
    this.instance = undefined
    instance?.worker.terminate()
    instance?.fail?.()
  }

  private died(instance: Instance<Api>): void {
    if (instance !== this.instance) return
    this.stop()
    if (instance.hasAnswered) this.onDeath()
  }

  private async run<T>(action: (remote: Remote<Api>) => Promise<T>, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted()
    const instance = this.start()
    let grace: ReturnType<typeof setTimeout> | undefined
    const deadline = setTimeout(
      () => this.died(instance),
      instance.hasAnswered ? PING_DEADLINE : START_DEADLINE,
    )
    const answered = (instance.remote as Remote<WorkerHealth>).ping().then(() => {
      instance.hasAnswered = true
      clearTimeout(deadline)
    })
    let isOver = false
    const abandon = (): void =>
      void answered.then(() => (grace = isOver ? undefined : setTimeout(() => this.stop(), GRACE)))
    signal?.addEventListener('abort', abandon)
    try {
      const value = await new Promise<T>((resolve, reject) => {
        instance.fail = () =>
          reject(
            signal?.aborted ? signal.reason : instance.hasAnswered ? new WorkerDied() : new WorkerNotLoaded(),
          )
        action(instance.remote as Remote<Api>).then(resolve, reject)
      })
      signal?.throwIfAborted()
      return value
    } finally {
      isOver = true
      instance.fail = undefined
      clearTimeout(deadline)
      clearTimeout(grace)
      signal?.removeEventListener('abort', abandon)
    }
  }
}

/** Runs `attempt` again if a worker dies under it, but only twice, since the work itself may be the cause. */
export async function withRetries<T>(attempt: () => Promise<T>, retries = 2): Promise<T> {
  try {
    return await attempt()
  } catch (error) {
    if (error instanceof WorkerDied && retries > 0) return withRetries(attempt, retries - 1)
    throw error
  }
}
