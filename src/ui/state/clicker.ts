import { useEffect } from 'react'

/** What the keys of Present do. */
export interface Clicker {
  /** Forwards, it first reveals the answer. */
  turn(by: 1 | -1): void
  /** Hides or reveals the answer, where that is not a matter of "predict, then reveal". */
  toggle?(): void
}

let current: Clicker | undefined

/** That of the lesson which is open, if one is. */
export const lessonClicker = (): Clicker | undefined => current

export function useClicker(clicker: Clicker): void {
  useEffect(() => {
    current = clicker
    return () => (current = undefined)
  })
}
