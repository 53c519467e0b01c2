import { expose } from 'comlink'
import type { Issue } from '../description/fields'
import { orError, ScenarioError } from '../scenario/error'

/** Comlink drops an error's class and fields, so bad input comes back as a value. */
export type Refusable<T> = { value: T } | { issues: Issue[] }

export function refusable<T>(attempt: () => T): Refusable<T> {
  const value = orError(attempt)
  return value instanceof ScenarioError ? { issues: value.issues } : { value }
}

export function timeLimit(milliseconds: number): () => boolean {
  const end = performance.now() + milliseconds
  return () => performance.now() > end
}

export interface Lifeline {
  ping(): void
  /** Takes a lock for as long as the worker lives, and says whether it could. */
  hold(lock: string): Promise<boolean>
}

const lifeline: Lifeline = {
  ping() {},
  hold: (lock) =>
    new Promise((resolve) => {
      if (!navigator.locks) return resolve(false)
      navigator.locks.request(lock, () => new Promise(() => resolve(true))).catch(() => resolve(false))
    }),
}

export function serve(api: object): void {
  expose({ ...api, ...lifeline })
}
