/** Counts the pictures that are not yet drawn, since Print waits for them. */
import { useLayoutEffect } from 'react'
import { create } from 'zustand'

export const usePendingCount = create(() => 0)

export function usePending(isPending: boolean): void {
  useLayoutEffect(() => {
    if (!isPending) return
    usePendingCount.setState((count) => count + 1)
    return () => usePendingCount.setState((count) => count - 1)
  }, [isPending])
}
