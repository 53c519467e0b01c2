/** What can be undone and redone on each page. */
import { create } from 'zustand'
import { linkTo } from '../../sharing/link'
import { pageOf, withSystemOf, type View } from '../../sharing/view'

interface Change {
  before: View
  after: View
}

type Direction = 'undo' | 'redo'
type History = Record<Direction, Change[]>

const MOST_CHANGES = 200
const EMPTY = { undo: [], redo: [] }

export const useHistory = create<Partial<Record<string, History>>>(() => ({}))

/** The change that is still being added to, and the history to go back to if it comes to nothing. */
let open: { change: Change; isDrag: boolean; earlier: History } | undefined

/** Entering or leaving Present changes nothing that the user set. */
const isSameView = (a: View, b: View): boolean =>
  linkTo({ ...a, mode: undefined }) === linkTo({ ...b, mode: undefined })

/** What one event changes is one change, and so is a whole drag, until `endChange`. */
export function record(before: View, after: View, isDrag = false): void {
  if (open?.isDrag === isDrag) {
    open.change.after = after
    return
  }
  endChange()
  if (isSameView(before, after)) return
  const page = pageOf(after)
  const earlier = useHistory.getState()[page] ?? EMPTY
  open = { change: { before, after }, isDrag, earlier }
  useHistory.setState({ [page]: { undo: [...earlier.undo.slice(1 - MOST_CHANGES), open.change], redo: [] } })
  if (!isDrag) queueMicrotask(endChange)
}

export function endChange(): void {
  if (open && isSameView(open.change.before, open.change.after))
    useHistory.setState({ [pageOf(open.change.after)]: open.earlier })
  open = undefined
}

/** The view after undoing or redoing one change of this page, if there is one. */
export function travel(view: View, direction: Direction): View | undefined {
  endChange()
  const page = pageOf(view)
  const { undo, redo } = useHistory.getState()[page] ?? EMPTY
  const change = (direction === 'undo' ? undo : redo).at(-1)
  if (!change) return undefined
  useHistory.setState({
    [page]:
      direction === 'undo'
        ? { undo: undo.slice(0, -1), redo: [...redo, change] }
        : { undo: [...undo, change], redo: redo.slice(0, -1) },
  })
  const from = direction === 'undo' ? change.after : change.before
  const to = direction === 'undo' ? change.before : change.after
  // The tabs share their parameters, so a change of those alone shows on the tab that is open.
  const isShared = view.scenario.model === to.scenario.model && isSameView(withSystemOf(to, from), to)
  return isShared && view.tab !== to.tab ? withSystemOf(to, view) : { ...to, mode: view.mode }
}
