import { useEffect, useState } from 'react'
import type { Job, Outcome } from '../../engine/jobs'
import { pool } from '../../workers/engine'
import { Newest, type Turn } from '../../workers/newest'

export interface Work {
  jobs: Job[]
  /** So many jobs at the front are enough for a first picture. */
  urgent?: number
}

export interface Solved<W> {
  /** The latest work that has anything to show; it is not the present one while that is being solved. */
  shown?: { work: W; outcomes: (Outcome | undefined)[]; isComplete: boolean }
  state: 'solving' | 'refining' | 'current' | 'cancelled' | 'failed'
  /** It has kept the user waiting, so that is shown. Quick solves change nothing on the page but the result. */
  isLate: boolean
  /** The share of jobs done, once that is worth saying. */
  done?: number
  error?: string
  cancel(): void
  retry(): void
}

/** After the coarse curve, the rest gets this long to arrive, which saves a redraw. Later pictures are this far apart. */
const [FINISHING, REFRESH] = [25, 300]
const LATE = 200

function solveInTurn(
  work: Work,
  turn: Turn,
  show: (outcomes: (Outcome | undefined)[], isComplete: boolean) => void,
  tell: (done: number) => void,
): Promise<void> {
  const { jobs, urgent = jobs.length } = work
  let timer: ReturnType<typeof setTimeout> | undefined
  const startedAt = performance.now()
  let [isFirst, toldAt] = [true, startedAt]
  const publish = (outcomes: (Outcome | undefined)[], isComplete: boolean): void => {
    clearTimeout(timer)
    ;[timer, isFirst] = [undefined, false]
    if (turn.signal.aborted) return
    // The workers start on the next request before this one is drawn.
    turn.shown()
    show([...outcomes], isComplete)
  }
  const onProgress = (outcomes: (Outcome | undefined)[], done: number): void => {
    if (done === jobs.length) return
    if (performance.now() - toldAt > 150) {
      toldAt = performance.now()
      tell(done / jobs.length)
    }
    if (!outcomes.slice(0, urgent).every(Boolean)) return
    const remaining = ((performance.now() - startedAt) * (jobs.length - done)) / done
    if (turn.isSuperseded() || (isFirst && remaining > FINISHING)) publish(outcomes, false)
    else timer ??= setTimeout(() => publish(outcomes, false), isFirst ? FINISHING : REFRESH)
  }
  return pool
    .solve({ jobs, urgent, signal: turn.signal, onProgress })
    .then((outcomes) => publish(outcomes, true))
}

/** Whether what is shown belongs to other parameters, and has done so for long enough to be marked. */
export const isStale = ({ state, isLate }: Solved<unknown>): boolean => isLate && state !== 'refining'

/** Solves the work in the workers. The newest work wins, and the last is always solved. `work` must be memoised. */
export function useSolved<W extends Work>(work: W): Solved<W> {
  const [newest] = useState(() => new Newest())
  const [shown, setShown] = useState<Solved<W>['shown']>()
  const [status, setStatus] = useState<{
    work: W
    done?: number
    stopped?: 'cancelled' | 'failed'
    error?: string
  }>()
  const [attempt, setAttempt] = useState(0)

  useEffect(() => {
    newest.run((turn) =>
      solveInTurn(
        work,
        turn,
        (outcomes, isComplete) => setShown({ work, outcomes, isComplete }),
        (done) => setStatus({ work, done }),
      ).catch(
        (error: Error) =>
          void (turn.signal.aborted || setStatus({ work, stopped: 'failed', error: error.message })),
      ),
    )
  }, [work, attempt, newest])
  useEffect(() => () => newest.cancel(), [newest])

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
      newest.cancel()
      setStatus({ work, stopped: 'cancelled' })
    },
    retry() {
      setStatus(undefined)
      setAttempt(attempt + 1)
    },
  }
}
