import type { JSX } from 'react'
import { queueOf } from '../../calculator/from-papers'
import { withMovedValues } from '../../scenario/restore'
import { linkTo } from '../../sharing/link'
import { useLastEdit } from '../state/edit'
import { useStore } from '../state/store'

/** Says which other parameters moved when this control was used. */
export function EditNotes({ cause }: { cause: string }): JSX.Element | null {
  const lastEdit = useLastEdit((state) =>
    state.cause === cause && (state.notes.length > 0 || state.tied) ? state : undefined,
  )
  const isCurrent = useStore(({ view }) => lastEdit !== undefined && view?.scenario === lastEdit.scenario)
  if (!lastEdit || !isCurrent) return null
  const { scenario, movedValues, notes, tied } = lastEdit
  if (notes.length === 0)
    return (
      <p role="status" className="hint tied">
        {tied}
      </p>
    )
  const asked = { ...scenario!, params: withMovedValues(scenario!.params, movedValues) }
  const queue = Object.keys(movedValues).length > 0 && queueOf(asked)
  return (
    <p role="status" className="hint moved">
      {[...notes, tied].join(' ')}{' '}
      {queue && (
        <a href={linkTo({ tab: 'explore', scenario: queue })}>
          The Calculator can solve the system that you asked for.
        </a>
      )}
    </p>
  )
}
