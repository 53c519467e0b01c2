import { useCallback, useEffect, useState } from 'react'
import type { Exercise } from '../../exercises/exercise'
import type { Solve } from '../../exercises/values'
import { solveExercise, type Solution } from '../../exercises/solve-exercise'
import { ScenarioError } from '../../scenario/error'
import { pool } from '../../workers/engine'

export const solveInWorkers =
  (signal: AbortSignal): Solve =>
  (jobs) =>
    pool.solve({ jobs, signal })

export const reasonOf = (error: Error): string =>
  error instanceof ScenarioError ? error.issues[0]!.message : error.message

export interface Computed<T> {
  /** There is neither a value nor an error while it is being computed. */
  value?: T
  error?: string
  /** The value, or meanwhile the one before. */
  latest?: T
}

/** Runs `compute`, which must be memoised. Its signal is aborted once the result is no longer wanted. */
export function useComputed<T>(compute: (signal: AbortSignal) => Promise<T> | undefined): Computed<T> {
  const [state, setState] = useState<Computed<T> & { compute: unknown }>()
  useEffect(() => {
    const controller = new AbortController()
    const { signal } = controller
    compute(signal)?.then(
      (value) => signal.aborted || setState({ compute, value }),
      (error: Error) => signal.aborted || setState({ compute, error: reasonOf(error) }),
    )
    return () => controller.abort()
  }, [compute])
  return { ...(state?.compute === compute && state), latest: state?.value }
}

/** `exercise` must be memoised. */
export const useSolution = (exercise: Exercise | undefined): Computed<Solution> =>
  useComputed(
    useCallback((signal) => exercise && solveExercise(exercise, solveInWorkers(signal)), [exercise]),
  )
