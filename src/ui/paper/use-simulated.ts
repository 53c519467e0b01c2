import { useEffect, useState } from 'react'
import type { Job } from '../../engine/jobs'
import type { Report } from '../../engine/overlay'
import { newSession, simulationWorker } from '../../workers/engine'
import { persevere } from '../../workers/managed'

export interface Trial {
  jobs: Job[]
  seed: number
  packets: number
}

export interface Simulated {
  reports?: Report[]
  done: number
  state: 'running' | 'finished' | 'stopped' | 'failed'
  stop(): void
}

/** A drag would otherwise start a run at every position. */
const SETTLING = 200
const REFRESH = 350

/** Simulates the jobs side by side in the simulation worker. `trial` must be memoised; undefined runs nothing. */
export function useSimulated(trial: Trial | undefined): Simulated {
  const [status, setStatus] = useState<Omit<Simulated, 'stop'> & { trial: Trial }>()
  const own = status?.trial === trial ? status : undefined
  const isStopped = own?.state === 'stopped'

  useEffect(() => {
    if (!trial || isStopped) return
    const controller = new AbortController()
    const request = { ...trial, id: newSession() }
    async function run(): Promise<void> {
      for (let done = 0, shownAt = 0; done < 1;) {
        const isDue = performance.now() - shownAt > REFRESH
        const slice = await simulationWorker.call(
          (remote) => remote.simulate(request, isDue),
          controller.signal,
        )
        done = slice.done
        if (!slice.reports) continue
        shownAt = performance.now()
        setStatus({ trial: trial!, done, reports: slice.reports, state: done < 1 ? 'running' : 'finished' })
      }
    }
    const fail = (): void =>
      void (controller.signal.aborted || setStatus({ trial, done: 0, state: 'failed' }))
    const timer = setTimeout(() => persevere(run).catch(fail), SETTLING)
    return () => {
      clearTimeout(timer)
      controller.abort()
    }
  }, [trial, isStopped])

  const now = own ?? { done: 0, state: 'running' as const }
  return { ...now, stop: () => setStatus({ ...now, trial: trial!, state: 'stopped' }) }
}
