import type { JSX } from 'react'
import type { Solved } from '../state/use-solved'
import { Progress } from './Progress'

export function SolveStatus({ solved }: { solved: Solved<unknown> }): JSX.Element | null {
  const { state, done, error, cancel, retry, shown, isLate } = solved
  if (state === 'current') return null
  if (state === 'solving' || state === 'refining')
    return isLate ? <Progress label="Solving" done={done} stop="Cancel" onStop={cancel} isAtOnce /> : null
  return (
    <span className="stopped" role="alert">
      {state === 'cancelled' ? 'Cancelled.' : `This could not be solved. ${error}`}{' '}
      {shown && 'The results that are shown are out of date.'}
      <button className="small" onClick={retry}>
        Solve again
      </button>
    </span>
  )
}
