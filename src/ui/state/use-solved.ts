import { useEffect, useState } from 'react'
import type { Job, JobResult } from '../../engine/jobs'
import { pool } from '../../workers/engine'
import { LatestTaskRunner, type TaskContext } from '../../workers/latest-task-runner'

export interface Work {
  jobs: Job[]
  /** So many jobs at the front are enough for a first chart. */
  urgent?: number
  /** The other jobs take far longer than those, so the first chart is drawn before they start. */
  isRestSlow?: boolean
}

export interface Solved<W> {
  /** The latest work that has anything to show; it is not the present one while that is being solved. */
  shown?: { work: W; jobResults: (JobResult | undefined)[]; isComplete: boolean }
  state: 'solving' | 'refining' | 'current' | 'cancelled' | 'failed'
  /** It has kept the user waiting, so that is shown. Quick solves change nothing on the page but the result. */
  isLate: boolean
  /** The share of jobs done, once that is worth saying. */
  done?: number
  error?: string
  cancel(): void
  retry(): void
}

/** After the coarse curve, the rest gets this long to arrive, which saves a redraw. */
const FINISHING = 15
/** The time between later redraws. */
const REFRESH = 300
const LATE = 200

type JobResults = (JobResult | undefined)[]

/** @param show resolves once the results are drawn */
async function solveAsTask(
  work: Work,
  context: TaskContext,
  show: (jobResults: JobResults, isComplete: boolean) => Promise<void>,
  report: (done: number) => void,
): Promise<void> {
  const { jobs, urgent = jobs.length } = work
  const { signal } = context
  let timer: ReturnType<typeof setTimeout> | undefined
  const startedAt = performance.now()
  let isFirst = true
  let reportedAt = startedAt
  const jobResults: JobResults = jobs.map(() => undefined)
  const publish = async (isComplete: boolean): Promise<void> => {
    clearTimeout(timer)
    ;[timer, isFirst] = [undefined, false]
    if (signal.aborted) return
    // The workers start on the next request before this one is drawn.
    context.shown()
    return show([...jobResults], isComplete)
  }
  const solve = (from: number, to: number): Promise<unknown> =>
    pool.solve({
      jobs: jobs.slice(from, to),
      urgent: from > 0 ? undefined : urgent,
      signal,
      onProgress(part, count) {
        part.forEach((jobResult, i) => (jobResults[from + i] = jobResult))
        const done = from + count
        if (done === to) return
        if (performance.now() - reportedAt > 150) {
          reportedAt = performance.now()
          report(done / jobs.length)
        }
        if (!jobResults.slice(0, urgent).every(Boolean)) return
        const remaining = ((performance.now() - startedAt) * (jobs.length - done)) / done
        if (context.isSuperseded() || (isFirst && remaining > FINISHING)) void publish(false)
        else timer ??= setTimeout(() => void publish(false), isFirst ? FINISHING : REFRESH)
      },
    })

  // Slow jobs would take the processor from the first chart, so they wait until it is drawn.
  const first = work.isRestSlow && urgent < jobs.length ? urgent : 0
  if (first > 0) {
    await solve(0, first)
    await publish(false)
  }
  await solve(first, jobs.length)
  void publish(true)
}

/** Whether what is shown belongs to other parameters, and has done so for long enough to be marked. */
export const isStale = ({ state, isLate }: Solved<unknown>): boolean => isLate && state !== 'refining'

/** Solves the work in the workers. The newest work wins, and the last is always solved. `work` must be memoised. */
export function useSolved<W extends Work>(work: W): Solved<W> {
  const [runner] = useState(() => new LatestTaskRunner())
  const [shown, setShown] = useState<Solved<W>['shown'] & { onDrawn(): void }>()
  const [status, setStatus] = useState<{
    work: W
    done?: number
    stopped?: 'cancelled' | 'failed'
    error?: string
  }>()
  const [attempt, setAttempt] = useState(0)

  useEffect(() => {
    runner.run((context) =>
      solveAsTask(
        work,
        context,
        (jobResults, isComplete) =>
          new Promise((onDrawn) => setShown({ work, jobResults, isComplete, onDrawn })),
        (done) => setStatus({ work, done }),
      ).catch(
        (error: Error) =>
          void (context.signal.aborted || setStatus({ work, stopped: 'failed', error: error.message })),
      ),
    )
  }, [work, attempt, runner])
  useEffect(() => shown?.onDrawn(), [shown])
  useEffect(() => () => runner.cancel(), [runner])

  const own = status?.work === work ? status : undefined
  const progress = shown?.work !== work ? 'solving' : shown.isComplete ? 'current' : 'refining'
  const isBusy = progress !== 'current'
  const [isLate, setLate] = useState(false)
  useEffect(() => {
    if (!isBusy) return
    const timer = setTimeout(() => setLate(true), LATE)
    return () => {
      clearTimeout(timer)
      setLate(false)
    }
  }, [isBusy, shown?.work])

  return {
    shown,
    state: progress === 'current' ? progress : (own?.stopped ?? progress),
    isLate: isBusy && isLate,
    done: own?.done,
    error: own?.error,
    cancel() {
      runner.cancel()
      setStatus({ work, stopped: 'cancelled' })
    },
    retry() {
      setStatus(undefined)
      setAttempt(attempt + 1)
    },
  }
}
