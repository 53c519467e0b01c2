import { clamp, integers } from '../core/arrays'
import { ManagedWorker } from './managed'
import { Pool } from './pool'
import type { SimulationApi } from './simulation.worker'
import type { SolverApi } from './solver.worker'

/** Fires `death` when a worker has died and will be replaced. */
export const workerEvents = new EventTarget()

export const reportDeath = (): void => void workerEvents.dispatchEvent(new Event('death'))

const solverWorker = (): ManagedWorker<SolverApi> =>
  new ManagedWorker(
    () => new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' }),
    reportDeath,
  )

export const pool = new Pool(integers(1, clamp(navigator.hardwareConcurrency || 2, 2, 4)).map(solverWorker))

/** Simulations have a worker of their own, so that a slider never waits behind one. */
export const simulationWorker = new ManagedWorker<SimulationApi>(
  () => new Worker(new URL('./simulation.worker.ts', import.meta.url), { type: 'module' }),
  reportDeath,
)

let ids = 0
export const newId = (): number => ++ids

/** The number under which the simulation worker keeps a run between calls, until the signal is aborted. */
export function openSession(signal: AbortSignal): number {
  const id = newId()
  signal.addEventListener('abort', () => simulationWorker.tell((remote) => remote.close(id)))
  return id
}
