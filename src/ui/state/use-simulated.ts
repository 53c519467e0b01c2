import { useEffect, useState } from 'react'
import type { Job } from '../../engine/jobs'
import type { SimulationResult } from '../../engine/simulation-run-set'
import { openSession, simulationWorker } from '../../workers/engine'
import { withRetries } from '../../workers/managed'

export interface SimulationRequest {
  jobs: Job[]
  seed: number
  packets: number
}

export interface Simulated {
  results?: SimulationResult[]
  done: number
  state: 'running' | 'finished' | 'stopped' | 'failed'
  error?: string
  stop(): void
}

/** A drag would otherwise start a run at every position. */
const SETTLING = 200
const REFRESH = 350

/** Simulates the jobs side by side in the simulation worker. `simulation` must be memoised; undefined runs nothing. */
export function useSimulated(simulation: SimulationRequest | undefined): Simulated {
  const [status, setStatus] = useState<Omit<Simulated, 'stop'> & { simulation: SimulationRequest }>()
  const own = status?.simulation === simulation ? status : undefined
  const isStopped = own?.state === 'stopped'

  useEffect(() => {
    if (!simulation || isStopped) return
    const controller = new AbortController()
    const request = { ...simulation, id: openSession(controller.signal) }
    async function run(): Promise<void> {
      for (let done = 0, shownAt = 0; done < 1;) {
        const isDue = performance.now() - shownAt > REFRESH
        const slice = await simulationWorker.call(
          (remote) => remote.simulate(request, isDue),
          controller.signal,
        )
        done = slice.done
        if (!slice.results) continue
        shownAt = performance.now()
        setStatus({
          simulation: simulation!,
          done,
          results: slice.results,
          state: done < 1 ? 'running' : 'finished',
        })
      }
    }
    const fail = ({ message }: Error): void =>
      void (controller.signal.aborted || setStatus({ simulation, done: 0, state: 'failed', error: message }))
    const timer = setTimeout(() => withRetries(run).catch(fail), SETTLING)
    return () => {
      clearTimeout(timer)
      controller.abort()
    }
  }, [simulation, isStopped])

  const now = own ?? { done: 0, state: 'running' as const }
  return { ...now, stop: () => setStatus({ ...now, simulation: simulation!, state: 'stopped' }) }
}
