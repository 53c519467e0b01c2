import { clamp, integers } from '../core/arrays'
import type { EngineApi } from './engine.worker'
import { ManagedWorker } from './managed'
import { Pool } from './pool'

/** Fires `death` when a worker has died and will be replaced. */
export const workerEvents = new EventTarget()

export const reportDeath = (): void => void workerEvents.dispatchEvent(new Event('death'))

const engineWorker = (): ManagedWorker<EngineApi> =>
  new ManagedWorker(
    () => new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module' }),
    reportDeath,
  )

const solvers = integers(1, clamp(navigator.hardwareConcurrency || 2, 2, 4)).map(engineWorker)

export const pool = new Pool(solvers)

/** Simulations have a worker of their own, so that a slider never waits behind one. */
export const simulationWorker = engineWorker()

/** Lets the first solver load while the page does. */
export const warmUp = (): void => void solvers[0]!.start()

let sessions = 0
export const newSession = (): number => ++sessions
