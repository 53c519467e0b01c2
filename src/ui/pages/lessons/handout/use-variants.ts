import { useEffect, useMemo, useState } from 'react'
import { flushSync } from 'react-dom'
import { exerciseOf, type Position } from '../../../../exercises/exercise'
import { printedExercise, type PrintedExercise } from '../../../../exercises/printed-exercise'
import type { Solve } from '../../../../exercises/values'
import { ScenarioError } from '../../../../scenario/error'
import type { Lesson } from '../../../../sharing/lesson'
import { linkTo } from '../../../../sharing/link'
import { nextTask } from '../../../state/next-task'
import { solveInWorkers } from '../../../state/use-solution'

/** Undefined for a step without a question, and an error for a question that has no answer at its numbers. */
export type PrintedStep = PrintedExercise | ScenarioError | undefined

export interface Variant {
  /** Undefined if the lesson draws no numbers. */
  seed?: number
  /** Those that have been solved so far. */
  steps: PrintedStep[]
}

/** Solves a step, unless it has been solved at the same numbers before. */
function stepSolver(lesson: Lesson): (position: Position, solve: Solve) => Promise<PrintedStep> {
  const known = new Map<string, PrintedExercise>()
  return async (position, solve) => {
    try {
      const exercise = exerciseOf(lesson, position)
      if (!exercise) return undefined
      const key = `${position.step} ${linkTo(exercise.view)}`
      if (!known.has(key)) known.set(key, await printedExercise(exercise, solve))
      return known.get(key)
    } catch (error) {
      if (error instanceof ScenarioError) return error
      throw error
    }
  }
}

interface Solving {
  variants: Variant[]
  /** The share of steps. */
  done: number
  error?: string
}

const STARTED: Solving = { variants: [], done: 0 }

/** The steps arrive one at a time, so the page never draws many charts at once. New `seeds` start it again. */
export function useVariants(lesson: Lesson, seeds: (number | undefined)[]): Solving {
  const solveStep = useMemo(() => stepSolver(lesson), [lesson])
  const [state, setState] = useState<Solving & { seeds: unknown }>()
  useEffect(() => {
    const controller = new AbortController()
    const { signal } = controller
    const { length } = lesson.steps
    async function run(): Promise<void> {
      const variants: Variant[] = []
      for (const [i, seed] of seeds.entries())
        for (let step = 1; step <= length; step++) {
          const printed = await solveStep({ step, seed }, solveInWorkers(signal))
          await nextTask()
          if (signal.aborted) return
          variants[i] = { seed, steps: [...(variants[i]?.steps ?? []), printed] }
          // React would otherwise gather many steps into one long task.
          flushSync(() =>
            setState({ seeds, variants: [...variants], done: (i * length + step) / (seeds.length * length) }),
          )
        }
    }
    run().catch(({ message }: Error) => signal.aborted || setState({ ...STARTED, seeds, error: message }))
    return () => controller.abort()
  }, [lesson, seeds, solveStep])
  return state?.seeds === seeds ? state : STARTED
}
