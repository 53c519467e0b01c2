import type { Job, JobResult } from '../engine/jobs'
import { withRetries, type ManagedWorker } from './managed'
import type { SolverApi } from './solver.worker'

export interface PoolRequest {
  jobs: Job[]
  /** So many jobs at the front are shared out on their own, so that they all come back first. */
  urgent?: number
  signal: AbortSignal
  /** Called as results come in, with the same array each time. */
  onProgress?(jobResults: (JobResult | undefined)[], done: number): void
}

interface OpenRequest extends PoolRequest {
  waiting: number[]
  jobResults: (JobResult | undefined)[]
  done: number
  mayUseAll?: boolean
  timer?: ReturnType<typeof setTimeout>
  resolve(jobResults: JobResult[]): void
  reject(error: unknown): void
}

/** Once the urgent jobs are out, one worker rests this long, which leaves a core free to draw them. */
const DRAWING_TIME = 60

/** A second worker would only repeat the recursion that the points of such a sweep share. */
const needsOneWorker = ({ jobs }: OpenRequest): boolean => jobs[0]!.sharedSweep !== undefined

function hasWorkToGive(request: OpenRequest): boolean {
  const { jobs, waiting, done } = request
  const isBeingSolved = done + waiting.length < jobs.length
  return waiting.length > 0 && !(isBeingSolved && needsOneWorker(request))
}

/** Shares jobs out among workers in short slices, the newest order first. */
export class Pool {
  private requests: OpenRequest[] = []
  private readonly idle: ManagedWorker<SolverApi>[]

  constructor(private readonly workers: ManagedWorker<SolverApi>[]) {
    this.idle = [...workers]
  }

  solve(request: PoolRequest): Promise<JobResult[]> {
    const { jobs, signal } = request
    if (signal.aborted) return Promise.reject(signal.reason)
    if (jobs.length === 0) return Promise.resolve([])
    return new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason), { once: true })
      this.requests.push({
        ...request,
        waiting: [...jobs.keys()],
        jobResults: jobs.map(() => undefined),
        done: 0,
        resolve,
        reject,
      })
      this.dispatch()
    })
  }

  private dispatch(): void {
    this.requests = this.requests.filter(({ signal, done, jobs }) => !signal.aborted && done < jobs.length)
    while (this.idle.length > 0) {
      const request = this.requests.findLast(hasWorkToGive)
      if (!request) return
      const urgent = request.waiting.filter((index) => index < (request.urgent ?? Infinity)).length
      if (urgent === 0 && this.idle.length === 1 && !request.mayUseAll) {
        request.timer ??= setTimeout(() => {
          request.mayUseAll = true
          this.dispatch()
        }, DRAWING_TIME)
        return
      }
      const working = this.workers.length - (request.mayUseAll ? 0 : 1)
      // The first job has the summary's outputs and is the slowest, so the first share is rounded down.
      const share =
        urgent > 0
          ? Math.max(1, Math.floor(urgent / (needsOneWorker(request) ? 1 : this.idle.length)))
          : Math.ceil(request.waiting.length / working)
      // The worker used last is taken first, as its caches are warm.
      void this.work(this.idle.shift()!, request, request.waiting.splice(0, Math.min(40, share)))
    }
  }

  private async work(
    worker: ManagedWorker<SolverApi>,
    request: OpenRequest,
    indices: number[],
  ): Promise<void> {
    try {
      const jobs = indices.map((index) => request.jobs[index]!)
      const jobResults = await withRetries(() => worker.call((remote) => remote.solve(jobs), request.signal))
      // It may have been cancelled meanwhile, or another of its slices may have failed.
      if (request.signal.aborted || !this.requests.includes(request)) return
      jobResults.forEach((jobResult, i) => (request.jobResults[indices[i]!] = jobResult))
      request.waiting = [...indices.slice(jobResults.length), ...request.waiting].sort((a, b) => a - b)
      request.done += jobResults.length
      request.onProgress?.(request.jobResults, request.done)
      if (request.done === request.jobs.length) request.resolve(request.jobResults as JobResult[])
    } catch (error) {
      this.requests = this.requests.filter((open) => open !== request)
      request.reject(error)
    } finally {
      this.idle.unshift(worker)
      this.dispatch()
    }
  }
}
