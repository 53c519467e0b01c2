import type { Job, Outcome } from '../engine/jobs'
import type { EngineApi } from './engine.worker'
import { persevere, type ManagedWorker } from './managed'

export interface Order {
  jobs: Job[]
  /** So many jobs at the front are shared out on their own, so that they all come back first. */
  urgent?: number
  signal: AbortSignal
  /** Called as outcomes come in, with the same array each time. */
  onProgress?(outcomes: (Outcome | undefined)[], done: number): void
}

interface OpenOrder extends Order {
  waiting: number[]
  outcomes: (Outcome | undefined)[]
  done: number
  mayUseAll?: boolean
  timer?: ReturnType<typeof setTimeout>
  resolve(outcomes: Outcome[]): void
  reject(error: unknown): void
}

/** Once the urgent jobs are out, one worker rests this long, which leaves a core free to draw them. */
const DRAWING_TIME = 60

/** Shares jobs out among workers in short slices, the newest order first. */
export class Pool {
  private orders: OpenOrder[] = []
  private readonly idle: ManagedWorker<EngineApi>[]

  constructor(private readonly workers: ManagedWorker<EngineApi>[]) {
    this.idle = [...workers]
  }

  solve(order: Order): Promise<Outcome[]> {
    const { jobs, signal } = order
    if (signal.aborted) return Promise.reject(signal.reason)
    if (jobs.length === 0) return Promise.resolve([])
    return new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason), { once: true })
      this.orders.push({
        ...order,
        waiting: [...jobs.keys()],
        outcomes: jobs.map(() => undefined),
        done: 0,
        resolve,
        reject,
      })
      this.dispatch()
    })
  }

  private dispatch(): void {
    this.orders = this.orders.filter(({ signal, done, jobs }) => !signal.aborted && done < jobs.length)
    while (this.idle.length > 0) {
      const order = this.orders.findLast(({ waiting }) => waiting.length > 0)
      if (!order) return
      const urgent = order.waiting.filter((index) => index < (order.urgent ?? Infinity)).length
      if (urgent === 0 && this.idle.length === 1 && !order.mayUseAll) {
        order.timer ??= setTimeout(() => {
          order.mayUseAll = true
          this.dispatch()
        }, DRAWING_TIME)
        return
      }
      const share = Math.ceil(
        urgent > 0 ? urgent / this.idle.length : order.waiting.length / this.workers.length,
      )
      // The worker used last is taken first, as its caches are warm.
      void this.work(this.idle.shift()!, order, order.waiting.splice(0, Math.min(40, share)))
    }
  }

  private async work(worker: ManagedWorker<EngineApi>, order: OpenOrder, indices: number[]): Promise<void> {
    try {
      const jobs = indices.map((index) => order.jobs[index]!)
      const outcomes = await persevere(() => worker.call((remote) => remote.solve(jobs), order.signal))
      outcomes.forEach((outcome, i) => (order.outcomes[indices[i]!] = outcome))
      order.waiting = [...indices.slice(outcomes.length), ...order.waiting].sort((a, b) => a - b)
      order.done += outcomes.length
      order.onProgress?.(order.outcomes, order.done)
      if (order.done === order.jobs.length) order.resolve(order.outcomes as Outcome[])
    } catch (error) {
      this.orders = this.orders.filter((open) => open !== order)
      order.reject(error)
    }
    this.idle.unshift(worker)
    this.dispatch()
  }
}
