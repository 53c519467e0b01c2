import { expose } from 'comlink'
import { orError, ScenarioError } from '../scenario/error'
import type { Issue } from '../schema/parameters'

/** Comlink drops an error's class and fields, so bad input comes back as a value. */
export type ValueOrIssues<T> = { value: T } | { issues: Issue[] }

export function catchIssues<T>(attempt: () => T): ValueOrIssues<T> {
  const value = orError(attempt)
  return value instanceof ScenarioError ? { issues: value.issues } : { value }
}

export function timeLimit(milliseconds: number): () => boolean {
  const end = performance.now() + milliseconds
  return () => performance.now() > end
}

export interface WorkerHealth {
  ping(): void
  /** Takes a lock for as long as the worker lives, and says whether it could. */
  hold(lock: string): Promise<boolean>
}

const health: WorkerHealth = {
  ping() {},
  hold: (lock) =>
    new Promise((resolve) => {
      if (!navigator.locks) return resolve(false)
      navigator.locks.request(lock, () => new Promise(() => resolve(true))).catch(() => resolve(false))
    }),
}

export function serve(api: object): void {
  expose({ ...api, ...health })
}
