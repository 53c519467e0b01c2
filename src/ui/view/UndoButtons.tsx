import type { JSX } from 'react'
import { useHistory } from '../state/history'
import { redo, undo } from '../state/store'

const BUTTONS = [
  { direction: 'undo', name: 'Undo', keys: 'Ctrl+Z', run: undo },
  { direction: 'redo', name: 'Redo', keys: 'Ctrl+Shift+Z', run: redo },
] as const

const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent)

export function UndoButtons({ page }: { page: string }): JSX.Element[] {
  const changes = useHistory((pages) => pages[page])
  // They keep their room while hidden, so that nothing shifts at the start of the first drag.
  const isUnused = !changes?.undo.length && !changes?.redo.length
  return BUTTONS.map(({ direction, name, keys, run }) => (
    // A disabled button would lose the focus at the last press.
    <button
      key={name}
      className={`quiet icon ${direction}`}
      style={isUnused ? { visibility: 'hidden' } : undefined}
      aria-label={name}
      aria-disabled={!changes?.[direction].length}
      title={`${name} (${IS_APPLE ? keys.replace('Ctrl', 'Cmd') : keys})`}
      onClick={run}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d="M5.5 2.5 2 6l3.5 3.5M2 6h8a3.75 3.75 0 0 1 0 7.5H7" />
      </svg>
    </button>
  ))
}
