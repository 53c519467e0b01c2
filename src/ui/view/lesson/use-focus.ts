import { useEffect, useRef, type RefObject } from 'react'

/** Moves the focus to an element when it appears, so that a screen reader and the Tab key go on from there. */
export function useFocus<T extends HTMLElement>(isWanted = true): RefObject<T | null> {
  const ref = useRef<T>(null)
  useEffect(() => {
    // An embedded lesson must not take the focus from the page around it.
    if (!isWanted || !document.hasFocus()) return
    ref.current!.focus({ preventScroll: true })
    ref.current!.scrollIntoView({ block: 'nearest' })
  }, [isWanted])
  return ref
}
