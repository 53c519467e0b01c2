import { create } from 'zustand'

export interface Notice {
  title: string
  details?: string[]
  action?: { label: string; run(): void }
  /** It goes away by itself. */
  isBrief?: boolean
}

/** At most one notice of each kind is shown. */
type Kind = 'link' | 'file' | 'worker' | 'release' | 'done' | 'undo'

export const useNotices = create<Partial<Record<Kind, Notice>>>(() => ({}))

export function notify(kind: Kind, notice: Notice | undefined): void {
  useNotices.setState({ [kind]: notice })
  if (notice?.isBrief)
    setTimeout(() => useNotices.getState()[kind] === notice && notify(kind, undefined), 6000)
}
