import { lazy, Suspense, type JSX } from 'react'
import type { Exercise } from '../../../exercises/exercise'
import type { Solution } from '../../../exercises/solve-exercise'
import { Fold } from '../../components/Fold'

const ExerciseWorking = lazy(() => import('./ExerciseWorking'))

export function WorkingFold(props: { exercise: Exercise; solution: Solution }): JSX.Element {
  return (
    <Fold title="Show the working" className="exercise-working">
      <Suspense>
        <ExerciseWorking {...props} />
      </Suspense>
    </Fold>
  )
}
